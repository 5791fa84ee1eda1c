use crate::{Align, Area, Metrics, Painter, Widget, Wish};

/// The text of a row's value.
#[derive(Hash)]
pub(crate) struct Reading<'a> {
    pub(crate) text: &'a str,
    pub(crate) unit: &'a str,
    is_number: bool,
}

impl<'a> Reading<'a> {
    pub(crate) const NONE: Self = Self::words("");

    pub(crate) const fn words(text: &'a str) -> Self {
        Self { text, unit: "", is_number: false }
    }

    pub(crate) const fn number(text: &'a str, unit: &'a str) -> Self {
        Self { text, unit, is_number: true }
    }
}

impl Widget for Reading<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let width = metrics.text_width(self.text) + metrics.text_width(self.unit);
        Wish::new(width, metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        if !self.is_number {
            return painter.text(area, self.text, Align::Left);
        }
        let width = painter.metrics().text_width(self.text);
        painter.digits(area.cut_left(width), self.text, Align::Left);
        if !self.unit.is_empty() {
            painter.text(area, self.unit, Align::Left);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
