//! The part of a menu that is in view, with its title.

use core::hash::Hasher;

use super::Scrollbar;
use crate::frame::area::Area;
use crate::paint::{Digest, FocusStyle, Ink, Metrics, Painter};
use crate::ui::Ui;

/// From this width on, a character module spends a column on the scroll arrows.
const ROOMY_COLUMNS: i32 = 20;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Window {
    /// Rows start with a column for the `>` of the focus.
    pub(crate) has_markers: bool,
    row_height: u8,
    pub(crate) lines: u16,
    /// The whole menu, and once it is open, its rows alone.
    pub(crate) area: Area,
    /// The index of the top row.
    pub(crate) first: u32,
}

impl Window {
    pub(crate) const CLOSED: Self = Self {
        area: Area::exact(0, 0, 0, 0),
        first: 0,
        lines: 0,
        row_height: 0,
        has_markers: false,
    };

    pub(crate) fn row_height(metrics: Metrics) -> i32 {
        let outline = if metrics.focus_style() == FocusStyle::Outline { 2 } else { 0 };
        (metrics.line_height() + outline).clamp(1, 255)
    }

    /// Empty for a row that is out of view.
    pub(crate) fn row_area(&self, index: u32) -> Area {
        let (line, area) = (index.wrapping_sub(self.first), &self.area);
        let height = if line < self.lines.into() { self.row_height.into() } else { 0 };
        Area::exact(area.x(), area.y() + (line as i32).wrapping_mul(height), area.width(), height)
    }
}

impl Ui<'_> {
    /// Draws all of a menu but its rows, and scrolls so that row `focus` is as near to `line` as it
    /// can be. Returns the line that it is on.
    #[inline(always)]
    pub(crate) fn open_window(&mut self, title: &str, count: u32, focus: u32, line: u8) -> u8 {
        let (painter, window) = (&mut self.painter, &mut self.scan.window);
        let metrics = painter.metrics();
        let row_height = Window::row_height(metrics);
        let title_height = metrics.large().line_height() + metrics.pick(4, 0);
        if !title.is_empty() && window.area.height() >= title_height + 2 * row_height {
            let area = window.area.cut_top(title_height);
            if painter.clip().y() < window.area.y() {
                draw_title(painter, &area, title);
            }
        }
        let (clip, mut lines, mut bottom) = (painter.clip(), 0_u32, window.area.y() + row_height);
        // Counts on through the lines that end by this row.
        let mut lines_to = |y: i32| {
            while bottom <= y.min(window.area.bottom()) {
                (lines, bottom) = (lines + 1, bottom + row_height);
            }
            lines
        };
        let above = lines_to(clip.y());
        let inside = lines_to(clip.bottom() + row_height - 1) - above;
        let lines = lines_to(i32::MAX);
        let first = focus.saturating_sub(u32::from(line).min(lines.wrapping_sub(1)));
        let first = first.min(count.saturating_sub(lines));
        let line = focus.wrapping_sub(first) as u8;
        (window.first, window.lines, window.row_height) = (first, lines as u16, row_height as u8);
        window.has_markers = metrics.focus_style() == FocusStyle::Pointer && lines > 1;
        if count > lines && lines > 0 {
            let is_roomy = metrics.is_dots() || window.area.width() >= ROOMY_COLUMNS;
            let area = match is_roomy {
                true => window.area.cut_right(Scrollbar::width(metrics)),
                false => { window.area }.cut_left(window.has_markers.into()),
            };
            Scrollbar { first, lines, count, taken_line: (!is_roomy).then_some(line) }.show(
                painter,
                &area,
                &mut self.state.thumb,
            );
        }
        self.scan.want(first.wrapping_add(above), inside);
        line
    }
}

#[inline(never)]
fn draw_title(painter: &mut Painter, area: &Area, title: &str) {
    let (body, (x, y, right)) = (painter.metrics(), (area.x(), area.y(), area.right()));
    painter.set_metrics(body.large());
    if painter.is_surveying() {
        let mut digest = Digest(painter.metrics().identity());
        digest.write(title.as_bytes());
        painter.survey(area, digest);
    } else if body.is_dots() {
        if painter.set_band(y, area.height() - 4) {
            painter.note_if_cut(title, area.width() - 4);
            painter.write_within(x + 2, right - 2, title);
        }
        if painter.set_band(area.bottom() - 3, 1) {
            painter.span(x, right, Ink::Set);
        }
    } else if painter.set_band(y, 1) {
        let width = body.text_width(title);
        let left = x + ((area.width() - width) >> 1).max(0);
        for dash in (x..right).filter(|&dash| dash < left - 1 || dash > left + width) {
            painter.put(dash, y, '-');
        }
        painter.note_if_cut(title, area.width());
        painter.write_within(left, right, title);
    }
    painter.set_metrics(body);
}
