use super::Bar;
use super::bar::{Filled, draw_frame, horizontal_place, put_horizontal};
use super::blocks::CELL_WIDTH;
use super::level::Level;
use crate::engine::Response;
use crate::frame::area::Area;
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::divide;
use crate::value::{IntoRange, Number, Numeric};

/// How far a job has come: a bar with a percentage, or a block that goes to and fro.
///
/// It says 0% only before the start and 100% only at the end. Without room for both, the bar goes.
///
/// ```
/// use monoui::widgets::Progress;
///
/// let (received, size) = (1700, 4096);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(Progress::new(received, 0..=size));
/// # }, "
///
/// // 16x1 cells:
/// // │█████....... 42%│
/// // 64x10 dots:
/// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄           ▄   ▄▄▄  ▄▄    │
/// // │█ ▄▄▄▄▄▄▄▄▄▄▄▄▄▄                     █         ▄▀█  ▀   █ ▀▀ ▄▀ │
/// // │█ ██████████████                     █        █▄▄█▄  ▄▀▀   ▄▀   │
/// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█           █  █▄▄▄▄ ▀  ██ │
/// // │                                                                │
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Progress(Job);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Job {
    Known(Level),
    Unknown { beat: u32 },
}

impl Ui<'_> {
    /// A read-only row or line with a [`Progress`] beside its label.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.progress("Copy", 3, 0..=4);
    /// # }, "
    ///
    /// // 20x1 cells:
    /// // │Copy      ████▋. 75%│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn progress<T: Numeric>(
        &mut self,
        label: &str,
        value: T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.value(label, Progress::new(value, range))
    }

    /// The same for a job of unknown length. It moves by itself.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.busy("Scan");
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Scan    ██......│
    /// // 64x10 dots:
    /// // │ ▄▄▄                            ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │█   ▀  ▄▄▄   ▄▄▄  ▄ ▄▄          █ ▄▄▄▄▄▄▄▄                     █│
    /// // │ ▀▀▀▄ █   ▀  ▄▄▄█ █▀  █         █ ████████                     █│
    /// // │▀▄▄▄▀ ▀▄▄▄▀ ▀▄▄▄█ █   █         █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█│
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn busy(&mut self, label: &str) -> Response {
        let beat = self.beat(Progress::BEAT_MS);
        self.value(label, Progress::busy(beat))
    }
}

impl Progress {
    /// A period for [`Ui::beat`] that slow glass can follow.
    pub const BEAT_MS: u32 = 256;

    /// A job that has come to `value`. One with an empty range, such as `0..=0`, is done.
    pub fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        Self(Job::Known(Level::new(value, range)))
    }

    /// A job of unknown length. The block moves one step for each count of [`Ui::beat`].
    pub const fn busy(beat: u32) -> Self {
        Self(Job::Unknown { beat })
    }
}

fn percent(share: i32) -> Number {
    Number::new(share).unit("%")
}

fn draw_known(painter: &mut Painter, mut area: Area, level: Level) {
    if level.draw_stand_in(painter, area) {
        return;
    }
    let metrics = painter.metrics();
    let (share, bar) = match level.value {
        value if value >= level.span.max => (100, Bar::new(1_u8, 0..=1)),
        value if value <= level.span.min => (0, Bar::new(0_u8, 0..=1)),
        _ => (level.share(100).clamp(1, 99), Bar::of_level(level, 0)),
    };
    // The bar keeps its length as the number grows.
    let mut place = area.cut_right(percent(100).wish(metrics).width());
    painter.draw(place.cut_right(percent(share).wish(metrics).width()), percent(share));
    area.cut_right(metrics.pick(2, 0));
    if area.width() >= 2 * metrics.cell_width() {
        painter.draw(area, bar);
    }
}

/// Where the block is among `length` dots. It moves by whole cells, so its ends need no slot.
fn block(beat: u32, length: i32) -> Filled {
    let cells = divide(length as u32, CELL_WIDTH as u32).0;
    let travel = cells - (cells >> 2).max(1).min(cells);
    if travel == 0 {
        return 0..if beat & 1 == 0 { length } else { 0 };
    }
    let start = travel - divide(beat, 2 * travel).1.abs_diff(travel);
    start as i32 * CELL_WIDTH..length - (travel - start) as i32 * CELL_WIDTH
}

impl Widget for Progress {
    fn wish(&self, metrics: Metrics) -> Wish {
        percent(100).wish(metrics).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        match self.0 {
            Job::Known(level) => draw_known(painter, area, level),
            Job::Unknown { beat } => {
                let mut inside = draw_frame(painter, horizontal_place(area));
                let filled = block(beat, inside.width());
                inside.cut_left(filled.start);
                painter.fill(inside.cut_left(filled.end - filled.start), Ink::Set);
            }
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        match self.0 {
            Job::Known(level) => draw_known(painter, area, level),
            Job::Unknown { beat } => {
                put_horizontal(painter, area, block(beat, area.width() * CELL_WIDTH));
            }
        }
    }
}
