use core::ops::RangeInclusive;

use super::number::Style;
use super::{Number, Numeric, Scale, Span, float};

/// The values that an editor offers or a gauge spans, and how they are written.
///
/// `0..=100` serves as one. A step of 0 counts as 1. A reversed range is turned round, which the
/// audit reports: for a limit that follows another value, use [`at_least`](Self::at_least).
///
/// ```
/// use monoui::Range;
///
/// // -5.0 °C to +5.0 °C in half degrees, kept as tenths in an `i8`.
/// const OFFSET: Range<i8> = Range::new(-50, 50).step(5).decimals(1).unit("°C").plus_sign();
///
/// assert_eq!(OFFSET.number(15).to_string(), "+1.5°C");
/// assert!(!OFFSET.contains(55));
///
/// const GAIN: Range<f32> = Range::new(0.5, 2.0).step_by(0.005);
///
/// assert_eq!(GAIN.number(1.23456).to_string(), "1.235");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Range<T> {
    ends: (T, T),
    /// For an `f32`, the bits of the step. One smaller than the last decimal counts as 1 in that
    /// decimal, which is how the default of 1 serves both kinds.
    step: u32,
    wraps: bool,
    steps_from_value: bool,
    accelerates: bool,
    style: Style,
}

impl<T: Numeric> Range<T> {
    /// From `min` to `max`, both included, in steps of 1 in the last decimal. An `f32` has two.
    pub const fn new(min: T, max: T) -> Self {
        Self {
            ends: (min, max),
            step: 1,
            wraps: false,
            steps_from_value: false,
            accelerates: true,
            style: Style::of::<T>(),
        }
    }

    /// What one key or detent adds to an integer. Steps count from the least value, and the
    /// greatest is always offered. An `f32` takes [`step_by`](Range::step_by):
    ///
    /// ```compile_fail,E0080
    /// const CELSIUS: monoui::Range<f32> = monoui::Range::new(0.0, 285.0).step(5);
    /// ```
    pub const fn step(self, step: u32) -> Self {
        const { assert!(!T::IS_FLOAT, "the range of an `f32` takes `step_by`, such as `step_by(0.5)`") };
        Self { step: if step == 0 { 1 } else { step }, ..self }
    }

    /// Counts the steps from the present value. So up and down lead back to it, unless one was cut
    /// short by an end.
    pub const fn steps_from_value(self) -> Self {
        Self { steps_from_value: true, ..self }
    }

    /// Makes each detent or repeat one step, however fast the knob spins or long the key is held.
    pub const fn without_acceleration(self) -> Self {
        Self { accelerates: false, ..self }
    }

    /// Raises the least value to a limit that follows another value, but never past the greatest.
    ///
    /// The steps stay where they were, so call it after [`step`](Self::step) and
    /// [`decimals`](Self::decimals).
    ///
    /// ```
    /// const HIGH: monoui::Range<u8> = monoui::Range::new(0, 100).step(5);
    ///
    /// assert_eq!([42, 100].map(|low| HIGH.at_least(low + 5).min()), [50, 100]);
    /// ```
    pub fn at_least(self, limit: T) -> Self {
        let (span, limit) = (self.span(), Self { ends: (limit, self.max()), ..self }.span());
        let least = if limit.is_reversed { span.max } else { span.snapped_up(limit.min) };
        Self { ends: (self.value_of(least), self.max()), ..self }
    }

    /// The same for the greatest value, which it lowers.
    pub fn at_most(self, limit: T) -> Self {
        let (span, limit) = (self.span(), Self { ends: (self.min(), limit), ..self }.span());
        let greatest = if limit.is_reversed { span.min } else { span.snapped(limit.max) };
        Self { ends: (self.min(), self.value_of(greatest)), ..self }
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
        self.value_of(self.span().min)
    }

    /// The greatest value.
    pub fn max(&self) -> T {
        self.value_of(self.span().max)
    }

    /// Whether the value lies between the ends. It need not be on a step.
    pub fn contains(&self, value: T) -> bool {
        (self.span().min..=self.span().max).contains(&self.ordinal_of(value))
    }

    /// A value with this range's decimals, sign and unit.
    pub fn number(&self, value: T) -> Number {
        Number::of(value, self.style())
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        let (first, second) = (self.ordinal_of(self.ends.0), self.ordinal_of(self.ends.1));
        let (mut min, mut max, mut step) = (first.min(second), first.max(second), self.step);
        if T::IS_FLOAT {
            let [one, other] = self.float_ends();
            let (least, greatest) = if first > second { (other, one) } else { (one, other) };
            (min, max) = float::ends(least, greatest, self.style().decimals);
            step = float::units(0.0, f32::from_bits(step), self.style().decimals).max(1);
        }
        let Self { wraps, steps_from_value, accelerates, .. } = *self;
        Span { min, max, step, wraps, steps_from_value, accelerates, is_reversed: first > second }
    }

    #[inline(always)]
    pub(crate) fn ordinal_of(&self, value: T) -> u32 {
        value.ordinal_at(self.style().decimals)
    }

    /// Large floats give up the decimals that 32 bits have no room for.
    #[inline(always)]
    fn style(&self) -> Style {
        if !T::IS_FLOAT {
            return self.style;
        }
        let [one, other] = self.float_ends();
        let decimals = float::fitting_decimals(one, self.style.decimals);
        self.style.with_decimals(float::fitting_decimals(other, decimals))
    }

    /// The ends as they were given, where `T` is `f32`.
    #[inline(always)]
    fn float_ends(&self) -> [f32; 2] {
        [self.ends.0, self.ends.1].map(|end| f32::from_bits(end.ordinal()))
    }

    #[inline(always)]
    fn value_of(&self, ordinal: u32) -> T {
        T::from_ordinal(if T::IS_FLOAT { self.scale().stored(ordinal) } else { ordinal })
    }

    #[inline(always)]
    pub(crate) fn scale(&self) -> Scale {
        Scale { span: self.span(), zero: T::ZERO, style: self.style() }
    }
}

impl Range<f32> {
    /// What one key or detent adds, as [`step`](Self::step) does for an integer. The range gets
    /// more decimals if the step needs them.
    pub const fn step_by(self, step: f32) -> Self {
        let (needed, decimals) = (float::decimals_of(step), self.style.decimals);
        Self {
            step: step.to_bits(),
            ..self.decimals(if needed > decimals { needed } else { decimals })
        }
    }
}

/// What an editor or a gauge takes as its range: a [`Range`], or `min..=max`. For an `f32`, the
/// latter has two decimals, or as many as give it a hundred steps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a range of `{T}`",
    note = "write `min..=max` or `Range::new(min, max)`, with ends of the same type as the value"
)]
pub trait IntoRange<T> {
    /// The range that it stands for.
    fn into_range(self) -> Range<T>;
}

impl<T: Numeric> IntoRange<T> for Range<T> {
    #[inline(always)]
    fn into_range(self) -> Self {
        self
    }
}

impl<T: Numeric> IntoRange<T> for RangeInclusive<T> {
    #[inline(always)]
    fn into_range(self) -> Range<T> {
        let range = Range::new(*self.start(), *self.end());
        if !T::IS_FLOAT {
            return range;
        }
        let [min, max] = range.float_ends();
        let has_steps = |&decimals: &u8| float::units(min, max, decimals) >= 100;
        range.decimals((2..=9).find(has_steps).unwrap_or(2))
    }
}
