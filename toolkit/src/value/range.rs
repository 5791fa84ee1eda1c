use core::ops::RangeInclusive;

use super::number::Style;
use super::{Integer, Number};
use crate::input::event::Event;
use crate::value::arithmetic::{divide, scale};

/// The values that an editor offers or a gauge spans, and how they are written.
///
/// `0..=100` serves as one. A reversed range is turned round, and a step of 0 counts as 1.
///
/// ```
/// use monoui::Range;
///
/// // -5.0 °C to +5.0 °C in half degrees, kept as tenths in an `i8`.
/// const OFFSET: Range<i8> = Range::new(-50, 50).step(5).decimals(1).unit("°C").plus_sign();
///
/// assert_eq!(OFFSET.number(15).to_string(), "+1.5°C");
/// assert!(!OFFSET.contains(55));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Range<T> {
    ends: (T, T),
    step: u32,
    wraps: bool,
    style: Style,
}

impl<T: Integer> Range<T> {
    /// From `min` to `max`, both included, in steps of 1.
    pub const fn new(min: T, max: T) -> Self {
        Self { ends: (min, max), step: 1, wraps: false, style: Style::PLAIN }
    }

    /// What one key or detent adds. Steps count from the least value, and the greatest is always
    /// offered.
    pub const fn step(self, step: u32) -> Self {
        Self { step: if step == 0 { 1 } else { step }, ..self }
    }

    /// Makes a step past one end go to the other, where it would stop.
    pub const fn wrapping(self) -> Self {
        Self { wraps: true, ..self }
    }

    /// As [`Number::decimals`].
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { style: self.style.with_decimals(decimals), ..self }
    }

    /// As [`Number::unit`].
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.style.unit = unit;
        self
    }

    /// As [`Number::plus_sign`].
    pub const fn plus_sign(mut self) -> Self {
        self.style.has_plus = true;
        self
    }

    /// The least value.
    pub fn min(&self) -> T {
        T::from_ordinal(self.span().min)
    }

    /// The greatest value.
    pub fn max(&self) -> T {
        T::from_ordinal(self.span().max)
    }

    /// Whether the value lies between the ends. It need not be on a step.
    pub fn contains(&self, value: T) -> bool {
        (self.span().min..=self.span().max).contains(&value.ordinal())
    }

    /// A value with this range's decimals, sign and unit.
    pub fn number(&self, value: T) -> Number {
        self.scale().number(value.ordinal())
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        let (first, second) = (self.ends.0.ordinal(), self.ends.1.ordinal());
        Span { min: first.min(second), max: first.max(second), step: self.step, wraps: self.wraps }
    }

    #[inline(always)]
    pub(crate) fn scale(&self) -> Scale {
        Scale { span: self.span(), zero: T::ZERO, style: self.style }
    }
}

/// What an editor or a gauge takes as its range: a [`Range`], or `min..=max`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a range of `{T}`",
    note = "write `min..=max` or `Range::new(min, max)`, with ends of the same type as the value"
)]
pub trait IntoRange<T> {
    /// The range that it stands for.
    fn into_range(self) -> Range<T>;
}

impl<T: Integer> IntoRange<T> for Range<T> {
    #[inline(always)]
    fn into_range(self) -> Self {
        self
    }
}

impl<T: Integer> IntoRange<T> for RangeInclusive<T> {
    #[inline(always)]
    fn into_range(self) -> Range<T> {
        Range::new(*self.start(), *self.end())
    }
}

/// A range of ordinals, with `min <= max` and `step > 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub(crate) min: u32,
    pub(crate) max: u32,
    pub(crate) step: u32,
    pub(crate) wraps: bool,
}

impl Span {
    pub(crate) fn clamp(&self, value: u32) -> u32 {
        value.min(self.max).max(self.min)
    }

    /// The value on a step, or the greatest, that is nearest below.
    pub(crate) fn snapped(&self, value: u32) -> u32 {
        let value = self.clamp(value);
        if value == self.max { value } else { value - divide(value - self.min, self.step).1 }
    }

    /// The value after an event. From outside the range, any step goes to the nearest end.
    pub(crate) fn stepped(&self, value: u32, event: Event) -> u32 {
        let Self { min, max, step, wraps } = *self;
        let is_up = match event.rise() {
            0 => return value,
            _ if value < min || value > max => return self.clamp(value),
            rise => rise > 0,
        };
        if wraps && value == if is_up { max } else { min } {
            return if is_up { min } else { max };
        }
        let stride = step.wrapping_mul(event.stride(divide(max - min, step).0));
        let (offset, past_step) = (value - min, divide(value - min, step).1);
        min + if is_up {
            (offset - past_step).saturating_add(stride).min(max - min)
        } else if past_step > 0 {
            (offset - past_step).saturating_sub(stride - step)
        } else {
            offset.saturating_sub(stride)
        }
    }

    /// Whether a value that acts at once may make this move: the way of the event, or round.
    pub(crate) fn allows_move(&self, from: u32, to: u32, event: Event) -> bool {
        self.wraps || if event.rise() > 0 { to >= from } else { to <= from }
    }

    /// The share of `length` that lies below the value.
    pub(crate) fn share(&self, value: u32, length: i32) -> i32 {
        scale(length, self.clamp(value) - self.min, (self.max - self.min).max(1))
    }
}

/// A [`Range`] of any type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scale {
    pub(crate) span: Span,
    /// The ordinal of 0.
    pub(crate) zero: u32,
    pub(crate) style: Style,
}

impl Scale {
    pub(crate) fn number(&self, ordinal: u32) -> Number {
        Number::from_ordinal(ordinal, self.zero, self.style)
    }

    /// What one step adds.
    pub(crate) fn step(&self) -> Number {
        Number::from_ordinal(self.span.step, 0, Style { has_plus: false, ..self.style })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::event::Turn;

    fn after(range: Range<u32>, value: u32, event: Event) -> u32 {
        range.span().stepped(value, event)
    }

    #[test]
    fn a_value_between_steps_goes_to_the_next_step() {
        let range = Range::new(50, 253).step(5);
        assert_eq!(after(range, 182, Event::Up), 185);
        assert_eq!(after(range, 182, Event::Down), 180);
        assert_eq!(after(range, 250, Event::Up), 253);
        assert_eq!(after(range, 253, Event::Down), 250);
    }

    #[test]
    fn the_widest_range_neither_overflows_nor_wraps_unasked() {
        let range = Range::new(0, u32::MAX).step(u32::MAX - 1);
        assert_eq!(after(range, u32::MAX - 1, Event::Up), u32::MAX);
        assert_eq!(after(range, u32::MAX, Event::Up), u32::MAX);
        assert_eq!(after(range.wrapping(), u32::MAX, Event::Up), 0);
    }

    #[test]
    fn the_fastest_knob_crosses_any_range_in_at_most_32_detents() {
        let fast = Event::Turn(Turn::CLOCKWISE.with_speed(Turn::MAX_SPEED));
        for max in [20, 100, 1000, 65_535, u32::MAX] {
            let values = core::iter::successors(Some(0), |&value| {
                (value < max).then(|| after(Range::new(0, max), value, fast))
            });
            let detents = values.count() - 1;
            assert!((16..=32).contains(&detents), "{detents} detents for {max}");
        }
    }
}
