//! The looks of a control other than a label with its value.

use core::hash::{Hash, Hasher};
use core::ops::Range;

use super::Row;
use crate::frame::area::{Align, Area};
use crate::layout::Window;
use crate::paint::{Digest, FocusStyle, Ink, Metrics, Painter, Part, Widget, Wish};
use crate::ui::Ui;

/// How a control is drawn. Only the call that asks for a look links its code.
#[derive(Debug)]
pub(crate) struct Look {
    draw: fn(&mut Ui, Row, &str, &dyn Part),
    draw_digits: Option<DrawDigits>,
}

/// Draws an editor's digits and unit, with a cursor on these bytes. Returns whether it did.
pub(crate) type DrawDigits = fn(&mut Ui, Row, &str, &'static str, Option<Range<usize>>) -> bool;

impl Look {
    const UNLABELLED: Self = Self { draw: draw_bare, draw_digits: None };
    const BUTTON: Self = Self { draw: draw_button, draw_digits: None };

    /// Unlabelled, with a form of its own for digits.
    pub(crate) const fn for_digits(draw_digits: DrawDigits) -> Self {
        Self { draw_digits: Some(draw_digits), ..Self::UNLABELLED }
    }

    pub(super) fn draw(&self, ui: &mut Ui, row: Row, label: &str, value: &dyn Part) {
        (self.draw)(ui, row, label, value);
    }
}

fn draw_bare(ui: &mut Ui, row: Row, _label: &str, value: &dyn Part) {
    ui.draw_control(row, &Bare { value, state: ui.state_of(row), has_cursor: row.has_cursor() });
}

fn draw_button(ui: &mut Ui, row: Row, label: &str, value: &dyn Part) {
    match ui.state_of(row) {
        // An edit must be seen.
        State::Edited => draw_bare(ui, row, label, value),
        state => ui.draw_control(row, &Button { label, state }),
    }
}

/// What the marks of a control have to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum State {
    Disabled,
    /// It is disabled, and has the focus.
    Visited,
    Idle,
    Focused,
    Edited,
}

impl State {
    fn brackets(self) -> [&'static str; 2] {
        match self {
            Self::Disabled => ["(", ")"],
            Self::Visited => [">", ")"],
            Self::Idle => ["", ""],
            Self::Focused | Self::Edited => ["[", "]"],
        }
    }
}

impl Ui<'_> {
    /// Shows only the value of the next control. Its label still names it in tests and the manual.
    ///
    /// It is as wide as its value, so give it a [`size`](Self::size) if its neighbours must not
    /// move.
    ///
    /// ```
    /// use monoui::Range;
    ///
    /// let (mut volts, mut is_on) = (120_u16, false);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.unlabelled().number("Voltage", &mut volts, Range::new(0, 300).decimals(1).unit("V"));
    ///     ui.unlabelled().toggle("Output", &mut is_on);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │>12.0V  Off     │
    /// // 64x10 dots:
    /// // │████▀████▀▀▀██████████▀███▀███▀███         ▄▄▄    ▄▄    ▄▄      │
    /// // │██▀▄ ███▄███ ███████▀▄█▄▀█ ███ ███        █   █  █  ▀  █  ▀     │
    /// // │████ ████▀▄▄████████ ███ ██ █ ████        █   █ ▀█▀▀  ▀█▀▀      │
    /// // │██▀▀ ▀▀█ ▀▀▀▀██  ████▄▀▄███▄▀▄████        ▀▄▄▄▀  █     █        │
    /// // │██████████████████████████████████                              │
    /// // 16x1 cells, after Enter, Up:
    /// // │=12.1V  Off     │
    /// // 64x10 dots:
    /// // │    ▄    ▄▄▄          ▄   ▄   ▄            ▄▄▄    ▄▄    ▄▄      │
    /// // │  ▄▀█   ▀   █       ▄▀█   █   █           █   █  █  ▀  █  ▀     │
    /// // │    █    ▄▀▀          █    █ █            █   █ ▀█▀▀  ▀█▀▀      │
    /// // │  ▄▄█▄▄ █▄▄▄▄  ██   ▄▄█▄▄  ▀▄▀            ▀▄▄▄▀  █     █        │
    /// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄                              │
    /// # ");
    /// ```
    pub fn unlabelled(&mut self) -> &mut Self {
        self.with_look(&Look::UNLABELLED)
    }

    /// Shows the next control as a button with its label. The buttons of a [`line`](Self::line)
    /// share its width.
    ///
    /// ```
    /// let mut step = 0_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.line("", |ui| {
    ///     if ui.enabled(step > 0).button().action("Back").chosen() {
    ///         step -= 1;
    ///     }
    ///     if ui.button().action("Next").chosen() {
    ///         step += 1;
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │ (Back)  [Next] │
    /// // 80x12 dots, after Enter:
    /// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█ ███████████████████████████████████████│
    /// // │█       ▀█▀▀▄             █            █ ███████ ███ ██████████████ ████████████│
    /// // │█        █▄▄▀  ▀▀▀▄ ▄▀▀▀▄ █  ▄▀        █ ███████ ▄▀█ █▀▄▄▄▀█▄▀█▀▄█▄ ▄▄██████████│
    /// // │█        █  █ ▄▀▀▀█ █   ▄ █▀▀▄         █ ███████ ██▄ █ ▄▄▄▄██▀▄▀███ ██▀█████████│
    /// // │█       ▀▀▀▀   ▀▀▀▀  ▀▀▀  ▀   ▀        █ ███████▄███▄██▄▄▄██▄███▄███▄▄██████████│
    /// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█ ███████████████████████████████████████│
    /// # ");
    /// ```
    pub fn button(&mut self) -> &mut Self {
        self.with_look(&Look::BUTTON)
    }

    pub(crate) fn with_look(&mut self, look: &'static Look) -> &mut Self {
        // A control with a look may be higher than a line, so its screen needs the full layout.
        self.count_part();
        self.next.set_look(look);
        self
    }

    /// The next control's own form for digits.
    pub(crate) fn look_of_digits(&self) -> Option<DrawDigits> {
        self.next.look()?.draw_digits
    }

    pub(crate) fn state_of(&self, row: Row) -> State {
        match row.is_focused() {
            _ if self.is_edited(row) => State::Edited,
            true if row.is_disabled() => State::Visited,
            true => State::Focused,
            false if row.is_disabled() => State::Disabled,
            false => State::Idle,
        }
    }

    /// Draws a part that shows the marks of a control by itself.
    pub(crate) fn draw_control(&mut self, row: Row, part: &dyn Part) {
        let outer = self.metrics();
        let area = if !row.is_outside_menu() {
            Some(self.window.line_area())
        } else if self.is_drawing() {
            self.apply_face();
            self.place_row(row, part.measure(self.metrics()))
        } else {
            None
        };
        area.into_iter().for_each(|area| self.painter.show(area, part));
        self.painter.set_metrics(outer);
        self.next.clear();
    }
}

