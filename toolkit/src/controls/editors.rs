//! The rows that change a value. Enter starts an edit and confirms it, and Back cancels it.

mod big;
mod choice;
mod custom;
mod field_rows;
mod fields;
mod marked;
mod number;
mod options;
mod picker;
mod pin;
mod scaled;
mod text;
mod tuner;

pub use custom::CustomEditor;
pub use pin::{Gate, PinLock};
pub use text::charset;

use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::value::{Numeric, Span};

impl Editor for Span {
    fn follow(&mut self, draft: &mut Draft) {
        if draft.is_touched {
            draft.value = self.clamp(draft.value);
        }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        let next = self.stepped(draft.value, event);
        if event.rise() != 0 && (!draft.is_live() || self.allows_move(draft.value, next, event)) {
            (draft.value, draft.is_touched) = (next, true);
        }
        event == Event::Enter
    }
}

/// Runs an editor on the ordinal of a value, and writes it back if it changed.
#[inline(always)]
fn with_ordinal<T: Numeric>(value: &mut T, edit: impl FnOnce(&mut u32) -> Response) -> Response {
    let mut ordinal = value.ordinal();
    let response = edit(&mut ordinal);
    value.set_ordinal(ordinal);
    response
}
