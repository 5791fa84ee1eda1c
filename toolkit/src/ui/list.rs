use core::ops::Range;

use super::Scope;
use crate::engine::Engine;
use crate::engine::identity::List;
use crate::inspect::{Note, Refusal, RowKind};
use crate::paint::Reading;
use crate::ui::Ui;
use crate::value::Word;

/// The most rows that one [`Ui::list`] shows. A longer one ends in a row that says so.
pub const MAX_LIST: usize = 65_535;

impl Ui<'_> {
    /// `count` rows of a menu, of which `row` is asked only for those in view or in focus.
    ///
    /// `row` gets the index, and adds one row of any kind. The focus keeps to the index. Where
    /// items come and go, give each row a [`key`](Self::key): an edit or a submenu then ends when
    /// another item takes its place. Without keys it ends when the list gets shorter, or gets
    /// longer and the row no longer looks the same.
    ///
    /// ```
    /// let (names, mut opened) = (["MON.CSV", "TUE.CSV", "WED.CSV"], None);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Files", |ui| {
    ///     ui.list(names.len(), |ui, index| {
    ///         if ui.action(names[index]).chosen() {
    ///             opened = Some(index);
    ///         }
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>MON.CSV        │
    /// // │↓TUE.CSV        │
    /// // 16x2 cells, after Down, Down:
    /// // │↑TUE.CSV        │
    /// // │>WED.CSV        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn list(&mut self, count: usize, mut row: impl FnMut(&mut Ui, usize)) {
        self.here().list_rows(count, &mut row);
    }

    fn list_rows(&mut self, count: usize, row: &mut dyn FnMut(&mut Ui, usize)) {
        let (key, is_disabled) = (self.next.key(), self.next.is_disabled());
        self.next.clear();
        if self.scope != Scope::Menu {
            if self.is_drawing() {
                self.painter.note(Note::Refusal(Refusal::NoMenu));
            }
            return;
        }
        let list = self.identifier.begin_list(key);
        if !self.engine.path.is_past_opening_control() {
            if self.engine.path.is_innermost() && self.is_visible() {
                self.painter.note(Note::List { site: list.family(), count });
            }
            let was_disabled = self.next.disable_all(is_disabled);
            self.call_rows(list, count.min(MAX_LIST) as u16, row);
            self.next.disable_all(was_disabled);
        }
        self.identifier.end_list(list);
        if count > MAX_LIST {
            self.identifier.set_site(!list.family());
            let row = self.begin_row("…", RowKind::Value);
            if self.engine.path.is_innermost() {
                self.painter.note(Note::Refusal(Refusal::TooLong));
            }
            self.draw_reading(row, "…", Reading::words(self.word(Word::TooLong)));
        }
    }

    fn call_rows(&mut self, list: List, length: u16, row: &mut dyn FnMut(&mut Ui, usize)) {
        let takes_focus = !self.next.is_disabled() || self.habits.visits_disabled_rows();
        if !takes_focus && self.engine.path.is_innermost() && self.is_input_pass {
            self.engine.focus.skip_run(self.next_control(), length.into(), &mut self.engine.scroll);
        }
        let routed = self.routed_rows();
        let wanted = routed.clone().unwrap_or_else(|| self.wanted_rows(&list, takes_focus));
        let first_line = self.window.next_line();
        for index in wanted.start..wanted.end.min(length.into()) {
            self.window.go_to(first_line.wrapping_add(index));
            let outer = self.identifier.enter_row(list, index as u16, length);
            self.scope = Scope::ListRow;
            if routed.is_some() {
                self.engine.route.begin_row();
            }
            row(self, index as usize);
            self.engine.route.end_row();
            self.scope = Scope::Menu;
            self.identifier.leave(outer);
            self.next.clear();
        }
        self.window.go_to(first_line.wrapping_add(length.into()));
    }

    /// The indices that a route from code looks at, if it looks in this list.
    fn routed_rows(&mut self) -> Option<Range<u32>> {
        let is_due = self.engine.path.is_innermost() && self.is_route_due();
        if is_due { self.engine.route.meet_list() } else { None }
    }

    /// The indices that this pass needs of a list that starts here, if it is that long.
    fn wanted_rows(&self, list: &List, takes_focus: bool) -> Range<u32> {
        let Engine { path, edit, focus, .. } = &*self.engine;
        let (in_view, line) = (self.window.in_view(), self.window.next_line());
        if let Some(opening_control) = path.opening_control() {
            list.index_of(opening_control.occurrence())
                .map_or(0..0, |row| row..row.saturating_add(1))
        } else if self.is_drawing() && !in_view.is_empty() {
            in_view.start.saturating_sub(line)..in_view.end.saturating_sub(line)
        } else if edit.is_open() {
            edit.rows_of(list)
        } else {
            // Calling every row is safe only with no event, which several might take. In a disabled
            // list it would be of no use.
            let can_look_at_all = self.is_input_pass && self.event.is_none() && takes_focus;
            focus.rows_of(list, self.next_control(), can_look_at_all)
        }
    }
}
