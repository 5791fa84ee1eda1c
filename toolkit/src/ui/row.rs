//! What all kinds of row share. Each calls `begin_row`, reacts to its event, and draws itself.

use super::Scope;
use super::line::Value;
use crate::engine::Response;
use crate::engine::identity::call_site;
use crate::engine::path::LevelKind;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal};
use crate::paint::{Part, Reading};
use crate::ui::Ui;
use crate::value::Word;

/// How a row stands in this pass. As bits, it stays in a register.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row(u32);

impl Row {
    pub(super) const FOCUSED: u32 = 1;
    pub(super) const SHOWN: u32 = 1 << 1;
    pub(super) const OUTSIDE_MENU: u32 = 1 << 2;
    pub(super) const DISABLED: u32 = 1 << 3;
    pub(super) const LIVE: u32 = 1 << 4;
    /// It is the control that leads to the next level, or a sibling of that.
    pub(super) const MAY_LEAD_ON: u32 = 1 << 5;
    pub(super) const ROUTED: u32 = 1 << 6;
    const CURSOR: u32 = 1 << 7;
    const OPTION: u32 = 1 << 8;
    /// In an input pass, it is the focused or edited control, or a sibling of that.
    pub(super) const MAY_BE_EDITED: u32 = 1 << 9;
    const LOCKED: u32 = 1 << 10;
    /// Outside a menu, it has no room for the marks of the focus, which it never gets.
    pub(super) const PASSIVE: u32 = 1 << 11;
    /// It makes no notes, since it is only being measured, or is not in the innermost level.
    pub(super) const MEASURED: u32 = 1 << 12;

    /// A held key steps its value as a knob would.
    const STEPPED: u32 = 1 << 13;

    pub(super) const NEW: Self = Self(0);

    /// An option in the list of an editor.
    pub(crate) fn option(is_focused: bool) -> Self {
        Self(Self::SHOWN | Self::OPTION).with(Self::FOCUSED, is_focused)
    }

    /// Sets the bit if `is_set`. It never clears one.
    pub(super) fn with(self, bit: u32, is_set: bool) -> Self {
        Self(self.0 | if is_set { bit } else { 0 })
    }

    pub(super) fn bits(self) -> u32 {
        self.0
    }

    pub(crate) fn is_focused(self) -> bool {
        self.0 & Self::FOCUSED != 0
    }

    /// It has to be drawn in this pass.
    pub(crate) fn is_shown(self) -> bool {
        self.0 & Self::SHOWN != 0
    }

    pub(crate) fn is_outside_menu(self) -> bool {
        self.0 & Self::OUTSIDE_MENU != 0
    }

    pub(super) fn is_passive(self) -> bool {
        self.0 & Self::PASSIVE != 0
    }

    pub(crate) fn is_disabled(self) -> bool {
        self.0 & Self::DISABLED != 0
    }

    pub(crate) fn is_live(self) -> bool {
        self.0 & Self::LIVE != 0
    }

    /// Code asked for it to be opened.
    pub(crate) fn is_routed(self) -> bool {
        self.0 & Self::ROUTED != 0
    }

    pub(crate) fn has_cursor(self) -> bool {
        self.0 & Self::CURSOR != 0
    }

    pub(super) fn is_option(self) -> bool {
        self.0 & Self::OPTION != 0
    }

    /// While it is edited, its value marks the part that changes.
    pub(crate) fn with_cursor(self) -> Self {
        self.with(Self::CURSOR, true)
    }

    pub(crate) fn stepped(self) -> Self {
        self.with(Self::STEPPED, true)
    }

    pub(super) fn is_stepped(self) -> bool {
        self.0 & Self::STEPPED != 0
    }

    /// It keeps the focus but cannot be edited, and an edit of it is cancelled.
    pub(crate) fn locked_if(self, is_locked: bool) -> Self {
        self.with(Self::LOCKED, is_locked)
    }

    pub(super) fn is_editable(self) -> bool {
        self.0 & (Self::LOCKED | Self::DISABLED) == 0
    }

