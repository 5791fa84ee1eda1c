//! The rows that change a value. Enter starts an edit and confirms it, and Back cancels it.

mod choice;
mod field_rows;
mod fields;
mod marked;
mod number;
mod picker;
mod pin;
mod text;

pub use pin::{Gate, PinLock};
pub use text::charset;

use crate::in_use;
use crate::input::event::Event;
use crate::menu::Row;
use crate::panel::Edit;
use crate::response::Response;
use crate::ui::Ui;
use crate::value::{Integer, Span};

/// A value while it is being edited.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Draft {
    pub(crate) value: u32,
    /// What has been typed into the current field.
    pub(crate) entry: u16,
    /// The field, letter or option that the cursor is on.
    pub(crate) cursor: u8,
    /// How many digits `entry` has, or the line that shows a list's cursor.
    pub(crate) count: u8,
    pub(crate) is_negative: bool,
    pub(crate) is_touched: bool,
    /// The editor is drawn in place of its menu.
    pub(crate) covers_menu: bool,
    /// Its row has been seen disabled.
    pub(crate) is_ending: bool,
}

impl Draft {
    pub(crate) const fn new(value: u32) -> Self {
        let (is_negative, is_touched, covers_menu, is_ending) = (false, false, false, false);
        Self {
            value,
            entry: 0,
            cursor: 0,
            count: 0,
            is_negative,
            is_touched,
            covers_menu,
            is_ending,
        }
    }
}

/// What events do to a value that fits in 32 bits.
pub(crate) trait Editor {
    fn begin(&self, value: u32) -> Draft {
        Draft::new(value)
    }

    /// Returns whether the edit is confirmed.
    fn handle(&self, draft: &mut Draft, event: Event) -> bool;

    /// The value for the application, of a draft that has been touched.
    fn result(&self, draft: &Draft) -> u32 {
        draft.value
    }
}

/// Where an edit stands in this pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Closed,
    Begin,
    Open,
    Event(Event),
    Cancel,
}

impl Ui<'_> {
    fn edit_step(&mut self, row: Row) -> Step {
        if !row.is_focused() || !self.state.is_editing && !self.is_chosen(row) {
            return Step::Closed;
        }
        self.scan.has_editor = true;
        if !core::mem::replace(&mut self.state.is_editing, true) {
            return Step::Begin;
        }
        let is_visible = self.is_visible();
        let event = self.event.take_if(|event| is_visible && *event != Event::Home);
        let is_disabled = in_use::MODIFIERS.is_set() && row.is_disabled();
        self.is_unsettled |= is_disabled;
        // Only the end of this pass tells whether it is still the row that the edit began on.
        if is_disabled
            && !self.is_leaving
            && !core::mem::replace(&mut self.state.edit.draft.is_ending, true)
        {
            return Step::Open;
        }
        if self.is_leaving || is_disabled || matches!(event, Some(Event::Back | Event::Hold)) {
            self.state.is_editing = false;
            return Step::Cancel;
        }
        event.map_or(Step::Open, Step::Event)
    }

    /// Lets `editor` work on the value of a row, which changes only if the response says so.
    #[inline(never)]
    pub(crate) fn edit(&mut self, row: Row, value: &mut u32, editor: &dyn Editor) -> Response {
        if !row.is_focused() {
            return Response::NONE;
        }
        let (old, step) = (*value, self.edit_step(row));
        let edit = &mut self.state.edit;
        let outcome = match step {
            Step::Closed => Response::NONE,
            Step::Open => Response::EDITING,
            Step::Begin => {
                *edit = Edit { draft: editor.begin(old), original: old };
                Response::EDITING
            }
            Step::Cancel => {
                if row.is_live() && edit.draft.is_touched {
                    *value = edit.original;
                }
                Response::CANCELLED
            }
            Step::Event(event) => {
                let is_confirmed = editor.handle(&mut edit.draft, event);
                if edit.draft.is_touched && (is_confirmed || row.is_live()) {
                    *value = editor.result(&edit.draft);
                }
                self.state.is_editing = !is_confirmed;
                if is_confirmed { Response::COMMITTED } else { Response::EDITING }
            }
        };
        row.response() | outcome | Response::CHANGED.when(*value != old)
    }

    /// The draft while the row is being edited, and otherwise its value.
    fn shown(&self, response: Response, value: u32) -> u32 {
        if response.editing() { self.state.edit.draft.value } else { value }
    }
}

impl Editor for Span {
    fn handle(&self, draft: &mut Draft, event: Event) -> bool {
        draft.is_touched |= event.rise() != 0;
        draft.value = self.stepped(draft.value, event);
        event == Event::Enter
    }

    /// The range may have shrunk since the last step.
    fn result(&self, draft: &Draft) -> u32 {
        self.clamp(draft.value)
    }
}

/// Runs an editor on the ordinal of a value, and writes it back if it changed.
#[inline(always)]
fn with_ordinal<T: Integer>(value: &mut T, edit: impl FnOnce(&mut u32) -> Response) -> Response {
    let mut ordinal = value.ordinal();
    let response = edit(&mut ordinal);
    value.set_ordinal(ordinal);
    response
}
