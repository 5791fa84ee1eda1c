use core::fmt;

use super::float::{self, StandIn};
use super::{Numeric, Ordinal, ShortText};

pub(crate) static POWERS_OF_TEN: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

pub(crate) fn power_of_ten(exponent: u8) -> u32 {
    POWERS_OF_TEN.get(usize::from(exponent)).copied().unwrap_or(1)
}

/// An integer shown as a fixed-point number, or an `f32`, with a unit. It is a widget.
///
/// Where it does not fit, its unit is cut, and then it becomes `#`s: it never loses a digit.
///
/// ```
/// use monoui::Number;
///
/// let outside = Number::new(-215).decimals(1).unit("°C");
/// assert_eq!(outside.to_string(), "-21.5°C");
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(outside);
/// # }, "
///
/// // 8x1 cells:
/// // │-21.5°C │
/// // 4x1 cells:
/// // │####│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Number {
    /// The value without its sign, or the bits of an `f32`, which is rounded only once its decimals
    /// are known.
    magnitude: u32,
    is_negative: bool,
    pub(super) style: Style,
}

/// All about a number's text but its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Style {
    pub(crate) unit: &'static str,
    pub(crate) decimals: u8,
    pub(crate) has_plus: bool,
    is_float: bool,
}

impl Style {
    pub(super) const fn of<T: Numeric>() -> Self {
        let decimals = if T::IS_FLOAT { 2 } else { 0 };
        Self { unit: "", decimals, has_plus: false, is_float: T::IS_FLOAT }
    }

    #[inline(always)]
    pub(crate) fn is_float(&self) -> bool {
        float::are_in_use() && self.is_float
    }

    pub(crate) const fn with_decimals(self, decimals: u8) -> Self {
        Self { decimals: if decimals > 9 { 9 } else { decimals }, ..self }
    }
}

impl Number {
    /// A whole number, or an `f32` to two decimals, with no unit.
    pub fn new<T: Numeric>(value: T) -> Self {
        Self::of(value, Style::of::<T>())
    }

    #[inline(always)]
    pub(crate) fn of<T: Numeric>(value: T, style: Style) -> Self {
        match T::IS_FLOAT {
            true => Self { magnitude: value.ordinal(), is_negative: false, style },
            false => Self::from_ordinal(value.ordinal(), T::ZERO, style),
        }
    }

    pub(super) fn from_ordinal(ordinal: u32, zero: u32, mut style: Style) -> Self {
        if style.is_float() {
            if let Some(stand_in) = StandIn::of(ordinal) {
                return Self { magnitude: stand_in.value().to_bits(), is_negative: false, style };
            }
            style.is_float = false;
        }
        Self { magnitude: ordinal.abs_diff(zero), is_negative: ordinal < zero, style }
    }

    /// Puts a point before the last `decimals` digits, or rounds an `f32` to so many, up to 9.
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { style: self.style.with_decimals(decimals), ..self }
    }

    /// What follows the digits. Start it with a space if you want one.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.style.unit = unit;
        self
    }

    /// Shows `+` before a value above zero.
    pub const fn plus_sign(mut self) -> Self {
        self.style.has_plus = true;
        self
    }

    /// The sign, digits and point, without the unit.
    pub fn text(&self) -> ShortText {
        let mut text = ShortText::new();
        self.write(&mut text);
        text
    }

    /// What [`unit`](Self::unit) set.
    pub const fn unit_text(&self) -> &'static str {
        self.style.unit
    }

    pub(crate) fn write(&self, text: &mut ShortText) {
        if !self.style.is_float() {
            return self.write_fixed(text);
        }
        let value = f32::from_bits(self.magnitude);
        let style = self.style.with_decimals(float::fitting_decimals(value, self.style.decimals));
        let ordinal = float::ordinal(value, style.decimals);
        match StandIn::of(ordinal) {
            Some(stand_in) => _ = text.push_str(stand_in.text()),
            None => Self::from_ordinal(ordinal, f32::ZERO, style).write_fixed(text),
        }
    }

    fn write_fixed(&self, text: &mut ShortText) {
        if self.is_negative || self.style.has_plus && self.magnitude > 0 {
            push_ascii(text, if self.is_negative { b'-' } else { b'+' });
        }
        push_digits(text, self.magnitude, self.style.decimals + 1, self.style.decimals);
    }
}

/// Appends at least `least` digits, up to ten, with a point before the last `decimals`. It does not
/// divide.
pub(crate) fn push_digits(text: &mut ShortText, mut value: u32, least: u8, decimals: u8) {
    let mut count = usize::from(least).max(1);
    while POWERS_OF_TEN.get(count).is_some_and(|&power| power <= value) {
        count += 1;
    }
    while let Some(&power) = POWERS_OF_TEN.get(count.wrapping_sub(1)) {
        let mut digit = b'0';
        while value >= power {
            (value, digit) = (value - power, digit + 1);
        }
        if count == decimals.into() {
            push_ascii(text, b'.');
        }
        push_ascii(text, digit);
        count -= 1;
    }
}

/// The mask spares the firmware a UTF-8 encoder. No text here is longer than the buffer.
#[inline(never)]
fn push_ascii(text: &mut ShortText, byte: u8) {
    let _ = text.push(char::from(byte & 0x7F));
}

impl<T: Numeric> From<T> for Number {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, unit) = (self.text(), self.style.unit);
        match f.width() {
            Some(_) => f.pad(&crate::formatted!("{text}{unit}")),
            None => write!(f, "{text}{unit}"),
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Number {
    fn format(&self, f: defmt::Formatter) {
        defmt::write!(f, "{=str}{=str}", self.text().as_str(), self.style.unit);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_limit_keeps_all_its_digits() {
        assert_eq!(Number::new(u32::MAX).text(), "4294967295");
        assert_eq!(Number::new(i32::MIN).decimals(200).text(), "-2.147483648");
        assert_eq!(Number::new(i8::MIN).text(), "-128");
        assert_eq!(Number::new(0_u8).plus_sign().text(), "0");
    }

    #[test]
    fn a_width_pads_the_number_with_its_unit() {
        assert_eq!(&*crate::formatted!("{:>5}", Number::new(5).unit("V")), "   5V");
    }

    #[test]
    fn a_fraction_keeps_its_sign_and_its_zeros() {
        assert_eq!(Number::new(-5).decimals(2).text(), "-0.05");
        assert_eq!(Number::new(100).decimals(2).plus_sign().text(), "+1.00");
    }
}