/// A value without its label.
struct Bare<'a> {
    value: &'a dyn Part,
    state: State,
    /// While it is edited, it marks the part that changes.
    has_cursor: bool,
}

impl Bare<'_> {
    /// The room at its left and right.
    fn margins(&self, metrics: Metrics) -> (i32, i32) {
        let (edge, cell) = (metrics.pick(2, 0), metrics.cell_width());
        match metrics.focus_style() {
            _ if matches!(self.state, State::Disabled | State::Visited) => (cell, cell),
            FocusStyle::Pointer => (cell, 0),
            // A value with a cursor brings a column of its own.
            _ if self.state == State::Edited && self.has_cursor => (edge - 1, edge),
            _ => (edge, edge),
        }
    }
}

impl Hash for Bare<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.value.digest(Digest::SEED).0, self.state, self.has_cursor).hash(hasher);
    }
}

impl Widget for Bare<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let ((left, right), value) = (self.margins(metrics), self.value.measure(metrics));
        let wish = Wish::new(left + value.width() + right, Window::line_height(metrics));
        if value.extents().0.grows() { wish.wide() } else { wish }
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let ((left, right), wish) = (self.margins(metrics), self.value.measure(metrics));
        let width =
            if wish.extents().0.grows() { area.width() } else { self.wish(metrics).width() };
        let whole = area.aligned(width, area.height(), Align::Left);
        let mut inside = whole;
        let (before, after) = (inside.cut_left(left), inside.cut_right(right));
        painter.show(inside.aligned(inside.width(), wish.height(), Align::Left), self.value);
        match (self.state, metrics.focus_style()) {
            (State::Idle, _) => {}
            (State::Disabled | State::Visited, _) => {
                let [left, right] = self.state.brackets();
                painter.text(before, left, Align::Left);
                painter.text(after, right, Align::Left);
            }
            (State::Focused, FocusStyle::Pointer) => painter.text(before, ">", Align::Left),
            (State::Edited, FocusStyle::Pointer) => painter.text(before, "=", Align::Left),
            (State::Focused, FocusStyle::Outline) => painter.outline(whole),
            (State::Focused, _) | (State::Edited, FocusStyle::Outline) => {
                painter.fill(whole, Ink::Flip)
            }
            (State::Edited, _) => painter.fill({ whole }.cut_bottom(1), Ink::Set),
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}

#[derive(Hash)]
struct Button<'a> {
    label: &'a str,
    state: State,
}

impl Widget for Button<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let width = metrics.text_width(self.label) + 2 * metrics.cell_width();
        Wish::new(width, metrics.line_height() + metrics.pick(2, 0)).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if matches!(self.state, State::Disabled | State::Visited) {
            return self.draw_cells(painter, area);
        }
        painter.text(area.shrunk(2, 0), self.label, Align::Center);
        if self.state != State::Idle {
            painter.fill(area, Ink::Flip);
        } else if area.height() > painter.metrics().line_height() {
            // In a menu's line, a frame would touch the letters.
            painter.outline(area);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        // The brackets keep their cells while they are blank.
        let (metrics, [left, right]) = (painter.metrics(), self.state.brackets());
        let mut place = area.aligned(self.wish(metrics).width(), area.height(), Align::Center);
        painter.text(place.cut_left(metrics.cell_width()), left, Align::Left);
        painter.text(place.cut_right(metrics.cell_width()), right, Align::Left);
        painter.text(place, self.label, Align::Left);
    }
}
