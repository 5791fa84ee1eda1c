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
