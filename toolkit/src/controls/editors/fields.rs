//! Edits a value one field at a time. The fields are its digits in a mixed radix.

use core::ops::Range;

use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::value::arithmetic::divide;
use crate::value::{Date, ShortText, Span, push_digits};

#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    /// What one more in this field adds to the value.
    pub(super) place: u32,
    /// The digits that it is shown with, at least.
    digits: u8,
    /// What its lowest value is shown as.
    first: u8,
    /// The ASCII character before it, or 0 for none. The first field is shown without it.
    separator: u8,
}

impl Field {
    pub(super) const fn new(separator: u8, place: u32, digits: u8, first: u8) -> Self {
        Self { place, digits, first, separator }
    }

    pub(super) fn has_separator(&self) -> bool {
        self.separator != 0
    }
}

#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    pub(super) fields: &'a [Field],
    /// The least and the greatest value that the fields may show together, as ordinals.
    pub(super) span: Span,
    /// The ordinal of 0. If the span reaches below it, a sign comes before the first field.
    pub(super) zero: u32,
    /// The fields after the point.
    pub(super) decimals: u8,
    /// The fields at the end that are shown, but not edited.
    pub(super) fixed: u8,
    pub(super) calendar: Option<&'static Calendar>,
}

/// What the fields of a date need. Only a program that edits a date links it.
pub(super) struct Calendar {
    /// The value with its day cut to the last of its month.
    within_month: fn(u32) -> u32,
    days_in_month: fn(u32) -> u8,
}

impl Calendar {
    pub(super) const GREGORIAN: Self = Self {
        within_month: |slots| Date::from_slots(slots).to_slots(),
        days_in_month: |slots| Date::from_slots(slots).days_in_month(),
    };
}

impl<'a> Fields<'a> {
    /// For a value that goes round from `max` to 0.
    pub(super) const fn up_to(fields: &'a [Field], max: u32) -> Self {
        Self { fields, span: Span::ring(max), zero: 0, decimals: 0, fixed: 0, calendar: None }
    }

    fn has_sign(&self) -> bool {
        self.span.min < self.zero
    }

    fn last_cursor(&self) -> u8 {
        (self.fields.len() as u8 + u8::from(self.has_sign())).saturating_sub(1 + self.fixed)
    }

    /// The field under the cursor, or `None` on the sign.
    fn index(&self, draft: &Draft) -> Option<usize> {
        usize::from(draft.cursor).checked_sub(self.has_sign().into())
    }

    /// The greatest magnitude in the span.
    pub(super) fn reach(span: Span, zero: u32) -> u32 {
        span.min.abs_diff(zero).max(span.max.abs_diff(zero))
    }

    /// A draft keeps its 31st while it passes through shorter months, which show their last day.
    fn value(&self, draft: &Draft) -> u32 {
        self.calendar.map_or(draft.value, |calendar| (calendar.within_month)(draft.value))
    }

    fn get(&self, value: u32, index: usize) -> u32 {
        let above = index.checked_sub(1).and_then(|above| self.fields.get(above));
        let rest = above.map_or(value, |above| divide(value, above.place).1);
        self.fields.get(index).map_or(0, |field| divide(rest, field.place).0)
    }

    fn greatest(&self, value: u32, index: usize, field: &Field) -> u32 {
        match (index.checked_sub(1).and_then(|above| self.fields.get(above)), self.calendar) {
            (None, _) => divide(Self::reach(self.span, self.zero), field.place).0,
            (_, Some(calendar)) if field.place == 1 => {
                u32::from((calendar.days_in_month)(value)) - 1
            }
            (Some(above), _) => divide(above.place, field.place).0 - 1,
        }
    }

    fn set(&self, draft: &mut Draft, index: usize, field: &Field, number: u32) {
        let others = draft.value - self.get(draft.value, index) * field.place;
        // The first change drops what is finer than the last field, such as a time's seconds.
        let finer = self.fields.last().map_or(0, |last| divide(others, last.place).1);
        draft.value = (others - finer).saturating_add(number.saturating_mul(field.place));
        draft.is_touched = true;
    }

    fn step(&self, draft: &mut Draft, event: Event) {
        let Some((index, field)) = self.current(draft) else {
            (draft.is_negative, draft.is_touched) = (!draft.is_negative, true);
            return;
        };
        let max = self.greatest(draft.value, index, field);
        let is_last = draft.cursor == self.last_cursor();
        let step = divide(self.span.step, field.place).0;
        let step = if is_last && field.digits > 1 && (1..max).contains(&step) { step } else { 1 };
        let is_year = self.calendar.is_some() && index == 0;
        let min = if is_year { divide(self.span.min, field.place).0 } else { 0 };
        let span = Span {
            min,
            step,
            accelerates: self.span.accelerates,
            ..Span::ring(max - divide(max, step).1)
        };
        // A fast knob's steps grow with the range, and would be far too long for years or hours.
        let slow = if event.rise() > 0 { Event::Up } else { Event::Down };
        let number =
            span.stepped(self.get(self.value(draft), index), if max > 255 { slow } else { event });
        self.set(draft, index, field, number);
    }

