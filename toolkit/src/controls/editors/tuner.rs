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
use crate::value::{IntoRange, Numeric, POWERS_OF_TEN, Scale, ShortText, Span, push_digits};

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
            with_ordinal(value, |ordinal| ui.tuner_row(label, ordinal, &range.into_range().scale()))
        })
    }

    fn tuner_row(&mut self, label: &str, value: &mut u32, scale: &Scale) -> Response {
        let (row, mut tuner) = (self.begin_row(label, RowKind::Tuner), Tuner(scale));
        let response = self.edit_scaled(row, label, value, scale, &mut tuner);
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

/// The draft's cursor is a power of ten, so that it stays on its digit when the range changes.
struct Tuner<'a>(&'a Scale);

/// That of the first digit.
fn power_of(magnitude: u32) -> u8 {
    POWERS_OF_TEN.iter().skip(1).filter(|&&power| power <= magnitude).count() as u8
}

fn worth(power: u8) -> u32 {
    POWERS_OF_TEN.get(usize::from(power)).copied().unwrap_or(1)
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
        let Scale { span, .. } = *self.0;
        // The digit's worth, rounded up to whole steps.
        let step = span.step * (divide(worth(draft.cursor) - 1, span.step).0 + 1);
        let mut span = Span { step, steps_from_value: true, accelerates: false, ..span };
        span.handle(draft, event);
    }

    fn type_digit(&self, draft: &mut Draft, digit: u32) {
        let (Scale { span, zero, .. }, worth) = (*self.0, worth(draft.cursor));
        let magnitude = draft.value.abs_diff(zero);
        let old = divide(divide(magnitude, worth).0, 10).1;
        let magnitude = (magnitude - old * worth).saturating_add(digit.saturating_mul(worth));
        let is_negative = draft.value < zero || span.max <= zero;
        let typed = if is_negative {
            zero.saturating_sub(magnitude)
        } else {
            zero.saturating_add(magnitude)
        };
        (draft.value, draft.is_touched) = (span.snapped(typed), true);
        self.move_to(draft, draft.cursor.saturating_sub(1));
    }

    /// Writes all the digits that the cursor can reach, and returns where it is.
    fn write(&self, draft: &Draft, text: &mut ShortText) -> Range<usize> {
        let Scale { span, zero, style } = *self.0;
        if draft.value < zero || span.min < zero || style.has_plus {
            let _ = text.push(if draft.value < zero { '-' } else { '+' });
        }
        let digits = self.first_digit().max(style.decimals) + 1;
        push_digits(text, draft.value.abs_diff(zero), digits, style.decimals);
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
        { self.0.span }.follow(draft);
        self.move_to(draft, draft.cursor);
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        match event {
            Event::Enter if draft.cursor <= self.last_digit() || draft.is_final() => return true,
            Event::Enter | Event::Right => self.move_to(draft, draft.cursor.saturating_sub(1)),
            Event::Left | Event::Char('\u{8}') => self.move_to(draft, draft.cursor + 1),
            Event::Char(digit @ '0'..='9') => self.type_digit(draft, digit as u32 - '0' as u32),
            _ => self.step(draft, event),
        }
        false
    }
}
