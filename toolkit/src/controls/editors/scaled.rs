//! Lets the editors of numbers work on an `f32` too.
//!
//! The edit sees a float's bits, and the editor its ordinal. So a cancel puts back the very value,
//! and one that the user has not changed is never rounded.

use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::Note;
use crate::ui::{Row, Ui};
use crate::value::{Numeric, Scale, Span};

impl Ui<'_> {
    /// Like [`edit`](Self::edit), for a value on a scale.
    #[inline(always)]
    pub(super) fn edit_scaled<Kind: Numeric>(
        &mut self,
        row: Row,
        label: &str,
        value: &mut u32,
        scale: &Scale,
        editor: &mut dyn Editor,
    ) -> Response {
        self.note_range(row, scale);
        match Kind::IS_FLOAT {
            true => self.edit(row, label, value, &mut Floating { editor, scale }),
            false => self.edit(row, label, value, editor),
        }
    }

    /// Whether the row shows its draft. A float that has no digits, such as NaN, keeps showing its
    /// stand-in until the user has changed the draft.
    #[inline(always)]
    pub(super) fn shows_draft(&self, response: Response, value: u32, scale: &Scale) -> bool {
        response.editing()
            && (scale.stand_in(scale.ordinal(value)).is_none() || self.draft().is_touched)
    }

    #[inline(always)]
    pub(super) fn shown_ordinal(&self, response: Response, value: u32, scale: &Scale) -> u32 {
        match self.shows_draft(response, value, scale) {
            true => self.draft().value,
            false => scale.ordinal(value),
        }
    }

    #[inline(always)]
    fn note_range(&mut self, row: Row, scale: &Scale) {
        if self.takes_notes_of(row) {
            let Span { min, max, step, .. } = scale.span;
            let steps = (max - min).div_ceil(step.max(1));
            let (min, max) = (scale.number(min), scale.number(max));
            self.painter().note(Note::Range { min, max, step: scale.step(), steps });
            self.note_if_reversed(row, scale.span);
        }
    }

    #[inline(always)]
    pub(super) fn note_if_reversed(&mut self, row: Row, span: Span) {
        if self.takes_notes_of(row) && span.is_reversed {
            self.painter().note(Note::ReversedRange);
        }
    }
}

struct Floating<'a> {
    editor: &'a mut dyn Editor,
    scale: &'a Scale,
}

impl Editor for Floating<'_> {
    fn begin(&mut self, bits: u32) -> Draft {
        self.editor.begin(self.scale.start(bits))
    }

    fn follow(&mut self, draft: &mut Draft) {
        self.editor.follow(draft);
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        self.editor.handle(draft, event)
    }

    fn result(&self, draft: &Draft) -> u32 {
        self.scale.stored(self.editor.result(draft))
    }
}
