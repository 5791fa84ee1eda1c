//! Gives each control its position, wherever it is called, and shows it to the focus and the route.

use super::{Host, Row, Scope};
use crate::engine::columns::Columns;
use crate::engine::focus::Position;
use crate::engine::identity::Identifier;
use crate::engine::{Engine, Feedback};
use crate::inspect::{Note, Refusal, RowKind};
use crate::ui::Ui;

impl Ui<'_> {
    /// Begins a line of a menu, or outside one a part of the screen.
    #[inline(never)]
    pub(crate) fn begin_row(&mut self, label: &str, kind: RowKind) -> Row {
        let mut row = Row::NEW
            .with(Row::LIVE, self.next.is_live())
            .with(Row::DISABLED, self.next.is_disabled());
        let position = match self.scope {
            Scope::Screen => self.begin_part(&mut row, kind),
            Scope::AfterListRow if Identifier::are_lists_in_use() => None,
            _ => {
                let is_shown = self.is_drawing() && self.engine.path.is_innermost();
                row = row.with(Row::SHOWN, is_shown && self.window.wants_next());
                Some(Position::alone(self.begin_line()))
            }
        };
        if let Some(position) = position {
            row = self.meet_control(row, position, label, kind);
        }
        if !row.is_shown() {
            self.next.clear();
        }
        row
    }

    /// The number of the menu's next line.
    pub(super) fn next_control(&self) -> u32 {
        self.engine.numbering.of_line(self.window.next_line())
    }

    /// Counts a line of the menu, and returns its number.
    pub(super) fn begin_line(&mut self) -> u32 {
        if self.is_before_list_row() {
            self.scope = Scope::AfterListRow;
        }
        let index = self.next_control();
        self.window.count_line();
        index
    }

    /// Whether the row is a part of the screen, and in no line of a menu.
    pub(super) fn is_loose(&self, row: Row) -> bool {
        row.is_outside_menu() && !self.is_in_line()
    }

    pub(super) fn is_in_line(&self) -> bool {
        Columns::are_in_use() && self.host == Host::Line
    }

    /// Begins a row that is laid out as a part. It has a position if it is a control.
    fn begin_part(&mut self, row: &mut Row, kind: RowKind) -> Option<Position> {
        let is_control = !matches!(kind, RowKind::Heading | RowKind::Value);
        let takes_focus = is_control && self.host != Host::ReadOnly;
        let place = if takes_focus { self.engine.numbering.count() } else { None };
        let is_refused = is_control && place.is_none();
        if self.is_counting() {
            self.engine.contents.count_line();
            if takes_focus {
                self.engine.contents.note_control();
            }
        } else if is_refused && self.is_drawing() {
            self.painter.note(Note::Refusal(Refusal::NoMenu));
        }
        let is_visited = self.habits.visits_disabled_rows() && self.is_in_line();
        *row = row
            .with(Row::OUTSIDE_MENU, true)
            .with(Row::SHOWN, self.is_drawing())
            .with(Row::DISABLED, is_refused)
            .with(Row::PASSIVE, place.is_none() || row.is_disabled() && !is_visited);
        if self.painter.takes_notes() {
            // The tools also hear of a control that is out of view, or under its own editor.
            let is_told = takes_focus && self.engine.is_visible();
            let is_mute = self.placement.is_measuring() || !self.engine.path.is_innermost();
            *row = row.with(Row::SHOWN, is_told).with(Row::MEASURED, is_mute);
        }
        Some(match place? {
            column if self.is_in_line() => {
                Position { index: self.next_control().wrapping_sub(1), column: Some(column) }
            }
            place => Position::alone(self.engine.loose_index(place)),
        })
    }

    fn meet_control(&mut self, row: Row, position: Position, label: &str, kind: RowKind) -> Row {
        let is_enabled = !row.is_disabled() && kind != RowKind::Heading;
        let is_in_menu = !self.is_loose(row);
        let takes_focus = is_enabled
            || self.habits.visits_disabled_rows() && is_in_menu && kind != RowKind::Heading;
        if !self.engine.path.is_innermost() {
            let control = self.identifier.meet(self.next.key(), kind as u32, position.column);
            return row.with(Row::MAY_LEAD_ON, control.identity().is_some());
        }
        if self.is_input_pass {
            return self.track_control(row, position, kind, takes_focus);
        }
        let is_focused = takes_focus && self.engine.focus.is_at(position);
        if self.takes_notes_of(row) {
            let (index, column) = (position.index, position.column.unwrap_or(0));
            let site = self.identifier.site();
            self.painter.note(Note::Row {
                index,
                column,
                site,
                label,
                kind,
                is_enabled,
                is_focused,
            });
        }
        row.with(Row::FOCUSED, is_focused && (self.is_visible() || row.is_outside_menu()))
    }

    /// Shows a control of the innermost level to the focus and the route.
    fn track_control(
        &mut self,
        row: Row,
        position: Position,
        kind: RowKind,
        takes_focus: bool,
    ) -> Row {
        let key = self.next.key();
        let control = self.identifier.meet(key, kind as u32, position.column);
        self.engine.focus.begin_controls();
        let is_focused =
            self.engine.focus.meet(position, control, takes_focus, &mut self.engine.scroll);
        let row = row.with(Row::MAY_BE_EDITED, control.identity().is_some());
        let is_on_route = takes_focus && !row.is_disabled() && self.is_next_on_route(key);
        let is_in_menu = !self.is_loose(row);
        let mut is_routed = false;
        let Engine { focus, route, scroll, path, numbering, .. } = &mut *self.engine;
        if is_on_route && !is_focused {
            focus.fetch(position, scroll);
        } else if is_on_route {
            is_routed = route.arrive(kind == RowKind::Submenu, !path.is_full());
        }
        if is_in_menu && focus.index() == position.index {
            scroll.follow(numbering.line_of(position.index));
        }
        row.with(Row::FOCUSED, is_focused).with(Row::ROUTED, is_routed)
    }

    /// Counts the controls of the innermost screen, and moves the focus. Where a menu has no loose
    /// controls around it, `end_menu` has done both.
    pub(super) fn end_loose_controls(&mut self) {
        let loose = self.engine.numbering.met();
        if loose > 0 || !self.engine.focus.has_controls() {
            self.engine.focus.end_controls(self.engine.loose_index(loose));
            self.move_focus();
        }
    }

    /// Takes a move, once this pass has met the control that has the focus.
    pub(super) fn move_focus(&mut self) {
        if self.engine.focus.is_found()
            && let Some(event) = self.take_event(|event| event.travel() != 0)
        {
            let Engine { focus, scroll, pages, held_key, .. } = &mut *self.engine;
            let event = held_key.as_turn(event, event.travel());
            focus.start_move(event, self.menu_options.wraps && !pages.are_in_view(), scroll, pages);
            // `Presses::conclude` makes this `Moved` if the focus ends up elsewhere. A reader has
            // made its own report.
            if !self.engine.contents.has_reader() {
                self.report(Feedback::HitLimit);
            }
        }
    }
}
