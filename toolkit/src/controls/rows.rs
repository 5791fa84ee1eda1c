//! The rows that edit nothing.

use crate::engine::Response;
use crate::frame::area::{Align, Area};
use crate::inspect::RowKind;
use crate::paint::{Metrics, Painter, Part, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    /// A row that does something.
    ///
    /// ```
    /// let mut count = 17;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Job", |ui| {
    ///     if ui.action("Reset").chosen() {
    ///         count = 0;
    ///     }
    ///     ui.value("Count", count);
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>Reset          │
    /// // │ Count        17│
    /// // 16x2 cells, after Enter:
    /// // │>Reset          │
    /// // │ Count         0│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    #[must_use = "nothing happens unless you act on `.chosen()`"]
    pub fn action(&mut self, label: &str) -> Response {
        self.row_here(|ui| ui.action_row(label))
    }

    /// An [`action`](Self::action) that shows a widget at its right, such as the size of a file.
    ///
    /// ```
    /// let mut must_open = false;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Files", |ui| {
    ///     must_open |= ui.action_with("LOG.CSV", "12 KiB").chosen();
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │LOG.CSV   12 KiB│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    #[must_use = "nothing happens unless you act on `.chosen()`"]
    pub fn action_with(&mut self, label: &str, value: impl Widget) -> Response {
        self.row_here(|ui| ui.action_row_with(label, &value))
    }

    /// A label with any widget at its right: a text, a [`Number`](crate::Number), an icon.
    ///
    /// In a menu it is a row that takes the focus, so that it can be scrolled to. Elsewhere it is
    /// one line.
    ///
    /// ```
    /// use monoui::{Icon, Number};
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.value("Supply", Number::new(124).decimals(1).unit(" V"));
    /// ui.value("Self-test", Icon::CHECK);
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │Supply    12.4 V│
    /// // │Self-test      ✓│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn value(&mut self, label: &str, value: impl Widget) -> Response {
        self.row_here(|ui| ui.value_row(label, &value))
    }

    /// A line that names the rows below it. The focus passes over it.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.heading("Probe");
    ///     ui.value("Core", 68);
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │ -Probe---------│
    /// // │>Core         68│
    /// // 64x20 dots:
    /// // │        ▄▄▄▄              ▄                                     │
    /// // │        █   █ ▄ ▄▄   ▄▄▄  █ ▄▄   ▄▄▄                            │
    /// // │▄▄▄▄▄▄  █▀▀▀  █▀  ▀ █   █ █▀  █ █▄▄▄█   ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │        █     █     ▀▄▄▄▀ █▀▄▄▀ ▀▄▄▄                            │
    /// // │                                                                │
    /// // │███▀▀▀██████████████████████████████████████████████▀▀███▀▀▀████│
    /// // │██ ███▄██▀▀▀██▀█▀▀███▀▀▀██████████████████████████▀▄████ ███ ███│
    /// // │██ █████ ███ █ ▄██▄█ ▀▀▀ █████████████████████████ ▀▄▄▀█▀▄▄▄▀███│
    /// // │██▄▀▀▀▄█▄▀▀▀▄█ █████▄▀▀▀██████████████████████████▄▀▀▀▄█▄▀▀▀▄███│
    /// // │████████████████████████████████████████████████████████████████│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn heading(&mut self, text: &str) {
        self.here().heading_row(text);
    }

    #[inline(never)]
    fn action_row(&mut self, label: &str) -> Response {
        let row = self.begin_row(label, RowKind::Action);
        let response = row.response() | Response::COMMITTED.when(self.is_chosen(row));
        self.draw_label(row, label);
        response
    }

    fn action_row_with(&mut self, label: &str, value: &dyn Part) -> Response {
        let row = self.begin_row(label, RowKind::Action);
        let response = row.response() | Response::COMMITTED.when(self.is_chosen(row));
        self.draw_row(row, label, value);
        response
    }

    pub(crate) fn value_row(&mut self, label: &str, value: &dyn Part) -> Response {
        let row = self.begin_row(label, RowKind::Value);
        self.draw_row(row, label, value);
        row.response()
    }

    fn heading_row(&mut self, text: &str) {
        if self.is_in_menu() {
            let row = self.begin_row(text, RowKind::Heading);
            self.draw_across(row, &Heading(text));
        } else {
            self.add_part(&Heading(text));
        }
    }
}

#[derive(Hash)]
struct Heading<'a>(&'a str);

impl Heading<'_> {
    fn draw(&self, painter: &mut Painter, mut area: Area) {
        let metrics = painter.metrics();
        painter.rule(area.cut_left(metrics.cell_width()));
        area.cut_left(metrics.pick(2, 0));
        painter.text(area.cut_left(metrics.text_width(self.0)), self.0, Align::Left);
        area.cut_left(metrics.pick(2, 0));
        painter.rule(area);
    }
}

impl Widget for Heading<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.line_height()).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        Self::draw(self, painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        Self::draw(self, painter, area);
    }
}
