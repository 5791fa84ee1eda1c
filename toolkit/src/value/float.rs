//! An `f32` as a fixed-point number, which is how all shared code sees it.

use super::integer::sealed::Ordinal;
use super::{Numeric, power_of_ten};
use crate::in_use::Flag;

static FLOATS: Flag = Flag::new();

const ZERO: u32 = 1 << 31;
/// The ordinals beyond these are those of the stand-ins.
const LEAST: u32 = 2;
const GREATEST: u32 = u32::MAX - 1;

/// Links the code for floats.
#[inline(always)]
fn allow() {
    FLOATS.set();
}

#[inline(always)]
pub(crate) fn are_in_use() -> bool {
    FLOATS.is_set()
}

/// What shows in place of a float that has no digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum StandIn {
    NotANumber,
    TooLow,
    TooHigh,
}

impl StandIn {
    pub(crate) fn of(ordinal: u32) -> Option<Self> {
        match ordinal {
            LEAST..=GREATEST => None,
            0 => Some(Self::NotANumber),
            1 => Some(Self::TooLow),
            _ => Some(Self::TooHigh),
        }
    }

    pub(super) fn value(self) -> f32 {
        match self {
            Self::NotANumber => f32::NAN,
            Self::TooLow => f32::NEG_INFINITY,
            Self::TooHigh => f32::INFINITY,
        }
    }

    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::NotANumber => "---",
            Self::TooLow => "-OL",
            Self::TooHigh => "OL",
        }
    }
}

/// The ordinal of a value with so many decimals, rounded to the nearest and halves away from zero.
/// It uses integers alone, so it is exact.
pub(crate) fn ordinal(value: f32, decimals: u8) -> u32 {
    const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
    /// With this exponent, the mantissa counts in ones.
    const WHOLE: u32 = 127 + FRACTION_BITS;
    let bits = value.to_bits();
    let (exponent, fraction) = (bits >> FRACTION_BITS & 0xFF, bits & ((1 << FRACTION_BITS) - 1));
    let scaled = u64::from(fraction | 1 << FRACTION_BITS) * u64::from(power_of_ten(decimals));
    let magnitude = match exponent.checked_sub(WHOLE) {
        Some(_) if exponent == 0xFF && fraction != 0 => return 0,
        Some(shift) => scaled << shift.min(9),
        None => (scaled.checked_shr(WHOLE - exponent - 1).unwrap_or(0) + 1) >> 1,
    };
    let magnitude = magnitude.min((ZERO - 1).into()) as u32;
    if value.is_sign_negative() { ZERO - magnitude } else { ZERO + magnitude }
}

/// As many of these decimals as leave room for the digits of the value. If none would, all of them.
pub(super) fn fitting_decimals(value: f32, decimals: u8) -> u8 {
    (0..=decimals).rfind(|&fewer| StandIn::of(ordinal(value, fewer)).is_none()).unwrap_or(decimals)
}

/// How far two values are apart, in the last of so many decimals.
pub(super) fn units(one: f32, other: f32, decimals: u8) -> u32 {
    ordinal(one, decimals).abs_diff(ordinal(other, decimals))
}

/// The decimals that a value was written with, to four digits.
pub(super) const fn decimals_of(value: f32) -> u8 {
    let (mut scaled, mut decimals) = (value.abs(), 0);
    while decimals < 9 && (scaled - (scaled + 0.5) as u64 as f32).abs() > scaled * 1e-4 {
        (scaled, decimals) = (scaled * 10.0, decimals + 1);
    }
    decimals
}

pub(crate) fn from_ordinal(ordinal: u32, decimals: u8) -> f32 {
    ordinal.wrapping_sub(ZERO) as i32 as f32 / power_of_ten(decimals) as f32
}

/// The ordinals of a range's ends. Where an end has more decimals, no value gets beyond it.
pub(super) fn ends(min: f32, max: f32, decimals: u8) -> (u32, u32) {
    let [least, greatest] = [min, max].map(|end| ordinal(end, decimals).clamp(LEAST, GREATEST));
    let least = least + u32::from(from_ordinal(least, decimals) < min && least < greatest);
    (least, greatest - u32::from(from_ordinal(greatest, decimals) > max && least < greatest))
}

impl Numeric for f32 {}

impl Ordinal for f32 {
    type Kind = Self;
    const ZERO: u32 = ZERO;
    const BITS: u32 = 32;
    const IS_FLOAT: bool = true;

    #[inline(always)]
    fn ordinal(self) -> u32 {
        allow();
        self.to_bits()
    }

    #[inline(always)]
    fn from_ordinal(bits: u32) -> Self {
        Self::from_bits(bits)
    }

    #[inline(always)]
    fn ordinal_at(self, decimals: u8) -> u32 {
        allow();
        ordinal(self, decimals)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_float_rounds_as_exact_arithmetic_does() {
        for bits in (0..=u32::MAX).step_by(65_521) {
            let (value, decimals) = (f32::from_bits(bits), (bits % 10) as u8);
            // The product has at most 45 significant bits, so an `f64` holds it.
            let exact = f64::from(value) * f64::from(power_of_ten(decimals));
            let rounded = (exact + if exact < 0.0 { -0.5 } else { 0.5 }) as i64;
            let most = i64::from(i32::MAX);
            let expected = (rounded.clamp(-most, most) + i64::from(ZERO)) as u32;
            let expected = if value.is_nan() { 0 } else { expected };
            assert_eq!(ordinal(value, decimals), expected, "{value:e} to {decimals}");
        }
    }

    #[test]
    fn a_value_that_was_written_shows_as_it_was_chosen() {
        for (steps, decimals) in (-8_000_000..8_000_000).step_by(997).zip((0..10).cycle()) {
            let chosen = ZERO.wrapping_add_signed(steps);
            assert_eq!(ordinal(from_ordinal(chosen, decimals), decimals), chosen);
        }
    }

    #[test]
    fn the_ends_keep_within_a_range_that_has_more_decimals() {
        assert_eq!(ends(0.004, 0.999, 2), (ZERO + 1, ZERO + 99));
        assert_eq!(ends(0.1, 0.3, 2), (ZERO + 10, ZERO + 30));
    }
}
