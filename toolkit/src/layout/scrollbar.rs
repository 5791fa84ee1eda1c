use core::hash::Hash;

use crate::frame::area::Area;
use crate::layout::Scroll;
use crate::paint::{Digest, Icon, Metrics, Painter};
use crate::value::arithmetic::scale;

/// The thumb of the one scrollbar in view. It takes two divisions, so the first page that is drawn
/// after a survey keeps it for the others.
#[derive(Clone, Copy, Debug)]
pub(super) struct Thumb {
    top: u16,
    length: u16,
}

/// Shows that `lines` of `count` are in view, from `first` on.
pub(crate) struct Scrollbar {
    pub(crate) first: u32,
    pub(crate) lines: u32,
    pub(crate) count: u32,
    /// The line whose cell holds the focus marker, where the arrows share its column.
    pub(crate) taken_line: Option<u8>,
}

impl Scrollbar {
    pub(crate) fn width(metrics: Metrics) -> i32 {
        metrics.pick(4, 1)
    }

    #[inline(never)]
    pub(crate) fn show(&self, painter: &mut Painter, area: &Area, scroll: &mut Scroll) {
        let thumb = scroll.thumb();
        if area.width() < Self::width(painter.metrics()) {
            // There is no room for it.
        } else if painter.is_surveying() {
            let mut digest = Digest::SEED.mixed(self.first).mixed(self.lines).mixed(self.count);
            if !painter.metrics().is_dots() {
                self.taken_line.hash(&mut digest);
            }
            painter.survey(area, digest);
            *thumb = None;
        } else if !painter.metrics().is_dots() {
            self.draw_arrows(painter, area);
        } else if painter.set_band(area.y(), area.height()) {
            let (track, height) = (painter.band_mask(), area.height());
            let thumb = thumb.get_or_insert_with(|| {
                let length = scale(height, self.lines, self.count).max(4).min(height);
                let top = scale(height - length, self.first, self.count.saturating_sub(self.lines));
                Thumb { top: top as u16, length: length as u16 }
            });
            painter.set_band(area.y() + i32::from(thumb.top), thumb.length.into());
            let thumb = painter.band_mask();
            painter.set_columns(area.right() - 3, [thumb, track, thumb]);
        }
    }

    fn draw_arrows(&self, painter: &mut Painter, area: &Area) {
        let (mut top, mut bottom) = (0, self.lines as i32 - 1);
        match self.taken_line.map(i32::from) {
            Some(line) if line == top => top += 1,
            Some(line) if line == bottom => bottom -= 1,
            _ => {}
        }
        let (has_above, has_below) = (self.first > 0, self.first + self.lines < self.count);
        if has_above {
            painter.put_icon(area.x(), area.y() + top, &Icon::UP);
        }
        if has_below {
            let arrow = if has_above && top == bottom { &Icon::UP_DOWN } else { &Icon::DOWN };
            painter.put_icon(area.x(), area.y() + bottom, arrow);
        }
    }
}
