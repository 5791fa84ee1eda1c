use crate::engine::pages::PageTurn;
use crate::input::event::Event;
use crate::inspect::Note;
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
        let can_turn = self.engine.path.is_innermost() && last > 0;
        let page = self.begin_pages(last, can_turn);
        let is_used = self.event.is_some() || self.engine.route.is_under_way();
        if is_used && self.is_input_pass && self.engine.path.is_innermost() {
            self.engine.pages.stay_on(page);
        }
        let outer = self.identifier.enter_page(page, count);
        body(self, page.into());
        self.identifier.leave(outer);
        if can_turn {
            self.take_page_turn();
        }
    }

    /// Returns the page in view.
    fn begin_pages(&mut self, last: u8, can_turn: bool) -> u8 {
        if !can_turn {
            return self.engine.path.page().unwrap_or(self.engine.pages.current()).min(last);
        }
        let (page, start) = self.engine.pages.meet(last);
        if let Some(end) = start {
            self.engine.start_at(end);
        }
        if self.is_visible() {
            self.painter.note(Note::Pages { current: page, count: last + 1 });
        }
        page
    }

    fn take_page_turn(&mut self) {
        match self.take_event(|event| matches!(event, Event::Left | Event::Right)) {
            Some(Event::Left) => self.engine.pages.ask(Some(PageTurn::Previous)),
            Some(_) => self.engine.pages.ask(Some(PageTurn::Next)),
            None => {}
        }
    }

    /// Whether the innermost level has pages, which take Left and Right.
    pub(crate) fn is_among_pages(&self) -> bool {
        self.engine.pages.are_in_view()
    }
}
