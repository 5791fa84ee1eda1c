use crate::frame::Priority;
use crate::frame::area::{Align, Area};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    /// [`pages`](Self::pages) under a line of their titles, which a single line has no room for.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.tabs(&["Now", "Day"], |ui, tab| match tab {
    ///     0 => ui.label("21°C"),
    ///     _ => ui.label("17 to 23°C"),
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │[Now] Day       │
    /// // │21°C            │
    /// // 16x2 cells, after Right:
    /// // │ Now [Day]      │
    /// // │17 to 23°C      │
    /// // 64x24 dots:
    /// // │   ▄   ▄                ███▀▀▀▀█████████████████                │
    /// // │   █▄  █  ▄▄▄  ▄   ▄    ████ ██ ██▀▀▀██▀███▀████                │
    /// // │   █ ▀▄█ █   █ █ ▄ █    ████ ██ ██▀▀▀ █ ██▀ ████                │
    /// // │   █   █ ▀▄▄▄▀ ▀▄▀▄▀    ███▀ ▀▀▄█▄▀▀▀ ██▄▄█ ████                │
    /// // │                        ███████████████▄▀▀▀▄████                │
    /// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄████████████████████████▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │                                                                │
    /// // │ ▄█   ▀▀▀▀█        █                ▄▀▀▀▄ ▀▀▀▀█  ▄▀▄  ▄▀▀▀▄     │
    /// // │▀ █      █        ▀█▀▀  ▄▀▀▀▄         ▄▄▀   ▄█    ▀   █         │
    /// // │  █    ▄▀          █  ▄ █   █       ▄▀    ▄   █       █   ▄     │
    /// // │▀▀▀▀▀  ▀            ▀▀   ▀▀▀        ▀▀▀▀▀  ▀▀▀         ▀▀▀      │
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn tabs(&mut self, titles: &[&str], body: impl FnOnce(&mut Ui, usize)) {
        self.here().pages(titles.len(), |ui, page| {
            ui.request().priority.get_or_insert(Priority::High);
            ui.add_part(&TabBar { titles, current: page });
            body(ui, page);
        });
    }
}

#[derive(Hash)]
struct TabBar<'a> {
    titles: &'a [&'a str],
    current: usize,
}

impl TabBar<'_> {
    /// Draws the titles with `margin` at each side, and returns the place of the current one.
    /// Without room for all, it draws that one between arrows.
    fn draw_titles(&self, painter: &mut Painter, mut area: Area, margin: i32) -> Option<Area> {
        let metrics = painter.metrics();
        let width = |title: &str| metrics.text_width(title) + 2 * margin;
        let total = self.titles.iter().fold(0_i32, |sum, title| sum.saturating_add(width(title)));
        if total > area.width() {
            painter.text(area.cut_left(metrics.cell_width()), "<", Align::Left);
            painter.text(area.cut_right(metrics.cell_width()), ">", Align::Left);
            painter.text(area, self.titles.get(self.current)?, Align::Center);
            return None;
        }
        let mut current = None;
        for (index, title) in self.titles.iter().enumerate() {
            let tab = area.cut_left(width(title));
            painter.text(tab, title, Align::Center);
            current = current.or((index == self.current).then_some(tab));
        }
        current
    }
}

impl Widget for TabBar<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.line_height() + metrics.pick(3, 0)).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let titles = area.cut_top(painter.metrics().line_height() + 1);
        if let Some(current) = self.draw_titles(painter, titles, 3) {
            painter.fill(current, Ink::Flip);
        }
        painter.rule(area.cut_top(1));
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        if let Some(current) = self.draw_titles(painter, area, 1) {
            painter.put(current.x(), current.y(), '[');
            painter.put(current.right() - 1, current.y(), ']');
        }
    }
}
