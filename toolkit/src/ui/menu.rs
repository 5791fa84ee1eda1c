//! A menu or a reader: the one scrolling part of a screen, which has the keys that move.

use super::{Row, Scope, Title};
use crate::engine::Feedback;
use crate::frame::area::Area;
use crate::inspect::{Note, Refusal, RowKind};
use crate::layout::{Scroll, Window};
use crate::paint::{Digest, Icon, Painter, Wish};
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
        if self.engine.path.is_innermost() && self.opens_on_route(self.next.key()) {
            self.engine.route.advance();
        }
        let mut area = None;
        if self.is_drawing() {
            area = self.place(Wish::new(0, Window::line_height(self.metrics())).wide().tall());
        } else if self.is_counting() {
            self.engine.contents.count_menu();
        }
        self.next.clear();
        if self.placement.is_measuring() || self.engine.path.is_past_opening_control() {
            return false;
        }
        if !self.engine.focus.claim() {
            self.painter.note(Note::Refusal(Refusal::SecondMenu));
            return false;
        }
        self.window.set_area(area.unwrap_or_default());
        true
    }

    /// Whether the editor of a loose control has the glass, in place of this screen.
    pub(super) fn is_under_editor(&self) -> bool {
        self.engine.edit.covers_glass() && self.engine.path.is_innermost()
    }

    /// The area of an editor that covers its menu, if this pass draws it.
    pub(crate) fn editor_area(&self) -> Option<Area> {
        let area = if self.is_under_editor() { self.placement.glass() } else { self.window.area() };
        (!self.is_input_pass && self.engine.is_visible()).then_some(area)
    }

    pub(crate) fn do_menus_wrap(&self) -> bool {
        self.menu_options.wraps
    }

    /// Starts the rows of the screen's menu, or of the open submenu whose row came last.
    pub(crate) fn begin_rows(&mut self, title: &str, look: Option<Title>) -> Outer {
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
            self.engine.numbering.begin_menu();
            let wanted = self.engine.focus.begin_controls();
            let wanted = wanted.filter(|_| !self.engine.route.is_under_way());
            self.window.want(wanted.map(|index| self.engine.numbering.line_of(index)));
        } else if self.is_visible() {
            self.painter.note(Note::Title(title));
            // An editor that covers its menu opens the window itself.
            if !self.engine.edit.covers_menu() {
                let title = self.shown_title(title, look);
                self.window.open(&mut self.painter, title, &mut self.engine.scroll);
                let is_too_low = self.window.in_view().is_empty() && !self.window.area().is_empty();
                if self.painter.takes_notes() && is_too_low {
                    self.painter.note(Note::Shed { is_essential: true });
                }
                if self.engine.focus.count() > self.engine.scroll.line_count() {
                    self.window.need_markers(self.painter.metrics());
                }
            }
            if self.painter.takes_notes() {
                self.window.want(None);
            }
        }
        outer
    }

    /// The same with a line of headings in place of the title. Returns its area, which is as wide
    /// as the content of a row, if this pass draws it.
    pub(crate) fn begin_rows_under_headings(&mut self, title: &str) -> (Outer, Option<Area>) {
        let metrics = self.metrics();
        let headings =
            self.window.cut_headings(metrics.line_height() + metrics.pick(3, 0), metrics);
        let look = self.title(Title::Hidden).title_look();
        self.next.clear();
        let outer = self.begin_rows(title, look);
        let Some(mut headings) = headings.filter(|_| self.is_drawing()) else {
            return (outer, None);
        };
        let mut line = headings.cut_top(metrics.line_height());
        if self.painter.is_surveying() {
            self.painter.survey(&headings, Digest::SEED);
        }
        self.painter.rule(headings.cut_top(1));
        let (edge, marker) = (metrics.pick(2, 0), i32::from(self.window.has_markers()));
        line.cut_right(line.width() - self.window.area().width() + edge);
        line.cut_left(edge + marker * metrics.cell_width());
        (outer, Some(line))
    }

    fn is_submenu(&self, outer: Outer) -> bool {
        self.engine.path.depth() > 0 && outer.0 != Scope::Screen
    }

    #[inline(never)]
    pub(crate) fn end_menu(&mut self, outer: Outer) {
        if self.engine.path.is_innermost() {
            let has_way_back = self.engine.path.depth() > 0 || self.engine.way_back.is_caught();
            if has_way_back && self.menu_options.has_back_rows {
                self.back_row();
            }
            if self.is_input_pass {
                self.engine.scroll.set_line_count(self.window.next_line());
                self.move_focus();
                self.engine.focus.end_controls(self.next_control());
            }
        }
        if self.is_submenu(outer) {
            self.leave_level();
        }
        self.scope = outer.0;
    }

    fn back_row(&mut self) {
        self.next.clear();
        // Alone in its menu it has another identity. So when rows appear, the focus goes to the
        // first of them, and does not stay on Back.
        let is_alone = self.engine.focus.is_first(self.next_control());
        self.identifier.set_site(is_alone.into());
        let label = self.word(Word::Back);
        let row = self.begin_row(label, RowKind::Back);
        if self.is_chosen(row) {
            self.engine.go_back_for_user();
            self.report(Feedback::Moved);
        }
        self.draw_row(row, label, &Icon::LEAVE);
    }

    /// Draws options in the place of their menu, with the cursor on one.
    pub(crate) fn draw_options<'l>(
        &mut self,
        title: &str,
        count: u32,
        cursor: u32,
        option: &dyn Fn(u32) -> (&'l str, Icon),
    ) {
        let Some(area) = self.editor_area() else { return };
        let (menu, cursor) = (self.window, cursor.min(count.saturating_sub(1)));
        self.window.set_area(area);
        self.window.keep_single_lines();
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
        let has_moved = self.engine.scroll.step_reader(event.travel());
        self.report(if has_moved { Feedback::Moved } else { Feedback::HitLimit });
        // The move is passed on if the reader is at its end, or there is a focus to move. How far a
        // reader scrolls depends on the module, and where the focus goes must not.
        if !has_moved || self.engine.focus.had_somewhere_to_be() {
            self.event = Some(event);
        }
    }
}
