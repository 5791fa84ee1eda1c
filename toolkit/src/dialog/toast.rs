use crate::frame::area::{Align, Area};
use crate::in_use;
use crate::paint::{Lines, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::{divide, fitting};

const LEAST_MS: u32 = 1500;
const MS_A_CHARACTER: u32 = 100;

impl Ui<'_> {
    /// A short text over the bottom of the screen. A key takes it away, and still does its work.
    ///
    /// It stays for a tenth of a second a character, and a second and a half at least. Text that
    /// does not fit is shown a part at a time. It waits while a dialog is up.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     if ui.action("Save").chosen() {
    ///         ui.toast("Saved");
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x2 cells, after Enter:
    /// // │>Save           │
    /// // │*    Saved     *│
    /// // 56x20 dots:
    /// // │                                                        │
    /// // │      █▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█      │
    /// // │      █                                          █      │
    /// // │      █      ▄▀▀▀▄                       █       █      │
    /// // │      █      ▀▄▄▄   ▀▀▀▄ █   █ ▄▀▀▀▄ ▄▀▀▄█       █      │
    /// // │      █      ▄   █ ▄▀▀▀█  █ █  █▀▀▀▀ █  ▄█       █      │
    /// // │      █       ▀▀▀   ▀▀▀▀   ▀    ▀▀▀   ▀▀ ▀       █      │
    /// // │      █                                          █      │
    /// // │      █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█      │
    /// // │                                                        │
    /// # ");
    /// ```
    pub fn toast(&mut self, text: &'static str) {
        if self.painter.is_blind() {
            in_use::TOASTS.set();
            (self.state.toast, self.state.toast_at) = (text, self.state.now);
            self.state.is_dimmed = false;
        }
    }

    pub(crate) fn age_toast(&mut self) {
        if self.state.dialog.is_shown() {
            self.state.toast_at = self.state.now;
        } else if self.toast_age() >= lifetime(self.state.toast) {
            self.state.toast = "";
        }
    }

    fn toast_age(&self) -> u32 {
        self.state.now.wrapping_sub(self.state.toast_at)
    }

    pub(crate) fn draw_toast(&mut self) {
        let (text, metrics, mut glass) = (self.state.toast, self.metrics(), self.glass);
        if text.is_empty() || self.state.dialog.is_shown() {
            return;
        }
        let (line, border) = (metrics.line_height(), metrics.pick(10, 0));
        let count = lines(text, metrics, glass.width()).take(255).count() as i32;
        let a_turn = fitting(glass.height() - border, line).min(count).max(1);
        let turns = fitting(count - 1, a_turn) as u32 + 1;
        let turn_ms = divide(lifetime(text) + turns - 1, turns).0;
        let (turn, into_turn) = divide(self.toast_age(), turn_ms);
        let left_ms = lifetime(text).saturating_sub(self.toast_age());
        self.state.wake_within(left_ms.min(turn_ms - into_turn));
        let toast = Toast { text, first_line: turn.min(turns - 1) * a_turn as u32, a_turn };
        self.painter.show(glass.cut_bottom(a_turn * line + border), &toast);
    }
}

/// It depends on the text alone, so that it is the same on every module.
fn lifetime(text: &str) -> u32 {
    (text.chars().take(255).fold(0, |ms, _| ms + MS_A_CHARACTER)).max(LEAST_MS)
}

fn lines(text: &str, metrics: Metrics, width: i32) -> Lines<'_> {
    Lines::new(text, width - metrics.pick(8, 0), metrics)
}

#[derive(Hash)]
struct Toast {
    text: &'static str,
    first_line: u32,
    /// How many lines are shown at a time.
    a_turn: i32,
}

impl Toast {
    fn draw_lines(&self, painter: &mut Painter, mut area: Area, lines: Lines) {
        let height = painter.metrics().line_height();
        area = area.aligned(area.width(), self.a_turn * height, Align::Left);
        for line in lines.skip(self.first_line as usize).take(self.a_turn as usize) {
            painter.text(area.cut_top(height), line, Align::Center);
        }
    }
}

impl Widget for Toast {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let lines = lines(self.text, metrics, area.width());
        let width = lines.clone().fold(0, |width, line| metrics.text_width(line).max(width));
        let outer = area.aligned(width + 16, area.height(), Align::Center);
        painter.clear(area);
        // On a very low glass the frame gives way to the text.
        if area.height() >= metrics.line_height() + 6 {
            painter.outline(outer.shrunk(1, 2));
        }
        self.draw_lines(painter, outer.shrunk(4, 0), lines);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        painter.clear(area);
        self.draw_lines(painter, area, lines(self.text, painter.metrics(), area.width()));
        // Without these it would look like a row.
        if painter.metrics().text_width(self.text) + 4 <= area.width() {
            painter.put(area.x(), area.y(), '*');
            painter.put(area.right() - 1, area.y(), '*');
        }
    }
}
