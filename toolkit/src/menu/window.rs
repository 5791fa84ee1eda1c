//! The part of a menu that is in view, with its title and its scroll indicator.

use crate::arithmetic::{fitting, scale};
use crate::{Align, Area, FocusStyle, Icon, Ink, Metrics, Painter, Widget, Wish};

/// From this width on, a character module spends a column on the scroll arrows.
const ROOMY_COLUMNS: i32 = 20;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    /// The whole menu, and once it is open, its rows alone.
    pub(crate) area: Area,
    /// The index of the top row.
    pub(crate) first: u32,
    pub(crate) lines: u8,
    row_height: u8,
    /// Rows start with a column for the `>` of the focus.
    pub(crate) has_markers: bool,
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
        metrics.line_height() + if metrics.focus_style() == FocusStyle::Outline { 2 } else { 0 }
    }

    /// Draws all but the rows, and scrolls so that row `focus` is as near to `line` as it can be.
    #[inline(never)]
    pub(crate) fn open(
        &mut self,
        painter: &mut Painter,
        title: &str,
        count: u32,
        focus: u32,
        line: &mut u8,
    ) {
        let metrics = painter.metrics();
        let (row_height, title_height) = (Self::row_height(metrics), Title::height(metrics));
        if !title.is_empty() && self.area.height() >= title_height + 2 * row_height {
            painter.show(self.area.cut_top(title_height), &Title(title));
        }
        let lines = fitting(self.area.height(), row_height).clamp(1, 255) as u32;
        let first = focus.saturating_sub(u32::from(*line).min(lines - 1));
        self.first = first.min(count.saturating_sub(lines));
        *line = focus.wrapping_sub(self.first) as u8;
        (self.lines, self.row_height) = (lines as u8, row_height as u8);
        self.has_markers = metrics.focus_style() == FocusStyle::Pointer && lines > 1;
        if count > lines {
            let mut bar = Scrollbar { first: self.first, lines, count, taken_line: None };
            let mut markers = self.area;
            let area = if metrics.is_dots() || self.area.width() >= ROOMY_COLUMNS {
                self.area.cut_right(Scrollbar::width(metrics))
            } else {
                bar.taken_line = Some(*line);
                markers.cut_left(self.has_markers.into())
            };
            painter.show(area, &bar);
        }
    }

    /// Whether the row is in view, and in the page that is being drawn.
    #[inline(always)]
    pub(super) fn shows(&self, index: u32, painter: &Painter) -> bool {
        let (line, clip) = (index.wrapping_sub(self.first), painter.clip());
        line < self.lines.into() && {
            let top = self.area.y() + line as i32 * i32::from(self.row_height);
            top < clip.bottom() && top + i32::from(self.row_height) > clip.y()
        }
    }

    /// Empty for a row that is out of view.
    pub(crate) fn row_area(&self, index: u32) -> Area {
        let (line, mut area) = (index.wrapping_sub(self.first), self.area);
        if line >= self.lines.into() {
            return Area::default();
        }
        area.cut_top(line as i32 * i32::from(self.row_height));
        area.cut_top(self.row_height.into())
    }
}

#[derive(Hash)]
struct Title<'a>(&'a str);

impl Title<'_> {
    fn height(metrics: Metrics) -> i32 {
        metrics.large().line_height() + metrics.pick(4, 0)
    }
}

impl Widget for Title<'_> {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.set_metrics(painter.metrics().large());
        let (x, y, width, height) = (area.x(), area.y(), area.width(), area.height());
        painter.text(Area::exact(x + 2, y, width - 4, height - 3), self.0, Align::Left);
        painter.fill(Area::exact(x, y + height - 3, width, 1), Ink::Set);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        let width = painter.metrics().text_width(self.0);
        let side = ((area.width() - width) >> 1) - 1;
        for x in 0..area.width() {
            if x < side || x >= side + width + 2 {
                painter.put(area.x() + x, area.y(), '-');
            }
        }
        painter.text(area, self.0, Align::Center);
    }
}

/// Shows that `lines` of `count` are in view, from `first` on.
#[derive(Hash)]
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
}

impl Widget for Scrollbar {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let (x, y, height) = (area.right() - 3, area.y(), area.height());
        let length = scale(height, self.lines, self.count).max(4);
        let top = scale(height - length, self.first, self.count.saturating_sub(self.lines));
        painter.fill(Area::exact(x + 1, y, 1, height), Ink::Set);
        painter.fill(Area::exact(x, y + top, 3, length), Ink::Set);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        let (mut top, mut bottom) = (0, self.lines as i32 - 1);
        match self.taken_line.map(i32::from) {
            Some(line) if line == top => top += 1,
            Some(line) if line == bottom => bottom -= 1,
            _ => {}
        }
        let (has_above, has_below) = (self.first > 0, self.first + self.lines < self.count);
        if has_above {
            painter.put(area.x(), area.y() + top, Icon::UP);
        }
        if has_below {
            let arrow = if has_above && top == bottom { Icon::UP_DOWN } else { Icon::DOWN };
            painter.put(area.x(), area.y() + bottom, arrow);
        }
    }
}
