use core::hash::Hasher;

use heapless::string::StringView;

use super::marked::{Editable, Mark, Marked};
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::paint::{Digest, Icon};
use crate::ui::Ui;
use crate::value::Span;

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

const DELETE: Icon = Icon::new('⌫', b'<', [0, 4, 8, 31, 8, 4, 0, 0]);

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
        self.row_here(|ui| {
            ui.with_text_buffer(|ui, buffer| {
                ui.text_row(label, &mut Texts { text, buffer, charset })
            })
        })
    }

    fn text_row(&mut self, label: &str, texts: &mut Texts) -> Response {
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
            self.draw_row(row.with_cursor(), label, &marked(text, &draft, texts.charset));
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
    charset: &'a str,
}

impl Texts<'_> {
    fn edited(&self, draft: &Draft) -> &str {
        if draft.is_live() { self.text } else { self.buffer }
    }
}

impl Editor for Texts<'_> {
    fn begin(&mut self, _fingerprint: u32) -> Draft {
        copy(self.text, self.buffer);
        Draft { cursor: self.text.len() as u8, ..Draft::new(0) }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        let limit = self.text.capacity().min(self.buffer.capacity());
        let text = if draft.is_live() { &mut *self.text } else { &mut *self.buffer };
        TextEditor { text, draft, charset: self.charset, limit }.handle(event)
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

/// What the cursor offers after the end of the text. The draft's value is its place in the ring.
enum Offer {
    Confirm,
    Add(char),
    Delete,
}

impl Offer {
    fn of(draft: &Draft, charset: &str) -> Self {
        match draft.value.checked_sub(1) {
            None => Self::Confirm,
            Some(index) => charset.chars().nth(index as usize).map_or(Self::Delete, Self::Add),
        }
    }
}

/// The text before the cursor and from it on. The application may have changed a live text.
fn split<'t>(text: &'t str, draft: &Draft) -> (&'t str, &'t str) {
    text.split_at_checked(draft.cursor.into()).unwrap_or((text, ""))
}

fn marked<'t>(text: &'t str, draft: &Draft, charset: &'t str) -> Marked<'t> {
    let (before, rest) = split(text, draft);
    if let Some(current) = rest.chars().next() {
        return Marked::new(text, before.len()..before.len() + current.len_utf8(), "");
    }
    let mark = match Offer::of(draft, charset) {
        Offer::Confirm => Mark::Icon(Icon::CHECK),
        Offer::Delete => Mark::Icon(DELETE),
        Offer::Add(letter) => Mark::Text(charset.matches(letter).next().unwrap_or_default()),
    };
    Marked { before, mark, after: "", unit: "", is_parted: false }
}

struct TextEditor<'a> {
    text: &'a mut StringView,
    draft: &'a mut Draft,
    charset: &'a str,
    limit: usize,
}

impl TextEditor<'_> {
    /// Returns whether the edit is confirmed.
    fn handle(&mut self, event: Event) -> bool {
        let (before, rest) = split(self.text, self.draft);
        let (at, previous, current) =
            (before.len(), before.chars().next_back(), rest.chars().next());
        let length = |letter: Option<char>| letter.map_or(0, char::len_utf8);
        match (event, current) {
            (Event::Left, _) => self.move_to(at - length(previous)),
            (Event::Right, _) | (Event::Enter, Some(_)) => self.move_to(at + length(current)),
            (Event::Char('\u{8}'), _) => self.replace(at - length(previous), at, None),
            (Event::Char(letter), _) if self.charset.chars().any(|known| known == letter) => {
                self.replace(at, at, Some(letter))
            }
            (Event::Enter, None) => match Offer::of(self.draft, self.charset) {
                Offer::Confirm => return true,
                Offer::Add(letter) => self.replace(at, at, Some(letter)),
                Offer::Delete => {
                    let offer = self.draft.value;
                    self.replace(at - length(previous), at, None);
                    self.draft.value = if self.text.is_empty() { 0 } else { offer };
                }
            },
            _ if event.rise() == 0 => {}
            (_, None) => {
                let ring = ring(self.charset.chars().count() + 2);
                self.draft.value = ring.stepped(self.draft.value, event);
                // A full text offers only what it can do.
                if at >= self.limit && matches!(Offer::of(self.draft, self.charset), Offer::Add(_))
                {
                    self.draft.value = if event.rise() > 0 { ring.max } else { 0 };
                }
            }
            (_, Some(current)) => {
                let index = self.charset.chars().position(|letter| letter == current);
                let ring = ring(self.charset.chars().count());
                let index = index.map_or(0, |index| ring.stepped(index as u32, event));
                if let Some(letter) = self.charset.chars().nth(index as usize) {
                    self.replace(at, at + current.len_utf8(), Some(letter));
                    self.move_to(at);
                }
            }
        }
        false
    }

    fn move_to(&mut self, cursor: usize) {
        (self.draft.cursor, self.draft.value) = (cursor as u8, 0);
    }

    /// Puts a letter or nothing in place of these bytes if it fits, and the cursor after it.
    fn replace(&mut self, start: usize, end: usize, letter: Option<char>) {
        let mut new = heapless::String::<255>::new();
        let mut buffer = [0; 4];
        let middle = letter.map_or("", |letter| letter.encode_utf8(&mut buffer));
        let parts = [self.text.get(..start), Some(middle), self.text.get(end..)];
        let fits = parts.iter().all(|part| part.is_some_and(|part| new.push_str(part).is_ok()));
        if fits && new.len() <= self.limit {
            self.draft.is_touched |= copy(&new, self.text);
            // A letter that changes in place then changes the draft too, for the feedback.
            self.draft.entry = fingerprint(&new) as u16;
            self.move_to(start + middle.len());
        }
    }
}

fn ring(length: usize) -> Span {
    Span { min: 0, max: length.saturating_sub(1) as u32, step: 1, wraps: true }
}
