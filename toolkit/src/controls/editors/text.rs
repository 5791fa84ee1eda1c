mod letters;

use core::hash::Hasher;

use heapless::string::StringView;

use self::letters::{Offers, TextEditor, marked};
use super::marked::{Editable, MovingCursor};
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::paint::Digest;
use crate::ui::Ui;

/// Sets of characters for [`Ui::text`]. Any `&str` will do.
pub mod charset {
    /// 0 to 9.
    pub const DIGITS: &str = "0123456789";
    /// Capitals, digits, the hyphen and the space.
    pub const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789- ";
    /// Letters of both cases, digits, the hyphen and the space.
    pub const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789- ";
    /// All of printable ASCII.
    pub const ASCII: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 \
        !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
}

impl Ui<'_> {
    /// A row that edits a `heapless::String`, with the characters of `charset`.
    ///
    /// The cursor starts after the text, on a tick. Up, Down and the knob go round from there
    /// through the characters to a delete sign, and Enter takes what is shown: it adds the
    /// character, deletes the last one, or on the tick confirms. Left and Right move into the text,
    /// to change a character in place. Typed characters are inserted, and `'\u{8}'` deletes.
    ///
    /// The text can grow to its own capacity or the panel's `TEXT`, whichever is less.
    ///
    /// ```
    /// let mut name = monoui::heapless::String::<12>::try_from("Oven ").unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Setup", |ui| {
    ///     ui.text("Name", &mut name, monoui::charset::LETTERS);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells, after Enter:
    /// // │Name     >Oven ✓│
    /// // 16x1 cells, after Up, Enter:
    /// // │Name    >Oven A✓│
    /// // 80x10 dots:
    /// // │  ▄   ▄                              ▄▄▄                            ▄  ███████  │
    /// // │  █▄  █  ▄▄▄  ▄▄ ▄   ▄▄▄            █   █ ▄   ▄  ▄▄▄  ▄ ▄▄        ▄▀ ▀▄█████ █  │
    /// // │  █ ▀▄█  ▄▄▄█ █ █ █ █▄▄▄█           █   █ ▀▄ ▄▀ █▄▄▄█ █▀  █       █▄▄▄██▀██ ██  │
    /// // │  █   █ ▀▄▄▄█ █ ▀ █ ▀▄▄▄            ▀▄▄▄▀  ▀▄▀  ▀▄▄▄  █   █       █   ███▄ ███  │
    /// // │                                                                       ███████  │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn text(&mut self, label: &str, text: &mut StringView, charset: &str) -> Response {
        self.row_here(|ui| ui.text_row(label, text, Offers::new(charset)))
    }

    /// Like [`text`](Self::text), but a knob can also go back to any letter.
    ///
    /// After the delete sign it offers `↔`. Enter on that lets the knob move the cursor, and Enter
    /// on a letter lets it change that one, until the next Enter. The end of the text ends this.
    ///
    /// ```
    /// let mut name = monoui::heapless::String::<12>::try_from("OVAN").unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.text_with_cursor("Name", &mut name, monoui::charset::CAPITALS);
    /// # }, "
    ///
    /// // 16x1 cells, after Enter, Down, Down:
    /// // │ Name     >OVAN↔│
    /// // 16x1 cells, after Enter, Down, Enter, Up, Up, Up, Up:
    /// // │ Name      >OVEN│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn text_with_cursor(
        &mut self,
        label: &str,
        text: &mut StringView,
        charset: &str,
    ) -> Response {
        self.row_here(|ui| ui.text_row(label, text, Offers::with_knob_cursor(charset)))
    }

    fn text_row(&mut self, label: &str, text: &mut StringView, offers: Offers) -> Response {
        self.with_text_buffer(|ui, buffer| ui.edit_text(label, &mut Texts { text, buffer, offers }))
    }

    fn edit_text(&mut self, label: &str, texts: &mut Texts) -> Response {
        let is_too_long = texts.text.len() > texts.buffer.capacity();
        let row = self.begin_row(label, RowKind::Text).locked_if(is_too_long);
        let mut fingerprint = if self.has_edit_to_do(row) { fingerprint(texts.text) } else { 0 };
        let mut response = self.edit(row, label, &mut fingerprint, texts);
        let draft = *self.draft();
        if draft.is_touched
            && if draft.is_live() { response.cancelled() } else { response.committed() }
        {
            response |= Response::CHANGED.when(copy(texts.buffer, texts.text));
        }
        if is_too_long {
            self.refuse(row, label, Refusal::TooLong);
        } else if row.is_shown() && response.editing() {
            let text = texts.edited(&draft);
            self.note_value(row, text, "");
            let marked = marked(text, &draft, texts.offers);
            match texts.offers.is_moving(&draft) {
                true => self.draw_row(row.with_cursor(), label, &MovingCursor(marked)),
                false => self.draw_row(row.with_cursor(), label, &marked),
            }
        } else {
            self.note_value(row, texts.text, "");
            self.draw_row(row, label, &Editable(texts.text));
        }
        response
    }
}

/// The edit sees a text as its fingerprint, and so notices when the application changes it.
struct Texts<'a> {
    text: &'a mut StringView,
    /// The panel's. It holds the draft, or in a live edit the original.
    buffer: &'a mut StringView,
    offers: Offers<'a>,
}

impl Texts<'_> {
    fn edited(&self, draft: &Draft) -> &str {
        if draft.is_live() { self.text } else { self.buffer }
    }
}

impl Editor for Texts<'_> {
    fn begin(&mut self, _fingerprint: u32) -> Draft {
        copy(self.text, self.buffer);
        Draft { cursor: self.text.len() as u8, holds_text: true, ..Draft::new(0) }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        let limit = self.text.capacity().min(self.buffer.capacity());
        let text = if draft.is_live() { &mut *self.text } else { &mut *self.buffer };
        TextEditor::new(text, draft, self.offers, limit).handle(event)
    }

    fn result(&self, draft: &Draft) -> u32 {
        fingerprint(self.edited(draft))
    }
}

fn fingerprint(text: &str) -> u32 {
    let mut digest = Digest::SEED;
    digest.write(text.as_bytes());
    digest.0
}

/// Returns whether `to` changed. Both are within the edit's limit, so it fits.
fn copy(from: &str, to: &mut StringView) -> bool {
    let differs = from != to.as_str() && from.len() <= to.capacity();
    if differs {
        to.clear();
        let _ = to.push_str(from);
    }
    differs
}
