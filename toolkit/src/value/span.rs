//! A range with no type, as the code that all editors and gauges share takes it.

use core::hash::{Hash, Hasher};

use super::Number;
use super::float::{self, StandIn};
use super::number::Style;
use crate::input::event::Event;
use crate::value::arithmetic::{divide, scale};

/// A range of ordinals, with `min <= max` and `step > 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) min: u32,
    pub(crate) max: u32,
    pub(crate) step: u32,
    pub(crate) wraps: bool,
    pub(crate) steps_from_value: bool,
    pub(crate) accelerates: bool,
    /// The application gave its ends the wrong way round.
    pub(crate) is_reversed: bool,
}

/// No picture depends on how a value is stepped.
impl Hash for Span {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.min, self.max, self.step).hash(hasher);
    }
}

impl Span {
    /// From 0 to `max` in steps of 1, and round to 0 again.
    pub(crate) const fn ring(max: u32) -> Self {
        Self {
            min: 0,
            max,
            step: 1,
            wraps: true,
            steps_from_value: false,
            accelerates: true,
            is_reversed: false,
        }
    }

    /// How far a value within the span is past the step below it.
    fn past_step(&self, value: u32) -> u32 {
        if self.steps_from_value { 0 } else { divide(value - self.min, self.step).1 }
    }

    pub(crate) fn clamp(&self, value: u32) -> u32 {
        value.min(self.max).max(self.min)
    }

    /// The value on a step, or the greatest, that is nearest below.
    pub(crate) fn snapped(&self, value: u32) -> u32 {
        let value = self.clamp(value);
        if value == self.max { value } else { value - self.past_step(value) }
    }

    /// The same for the nearest above.
    pub(super) fn snapped_up(&self, value: u32) -> u32 {
        let below = self.snapped(value);
        if below >= value { below } else { self.clamp(below.saturating_add(self.step)) }
    }

    /// The value after an event. From outside the range, any step goes to the nearest end.
    pub(crate) fn stepped(&self, value: u32, event: Event) -> u32 {
        let Self { min, max, step, wraps, .. } = *self;
        let is_up = match event.rise() {
            0 => return value,
            _ if value < min || value > max => return self.clamp(value),
            rise => rise > 0,
        };
        if wraps && value == if is_up { max } else { min } {
            return if is_up { min } else { max };
        }
        let steps = if self.accelerates { divide(max - min, step).0 } else { 0 };
        let stride = step.wrapping_mul(event.stride(steps));
        let (offset, past_step) = (value - min, self.past_step(value));
        min + if is_up {
            (offset - past_step).saturating_add(stride).min(max - min)
        } else if past_step > 0 {
            (offset - past_step).saturating_sub(stride - step)
        } else {
            offset.saturating_sub(stride)
        }
    }

    /// Whether a live value may make this move: it goes the way of the event, or the range wraps.
    pub(crate) fn allows_move(&self, from: u32, to: u32, event: Event) -> bool {
        self.wraps || if event.rise() > 0 { to >= from } else { to <= from }
    }

    /// The share of `length` that lies below the value.
    pub(crate) fn share(&self, value: u32, length: i32) -> i32 {
        scale(length, self.clamp(value) - self.min, (self.max - self.min).max(1))
    }
}

/// A [`Range`](super::Range) of any type.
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

    /// The ordinal of a value as the application keeps it, which for an `f32` is its bits.
    #[inline(always)]
    pub(crate) fn ordinal(&self, stored: u32) -> u32 {
        let Style { decimals, .. } = self.style;
        if self.style.is_float() {
            float::ordinal(f32::from_bits(stored), decimals)
        } else {
            stored
        }
    }

    #[inline(always)]
    pub(crate) fn stored(&self, ordinal: u32) -> u32 {
        let Style { decimals, .. } = self.style;
        if self.style.is_float() {
            float::from_ordinal(ordinal, decimals).to_bits()
        } else {
            ordinal
        }
    }

    #[inline(always)]
    pub(crate) fn stand_in(&self, ordinal: u32) -> Option<StandIn> {
        if self.style.is_float() { StandIn::of(ordinal) } else { None }
    }

    /// Where the steps of an edit start. NaN is on no side of the range, and counts as 0.
    #[inline(always)]
    pub(crate) fn start(&self, stored: u32) -> u32 {
        let ordinal = self.ordinal(stored);
        if self.stand_in(ordinal) == Some(StandIn::NotANumber) { self.zero } else { ordinal }
    }

    /// What one step adds.
    pub(crate) fn step(&self) -> Number {
        Number::new(self.span.step).decimals(self.style.decimals).unit(self.style.unit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::event::Turn;
    use crate::value::Range;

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
