//! The lines of a menu that are in view, with its title.

use core::hash::Hasher;

use crate::frame::area::Area;
use crate::layout::{Scroll, Scrollbar};
use crate::paint::{Digest, FocusStyle, Ink, Metrics, Painter};

/// From this width on, a character module spends a column on the scroll arrows.
const ROOMY_COLUMNS: i32 = 20;

/// A menu is a scrolling column of lines. This counts them as a pass meets them.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Window {
    /// The lines that this pass has to look at: the first, and how many. A pass that draws wants
    /// those that reach into its page.
    wanted: (u32, u32),
    /// How many lines this pass has met.
    met: u32,
    line_height: u8,
    /// Lines start with a column for the `>` of the focus.
    has_markers: bool,
    /// Its rows have no label and value to put on two lines, as in a table or a list of options.
    keeps_single_lines: bool,
    /// How many lines are in view, and the one at the top.
    lines: u16,
    first: u32,
    /// The whole menu, and once the window is open, its lines alone.
    area: Area,
}

impl Window {
    pub(crate) const CLOSED: Self = Self {
        area: Area::exact(0, 0, 0, 0),
        first: 0,
        lines: 0,
        line_height: 1,
        has_markers: false,
        keeps_single_lines: false,
        wanted: (0, 0),
        met: 0,
    };

    pub(crate) fn line_height(metrics: Metrics) -> i32 {
        let outline = if metrics.focus_style() == FocusStyle::Outline { 2 } else { 0 };
        (metrics.line_height() + outline).clamp(1, 255)
    }

    pub(crate) fn title_height(metrics: Metrics) -> i32 {
        metrics.large().line_height() + metrics.pick(4, 0)
    }

    /// Whether a title of this height leaves two lines.
    pub(crate) fn has_room_above(&self, height: i32, metrics: Metrics) -> bool {
        self.area.height() >= height + 2 * self.row_height(metrics)
    }

    /// Overrules a theme that gives rows two lines, until the window gets another area.
    pub(crate) fn keep_single_lines(&mut self) {
        self.keeps_single_lines = true;
    }

    /// Takes room above the lines for a table's headings, if that leaves two lines.
    pub(crate) fn cut_headings(&mut self, height: i32, metrics: Metrics) -> Option<Area> {
        self.keep_single_lines();
        self.has_room_above(height, metrics).then(|| self.area.cut_top(height))
    }

    /// Whether the rows of the open window have two lines of text.
    #[inline(always)]
    pub(crate) fn has_two_lines(&self, metrics: Metrics) -> bool {
        metrics.has_two_lines_in(self.area.width())
            && i32::from(self.line_height) > Self::line_height(metrics)
    }

    #[inline(always)]
    fn row_height(&self, metrics: Metrics) -> i32 {
        let (one, two) =
            (Self::line_height(metrics), Self::line_height(metrics) + metrics.line_height());
        let wants_two = metrics.has_two_lines_in(self.area.width()) && !self.keeps_single_lines;
        if wants_two && two <= self.area.height().min(255) { two } else { one }
    }

    /// Gives the screen's menu its area, which its submenus keep.
    pub(crate) fn set_area(&mut self, area: Area) {
        (self.area, self.keeps_single_lines) = (area, false);
    }

    pub(crate) fn area(&self) -> Area {
        self.area
    }

    pub(crate) fn has_markers(&self) -> bool {
        self.has_markers
    }

    /// Starts on a menu's lines, with none in view.
    pub(crate) fn restart(&mut self) {
        (self.met, self.lines, self.wanted.1) = (0, 0, 0);
    }

    pub(crate) fn next_line(&self) -> u32 {
        self.met
    }

    pub(crate) fn go_to(&mut self, line: u32) {
        self.met = line;
    }

    pub(crate) fn wants_next(&self) -> bool {
        self.met.wrapping_sub(self.wanted.0) < self.wanted.1
    }

    pub(crate) fn count_line(&mut self) {
        self.met = self.met.wrapping_add(1);
    }

    /// Wants one line, or with `None` all of them, in view or not.
    pub(crate) fn want(&mut self, line: Option<u32>) {
        self.wanted = line.map_or((0, u32::MAX), |line| (line, 1));
    }

    pub(crate) fn in_view(&self) -> core::ops::Range<u32> {
        self.first..self.first.saturating_add(self.lines.into())
    }

    /// The area of the line that was counted last. It is empty if that is out of view.
    pub(crate) fn line_area(&self) -> Area {
        let (line, area) = (self.met.wrapping_sub(1).wrapping_sub(self.first), &self.area);
        let height = if line < self.lines.into() { self.line_height.into() } else { 0 };
        Area::exact(area.x(), area.y() + (line as i32).wrapping_mul(height), area.width(), height)
    }

    /// Shows the focus marker even in a window of one line, since the focus may also be on a
    /// control outside the menu.
    pub(crate) fn need_markers(&mut self, metrics: Metrics) {
        self.has_markers = metrics.focus_style() == FocusStyle::Pointer;
    }

    /// Scrolls to the focused line, and draws all of the menu but its lines.
    pub(crate) fn open(&mut self, painter: &mut Painter, title: &str, scroll: &mut Scroll) {
        let metrics = painter.metrics();
        let line_height = self.row_height(metrics);
        if !title.is_empty() && self.has_room_above(Self::title_height(metrics), metrics) {
            let area = self.area.cut_top(Self::title_height(metrics));
            if painter.clip().y() < self.area.y() {
                draw_title(painter, &area, title);
            }
        }
        let (clip, mut lines, mut bottom) = (painter.clip(), 0_u32, self.area.y() + line_height);
        // How many lines end by row `y`. Each call counts on from the last, so none divides.
        let mut lines_to = |y: i32| {
            while bottom <= y.min(self.area.bottom()) {
                (lines, bottom) = (lines + 1, bottom + line_height);
            }
            lines
        };
        let above = lines_to(clip.y());
        let inside = lines_to(clip.bottom() + line_height - 1) - above;
        let lines = lines_to(i32::MAX);
        let (first, count) = (scroll.fit(lines), scroll.line_count());
        (self.first, self.lines, self.line_height) = (first, lines as u16, line_height as u8);
        self.wanted = (first.wrapping_add(above), inside);
        self.has_markers = metrics.focus_style() == FocusStyle::Pointer && lines > 1;
        if count > lines && lines > 0 {
            let is_roomy = metrics.is_dots() || self.area.width() >= ROOMY_COLUMNS;
            let area = match is_roomy {
                true => self.area.cut_right(Scrollbar::width(metrics)),
                false => { self.area }.cut_left(self.has_markers.into()),
            };
            let taken_line = (!is_roomy).then_some(scroll.slot());
            Scrollbar { first, lines, count, taken_line }.show(painter, &area, scroll);
        }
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