    pub(super) fn may_be_edited(self) -> bool {
        self.0 & Self::MAY_BE_EDITED != 0
    }

    pub(crate) fn never_live(self) -> Self {
        Self(self.0 & !Self::LIVE)
    }

    pub(crate) fn response(self) -> Response {
        Response::FOCUSED.when(self.is_focused())
    }
}

impl Ui<'_> {
    /// Runs the code of a row at the application's call site, unless this pass only counts it.
    #[track_caller]
    #[inline(always)]
    pub(crate) fn row_here(&mut self, row: impl FnOnce(&mut Self) -> Response) -> Response {
        if self.passes_over(call_site()) { Response::NONE } else { row(self) }
    }

    /// Counts a row that this pass has no use for, and returns whether it is one. Most rows, in
    /// most passes, neither have the focus nor lie in the page that is being drawn.
    #[inline(never)]
    fn passes_over(&mut self, site: u32) -> bool {
        if self.window.wants_next()
            || self.identifier.follows(site)
            || self.scope != Scope::Menu
            || self.next.has_modifiers()
        {
            self.identifier.set_site(site);
            return false;
        }
        self.window.count_line();
        true
    }

    /// Whether the path leads through this row, and it was this one that opened it.
    pub(crate) fn is_open(&mut self, row: Row, kind: LevelKind, label: &str) -> bool {
        self.engine.path.depth() > 0
            && row.0 & Row::MAY_LEAD_ON != 0
            && self.leads_on(kind, label, !row.is_disabled())
    }

    /// Whether the user just pressed Enter on this row.
    pub(crate) fn is_chosen(&mut self, row: Row) -> bool {
        self.has_keys_at(row) && self.take_command(|event| matches!(event, Event::Enter)).is_some()
    }

    pub(crate) fn has_keys_at(&self, row: Row) -> bool {
        row.is_focused() && !(self.habits.visits_disabled_rows() && row.is_disabled())
    }

    /// Draws a part over the whole of a row's line, but for the column of the markers.
    pub(crate) fn draw_across(&mut self, row: Row, part: &dyn Part) {
        if row.is_shown() {
            let mut area = self.window.line_area();
            // That column may hold a scroll arrow.
            area.cut_left(self.metrics().pick(0, self.window.has_markers().into()));
            self.painter.show(area, part);
        }
        self.next.clear();
    }

    /// Draws a row whose value is any widget.
    #[inline(always)]
    pub(crate) fn draw_row(&mut self, row: Row, label: &str, value: &dyn Part) {
        if row.is_shown() {
            self.draw_line(row, label, &Value::of_part(value));
        }
    }

    /// Draws a row whose value is a number or a word.
    #[inline(always)]
    pub(crate) fn draw_reading(&mut self, row: Row, label: &str, reading: Reading) {
        if row.is_shown() {
            self.note_value(row, reading.text, reading.unit);
            self.draw_line(row, label, &Value::Reading(reading));
        }
    }

    /// Draws a row that has no value.
    #[inline(always)]
    pub(crate) fn draw_label(&mut self, row: Row, label: &str) {
        if row.is_shown() {
            self.draw_line(row, label, &Value::NONE);
        }
    }

    #[inline(always)]
    pub(crate) fn note_value(&mut self, row: Row, text: &str, unit: &str) {
        if self.takes_notes_of(row) {
            self.painter.note(Note::Value { text, unit });
        }
    }

    #[inline(always)]
    pub(crate) fn takes_notes_of(&self, row: Row) -> bool {
        self.painter.takes_notes() && row.0 & (Row::SHOWN | Row::MEASURED) == Row::SHOWN
    }

    /// Shows in place of a row's value that it is past a limit.
    pub(crate) fn refuse(&mut self, row: Row, label: &str, refusal: Refusal) {
        if self.takes_notes_of(row) {
            self.painter.note(Note::Refusal(refusal));
        }
        let word = if refusal == Refusal::TooDeep { Word::TooDeep } else { Word::TooLong };
        self.draw_reading(row, label, Reading::words(self.word(word)));
    }
}
