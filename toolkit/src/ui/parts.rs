//! Widgets, rows and columns, as a screen function calls them.

use crate::inspect::Note;
use crate::layout::Layout;
use crate::paint::Widget;
use crate::ui::Ui;

impl Ui<'_> {
    /// Lays out the parts of `body` from left to right. In a menu it is one read-only row, and
    /// [`line`](Self::line) is the one for controls.
    ///
    /// ```
    /// use monoui::widgets::Bar;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.label("Min");
    ///     ui.add(Bar::new(5, 0..=10));
    ///     ui.label("Max");
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Min ████.... Max│
    /// // 72x10 dots:
    /// // │▄   ▄   ▄               ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄      ▄   ▄             │
    /// // │█▄ ▄█  ▄▄   ▄ ▄▄        █ ▄▄▄▄▄▄▄▄▄▄           █      █▄ ▄█  ▄▄▄  ▄   ▄ │
    /// // │█ ▀ █   █   █▀  █       █ ██████████           █      █ ▀ █  ▄▄▄█  ▀▄▀  │
    /// // │█   █  ▄█▄  █   █       █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█      █   █ ▀▄▄▄█ ▄▀ ▀▄ │
    /// // │                                                                        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn row(&mut self, body: impl FnMut(&mut Ui)) {
        self.layout(Layout::ROW, body);
    }

    /// Lays out the parts of `body` from top to bottom.
    ///
    /// ```
    /// use monoui::widgets::BigNumber;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.add(BigNumber::new(42));
    ///     ui.column(|ui| {
    ///         ui.label("Flow");
    ///         ui.label("l/min");
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │ █▂█ ⊐⊐█   Flow │
    /// // │   █ █▂▂   l/min│
    /// // 64x20 dots:
    /// // │   ▄▄      ▄▄  ▄▄▄▄▄▄▄▄▄          ▄▄▄▄▄  ▄▄                     │
    /// // │   ██      ██  ▀▀▀▀▀▀▀▀██         █       █    ▄▄▄  ▄   ▄       │
    /// // │   ██      ██          ██         █▀▀▀    █   █   █ █ ▄ █       │
    /// // │   ██      ██          ██         █      ▄█▄  ▀▄▄▄▀ ▀▄▀▄▀       │
    /// // │   ██▄▄▄▄▄▄██  ▄▄▄▄▄▄▄▄██                                       │
    /// // │   ▀▀▀▀▀▀▀▀██  ██▀▀▀▀▀▀▀▀          ▄▄       ▄         ▄         │
    /// // │           ██  ██                   █      ▄▀ ▄▄ ▄   ▄▄   ▄ ▄▄  │
    /// // │           ██  ██                   █    ▄▀   █ █ █   █   █▀  █ │
    /// // │           ██  ██▄▄▄▄▄▄▄▄          ▄█▄  █     █ ▀ █  ▄█▄  █   █ │
    /// // │           ▀▀   ▀▀▀▀▀▀▀▀▀                                       │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn column(&mut self, body: impl FnMut(&mut Ui)) {
        self.layout(Layout::COLUMN, body);
    }

    /// A row or a column with other gaps, with padding or with a frame.
    ///
    /// ```
    /// use monoui::{Layout, Length};
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.layout(Layout::ROW.gap(Length::Cells(2)).framed(), |ui| {
    ///     ui.label("Fan");
    ///     ui.label("On");
    /// });
    /// # }, "
    ///
    /// // 12x1 cells:
    /// // │[Fan  On   ]│
    /// // 52x14 dots:
    /// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█│
    /// // │█ ▄▄▄▄▄                          ▄▄▄               █│
    /// // │█ █      ▄▄▄  ▄ ▄▄              █   █ ▄ ▄▄         █│
    /// // │█ █▀▀▀   ▄▄▄█ █▀  █             █   █ █▀  █        █│
    /// // │█ █     ▀▄▄▄█ █   █             ▀▄▄▄▀ █   █        █│
    /// // │█                                                  █│
    /// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn layout(&mut self, layout: Layout, mut body: impl FnMut(&mut Ui)) {
        self.here().container(&layout, &mut body);
    }

    /// Lets `body` arrange its parts in one way for a graphic module, when it gets `true`, and in
    /// another for a character module.
    ///
    /// Keys only ever act on the arrangement for dots, so the same events give the same state on
    /// both. Give the other the same controls in the same order, from functions that both call, and
    /// in a menu as many read-only rows between them. The audit reports a difference.
    ///
    /// ```
    /// use monoui::widgets::Dial;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.by_module(|ui, is_dots| match is_dots {
    ///     true => ui.add(Dial::new(7, 0..=10)),
    ///     false => _ = ui.value("Pressure", 7),
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Pressure       7│
    /// // 32x12 dots:
    /// // │      ▄▄▄▄▄                     │
    /// // │  ▄▄▀▀     ▀▀▄▄           ▀▀▀▀█ │
    /// // │ ▄▀        ▄▀ ▀▄             █  │
    /// // │▄▀        █    ▀▄          ▄▀   │
    /// // │█      ███      █          ▀    │
    /// // │       ▀▀▀                      │
    /// # ");
    /// ```
    pub fn by_module(&mut self, body: impl FnOnce(&mut Ui, bool)) {
        // What the input pass counts says nothing of the other arrangement.
        self.count_part();
        let is_dots = !self.is_drawing() || self.metrics().is_dots();
        if self.is_drawing() {
            self.painter.note(Note::ByModule);
        }
        body(self, is_dots);
    }

    /// Adds any widget. In a menu it is a read-only row.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.add("Ready");
    /// ui.add(180);
    /// # }, "
    ///
    /// // 8x2 cells:
    /// // │Ready   │
    /// // │180     │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn add(&mut self, widget: impl Widget) {
        self.here().add_part(&widget);
    }
}
