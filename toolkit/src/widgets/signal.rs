use super::level::Level;
use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::value::{IntoRange, Numeric};

/// The strength of a radio signal as up to four rising bars.
///
/// On a character module it is one cell. Without a CGRAM slot it is the number of bars.
///
/// ```
/// use monoui::widgets::Signal;
///
/// let dbm = -60;
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Wi-Fi", Signal::new(dbm, -90..=-50));
/// # }, "
///
/// // 16x1 cells:
/// // │Wi-Fi          ▆│
/// // 56x10 dots:
/// // │▄   ▄   ▄         ▄▄▄▄▄   ▄                             │
/// // │█   █  ▄▄         █      ▄▄                        ▄▄   │
/// // │█ █ █   █   ▀▀▀▀▀ █▀▀▀    █                     ▄▄ ██   │
/// // │█▀ ▀█  ▄█▄        █      ▄█▄                 ▄▄ ██ ██   │
/// // │                                             ▀▀ ▀▀ ▀▀ ▀▀│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Signal {
    level: Level,
}

const BARS: i32 = 4;
/// A bar of two dots and a gap.
const PITCH: i32 = 3;

impl Signal {
    /// No bar at the least value of the range, and all four at the greatest.
    pub fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        Self { level: Level::new(value, range) }
    }

    fn bars(&self) -> i32 {
        self.level.share(BARS)
    }

    /// A bar that is off leaves its foot, so that no signal differs from no icon.
    fn height(&self, bar: i32) -> i32 {
        if bar < self.bars() { 2 * (bar + 1) } else { 1 }
    }
}

impl Widget for Signal {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(metrics.pick(BARS * PITCH - 1, 1), metrics.pick(8, 1))
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        let mut rest = area.aligned(area.width(), 8, Align::Left);
        for bar in 0..BARS {
            let mut place = rest.cut_left(PITCH).cut_left(PITCH - 1);
            painter.fill(place.cut_bottom(self.height(bar)), Ink::Set);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        // The first column is only a foot.
        let height = |x: usize| if x == 0 { 1 } else { self.height(x as i32 - 1) };
        let columns = core::array::from_fn(|x| (0xFF00_u32 >> height(x)) as u8);
        let sign = ['▁', '▂', '▄', '▆'].get(self.bars() as usize).copied().unwrap_or('◢');
        let cell = Cell::picture(sign, CellBitmap::from_columns(columns), b'0' + self.bars() as u8);
        painter.put(area.x(), area.y(), cell);
    }
}
