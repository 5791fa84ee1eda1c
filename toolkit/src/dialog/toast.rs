use crate::paint::Lines;
use crate::{Align, Area, Metrics, Painter, Ui, Widget, Wish, in_use};

const SHOWN_MS: u32 = 1500;

impl Ui<'_> {
    /// Shows a short text over the bottom of the screen for a second and a half, or until a key
    /// comes. The key still does its work.
    pub fn toast(&mut self, text: &'static str) {
        if self.painter.is_blind() {
            in_use::TOASTS.set();
            (self.state.toast, self.state.toast_at) = (text, self.state.now);
            self.state.is_dimmed = false;
        }
    }

    pub(crate) fn age_toast(&mut self) {
        if self.toast_ms() == 0 {
            self.state.toast = "";
        }
    }

    fn toast_ms(&self) -> u32 {
        SHOWN_MS.saturating_sub(self.state.now.wrapping_sub(self.state.toast_at))
    }

    pub(crate) fn draw_toast(&mut self) {
        if self.state.dialog.is_shown() {
            self.state.toast = "";
        }
        if !self.state.toast.is_empty() {
            self.state.wake_within(self.toast_ms());
            let (toast, mut glass) = (Toast(self.state.toast), self.glass);
            let height = toast.height(self.metrics(), glass.width());
            self.painter.show(glass.cut_bottom(height), &toast);
        }
    }
}

#[derive(Hash)]
struct Toast(&'static str);

impl Toast {
    fn lines(&self, metrics: Metrics, width: i32) -> Lines<'static> {
        Lines::new(self.0, width - metrics.pick(8, 0), metrics)
    }

    fn height(&self, metrics: Metrics, width: i32) -> i32 {
        self.lines(metrics, width).take(255).count() as i32 * metrics.line_height()
            + metrics.pick(10, 0)
    }

    fn draw_lines(&self, painter: &mut Painter, mut area: Area, mut lines: Lines<'static>) {
        let height = painter.metrics().line_height();
        while area.height() >= 2 * height
            && let Some(line) = lines.next()
        {
            painter.text(area.cut_top(height), line, Align::Center);
        }
        painter.text(area, lines.rest(), Align::Center);
    }
}

impl Widget for Toast {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let lines = self.lines(metrics, area.width());
        let width = lines.clone().fold(0, |width, line| metrics.text_width(line).max(width));
        let outer = area.aligned(width + 16, area.height(), Align::Center);
        painter.clear(area);
        painter.outline(outer.shrunk(1, 2));
        self.draw_lines(painter, outer.shrunk(4, 5), lines);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        painter.clear(area);
        self.draw_lines(painter, area, self.lines(painter.metrics(), area.width()));
        // Without these it would look like a row.
        if painter.metrics().text_width(self.0) + 4 <= area.width() {
            painter.put(area.x(), area.y(), '*');
            painter.put(area.right() - 1, area.y(), '*');
        }
    }
}
