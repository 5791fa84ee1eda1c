//! A menu or a reader: the one scrolling part of a screen, which has the keys that move.

use super::passes::Body;
use super::{Row, Scope, Screen};
use crate::engine::{Engine, Feedback};
use crate::frame::area::Area;
use crate::inspect::{Note, Refusal, RowKind};
use crate::layout::{Arrangement, Contents, Layout, Scroll, Window};
use crate::paint::{Icon, Painter, Wish};
use crate::ui::Ui;
use crate::value::Word;

/// How all the menus of a panel behave.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MenuOptions {
    pub(crate) wraps: bool,
    pub(crate) has_back_rows: bool,
}

/// Where to go on when a menu's body ends.
#[derive(Clone, Copy)]
pub(crate) struct Outer(Scope);

impl<'a> Ui<'a> {
    /// Takes the spare room and the moving keys of this screen, and returns whether to go on.
    pub(crate) fn claim_screen(&mut self) -> bool {
        if self.engine.path.is_innermost() && self.is_next_on_route(self.next.key()) {
            self.engine.route.advance();
        }
        let mut area = None;
        if self.is_drawing() {
            area = self.place(Wish::new(0, Window::line_height(self.metrics())).wide().tall());
        } else if self.is_counting() {
            self.engine.contents.count_menu();
        }
        self.next.clear();
        if self.placement.is_measuring() || self.engine.path.is_past_opener() {
            return false;
        }
        if !self.engine.focus.claim() {
            self.painter.note(Note::Refusal(Refusal::SecondMenu));
            return false;
        }
        self.window.set_area(area.unwrap_or_default());
        true
    }

    /// The area of the screen's menu or reader, which an editor may cover.
    pub(crate) fn menu_area(&self) -> Area {
        self.window.area()
    }

    pub(crate) fn do_menus_wrap(&self) -> bool {
        self.menu_options.wraps
    }

    /// Starts the rows of the screen's menu, or of the open submenu whose row came last.
    pub(crate) fn begin_rows(&mut self, title: &str) -> Outer {
        let outer = Outer(core::mem::replace(&mut self.scope, Scope::Menu));
        if self.is_submenu(outer) {
            self.enter_level();
            self.engine.focus.claim();
        }
        self.window.restart();
        if !self.engine.path.is_innermost() {
            return outer;
        }
        if self.is_input_pass {
            let wanted = self.engine.focus.begin_controls();
            self.window.want(wanted.filter(|_| !self.engine.route.is_under_way()));
        } else if self.is_visible() {
            self.painter.note(Note::Title(title));
            // An editor that covers its menu opens the window itself.
            if !self.engine.edit.covers_menu() {
                self.window.open(&mut self.painter, title, &mut self.engine.scroll);
            }
            if self.painter.takes_notes() {
                self.window.want(None);
            }
        }
        outer
    }

    fn is_submenu(&self, outer: Outer) -> bool {
        self.engine.path.depth() > 0 && outer.0 != Scope::Screen
    }

    #[inline(never)]
    pub(crate) fn end_menu(&mut self, outer: Outer) {
        if self.engine.path.is_innermost() {
            if self.engine.path.depth() > 0 && self.menu_options.has_back_rows {
                self.back_row();
            }
            if self.is_input_pass {
                self.end_controls();
            }
        }
        if self.is_submenu(outer) {
            self.leave_level();
        }
        self.scope = outer.0;
    }

    fn end_controls(&mut self) {
        self.engine.focus.end_controls(self.next_control());
        self.engine.scroll.set_line_count(self.window.next_line());
        if self.engine.focus.is_found()
            && let Some(event) = self.take_event(|event| event.travel() != 0)
        {
            let Engine { focus, scroll, pages, .. } = &mut *self.engine;
            focus.start_move(event, self.menu_options.wraps && !pages.are_in_view(), scroll, pages);
            // It counts as a move if the focus turns out to be elsewhere.
            self.report(Feedback::HitLimit);
        }
    }

    fn back_row(&mut self) {
        self.next.clear();
        // Alone in its menu it is another row, so that the rows that come get the focus.
        let is_alone = self.engine.focus.is_first(self.next_control());
        self.identifier.set_site(is_alone.into());
        let label = self.word(Word::Back);
        let row = self.begin_row(label, RowKind::Back);
        if self.is_chosen(row) {
            self.engine.go_back();
            self.report(Feedback::Moved);
        }
        self.draw_row(row, label, &Icon::LEAVE);
    }

    /// A read-only row that holds whatever `body` adds, as if it were a screen of one line.
    pub(crate) fn row_of_parts(&mut self, body: Screen) {
        Contents::use_layout();
        let (own, contents) = (self.next, self.engine.contents);
        let row = self.begin_row("", RowKind::Value);
        let scope = core::mem::replace(&mut self.scope, Scope::Screen);
        let body = &mut |ui: &mut Ui| {
            ui.next.set_for_parts_of(&own);
            body.run(ui);
        };
        if row.is_shown() {
            let area = self.line_content(row);
            if !area.is_empty() {
                // They are no part of the screen's plan, so they have no entries in its table.
                let outer = self.placement.begin_parts(Arrangement::new(area, 0, false));
                self.flow(&Layout::COLUMN, Some(&area), body);
                self.placement.resume(outer);
            }
            self.next = own;
        } else if !self.is_drawing() {
            // Nothing here is in view, but the dialog that is may be among the parts.
            Body::run(body, self);
            if self.is_counting() {
                // These are no parts of the screen.
                self.engine.contents = contents;
            }
        }
        self.scope = scope;
        self.draw_label(row, "");
    }

    /// Draws options in the place of their menu, with the cursor on one.
    pub(crate) fn draw_options<'l>(
        &mut self,
        title: &str,
        count: u32,
        cursor: u32,
        option: &dyn Fn(u32) -> (&'l str, Icon),
    ) {
        if !self.is_drawing() {
            return;
        }
        let (menu, cursor) = (self.window, cursor.min(count.saturating_sub(1)));
        let (window, painter) = (&mut self.window, &mut self.painter);
        self.engine
            .scroll
            .with_options(cursor, count, |scroll| window.open(painter, title, scroll));
        for index in self.window.in_view().take_while(|&index| index < count) {
            let (label, icon) = option(index);
            self.window.go_to(index + 1);
            self.icon(icon).draw_label(Row::option(index == cursor), label);
        }
        self.window = menu;
    }

    /// Lets a reader have the screen's moving keys. Returns its scroll if it is to be drawn.
    pub(crate) fn begin_reader(&mut self) -> Option<(&mut Painter<'a>, Area, &mut Scroll)> {
        if !self.claim_screen() || !self.engine.path.is_innermost() {
            return None;
        }
        if self.is_counting() {
            self.engine.contents.note_reader();
            self.move_reader();
        }
        let area = Some(self.window.area()).filter(|area| self.is_drawing() && !area.is_empty())?;
        Some((&mut self.painter, area, &mut self.engine.scroll))
    }

    /// Takes a move, unless the reader is at that end.
    fn move_reader(&mut self) {
        let Some(event) = self.take_event(|event| event.travel() != 0) else { return };
        if self.engine.scroll.step_reader(event.travel()) {
            self.report(Feedback::Moved);
        } else {
            self.report(Feedback::HitLimit);
            self.event = Some(event);
        }
    }
}
