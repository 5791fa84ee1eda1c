//! Lets an editor work on the value of a row. Enter starts an edit, and the rest is the editor's.

use heapless::string::StringView;

use super::Row;
use crate::engine::anchor::Label;
use crate::engine::edit::{Outcome, Visit};
use crate::engine::editor::{Draft, Editor};
use crate::engine::{Feedback, Response};
use crate::input::event::Event;
use crate::ui::Ui;

impl Ui<'_> {
    /// Whether a control is being edited.
    #[must_use]
    pub fn is_editing(&self) -> bool {
        self.engine.edit.is_open()
    }

    /// Confirms the edit in progress, on whichever field it is. Its row hears of that as usual.
    ///
    /// The edit stays open if its digits first have to show the value that their range offers, or
    /// if a PIN is not whole.
    pub fn confirm_edit(&mut self) {
        if self.is_input_pass {
            self.engine.edit.ask(Outcome::Committed);
        }
    }

    /// Cancels the edit in progress, and stays on the screen.
    pub fn cancel_edit(&mut self) {
        if self.is_input_pass {
            self.engine.edit.ask(Outcome::Cancelled);
        }
    }

    /// Lets `editor` work on the value of a row, which changes only if the response says so.
    #[inline(never)]
    pub(crate) fn edit(
        &mut self,
        row: Row,
        label: &str,
        value: &mut u32,
        editor: &mut dyn Editor,
    ) -> Response {
        if !self.has_edit_to_do(row) {
            return row.response() | Response::EDITING.when(self.is_edited(row));
        }
        let is_open = self.engine.edit.is_open();
        if !(is_open || row.is_editable() && self.is_chosen(row)) {
            return row.response();
        }
        let Some(control) = self.identifier.control() else { return row.response() };
        let is_for_edit = |event: &Event| *event != Event::Home && !event.is_function_key();
        let as_step = |event: Event| match row.is_stepped() {
            true => self.engine.held_key.as_turn(event, event.rise()),
            false => event,
        };
        let visit = Visit {
            control,
            label: Label::of(label),
            is_live: row.is_live(),
            is_enabled: row.is_editable(),
            is_leaving: self.engine.path.is_leaving(),
            event: self.event.filter(|event| self.is_visible() && is_for_edit(event)).map(as_step),
        };
        if !is_open {
            self.engine.edit.begin(control, visit.label, *value, editor);
            self.engine.edit.set_loose(self.is_loose(row));
            return row.response() | Response::EDITING;
        }
        let before = *self.engine.edit.draft();
        let response = self.engine.edit.visit(&visit, value, editor);
        if let Some(event) = visit.event.filter(|_| response != Response::NONE) {
            self.event = None;
            self.report(feedback(event, response, &before, self.draft()));
        }
        row.response() | response
    }

    /// Whether [`edit`](Self::edit) has a use for this row's value.
    pub(crate) fn has_edit_to_do(&self, row: Row) -> bool {
        row.may_be_edited() && (self.engine.edit.is_open() || self.event.is_some())
    }

    /// Like [`edit`](Self::edit), for an editor that lists its options in place of its menu.
    pub(crate) fn edit_as_list(
        &mut self,
        row: Row,
        label: &str,
        value: &mut u32,
        editor: &mut dyn Editor,
    ) -> Response {
        let (was_open, event) = (self.engine.edit.is_open(), self.event);
        let response = self.edit(row, label, value, editor);
        match event.filter(|_| response.editing() && self.event.is_none()) {
            Some(event) if was_open => self.engine.scroll.step_options(event.travel()),
            Some(_) => self.engine.scroll.start_options(),
            None => {}
        }
        response
    }

    /// The draft of the edit in progress, or of the one that has just ended.
    pub(crate) fn draft(&self) -> &Draft {
        self.engine.edit.draft()
    }

    /// The draft while the row is being edited, and otherwise its value.
    pub(crate) fn shown(&self, response: Response, value: u32) -> u32 {
        if response.editing() { self.draft().value } else { value }
    }

    /// Lends the panel's text buffer to a row.
    pub(crate) fn with_text_buffer(
        &mut self,
        row: impl FnOnce(&mut Self, &mut StringView) -> Response,
    ) -> Response {
        let Some(buffer) = self.text.take() else { return Response::NONE };
        let response = row(self, buffer);
        self.text = Some(buffer);
        if response.editing() {
            self.engine.toast.lose_copy();
        }
        response
    }
}

/// What an event did to an edit.
fn feedback(event: Event, response: Response, before: &Draft, after: &Draft) -> Feedback {
    let entered = |draft: &Draft| (draft.value, draft.entry, draft.is_negative);
    let has_moved = before.cursor != after.cursor;
    if response.committed() {
        Feedback::Chose
    } else if response.cancelled() {
        Feedback::Moved
    } else if response.changed() || has_moved && matches!(event, Event::Char(_)) {
        Feedback::Changed
    } else if has_moved {
        Feedback::Moved
    } else if entered(before) != entered(after) {
        Feedback::Changed
    } else if event.rise() != 0 {
        Feedback::HitLimit
    } else {
        Feedback::Nothing
    }
}
