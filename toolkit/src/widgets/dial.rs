use super::blocks::{self, CELL_WIDTH};
use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap, Priority};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::value::arithmetic::{divide, fitting, scale};
use crate::value::{IntoRange, Number, Numeric, Scale};

/// A needle on a scale with ticks, and the value in digits.
///
/// A graphic module draws half a circle as large as the area allows. A character module draws a
/// straight scale in three CGRAM slots. The ends are labelled where there is room, and with no room
/// for a scale the digits are left.
///
/// ```
/// use monoui::{Range, widgets::Dial};
///
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(Dial::new(25, Range::new(0, 60).decimals(1)).divisions(6));
/// # }, "
///
/// // 13x2 cells:
/// // │┴▁┴▁┴┃┴▁┴▁┴▁┴│
/// // │0.0  2.5  6.0│
/// // 48x32 dots:
/// // │                ▄▄▄▀▀▀▀█▀▀▀▀▄▄▄                 │
/// // │            ▄▄█▀       █       ▀█▄▄             │
/// // │          ▄▀  ▀▄   █           ▄▀  ▀▄           │
/// // │        ▄▀          █                ▀▄         │
/// // │       █            █                  █        │
/// // │      █▀▀▄           █               ▄▀▀█       │
/// // │     █               █                   █      │
/// // │    ▄▀                █                  ▀▄     │
/// // │    █                 █                   █     │
/// // │    █▄▄▄              ███              ▄▄▄█     │
/// // │                      ▀▀▀                       │
/// // │                ▄▄▄        ▄▄▄▄▄                │
/// // │               ▀   █       █ ▄▄                 │
/// // │                ▄▀▀        ▀▀  █                │
/// // │               █▄▄▄▄  ██   ▀▄▄▄▀                │
/// // │                                                │
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Dial {
    value: u32,
    scale: Scale,
    divisions: u8,
}

/// Angles count from the left, over the top, to this at the right.
const HALF_TURN: i32 = 1024;
/// 1024 times the sine of every 32nd angle up to a quarter turn.
const SINES: [u16; 17] =
    [0, 100, 200, 297, 392, 483, 569, 650, 724, 792, 851, 903, 946, 980, 1004, 1019, 1024];
const LEAST_RADIUS: i32 = 6;
/// The rows under the centre that the hub takes.
const HUB: i32 = 1;

impl Dial {
    /// A dial of four divisions. Outside the range the needle stops, and the digits go on.
    pub fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        let range = range.into_range();
        Self { value: range.ordinal_of(value), scale: range.scale(), divisions: 4 }
    }

    /// How many parts the ticks divide the scale into. Ticks that would touch are left out.
    pub const fn divisions(self, divisions: u8) -> Self {
        Self { divisions: if divisions == 0 { 1 } else { divisions }, ..self }
    }

    fn has_needle(&self) -> bool {
        self.scale.stand_in(self.value).is_none()
    }

    fn reading(&self) -> Number {
        self.scale.number(self.value)
    }

    /// The width of the widest number, so that the scale stays put while the value moves.
    fn reading_width(&self, metrics: Metrics) -> i32 {
        let values = [self.value, self.scale.span.min, self.scale.span.max];
        values.iter().fold(0, |most, &value| width(self.scale.number(value), metrics).max(most))
    }

    /// Draws the digits at the right, and keeps the room for a scale.
    fn draw_reading_beside(&self, painter: &mut Painter, area: &mut Area) {
        let metrics = painter.metrics();
        place(painter, area.cut_right(self.reading_width(metrics)), self.reading(), Align::Right);
        area.cut_right(metrics.pick(3, 1));
    }

    /// Draws the digits in the middle of `line`, and the ends of the range at those of `scale`.
    fn draw_legend(&self, painter: &mut Painter, line: Area, scale: Area) {
        let (metrics, small) = (painter.metrics(), painter.metrics().small());
        place(painter, line, self.reading(), Align::Center);
        let [least, greatest] =
            [self.scale.span.min, self.scale.span.max].map(|end| self.scale.number(end).unit(""));
        let widest = width(least, small).max(width(greatest, small));
        let needed = self.reading_width(metrics) + 2 * (widest + metrics.pick(4, 1));
        // A label may stand out by half its width, which puts it right under its tick.
        let most = line.width().min(scale.width() + metrics.pick(widest, 0));
        if needed <= most {
            let ends = line.aligned(needed.max(scale.width()), line.height(), Align::Center);
            painter.set_metrics(small);
            place(painter, ends, least, Align::Left);
            place(painter, ends, greatest, Align::Right);
        }
    }

    /// Draws the half circle that fills `face`.
    fn draw_face(&self, painter: &mut Painter, face: Area) {
        let radius = face.width() >> 1;
        let (x, y) = (face.x() + radius, face.y() + radius);
        let at = |angle: i32, distance: i32| {
            let along = |angle: i32| (sine(angle.abs()) * distance + 512) >> 10;
            let from_top = angle - HALF_TURN / 2;
            (x + from_top.signum() * along(from_top), y - along(HALF_TURN / 2 - from_top.abs()))
        };
        draw_arc(painter, x, y, radius);
        let (divisions, tick) = (i32::from(self.divisions), (radius + 4) >> 3);
        // Half a circle is three radii long, so these ticks are at least four dots apart.
        let halves = if 4 * divisions > 3 * radius - 12 { 2 } else { 2 * divisions };
        for half in (0..=halves).filter(|half| half & 1 == 0 || 6 * divisions <= radius) {
            let angle = scale(HALF_TURN, half as u32, halves as u32);
            let length = if half & 1 == 0 { tick + 1 } else { tick >> 1 };
            if radius >= 2 * LEAST_RADIUS {
                painter.line(at(angle, radius - 1), at(angle, radius - length));
            }
        }
        let angle = self.scale.span.share(self.value, HALF_TURN);
        if self.has_needle() {
            painter.line((x, y), at(angle, radius - tick - 1));
        }
        painter.fill(Area::new(x - HUB, y - HUB, 2 * HUB + 1, 2 * HUB + 1), Ink::Set);
    }

    /// The part of `room` that a straight scale takes, so that every tick is in the middle of a
    /// cell, and the cells from one tick to the next.
    fn ruler(&self, room: Area, align: Align) -> (Area, i32) {
        let divisions = i32::from(self.divisions);
        match fitting(room.width() - 1, divisions) {
            0 | 1 => (room, room.width() - 1),
            pitch => (room.aligned(pitch * divisions + 1, 1, align), pitch),
        }
    }

    fn draw_ruler(&self, painter: &mut Painter, (ruler, pitch): (Area, i32)) {
        let upright = |sign, column: u32, dots, fallback| {
            let columns = core::array::from_fn(|x| if x as u32 == column { dots } else { 0x80 });
            Cell::picture(sign, CellBitmap::from_columns(columns), fallback)
        };
        let dot = 2 + self.scale.span.share(self.value, (ruler.width() - 1) * CELL_WIDTH);
        let (needle, column) = divide(dot as u32, CELL_WIDTH as u32);
        for index in 0..ruler.width() as u32 {
            let cell = match divide(index, pitch as u32).1 {
                _ if index == needle && self.has_needle() => upright('┃', column, 0xFF, b'!'),
                0 => upright('┴', 2, 0xE0, b'.').with_priority(Priority::Low),
                _ => blocks::rows(0..1),
            };
            painter.put(ruler.x() + index as i32, ruler.y(), cell);
        }
    }
}

