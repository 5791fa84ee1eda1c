//! Edits a number as a bench instrument does: the knob adds to the digit under the cursor.

use core::ops::Range;

use super::fields::Fields;
use super::with_ordinal;
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::RowKind;
use crate::ui::Ui;
use crate::value::arithmetic::divide;
use crate::value::{
    IntoRange, Numeric, POWERS_OF_TEN, Scale, ShortText, Span, power_of_ten, push_digits,
};

impl Ui<'_> {
    /// A row that edits a number at the digit under a cursor. Unlike [`digits`](Self::digits) it
    /// carries, so 9.99 goes up to 10.00, and it stops at the ends of its range.
    ///
    /// The cursor starts on the first digit. Left and Right move it, and Enter goes to the next and
    /// confirms on the last. No step is less than the range's own. Digits can be typed.
    ///
    /// ```
    /// let mut volts = 950_u16;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.tuner("Set", &mut volts, monoui::Range::new(0, 3000).decimals(2).unit("V"));
    /// # }, "
    ///
    /// // 16x1 cells, after Enter, Right, Up:
    /// // │ Set     >10.50V│
    /// // 72x10 dots:
    /// // │   ▄▄▄         ▄                    ▄  ███▀███      ▄▄▄▄▄   ▄   ▄   ▄   │
    /// // │  █   ▀  ▄▄▄  ▄█▄▄                ▄▀█  █▀▄█▄▀█      █ ▄▄  ▄▀ ▀▄ █   █   │
    /// // │   ▀▀▀▄ █▄▄▄█  █                    █  █ ███ █      ▀▀  █ █   █  █ █    │
    /// // │  ▀▄▄▄▀ ▀▄▄▄   ▀▄▄▀               ▄▄█▄▄██▄▀▄██ ██   ▀▄▄▄▀  ▀▄▀   ▀▄▀    │
    /// // │                                       ███████                          │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn tuner<T: Numeric>(
        &mut self,
        label: &str,
        value: &mut T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.row_here(|ui| {
            with_ordinal(value, |ordinal| {
                ui.tuner_row::<T::Kind>(label, ordinal, &range.into_range().scale())
            })
        })
    }

    fn tuner_row<Kind: Numeric>(
        &mut self,
        label: &str,
        value: &mut u32,
        scale: &Scale,
    ) -> Response {
        let (row, mut tuner) = (self.begin_row(label, RowKind::Tuner), Tuner(scale));
        let response = self.edit_scaled::<Kind>(row, label, value, scale, &mut tuner);
        if !row.is_shown() {
            // There is nothing to draw.
        } else if self.shows_draft(response, *value, scale) {
            let mut text = ShortText::new();
            let mark = tuner.write(self.draft(), &mut text);
            self.draw_marked(row, label, &text, scale.style.unit, Some(mark));
        } else {
            let text = scale.number(scale.ordinal(*value)).text();
            self.draw_number(row, label, &text, scale.style.unit);
        }
        response
    }
}

/// The draft's cursor is the exponent of its digit, 0 for the last, so that it stays on that digit
/// when the range changes.
struct Tuner<'a>(&'a Scale);

/// The power of ten of the first digit: 2 for 345.
fn power_of(magnitude: u32) -> u8 {
    POWERS_OF_TEN.iter().skip(1).filter(|&&power| power <= magnitude).count() as u8
}

impl Tuner<'_> {
    fn first_digit(&self) -> u8 {
        power_of(Fields::reach(self.0.span, self.0.zero))
    }

    fn last_digit(&self) -> u8 {
        power_of(self.0.span.step).min(self.first_digit())
    }

    fn move_to(&self, draft: &mut Draft, power: u8) {
        draft.cursor = power.max(self.last_digit()).min(self.first_digit());
    }

    fn step(&self, draft: &mut Draft, event: Event) {
        let (span, before) = (self.0.span, draft.value);
        // The digit's worth, rounded up to whole steps.
        let step = span.step * (divide(power_of_ten(draft.cursor) - 1, span.step).0 + 1);
        Span { step, steps_from_value: true, accelerates: false, ..span }.handle(draft, event);
        if draft.value != before {
            draft.value = span.snapped(draft.value);
        }
    }

    /// While digits are typed, the draft's `count` is 1, and its value may be out of range or
    /// between two steps.
    fn type_character(&self, draft: &mut Draft, sign: char) {
        let Scale { span, zero, .. } = *self.0;
        if draft.count == 0 {
            (draft.count, draft.is_negative) = (1, draft.value < zero || span.max <= zero);
        }
        let (mut magnitude, worth) = (draft.value.abs_diff(zero), power_of_ten(draft.cursor));
        match sign.to_digit(10) {
            Some(digit) => {
                let old = divide(divide(magnitude, worth).0, 10).1;
                magnitude = (magnitude - old * worth).saturating_add(digit.saturating_mul(worth));
                draft.cursor = draft.cursor.saturating_sub(1);
            }
            None => draft.is_negative = sign == '-' && span.min < zero,
        }
        draft.value = match draft.is_negative {
            true => zero.saturating_sub(magnitude),
            false => zero.saturating_add(magnitude),
        };
        draft.is_touched = true;
    }

    /// Writes all the digits that the cursor can reach, and returns where it is.
    fn write(&self, draft: &Draft, text: &mut ShortText) -> Range<usize> {
        let Scale { span, zero, style } = *self.0;
        let value = self.result(draft);
        if value < zero || span.min < zero || style.has_plus {
            let is_negative =
                value < zero || value == zero && draft.count != 0 && draft.is_negative;
            let _ = text.push(if is_negative { '-' } else { '+' });
        }
        let digits = self.first_digit().max(style.decimals) + 1;
        push_digits(text, value.abs_diff(zero), digits, style.decimals);
        let has_point = style.decimals > 0 && draft.cursor >= style.decimals;
        let end = text.len().saturating_sub(usize::from(draft.cursor) + usize::from(has_point));
        end.saturating_sub(1)..end
    }
}

impl Editor for Tuner<'_> {
    fn begin(&mut self, value: u32) -> Draft {
        Draft { cursor: self.first_digit(), ..Draft::new(value) }
    }

    fn follow(&mut self, draft: &mut Draft) {
        if draft.count == 0 {
            { self.0.span }.follow(draft);
            self.move_to(draft, draft.cursor);
        }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        if let Event::Char(sign @ ('0'..='9' | '-' | '+')) = event {
            self.type_character(draft, sign);
            return false;
        }
        (draft.value, draft.count) = (self.result(draft), 0);
        self.move_to(draft, draft.cursor);
        match event {
            Event::Enter if draft.cursor <= self.last_digit() || draft.is_final() => return true,
            Event::Enter | Event::Right => self.move_to(draft, draft.cursor.saturating_sub(1)),
            Event::Left | Event::Char('\u{8}') => self.move_to(draft, draft.cursor + 1),
            _ => self.step(draft, event),
        }
        false
    }

    fn result(&self, draft: &Draft) -> u32 {
        let is_typed = draft.count != 0 && draft.is_touched;
        if is_typed { self.0.span.snapped(draft.value) } else { draft.value }
    }
}
