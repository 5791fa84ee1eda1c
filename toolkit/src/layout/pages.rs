use crate::frame::Priority;
use crate::frame::area::{Align, Area};
use crate::in_use;
use crate::input::event::Event;
use crate::inspect::Note;
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    /// Shows one of `count` pages. `body` gets the number of the page, from 0.
    ///
    /// Left and Right turn them, round and round. So does moving past the end of a page's menu,
    /// and any move on a page without one, which is how a knob does it. A screen has one set.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.pages(2, |ui, page| match page {
    ///     0 => _ = ui.value("Inside", 21),
    ///     _ => _ = ui.value("Outside", -3),
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Inside        21│
    /// // 16x1 cells, after Right:
    /// // │Outside       -3│
    /// # ");
    /// ```
    pub fn pages(&mut self, count: usize, body: impl FnOnce(&mut Ui, usize)) {
        let count = u8::try_from(count).unwrap_or(u8::MAX);
        let Some(last) = count.checked_sub(1) else { return };
        in_use::PAGES.set();
        let is_in_charge = self.is_innermost() && last > 0;
        let mut page = self.level().page.min(last);
        if is_in_charge {
            let bump = core::mem::take(&mut self.state.bump);
            if bump != 0 {
                page = match bump {
                    1.. if page == last => 0,
                    1.. => page + 1,
                    _ => page.checked_sub(1).unwrap_or(last),
                };
                self.state.start_level();
                (self.state.level.page, self.is_unsettled) = (page, true);
            }
            // A knob that leaves a page at the top comes into the one before at the bottom.
            if bump == -1 {
                (self.state.level.index, self.state.level.line) = (u32::MAX, u8::MAX);
                self.state.direction = -1;
            }
            (self.scan.is_in_pages, self.scan.has_next_page) = (true, page < last);
            if self.is_visible() {
                self.painter.note(Note::Pages { current: page, count });
            }
        }
        body(self, page.into());
        if is_in_charge
            && let Some(event) =
                self.take_event(|event| matches!(event, Event::Left | Event::Right))
        {
            self.state.bump = 2 * event.rise();
        }
    }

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
            ui.next.priority.get_or_insert(Priority::High);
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