/// 1024 times the sine of an angle of at most a quarter turn.
fn sine(angle: i32) -> i32 {
    let entry = |index: i32| SINES.get(index as usize).map_or(1024, |&sine| i32::from(sine));
    let (before, after) = (entry(angle >> 5), entry((angle >> 5) + 1));
    before + (((after - before) * (angle & 31)) >> 5)
}

fn draw_arc(painter: &mut Painter, x: i32, y: i32, radius: i32) {
    let (mut long, mut short) = (radius, 0);
    while short <= long {
        for (across, up) in [(long, short), (short, long)] {
            painter.dot(x - across, y - up);
            painter.dot(x + across, y - up);
        }
        short += 1;
        if long * long + short * short > radius * radius + radius {
            long -= 1;
        }
    }
}

fn width(number: Number, metrics: Metrics) -> i32 {
    number.wish(metrics).width()
}

fn place(painter: &mut Painter, area: Area, number: Number, align: Align) {
    let wish = number.wish(painter.metrics());
    painter.draw(area.aligned(wish.width(), wish.height(), align), number);
}

impl Widget for Dial {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(self.reading_width(metrics), metrics.line_height()).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let (line, digits) = (metrics.line_height() + 1, self.reading_width(metrics) + 3);
        let radius = |width: i32, height: i32| ((width - 1) >> 1).min(height - 1 - HUB);
        let above = radius(area.width(), area.height() - line);
        let beside = radius(area.width() - digits, area.height() - 1);
        if above >= 2 * LEAST_RADIUS || above >= beside.max(LEAST_RADIUS) {
            let mut rest = area.aligned(area.width(), above + 1 + HUB + line, Align::Left);
            let legend = rest.cut_bottom(line - 1);
            let face = rest.aligned(2 * above + 1, rest.height(), Align::Center);
            self.draw_face(painter, face);
            self.draw_legend(painter, legend, face);
        } else if beside >= LEAST_RADIUS {
            // In a single line it stands where other values do.
            let align = if area.height() < 2 * line { Align::Right } else { Align::Center };
            let mut rest = area.aligned(2 * beside + 1 + digits, area.height(), align);
            self.draw_reading_beside(painter, &mut rest);
            self.draw_face(painter, rest.aligned(rest.width(), beside + 1 + HUB, Align::Left));
        } else {
            place(painter, area, self.reading(), Align::Right);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        let mut rest = area.aligned(area.width(), 2, Align::Left);
        if rest.height() == 2 {
            let ruler = self.ruler(rest.cut_top(1), Align::Center);
            self.draw_ruler(painter, ruler);
            self.draw_legend(painter, rest, ruler.0);
        } else {
            self.draw_reading_beside(painter, &mut rest);
            if rest.width() >= 3 {
                self.draw_ruler(painter, self.ruler(rest, Align::Right));
            }
        }
    }
}
