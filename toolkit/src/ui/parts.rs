//! Widgets, rows and columns, as a screen function calls them.

use crate::layout::Layout;
use crate::paint::Widget;
use crate::ui::Ui;

impl Ui<'_> {
    /// Lays out the parts of `body` from left to right. In a menu it is one read-only row.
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
