//! What all kinds of row share. Each calls `begin_row`, reacts to its event, and calls `draw_row`.

use super::{Line, Look};
use crate::inspect::{Note, Refusal, RowKind};
use crate::ui::{Next, Scope};
use crate::value::Reading;
use crate::widget::Part;
use crate::{Event, Response, Ui, Word, in_use};

/// How a row stands in this pass.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Row {
    pub(crate) is_focused: bool,
    /// The path leads through it.
    pub(crate) is_open: bool,
    /// Code asked for it to be opened.
    pub(crate) is_routed: bool,
    pub(crate) is_live: bool,
    /// It has to be drawn in this pass.
    pub(crate) is_shown: bool,
    /// While it is edited, its value marks the part that changes.
    pub(crate) has_cursor: bool,
    pub(crate) is_disabled: bool,
    pub(crate) is_outside_menu: bool,
}

impl Row {
    pub(crate) fn response(self) -> Response {
        Response::FOCUSED.when(self.is_focused)
    }
}

impl Ui<'_> {
    #[inline(never)]
    pub(crate) fn begin_row(&mut self, label: &str, kind: RowKind) -> Row {
        let Next { is_live, is_disabled, .. } = self.next;
        let mut row = Row { is_live, is_disabled, ..Row::default() };
        match self.scope {
            Scope::Screen => {
                (row.is_outside_menu, row.is_shown) = (true, self.is_drawing());
                if !matches!(kind, RowKind::Heading | RowKind::Value) && row.is_shown {
                    row.is_disabled = true;
                    self.painter.note(Note::Refusal(Refusal::NoMenu));
                }
            }
            Scope::AfterListRow => {}
            _ if self.depth < self.reached => {}
            _ => self.count_row(&mut row, label, kind),
        }
        if !row.is_shown {
            self.next = Next::NONE;
        }
        row
    }

    #[inline(always)]
    fn count_row(&mut self, row: &mut Row, label: &str, kind: RowKind) {
        let mut site = self.site();
        if in_use::LISTS.is_set() && self.scope == Scope::ListRow {
            (site, self.scope) = (self.salt, Scope::AfterListRow);
        }
        let index = self.scan.count;
        self.scan.count = index.wrapping_add(1);
        let enabled = !row.is_disabled && kind != RowKind::Heading;
        if !self.is_innermost() {
            row.is_open = self.is_remembered(site) && enabled && self.level().opened.is_row();
        } else if self.painter.is_blind() {
            row.is_focused = self.track(site, index, enabled);
            if enabled && self.is_next_on_route() {
                (row.is_routed, self.is_on_route) = (row.is_focused, true);
                if row.is_focused { self.advance_route() } else { self.send_focus(index) }
            }
        } else if self.is_visible() {
            let focused = enabled && index == self.state.level.index;
            let site = self.next.site;
            self.painter.note(Note::Row { index, site, label, kind, enabled, focused });
            row.is_focused = focused;
            row.is_shown =
                self.painter.takes_notes() || self.scan.window.shows(index, &self.painter);
        }
    }

    /// Whether the user just pressed Enter on this row.
    pub(crate) fn is_chosen(&mut self, row: Row) -> bool {
        row.is_focused && self.take_event(|event| event == Event::Enter).is_some()
    }

    #[inline(always)]
    pub(crate) fn draw_row(&mut self, row: Row, label: &str, value: &dyn Part) {
        if row.is_shown {
            self.draw_shown_row(row, label, value);
        }
    }

    #[inline(never)]
    fn draw_shown_row(&mut self, row: Row, label: &str, value: &dyn Part) {
        let mut line = self.line(row, label, value);
        let area = if row.is_outside_menu {
            self.place(line.measure(self.metrics())).unwrap_or_default()
        } else if self.is_menu_covered() {
            Default::default()
        } else {
            self.scan.window.row_area(self.scan.count.wrapping_sub(1))
        };
        self.next = Next::NONE;
        self.show_line(area, &mut line);
    }

    pub(super) fn line<'l>(&self, row: Row, label: &'l str, value: &'l dyn Part) -> Line<'l> {
        let look = match (row.is_focused, self.state.is_editing) {
            _ if row.is_disabled => Look::Disabled,
            _ if row.is_outside_menu => Look::Fixed,
            (false, _) => Look::Plain,
            (true, false) => Look::Focused,
            (true, true) if row.has_cursor => Look::EditingPart,
            (true, true) => Look::Editing,
        };
        let has_marker = !row.is_outside_menu && self.scan.window.has_markers;
        Line { label, value, icon: self.next.icon, look, has_marker, ticks: 0 }
    }

    /// Draws a row whose value is a number or a word.
    #[inline(always)]
    pub(crate) fn draw_reading(&mut self, row: Row, label: &str, reading: &Reading) {
        self.note_value(row, reading.text, reading.unit);
        self.draw_row(row, label, reading);
    }

    #[inline(always)]
    pub(crate) fn note_value(&mut self, row: Row, text: &str, unit: &str) {
        if row.is_shown {
            self.painter.note(Note::Value { text, unit });
        }
    }

    /// Shows in place of a row's value that it is past a limit.
    pub(crate) fn refuse(&mut self, row: Row, label: &str, refusal: Refusal) {
        if row.is_shown {
            self.painter.note(Note::Refusal(refusal));
        }
        let word = if refusal == Refusal::TooDeep { Word::TooDeep } else { Word::TooLong };
        self.draw_reading(row, label, &Reading::words(self.word(word)));
    }
}
