//! Choices that are edited as a list in place of their menu.

use super::choice::UNKNOWN;
use super::marked::Editable;
use super::options::{Options, with_options};
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::paint::{Icon, Reading};
use crate::ui::{Row, Ui};
use crate::value::{Integer, ShortText, Word, push_digits};

const UNCHOSEN: Icon = Icon::new('○', b'-', [0, 14, 17, 17, 17, 14, 0, 0]);
const CHOSEN: Icon = Icon::new('●', b'*', [0, 14, 31, 31, 31, 14, 0, 0]);
const UNTICKED: Icon = Icon::new('□', b'-', [0, 31, 17, 17, 17, 31, 0, 0]);
const TICKED: Icon = Icon::new('▣', b'x', [0, 31, 31, 27, 31, 31, 0, 0]);

impl Ui<'_> {
    /// Like [`choice`](Self::choice), but Enter shows all the options as a list.
    ///
    /// ```
    /// let mut mode = 1;
    /// let modes = [(1, "Bake"), (2, "Grill"), (3, "Steam")];
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.choice_list("Mode", &mut mode, &modes);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Mode        Bake│
    /// // 16x4 cells, after Enter, Down:
    /// // │----- Mode -----│
    /// // │ ● Bake         │
    /// // │>○ Grill        │
    /// // │ ○ Steam        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn choice_list<T: PartialEq + Clone>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> Response {
        self.row_here(|ui| with_options(value, options, |options| ui.pick_one(label, options)))
    }

    /// A row that opens a list of options to tick, and ends in Done. Option `n` is bit `n`.
    ///
    /// It is refused if there are more options than `T` has bits.
    ///
    /// ```
    /// let mut days = 0b01_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Timer", |ui| {
    ///     ui.multi_choice("Days", &mut days, &["Sat", "Sun"]);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Days         Sat│
    /// // 16x4 cells, after Enter:
    /// // │----- Days -----│
    /// // │>▣ Sat          │
    /// // │ □ Sun          │
    /// // │ ✓ Done         │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn multi_choice<T: Integer>(
        &mut self,
        label: &str,
        bits: &mut T,
        options: &[&str],
    ) -> Response {
        let mut mask = bits.ordinal() ^ T::ZERO;
        let response = self.here().pick_many(label, &mut mask, options, T::BITS);
        bits.set_ordinal(mask ^ T::ZERO);
        response
    }

    fn pick_one(&mut self, label: &str, options: &mut Options) -> Response {
        let (row, wraps) = (self.begin_row(label, RowKind::Choice), self.do_menus_wrap());
        let response = self.edit_choice(row, options, |ui, row, id, options| {
            ui.edit_as_list(row, label, id, &mut PickOne { options, wraps })
        });
        if !row.is_shown() && !response.editing() {
            return response;
        }
        let chosen = options.chosen();
        self.note_options(row, &|place| options.label(place), &|place| Some(place) == chosen);
        self.draw_chosen(
            row,
            label,
            chosen.and_then(|place| options.label(place)).unwrap_or(UNKNOWN),
        );
        if response.editing() {
            let cursor = options.place(self.draft()).unwrap_or(0);
            self.draw_options(label, options.count(), cursor, &|place| {
                let icon = if Some(place) == chosen { CHOSEN } else { UNCHOSEN };
                (options.label(place).unwrap_or(UNKNOWN), icon)
            });
        }
        response
    }

    fn pick_many(&mut self, label: &str, mask: &mut u32, options: &[&str], bits: u32) -> Response {
        let (count, are_too_many) = (options.len() as u8, options.len() > bits as usize);
        let row = self.begin_row(label, RowKind::MultipleChoice).locked_if(are_too_many);
        let mut editor = PickMany { count, wraps: self.do_menus_wrap() };
        let response = self.edit_as_list(row, label, mask, &mut editor);
        if are_too_many {
            self.refuse(row, label, Refusal::TooLong);
            return response;
        }
        let (shown, done) = (self.shown(response, *mask), self.word(Word::Done));
        let is_ticked = |option: u32| shown.checked_shr(option).is_some_and(|bits| bits & 1 == 1);
        let labels = |option: u32| options.get(option as usize).copied();
        if row.is_shown() {
            self.note_options(row, &labels, &is_ticked);
            let mut ticked = (0..count.into()).filter(|&option| is_ticked(option));
            let mut tally = ShortText::new();
            push_digits(&mut tally, ticked.clone().count() as u32, 1, 0);
            let _ = tally.push('/');
            push_digits(&mut tally, count.into(), 1, 0);
            match (ticked.next(), ticked.next()) {
                (None, _) => self.draw_reading(row, label, Reading::words(self.word(Word::None))),
                (Some(only), None) => self.draw_chosen(row, label, labels(only).unwrap_or(UNKNOWN)),
                _ => self.draw_reading(row, label, Reading::number(&tally, "")),
            }
        }
        if response.editing() {
            let cursor = self.draft().cursor.into();
            self.draw_options(
                label,
                u32::from(count) + 1,
                cursor,
                &|option| match labels(option) {
                    Some(label) => (label, if is_ticked(option) { TICKED } else { UNTICKED }),
                    None => (done, Icon::CHECK),
                },
            );
        }
        response
    }

    /// An option that is too long for the row is not lost, since the list shows it whole.
    fn draw_chosen(&mut self, row: Row, label: &str, option: &str) {
        self.note_value(row, option, "");
        self.draw_row(row, label, &Editable(option));
    }
}

/// Moves a list's cursor, which goes up to `last`.
fn moved(cursor: u32, last: u32, wraps: bool, event: Event) -> u32 {
    match event.travel() {
        1 if wraps && cursor == last => 0,
        -1 if wraps && cursor == 0 => last,
        travel => {
            cursor.saturating_add_signed(i32::from(travel) * event.stride(last) as i32).min(last)
        }
    }
}

struct PickOne<'a> {
    options: &'a Options<'a>,
    wraps: bool,
}

impl Editor for PickOne<'_> {
    fn begin(&mut self, id: u32) -> Draft {
        self.options.begin(id).covering()
    }

    fn follow(&mut self, draft: &mut Draft) {
        self.options.follow(draft);
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        if event.travel() != 0 || event == Event::Enter {
            let cursor = self.options.place(draft).unwrap_or(0);
            let last = self.options.count().saturating_sub(1);
            self.options.move_to(draft, moved(cursor, last, self.wraps, event));
            draft.is_touched = true;
        }
        event == Event::Enter
    }
}

struct PickMany {
    count: u8,
    wraps: bool,
}

impl Editor for PickMany {
    fn begin(&mut self, mask: u32) -> Draft {
        Draft::new(mask).covering()
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        if draft.is_final() {
            return true;
        }
        draft.cursor = moved(draft.cursor.into(), self.count.into(), self.wraps, event) as u8;
        if event == Event::Enter && draft.cursor < self.count {
            (draft.value, draft.is_touched) = (draft.value ^ 1 << draft.cursor, true);
        }
        event == Event::Enter && draft.cursor == self.count
    }
}
