use super::level::Level;
use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap};
use crate::paint::{Icon, Ink, Metrics, Painter, Widget, Wish};
use crate::value::{IntoRange, Numeric};

/// A battery icon that fills with its charge.
///
/// On a character module it is one cell of five levels. Without a CGRAM slot it is the level as a
/// digit, from 0 to 5.
///
/// ```
/// use monoui::widgets::Battery;
///
/// let (millivolts, is_plugged_in) = (3850, true);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Cell", Battery::new(millivolts, 3300..=4200).charging(is_plugged_in));
/// # }, "
///
/// // 16x1 cells:
/// // │Cell          ↯▅│
/// // 56x10 dots:
/// // │ ▄▄▄         ▄▄    ▄▄                 ▄  ▄▄▄▄▄▄▄▄▄▄▄▄▄▄ │
/// // │█   ▀  ▄▄▄    █     █               ▄▀   █ ▄▄▄▄▄▄     █▄│
/// // │█     █▄▄▄█   █     █              ▀▀▀█▀ █ ██████     ██│
/// // │▀▄▄▄▀ ▀▄▄▄   ▄█▄   ▄█▄              ▄▀   █▄▄▄▄▄▄▄▄▄▄▄▄█ │
/// // │                                                        │
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Battery {
    level: Level,
    is_charging: bool,
}

const BOLT: Icon = Icon::new('↯', b'+', [2, 4, 8, 31, 2, 4, 8, 0]);
/// The dots of the body, without the terminal.
const LENGTH: i32 = 14;
const CELL_LEVELS: i32 = 5;

impl Battery {
    /// Empty at the least value of the range, and full at the greatest.
    pub fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        Self { level: Level::new(value, range), is_charging: false }
    }

    /// With `true`, a bolt stands before it.
    pub const fn charging(self, is_charging: bool) -> Self {
        Self { is_charging, ..self }
    }

    /// Draws the bolt if there is room for both, and keeps the rest.
    fn draw_bolt(&self, painter: &mut Painter, area: &mut Area) {
        let metrics = painter.metrics();
        if self.is_charging && area.width() >= self.wish(metrics).width() {
            painter.draw(area.cut_left(BOLT.wish(metrics).width()), BOLT);
        }
    }
}

impl Widget for Battery {
    fn wish(&self, metrics: Metrics) -> Wish {
        let bolt = if self.is_charging { BOLT.wish(metrics).width() } else { 0 };
        Wish::new(bolt + metrics.pick(LENGTH + 1, 1), metrics.pick(8, 1))
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        self.draw_bolt(painter, &mut area);
        let mut body = area.aligned(LENGTH + 1, 8, Align::Left).cut_top(7);
        painter.fill(body.cut_right(1).shrunk(0, 2), Ink::Set);
        painter.outline(body);
        let mut inside = body.shrunk(2, 2);
        painter.fill(inside.cut_left(self.level.share(inside.width())), Ink::Set);
    }

    fn draw_cells(&self, painter: &mut Painter, mut area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        self.draw_bolt(painter, &mut area);
        let level = self.level.share(CELL_LEVELS);
        // An upright case with its terminal on top, and five rows inside.
        let inside = 0x83 | (0x7F80_u32 >> level) as u8;
        let bitmap = CellBitmap::from_columns([0xFE, inside, inside, inside, 0xFE]);
        let sign = ['▯', '▂', '▃', '▅', '▆'].get(level as usize).copied().unwrap_or('▮');
        painter.put(area.x(), area.y(), Cell::picture(sign, bitmap, b'0' + level as u8));
    }
}
