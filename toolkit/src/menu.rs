//! Menus: which row has the focus, which rows are in view, and how a row looks.

mod focus;
mod line;
mod list;
mod row;
mod rows;
mod window;

pub(crate) use focus::Scan;
pub(crate) use line::{Line, Look};
pub use list::MAX_LIST;
pub(crate) use row::Row;
pub(crate) use window::{Scrollbar, Window};

use crate::inspect::{Note, Refusal, RowKind};
use crate::panel::Opener;
use crate::ui::{Next, Scope};
use crate::{Event, Icon, Ui, Wish, Word};

/// Where to go on when a menu's body ends.
#[derive(Clone, Copy)]
pub(crate) struct Outer {
    scope: Scope,
    depth: u8,
}

impl Ui<'_> {
    /// A menu of the rows that `body` adds. Inside another menu it is a row that opens a submenu.
    ///
    /// It takes the spare room of its screen, and shows the title where that leaves two rows or
    /// more. A screen has one menu. Each level keeps its focus and scroll while a submenu is open.
    #[track_caller]
    #[inline(always)]
    pub fn menu(&mut self, title: &str, body: impl FnOnce(&mut Ui)) {
        if let Some(outer) = self.here().begin_menu(title) {
            body(self);
            self.end_menu(outer);
        }
    }

    /// A row that opens a screen over the whole glass. Back leaves it, and so does Enter if the
    /// screen has no menu.
    #[track_caller]
    #[inline(always)]
    pub fn screen(&mut self, label: &str, mut body: impl FnMut(&mut Ui)) {
        crate::in_use::SCREENS.set();
        if self.here().opening_row(label, Opener::SCREEN) {
            self.enter_screen(&mut body);
        }
    }

    #[inline(never)]
    fn begin_menu(&mut self, title: &str) -> Option<Outer> {
        if self.scope != Scope::Screen {
            return self.opening_row(title, Opener::SUBMENU).then(|| self.begin_rows(title));
        }
        self.claim_focus().then(|| self.begin_rows(title))
    }

    /// Takes the area and the focus of this screen, and returns whether to go on.
    pub(crate) fn claim_focus(&mut self) -> bool {
        let mut area = None;
        if self.is_drawing() {
            area = self.place(Wish::new(0, Window::row_height(self.metrics())).wide().tall());
        }
        self.next = Next::NONE;
        if self.is_measuring() || self.depth < self.reached {
            return false;
        }
        if core::mem::replace(&mut self.scan.is_claimed, true) {
            self.painter.note(Note::Refusal(Refusal::SecondMenu));
            return false;
        }
        self.scan.window.area = area.unwrap_or_default();
        true
    }

    pub(crate) fn begin_rows(&mut self, title: &str) -> Outer {
        let outer = Outer { scope: self.scope, depth: self.depth };
        if self.scope != Scope::Screen {
            self.enter_level();
        }
        (self.scope, self.scan.is_menu, self.scan.is_claimed) = (Scope::Menu, true, true);
        if self.is_innermost() && self.is_drawing() {
            let is_covered = self.is_menu_covered();
            let (level, window) = (&mut self.state.level, &mut self.scan.window);
            self.painter.note(Note::Title(title));
            if is_covered {
                (window.first, window.lines) = (level.index, 1);
            } else {
                window.open(
                    &mut self.painter,
                    title,
                    self.state.count,
                    level.index,
                    &mut level.line,
                );
            }
        }
        outer
    }

    #[inline(never)]
    pub(crate) fn end_menu(&mut self, outer: Outer) {
        if self.is_innermost() {
            if self.depth > 0 && self.state.has_back_rows {
                self.back_row();
            }
            if self.painter.is_blind() {
                self.conclude_scan();
            }
        }
        (self.scope, self.depth) = (outer.scope, outer.depth);
    }

    /// Whether the edit in progress takes the place of its menu.
    pub(crate) fn is_menu_covered(&self) -> bool {
        self.state.is_editing && self.state.edit.draft.covers_menu
    }

    fn back_row(&mut self) {
        self.next = Next::NONE;
        let label = self.word(Word::Back);
        let row = self.begin_row(label, RowKind::Back);
        if self.is_chosen(row) {
            self.back();
        }
        self.draw_row(row, label, &Icon::LEAVE);
    }

    /// A row that leads one level down. Returns whether it is open.
    fn opening_row(&mut self, label: &str, opener: Opener) -> bool {
        let row = self.begin_row(label, RowKind::Submenu);
        if self.parents.is_full() && !row.is_open {
            self.refuse(row, label, Refusal::TooDeep);
            return false;
        }
        // Among pages, Right turns the page.
        let right = if self.scan.is_in_pages { Event::Enter } else { Event::Right };
        let opens = |event| event == Event::Enter || event == right;
        if row.is_routed || row.is_focused && self.take_event(opens).is_some() {
            self.request_open(opener);
        }
        self.draw_row(row, label, &Icon::OPEN);
        row.is_open
    }
}
