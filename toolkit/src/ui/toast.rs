use crate::engine::Engine;
use crate::engine::toast::Toast;
use crate::frame::area::{Align, Area};
use crate::inspect::Note;
use crate::paint::{Lines, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::{divide, fitting};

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
        if self.is_input_pass {
            self.engine.toast.raise(text, self.engine.clock.now());
            self.engine.clock.light_up();
        }
    }

    /// A [`toast`](Self::toast) of a text that is made at run time, such as one that is
    /// [`formatted!`](crate::formatted).
    ///
    /// It is kept in the buffer of the text editor. So it returns `false`, and shows nothing, while
    /// a text is being edited or if it has more bytes than the panel's `TEXT`.
    pub fn toast_text(&mut self, text: &str) -> bool {
        let is_free = !(self.engine.edit.is_open() && self.draft().holds_text);
        let buffer = self.text.as_mut().filter(|it| is_free && text.len() <= it.capacity());
        let Some(buffer) = buffer else { return false };
        if self.is_input_pass {
            buffer.clear();
            if buffer.push_str(text).is_ok() && !text.is_empty() {
                self.engine.toast.raise_copy(self.engine.clock.now());
                self.engine.clock.light_up();
            } else {
                self.engine.toast.dismiss();
            }
        }
        true
    }

    pub(super) fn age_toast(&mut self) {
        let Engine { toast, overlay, clock, .. } = &mut *self.engine;
        toast.age(clock.now(), overlay.has_glass(), self.text.as_deref().map_or("", |it| it));
    }

    pub(super) fn draw_toast(&mut self) {
        let buffer = self.text.as_deref().map_or("", |it| it);
        let Engine { toast, overlay, clock, .. } = &mut *self.engine;
        let Some(text) = toast.text(buffer).filter(|_| !overlay.has_glass()) else { return };
        let (lifetime_ms, age_ms) = (Toast::lifetime_ms(text), toast.age_ms(clock.now()));
        let (metrics, mut glass) = (self.painter.metrics(), self.placement.glass());
        let (line, border) = (metrics.line_height(), metrics.pick(10, 0));
        let count = lines(text, metrics, glass.width()).take(255).count() as i32;
        let lines_a_turn = fitting(glass.height() - border, line).min(count).max(1);
        let mut turns = fitting(count - 1, lines_a_turn) as u32 + 1;
        if self.habits.is_still() && core::mem::replace(&mut turns, 1) > 1 {
            self.painter.note(Note::Cut(text));
        }
        let turn_ms = divide(lifetime_ms + turns - 1, turns).0;
        let (turn, into_turn) = divide(age_ms, turn_ms);
        let left_ms = lifetime_ms.saturating_sub(age_ms);
        clock.wake_within(left_ms.min(turn_ms - into_turn));
        let toast =
            ToastBox { text, first_line: turn.min(turns - 1) * lines_a_turn as u32, lines_a_turn };
        self.painter.show(glass.cut_bottom(lines_a_turn * line + border), &toast);
    }
}

fn lines(text: &str, metrics: Metrics, width: i32) -> Lines<'_> {
    Lines::new(text, width - metrics.pick(8, 0), metrics)
}

#[derive(Hash)]
struct ToastBox<'a> {
    text: &'a str,
    first_line: u32,
    /// How many lines are shown at a time.
    lines_a_turn: i32,
}

impl ToastBox<'_> {
    fn draw_lines(&self, painter: &mut Painter, mut area: Area, lines: Lines) {
        let height = painter.metrics().line_height();
        area = area.aligned(area.width(), self.lines_a_turn * height, Align::Left);
        for line in lines.skip(self.first_line as usize).take(self.lines_a_turn as usize) {
            painter.text(area.cut_top(height), line, Align::Center);
        }
    }
}

impl Widget for ToastBox<'_> {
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
