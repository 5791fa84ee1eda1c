use core::ops::Range;

use heapless::String;

use super::with_ordinal;
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::RowKind;
use crate::ui::Ui;
use crate::value::{Numeric, Ordinal};

/// An editor of your own, for [`Ui::custom`]. It only says what a key does to a value, and how a
/// value reads.
///
/// The toolkit does the rest as for its own: Enter begins, Back, Hold and a timeout cancel,
/// [`live`](Ui::live) works, and the value is written only if the user has changed it.
/// `toolkit/examples/custom_editor.rs` has a whole one.
pub trait CustomEditor {
    /// What it edits. Pack several fields into one integer.
    type Value: Numeric;

    /// Lets an event change the draft or move the cursor, which starts at 0. Returns whether that
    /// confirms the edit. Enter should, sooner or later, for a knob has no other key.
    fn handle(&self, draft: &mut Self::Value, cursor: &mut u8, event: Event) -> bool;

    /// Writes a value, and returns the bytes that the cursor is on. With an empty range, the whole
    /// value is marked while it is edited.
    fn write(&self, value: Self::Value, cursor: u8, text: &mut String<32>) -> Range<usize>;
}

impl Ui<'_> {
    /// A row with an editor of your own.
    ///
    /// ```
    /// use monoui::{CustomEditor, Event, heapless::String};
    ///
    /// /// A baud rate, which doubles and halves.
    /// struct Baud;
    ///
    /// impl CustomEditor for Baud {
    ///     type Value = u32;
    ///
    ///     fn handle(&self, baud: &mut u32, _cursor: &mut u8, event: Event) -> bool {
    ///         match event.rise() {
    ///             1 => *baud = baud.saturating_mul(2).min(38_400),
    ///             -1 => *baud = (*baud / 2).max(1200),
    ///             _ => {}
    ///         }
    ///         event == Event::Enter
    ///     }
    ///
    ///     fn write(&self, baud: u32, _cursor: u8, text: &mut String<32>) -> core::ops::Range<usize> {
    ///         text.push_str(&monoui::Number::new(baud).text()).ok();
    ///         0..0
    ///     }
    /// }
    ///
    /// let mut baud = 9600;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.custom("Baud", &mut baud, &Baud);
    /// # }, "
    ///
    /// // 16x1 cells, after Enter, Up:
    /// // │ Baud     >19200│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn custom<E: CustomEditor>(
        &mut self,
        label: &str,
        value: &mut E::Value,
        editor: &E,
    ) -> Response {
        self.row_here(|ui| with_ordinal(value, |value| ui.custom_row(label, value, editor)))
    }

    fn custom_row<E: CustomEditor>(
        &mut self,
        label: &str,
        value: &mut u32,
        editor: &E,
    ) -> Response {
        let row = self.begin_row(label, RowKind::Custom);
        let response = self.edit(row, label, value, &mut Custom(editor));
        if row.is_shown() {
            let shown = E::Value::from_ordinal(self.shown(response, *value));
            let cursor = if response.editing() { self.draft().cursor } else { 0 };
            let mut text = String::new();
            let mark = editor.write(shown, cursor, &mut text);
            let is_marked =
                response.editing() && text.get(mark.clone()).is_some_and(|it| !it.is_empty());
            self.draw_marked(row, label, &text, "", is_marked.then_some(mark));
        }
        response
    }
}

struct Custom<'a, E>(&'a E);

impl<E: CustomEditor> Editor for Custom<'_, E> {
    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        if draft.is_final() {
            return true;
        }
        let mut value = E::Value::from_ordinal(draft.value);
        let is_confirmed = self.0.handle(&mut value, &mut draft.cursor, event);
        draft.is_touched |= value.ordinal() != draft.value;
        draft.value = value.ordinal();
        is_confirmed
    }
}
