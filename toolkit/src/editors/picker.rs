//! Choices that are edited as a list in place of their menu.

use super::choice::{Labels, UNKNOWN, with_index};
use super::marked::Editable;
use super::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::menu::Row;
use crate::paint::{Icon, Reading};
use crate::response::Response;
use crate::ui::Ui;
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
        self.row_here(|ui| {
            with_index(value, options, |index, count, labels| {
                ui.pick_one(label, index, count, labels)
            })
        })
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

    fn pick_one(&mut self, label: &str, index: &mut u32, count: u32, labels: Labels) -> Response {
        let row = self.begin_row(label, RowKind::Choice);
        let response = self.edit_choice(row, index, count, &One { count });
        self.note_options(row, labels, &|option| option == *index);
        self.draw_chosen(row, label, labels(*index).unwrap_or(UNKNOWN));
        if response.editing() {
            self.draw_options(label, count, self.state.edit.draft.value, &|option| {
                (
                    labels(option).unwrap_or(UNKNOWN),
                    if option == *index { CHOSEN } else { UNCHOSEN },
                )
            });
        }
        response
    }

    fn pick_many(&mut self, label: &str, mask: &mut u32, options: &[&str], bits: u32) -> Response {
        let row = self.begin_row(label, RowKind::MultipleChoice);
        if options.len() > bits as usize {
            self.refuse(row, label, Refusal::TooLong);
            return row.response();
        }
        let count = options.len() as u8;
        let response = self.edit(row, mask, &Many { count });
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
            let cursor = self.state.edit.draft.cursor.into();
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

    fn draw_options<'l>(
        &mut self,
        title: &str,
        count: u32,
        cursor: u32,
        option: &dyn Fn(u32) -> (&'l str, Icon),
    ) {
        if !self.is_drawing() {
            return;
        }
        let (menu, cursor) = (self.scan, cursor.min(count.saturating_sub(1)));
        let line = self.state.edit.draft.count;
        self.state.edit.draft.count = self.open_window(title, count, cursor, line);
        let window = self.scan.window;
        for index in window.first..count.min(window.first.saturating_add(window.lines.into())) {
            let (label, icon) = option(index);
            self.scan.count = index + 1;
            self.icon(icon).draw_label(Row::option(index == cursor), label);
        }
        self.scan = menu;
    }
}

/// Moves a list's cursor up to `last`, and the line that shows it.
fn moved(cursor: u32, last: u32, draft: &mut Draft, event: Event) -> u32 {
    draft.count = draft.count.saturating_add_signed(event.travel());
    let distance = i32::from(event.travel()) * event.stride(last) as i32;
    cursor.saturating_add_signed(distance).min(last)
}

struct One {
    count: u32,
}

impl Editor for One {
    fn begin(&self, index: u32) -> Draft {
        let index = if index < self.count { index } else { 0 };
        Draft { covers_menu: true, count: u8::MAX, ..Draft::new(index) }
    }

    fn handle(&self, draft: &mut Draft, event: Event) -> bool {
        draft.value = moved(draft.value, self.count.saturating_sub(1), draft, event);
        draft.is_touched |= event.travel() != 0 || event == Event::Enter;
        event == Event::Enter
    }
}

struct Many {
    count: u8,
}

impl Editor for Many {
    fn begin(&self, mask: u32) -> Draft {
        Draft { covers_menu: true, ..Draft::new(mask) }
    }

    fn handle(&self, draft: &mut Draft, event: Event) -> bool {
        draft.cursor = moved(draft.cursor.into(), self.count.into(), draft, event) as u8;
        if event == Event::Enter && draft.cursor < self.count {
            (draft.value, draft.is_touched) = (draft.value ^ 1 << draft.cursor, true);
        }
        event == Event::Enter && draft.cursor == self.count
    }
}
