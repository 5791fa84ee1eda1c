use crate::frame::area::{Align, Area};
use crate::paint::{Metrics, Painter, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    /// One line of text. What does not fit ends in `…`.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.label("Ready");
    /// ui.label("Close the door to start");
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │Ready           │
    /// // │Close the door …│
    /// // 64x20 dots:
    /// // │▄▄▄▄                  ▄                                         │
    /// // │█   █  ▄▄▄   ▄▄▄   ▄▄ █ ▄   ▄                                   │
    /// // │█▀█▀  █▄▄▄█  ▄▄▄█ █  ▀█ █  ▄█                                   │
    /// // │█  ▀▄ ▀▄▄▄  ▀▄▄▄█ ▀▄▄▀█  ▀▀ █                                   │
    /// // │                        ▀▄▄▄▀                                   │
    /// // │ ▄▄▄   ▄▄                            ▄    ▄                     │
    /// // │█   ▀   █    ▄▄▄   ▄▄▄   ▄▄▄        ▄█▄▄  █ ▄▄   ▄▄▄            │
    /// // │█       █   █   █ ▀▄▄▄  █▄▄▄█        █    █▀  █ █▄▄▄█           │
    /// // │▀▄▄▄▀  ▄█▄  ▀▄▄▄▀ ▄▄▄▄▀ ▀▄▄▄         ▀▄▄▀ █   █ ▀▄▄▄  ▄ ▄ ▄     │
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn label(&mut self, text: &str) {
        self.add(text);
    }

    /// One line of text that scrolls if it is too long, such as a status line. It starts again
    /// with each key.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.ticker("Heating the bed to 60°C");
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Heating the bed │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn ticker(&mut self, text: &str) {
        self.here().ticker_part(text);
    }

    fn ticker_part(&mut self, text: &str) {
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui: &mut Ui| ui.ticker_part(text));
        }
        if !self.is_drawing() {
            return self.add_part(&text);
        }
        let outer = self.apply_face();
        let metrics = self.metrics();
        if let Some(area) = self.take_area(Wish::new(0, metrics.line_height()).wide()) {
            let shown = self.scrolled(text, area.width(), metrics);
            self.painter().draw(area, shown);
        }
        self.painter().set_metrics(outer);
    }
}

impl Widget for str {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(metrics.text_width(self), metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.text(area, self, Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        painter.text(area, self, Align::Left);
    }
}

impl<const N: usize> Widget for heapless::String<N> {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.as_str().wish(metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.as_str().draw_dots(painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.as_str().draw_cells(painter, area);
    }
}
