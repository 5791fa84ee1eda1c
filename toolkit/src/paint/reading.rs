use core::hash::{Hash, Hasher};

use crate::frame::area::Area;
use crate::paint::{Metrics, Painter, Widget, Wish};

/// The text of a value.
#[derive(Clone, Copy)]
pub(crate) struct Reading<'a> {
    pub(crate) text: &'a str,
    pub(crate) unit: &'a str,
    is_number: bool,
}

impl<'a> Reading<'a> {
    pub(crate) const fn words(text: &'a str) -> Self {
        Self { text, unit: "", is_number: false }
    }

    pub(crate) const fn number(text: &'a str, unit: &'a str) -> Self {
        Self { text, unit, is_number: true }
    }

    pub(crate) fn width(&self, metrics: Metrics) -> i32 {
        let unit = if self.unit.is_empty() { 0 } else { metrics.text_width(self.unit) };
        metrics.text_width(self.text) + unit
    }

    /// Writes it into the columns `left..right` of the painter's band, given its width.
    #[inline(always)]
    pub(crate) fn write(&self, painter: &mut Painter, left: i32, right: i32, width: i32) {
        if self.unit.is_empty() && left + width <= right {
            painter.write(left, self.text);
        } else {
            self.write_parts(painter, left, right);
        }
    }

    #[inline(never)]
    fn write_parts(&self, painter: &mut Painter, left: i32, right: i32) {
        let end = left + painter.metrics().text_width(self.text);
        painter.note_if_cut(self.text, right - left);
        if end <= right {
            painter.write(left, self.text);
            if !self.unit.is_empty() {
                painter.note_if_cut(self.unit, right - end);
                painter.write_within(end, right, self.unit);
            }
        } else if self.is_number {
            painter.write_hashes(left, right);
        } else {
            painter.write_within(left, right, self.text);
        }
    }
}

impl Hash for Reading<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_usize(self.text.len() << 1 | usize::from(self.is_number));
        hasher.write(self.text.as_bytes());
        if !self.unit.is_empty() {
            hasher.write(self.unit.as_bytes());
        }
    }
}

impl Widget for Reading<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(self.width(metrics), metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if painter.set_band(area.y(), area.height()) {
            self.write_parts(painter, area.x(), area.right());
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
