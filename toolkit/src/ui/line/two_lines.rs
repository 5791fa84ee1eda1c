//! A row of two lines, for a narrow glass: the label above, and the value below.

use super::Value;
use crate::frame::area::Area;
use crate::layout::Window;
use crate::paint::Lines;
use crate::ui::{Row, Ui};

impl Ui<'_> {
    #[inline(always)]
    pub(super) fn has_two_lines(&self, row: Row) -> bool {
        self.window.has_two_lines(self.metrics()) && !row.is_outside_menu()
    }

    /// Whether the label's first line is too long, and so moves while the row has the focus.
    pub(super) fn is_label_crowded(
        &self,
        row: Row,
        label: &str,
        value: &Value,
        area: &Area,
    ) -> bool {
        let (above, _) = self.split_label(row, label, value, area);
        self.line_width(row, above, &Value::NONE) > area.width()
    }

    pub(super) fn paint_two_lines(&mut self, row: Row, label: &str, value: &Value, area: &Area) {
        let (left, right) = (area.x() + self.indent(row), area.right() - self.edge(row));
        if left > right {
            return;
        }
        let (metrics, (above, below)) = (self.metrics(), self.split_label(row, label, value, area));
        let outline = Window::line_height(metrics) - metrics.line_height();
        let mut lower = area.shrunk(0, outline / 2);
        let upper = lower.cut_top(metrics.line_height());

        if self.painter.set_band(upper.y(), upper.height()) {
            let closing_bracket = self.gap(row, "", 0);
            self.paint_crowded_label(
                row,
                above,
                left,
                (right - left - closing_bracket, right - left),
            );
            self.paint_icon(left, &upper);
        }
        let width = self.width_beside(below, value, right - left);
        let value_left = left.max(right - width);
        if self.painter.set_band(lower.y(), lower.height()) {
            self.painter.write(left, below);
            self.paint_value(&lower, (value_left, right), value, width);
        }

        if row.is_focused() || row.is_disabled() {
            let marked = if self.is_edited(row) { lower } else { upper };
            self.painter.set_band(marked.y(), marked.height());
            self.paint_marks(row, area, Some(value_left));
        }
    }

    /// The label's part on each line. Its last words go beside the value if all fits that way.
    fn split_label<'l>(
        &self,
        row: Row,
        label: &'l str,
        value: &Value,
        area: &Area,
    ) -> (&'l str, &'l str) {
        let (metrics, room) = (self.metrics(), area.width() - self.indent(row) - self.edge(row));
        let mut lines = Lines::new(label, room, metrics);
        let (above, below) = (lines.next().unwrap_or_default(), lines.rest());
        let is_between_words = label.get(above.len()..).is_some_and(|rest| rest.starts_with(' '))
            || above.ends_with('-');
        let fits = self.line_width(row, below, value) <= area.width();
        if is_between_words && fits && !row.is_disabled() { (above, below) } else { (label, "") }
    }

    /// The width of a value in so much room. One that grows takes all that the label's end leaves.
    fn width_beside(&self, label: &str, value: &Value, room: i32) -> i32 {
        let (metrics, least) = (self.metrics(), self.value_width(value));
        let grows = value.part().is_some_and(|part| part.measure(metrics).extents().0.grows());
        let taken =
            if label.is_empty() { 0 } else { metrics.text_width(label) + metrics.cell_width() };
        if grows { least.max(room - taken) } else { least }
    }
}
