//! What a key does to the letters of a text, and to its cursor.

use heapless::string::StringView;

use super::{copy, fingerprint};
use crate::controls::editors::marked::{Mark, Marked};
use crate::engine::editor::Draft;
use crate::in_use::Flag;
use crate::input::event::Event;
use crate::paint::Icon;
use crate::value::Span;

static KNOB_CURSORS: Flag = Flag::new();

const DELETE: Icon = Icon::new('⌫', b'<', [0, 4, 8, 31, 8, 4, 0, 0]);
const GO_BACK: Icon = Icon::new('↔', b'~', [0, 0, 10, 31, 10, 0, 0, 0]);

/// What the cursor offers after the end of the text. The draft's `value` counts through these in
/// order, with one `Add` for each letter of the charset.
enum Offer {
    Confirm,
    Add(char),
    GoBack,
    Delete,
}

#[derive(Clone, Copy)]
pub(super) struct Offers<'a> {
    charset: &'a str,
    has_knob_cursor: bool,
}

impl<'a> Offers<'a> {
    pub(super) fn new(charset: &'a str) -> Self {
        Self { charset, has_knob_cursor: false }
    }

    pub(super) fn with_knob_cursor(charset: &'a str) -> Self {
        KNOB_CURSORS.set();
        Self { charset, has_knob_cursor: true }
    }

    fn has_knob_cursor(self) -> bool {
        KNOB_CURSORS.is_set() && self.has_knob_cursor
    }

    fn letters(self) -> usize {
        self.charset.chars().count()
    }

    fn at(self, draft: &Draft) -> Offer {
        match (draft.value as usize).checked_sub(1) {
            None => Offer::Confirm,
            Some(index) if self.has_knob_cursor() && index == self.letters() => Offer::GoBack,
            Some(index) => self.charset.chars().nth(index).map_or(Offer::Delete, Offer::Add),
        }
    }

    /// Whether the knob moves the cursor, and changes no letter.
    pub(super) fn is_moving(self, draft: &Draft) -> bool {
        self.has_knob_cursor() && draft.count != 0
    }
}

/// The text before the cursor and from it on. The application may have changed a live text.
fn split<'t>(text: &'t str, draft: &Draft) -> (&'t str, &'t str) {
    text.split_at_checked(draft.cursor.into()).unwrap_or((text, ""))
}

pub(super) fn marked<'t>(text: &'t str, draft: &Draft, offers: Offers<'t>) -> Marked<'t> {
    let (before, rest) = split(text, draft);
    if let Some(current) = rest.chars().next() {
        return Marked::new(text, before.len()..before.len() + current.len_utf8(), "");
    }
    let mark = match offers.at(draft) {
        Offer::GoBack => Mark::Icon(GO_BACK),
        Offer::Confirm => Mark::Icon(Icon::CHECK),
        Offer::Delete => Mark::Icon(DELETE),
        Offer::Add(letter) => Mark::Text(offers.charset.matches(letter).next().unwrap_or_default()),
    };
    Marked { before, mark, after: "", unit: "", is_separated: false }
}

pub(super) struct TextEditor<'a> {
    text: &'a mut StringView,
    draft: &'a mut Draft,
    offers: Offers<'a>,
    limit: usize,
}

impl<'a> TextEditor<'a> {
    pub(super) fn new(
        text: &'a mut StringView,
        draft: &'a mut Draft,
        offers: Offers<'a>,
        limit: usize,
    ) -> Self {
        Self { text, draft, offers, limit }
    }

    /// Returns whether the edit is confirmed.
    pub(super) fn handle(&mut self, event: Event) -> bool {
        let (before, rest) = split(self.text, self.draft);
        let (at, previous, current) =
            (before.len(), before.chars().next_back(), rest.chars().next());
        let length = |letter: Option<char>| letter.map_or(0, char::len_utf8);
        let (charset, is_moving) = (self.offers.charset, self.offers.is_moving(self.draft));
        match (event, current) {
            _ if self.draft.is_final() => {
                // A letter that the cursor offers is on the glass, so it is taken.
                if let Offer::Add(letter) = self.offers.at(self.draft) {
                    self.replace(at, at, Some(letter));
                }
                return true;
            }
            (Event::Enter, Some(_)) if self.offers.has_knob_cursor() => {
                self.draft.count = (!is_moving).into()
            }
            (_, Some(_)) if is_moving && event.rise() < 0 => self.move_to(at - length(previous)),
            (_, Some(_)) if is_moving && event.rise() > 0 => self.move_to(at + length(current)),
            (Event::Left, _) => self.move_to(at - length(previous)),
            (Event::Right, _) | (Event::Enter, Some(_)) => self.move_to(at + length(current)),
            (Event::Char('\u{8}'), _) => self.replace(at - length(previous), at, None),
            (Event::Char(letter), _) if charset.chars().any(|known| known == letter) => {
                self.replace(at, at, Some(letter))
            }
            (Event::Enter, None) => match self.offers.at(self.draft) {
                Offer::GoBack => {
                    self.draft.count = 1;
                    self.move_to(at - length(previous));
                }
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
                let ring =
                    ring(self.offers.letters() + 2 + usize::from(self.offers.has_knob_cursor()));
                self.draft.value = ring.stepped(self.draft.value, event);
                // A full text offers only what it can do.
                if at >= self.limit && matches!(self.offers.at(self.draft), Offer::Add(_)) {
                    let after_letters = self.offers.letters() as u32 + 1;
                    self.draft.value = if event.rise() > 0 { after_letters } else { 0 };
                }
            }
            (_, Some(current)) => {
                let index = charset.chars().position(|letter| letter == current);
                let ring = ring(self.offers.letters());
                let index = index.map_or(0, |index| ring.stepped(index as u32, event));
                if let Some(letter) = charset.chars().nth(index as usize) {
                    self.replace(at, at + current.len_utf8(), Some(letter));
                    self.move_to(at);
                }
            }
        }
        false
    }

    fn move_to(&mut self, cursor: usize) {
        (self.draft.cursor, self.draft.value) = (cursor as u8, 0);
        if self.offers.has_knob_cursor() && cursor >= self.text.len() {
            self.draft.count = 0;
        }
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
            // Feedback compares drafts, so the draft must differ when a letter changes in place.
            self.draft.entry = fingerprint(&new) as u16;
            self.move_to(start + middle.len());
        }
    }
}

fn ring(length: usize) -> Span {
    Span::ring(length.saturating_sub(1) as u32)
}