    /// A step in a live edit, where the whole value must move in the direction of the key.
    fn step_live(&self, draft: &mut Draft, event: Event) {
        let before = self.shown(draft);
        let from = self.ordinal(&before).unwrap_or(self.span.max);
        let mut after = before;
        // Below zero, a digit that rises lowers the value.
        let is_mirrored = before.is_negative && self.current(&before).is_some();
        self.step(&mut after, if is_mirrored { event.reversed() } else { event });
        let raw = self.ordinal(&after).unwrap_or(if after.is_negative { 0 } else { u32::MAX });
        let mut to = self.result(&after);
        if to == from && raw != from && self.span.allows_move(from, raw, event) {
            // The digit is finer than the range's step, which would take the change back.
            to = self.span.stepped(from, if event.rise() > 0 { Event::Up } else { Event::Down });
        }
        if self.span.allows_move(from, to, event) {
            *draft = if raw == to { after } else { self.showing(to, draft) };
        }
    }

    pub(super) fn draft_of(&self, ordinal: u32) -> Draft {
        Draft { is_negative: ordinal < self.zero, ..Draft::new(ordinal.abs_diff(self.zero)) }
    }

    /// A touched draft, with its digits set to those of this value.
    fn showing(&self, ordinal: u32, draft: &Draft) -> Draft {
        let Draft { value, is_negative, .. } = self.draft_of(ordinal);
        Draft { value, is_negative, is_touched: true, ..*draft }
    }

    /// A live edit shows what the application has, although digits that were typed may differ.
    pub(super) fn shown(&self, draft: &Draft) -> Draft {
        let result = self.result(draft);
        let differs = draft.is_live() && draft.is_touched && self.ordinal(draft) != Some(result);
        if differs { self.showing(result, draft) } else { *draft }
    }

    fn type_digit(&self, draft: &mut Draft, digit: u32) {
        draft.cursor = draft.cursor.max(self.has_sign().into());
        let Some((index, field)) = self.current(draft) else { return };
        let max = self.greatest(draft.value, index, field);
        let entry = if draft.count == 0 { digit } else { u32::from(draft.entry) * 10 + digit };
        self.set(draft, index, field, entry.saturating_sub(field.first.into()).min(max));
        (draft.entry, draft.count) = (entry as u16, draft.count.saturating_add(1));
        // A field is full when it has as many digits as its greatest value.
        if draft.count >= 4
            || 10_u32.pow(draft.count.into()) > max.saturating_add(field.first.into())
        {
            self.move_to(draft, draft.cursor.saturating_add(1));
        }
    }

    fn current(&self, draft: &Draft) -> Option<(usize, &Field)> {
        let index = self.index(draft)?.min(self.fields.len().checked_sub(1)?);
        Some((index, self.fields.get(index)?))
    }

    fn move_to(&self, draft: &mut Draft, cursor: u8) {
        (draft.cursor, draft.count) = (cursor.min(self.last_cursor()), 0);
    }

    /// The ordinal of a draft, which may be out of range.
    fn ordinal(&self, draft: &Draft) -> Option<u32> {
        if draft.is_negative {
            self.zero.checked_sub(draft.value)
        } else {
            self.zero.checked_add(self.value(draft))
        }
    }

    /// Writes a draft, and returns where the field under the cursor is.
    pub(super) fn write(&self, draft: &Draft, text: &mut ShortText) -> Range<usize> {
        let mut mark = 0..1;
        if self.has_sign() || draft.is_negative {
            let _ = text.push(if draft.is_negative { '-' } else { '+' });
        }
        for (index, field) in self.fields.iter().enumerate() {
            if self.fields.len() - index == self.decimals.into() {
                let _ = text.push('.');
            } else if index > 0 && field.has_separator() {
                let _ = text.push(field.separator.into());
            }
            let (start, number) = (text.len(), self.get(self.value(draft), index));
            push_digits(text, number.saturating_add(field.first.into()), field.digits, 0);
            if self.index(draft).is_some_and(|current| current >= index) {
                mark = start..text.len();
            }
        }
        mark
    }
}

impl Editor for Fields<'_> {
    fn begin(&mut self, ordinal: u32) -> Draft {
        self.draft_of(ordinal)
    }

    /// A live value that the range has cut must not jump back when the range grows again.
    fn follow(&mut self, draft: &mut Draft) {
        let is_outside =
            self.ordinal(draft).is_none_or(|ordinal| self.span.clamp(ordinal) != ordinal);
        if is_outside && draft.count == 0 {
            *draft = self.shown(draft);
        }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        let next = draft.cursor.saturating_add(1);
        match event {
            Event::Enter if draft.cursor >= self.last_cursor() || draft.is_final() => {
                let result = self.result(draft);
                if !draft.is_touched || self.ordinal(draft) == Some(result) {
                    return true;
                }
                // Show what it becomes before it is confirmed.
                *draft = Draft { count: 0, ..self.showing(result, draft) };
            }
            Event::Enter | Event::Right => self.move_to(draft, next),
            Event::Left | Event::Char('\u{8}') => {
                self.move_to(draft, draft.cursor.saturating_sub(1))
            }
            Event::Char(sign @ ('-' | '+')) if self.has_sign() => {
                (draft.is_negative, draft.is_touched) = (sign == '-', true);
                self.move_to(draft, draft.cursor.max(1));
            }
            Event::Char(character) => match character.to_digit(10) {
                Some(digit) => self.type_digit(draft, digit),
                None if draft.count > 0 => self.move_to(draft, next),
                None => {}
            },
            _ if event.rise() != 0 => {
                draft.count = 0;
                if draft.is_live() { self.step_live(draft, event) } else { self.step(draft, event) }
            }
            _ => {}
        }
        false
    }

    fn result(&self, draft: &Draft) -> u32 {
        let beyond = if draft.is_negative { 0 } else { u32::MAX };
        self.span.snapped(self.ordinal(draft).unwrap_or(beyond))
    }
}
