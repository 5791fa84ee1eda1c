//! What all kinds of row share. Each calls `begin_row`, reacts to its event, and draws itself.

use super::Value;
use crate::in_use;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal, RowKind};
use crate::paint::{Part, Reading};
use crate::panel::{Door, Opener, Request};
use crate::response::Response;
use crate::ui::{Scope, Ui};
use crate::value::Word;

/// How a row stands in this pass. As bits, it stays in a register.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row(u32);

impl Row {
    const FOCUSED: u32 = 1;
    const SHOWN: u32 = 1 << 1;
    const OUTSIDE_MENU: u32 = 1 << 2;
    const DISABLED: u32 = 1 << 3;
    const LIVE: u32 = 1 << 4;
    const REMEMBERED: u32 = 1 << 5;
    const ROUTED: u32 = 1 << 6;
    const CURSOR: u32 = 1 << 7;
    const OPTION: u32 = 1 << 8;

    /// An option in the list of an editor.
    pub(crate) fn option(is_focused: bool) -> Self {
        Self(Self::SHOWN | Self::OPTION).with(Self::FOCUSED, is_focused)
    }

    fn with(self, bit: u32, is_set: bool) -> Self {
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

    pub(super) fn is_outside_menu(self) -> bool {
        self.0 & Self::OUTSIDE_MENU != 0
    }

    pub(crate) fn is_disabled(self) -> bool {
        self.0 & Self::DISABLED != 0
    }

    pub(crate) fn is_live(self) -> bool {
        in_use::MODIFIERS.is_set() && self.0 & Self::LIVE != 0
    }

    /// Code asked for it to be opened.
    pub(super) fn is_routed(self) -> bool {
        in_use::ROUTES.is_set() && self.0 & Self::ROUTED != 0
    }

    pub(super) fn has_cursor(self) -> bool {
        self.0 & Self::CURSOR != 0
    }

    pub(super) fn is_option(self) -> bool {
        self.0 & Self::OPTION != 0
    }

    /// While it is edited, its value marks the part that changes.
    pub(crate) fn with_cursor(self) -> Self {
        self.with(Self::CURSOR, true)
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
        if self.passes_over(crate::ui::call_site()) { Response::NONE } else { row(self) }
    }

    /// Most rows, in most passes, neither have the focus nor lie in the page that is being drawn.
    #[inline(never)]
    fn passes_over(&mut self, site: u32) -> bool {
        let scan = &self.scan;
        if scan.wants(scan.count)
            || self.salted(site) == scan.site
            || self.scope != Scope::Menu
            || self.next.has_modifiers()
        {
            self.next.site = site;
            return false;
        }
        self.scan.count = scan.count.wrapping_add(1);
        true
    }

    #[inline(never)]
    pub(crate) fn begin_row(&mut self, label: &str, kind: RowKind) -> Row {
        let row =
            Row(0).with(Row::LIVE, self.next.is_live).with(Row::DISABLED, self.is_next_disabled());
        let row = match self.scope {
            Scope::Screen => {
                let needs_menu = !matches!(kind, RowKind::Heading | RowKind::Value);
                if needs_menu && self.is_drawing() {
                    self.painter.note(Note::Refusal(Refusal::NoMenu));
                }
                Row(row.0 | Row::OUTSIDE_MENU)
                    .with(Row::SHOWN, self.is_drawing())
                    .with(Row::DISABLED, needs_menu)
            }
            Scope::AfterListRow if in_use::LISTS.is_set() => row,
            _ if self.has_descended() => {
                self.is_remembered(self.site());
                row
            }
            _ => self.count_row(row, label, kind),
        };
        if !row.is_shown() {
            self.next.clear();
        }
        row
    }

    #[inline(always)]
    fn count_row(&mut self, row: Row, label: &str, kind: RowKind) -> Row {
        let own_site = self.site();
        let is_in_list = in_use::LISTS.is_set() && self.scope == Scope::ListRow;
        let site = if is_in_list { self.salt } else { own_site };
        if is_in_list {
            self.scope = Scope::AfterListRow;
        }
        let index = self.scan.count;
        self.scan.count = index.wrapping_add(1);
        let is_enabled = !row.is_disabled() && kind != RowKind::Heading;
        if !self.is_innermost() {
            row.with(Row::REMEMBERED, self.is_remembered(site))
        } else if self.painter.is_blind() {
            // An editor that has just been disabled runs once more, to cancel.
            let is_ending =
                in_use::MODIFIERS.is_set() && row.is_disabled() && self.state.is_editing;
            let is_focused = self.track(site, index, is_enabled || is_ending);
            if is_focused && is_in_list {
                self.hold_list_row(own_site);
            }
            let is_on_route = is_enabled && !is_in_list && self.is_next_on_route();
            if is_on_route {
                self.route_to_row(index, is_focused, kind);
            }
            row.with(Row::FOCUSED, is_focused).with(Row::ROUTED, is_on_route && is_focused)
        } else if self.is_visible() {
            let (is_focused, site) =
                (is_enabled && index == self.state.level.index, self.next.site);
            self.painter.note(Note::Row { index, site, label, kind, is_enabled, is_focused });
            row.with(Row::FOCUSED, is_focused).with(Row::SHOWN, self.scan.wants(index))
        } else {
            row
        }
    }

    /// Ends the edit if another item has taken the place of the focused one.
    fn hold_list_row(&mut self, own_site: u32) {
        let holder = Opener::new(Door::Submenu, own_site);
        if self.request != Request::Open
            && core::mem::replace(&mut self.state.level.opened, holder) != holder
        {
            self.state.is_editing = false;
        }
    }

    fn route_to_row(&mut self, index: u32, is_focused: bool, kind: RowKind) {
        self.is_on_route = true;
        if !is_focused {
            return self.send_focus(index);
        }
        self.advance_route();
        if kind != RowKind::Submenu || self.is_at_depth_limit() {
            self.state.route = &[];
        }
    }

    /// Whether the path leads through this row, and it was this one that opened it.
    pub(crate) fn is_open(&mut self, row: Row, opener: Opener) -> bool {
        let is_open = in_use::NESTING.is_set()
            && row.0 & Row::REMEMBERED != 0
            && self.level().opened == opener;
        // One that has been disabled is left in the usual way, so that an edit in it is cancelled.
        if is_open && row.is_disabled() && self.request == Request::None {
            self.request = Request::Back(self.parents.len() as u8 - self.depth);
        }
        is_open
    }

    /// Whether the user just pressed Enter on this row.
    pub(crate) fn is_chosen(&mut self, row: Row) -> bool {
        row.is_focused() && self.take_event(|event| matches!(event, Event::Enter)).is_some()
    }

    /// Draws a row whose value is any widget.
    #[inline(always)]
    pub(crate) fn draw_row(&mut self, row: Row, label: &str, value: &dyn Part) {
        if row.is_shown() {
            in_use::WIDGET_ROWS.set();
            self.draw_line(row, label, &Value::Part(value));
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
        if row.is_shown() {
            self.painter.note(Note::Value { text, unit });
        }
    }

    /// Shows in place of a row's value that it is past a limit.
    pub(crate) fn refuse(&mut self, row: Row, label: &str, refusal: Refusal) {
        if row.is_shown() {
            self.painter.note(Note::Refusal(refusal));
        }
        let word = if refusal == Refusal::TooDeep { Word::TooDeep } else { Word::TooLong };
        self.draw_reading(row, label, Reading::words(self.word(word)));
    }
}
