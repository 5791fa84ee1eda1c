//! Settings whose field is a number.

use monoui::{IntoRange, Range, Seconds};

use super::rule::{Field, Rule};
use crate::format::record::{Kind, Value};

/// The types of number that can be stored.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an `f32` nor an integer of at most 32 bits"
)]
pub trait Storable: monoui::Numeric + Sync {
    const KIND: Kind;
    const NOUGHT: Self;

    /// An integer has its sign extended.
    fn to_word(self) -> u32;
    /// An integer takes the low bits.
    fn from_word(word: u32) -> Self;
}

#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer of at most 32 bits")]
pub trait Integer: Storable + monoui::Integer {
    /// Its bits, with zeros in front in place of an extended sign.
    fn to_bits(self) -> u32 {
        self.to_word() & u32::MAX >> (32 - 8 * size_of::<Self>())
    }
}

macro_rules! integers {
    ($($integer:ty: $kind:ident),*) => {$(
        impl Integer for $integer {}

        impl Storable for $integer {
            const KIND: Kind = Kind::$kind;
            const NOUGHT: Self = 0;

            fn to_word(self) -> u32 {
                self as u32
            }

            fn from_word(word: u32) -> Self {
                word as Self
            }
        }
    )*};
}

integers!(u8: U8, i8: I8, u16: U16, i16: I16, u32: U32, i32: I32);

impl Storable for f32 {
    const KIND: Kind = Kind::F32;
    const NOUGHT: Self = 0.0;

    fn to_word(self) -> u32 {
        self.to_bits()
    }

    fn from_word(word: u32) -> Self {
        Self::from_bits(word)
    }
}

/// An integer or an `f32` within a range. A row takes it in place of a [`Range`].
///
/// An `f32` is stored bit for bit. It is valid if, to the range's decimals, it is within the range.
#[derive(Clone, Copy, Debug)]
pub struct Number<T> {
    id: u16,
    default: T,
    range: Range<T>,
}

impl<T: Storable> Number<T> {
    /// Any value between the ends of `range` is valid, on a step or not.
    pub const fn new(id: u16, default: T, range: Range<T>) -> Self {
        Self { id, default, range }
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.id
    }

    /// Its default.
    pub const fn default(&self) -> T {
        self.default
    }

    /// Its range.
    pub const fn range(&self) -> Range<T> {
        self.range
    }
}

impl<T: Storable> IntoRange<T> for Number<T> {
    fn into_range(self) -> Range<T> {
        self.range
    }
}

impl<T: Storable> Rule for Number<T> {
    fn stored_default(&self) -> Option<Value<'static>> {
        Some(Value::Word(self.default.to_word()))
    }

    fn accepts(&self, value: Value) -> bool {
        value.word().is_some_and(|word| {
            let number = T::from_word(word);
            number.to_word() == word && self.range.contains(number)
        })
    }
}

impl<T: Storable> Field<T> for Number<T> {
    const KIND: Kind = T::KIND;

    fn get<'f>(&self, field: &'f T) -> Option<Value<'f>> {
        Some(Value::Word(field.to_word()))
    }

    fn set(&self, field: &mut T, value: Value) {
        *field = value.word().map_or(*field, T::from_word);
    }
}

/// A length of time in seconds. A row takes it in place of a [`Range`].
#[derive(Clone, Copy, Debug)]
pub struct Duration(Number<u32>);

impl Duration {
    /// The default and the range are in seconds.
    pub const fn new(id: u16, default: u32, range: Range<u32>) -> Self {
        Self(Number::new(id, default, range))
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.0.id
    }

    /// Its default.
    pub const fn default(&self) -> u32 {
        self.0.default
    }

    /// Its range.
    pub const fn range(&self) -> Range<u32> {
        self.0.range
    }
}

impl IntoRange<u32> for Duration {
    fn into_range(self) -> Range<u32> {
        self.range()
    }
}

impl Rule for Duration {
    fn stored_default(&self) -> Option<Value<'static>> {
        self.0.stored_default()
    }

    fn accepts(&self, value: Value) -> bool {
        self.0.accepts(value)
    }
}

impl Field<u32> for Duration {
    const KIND: Kind = Kind::Duration;

    fn get<'f>(&self, field: &'f u32) -> Option<Value<'f>> {
        self.0.get(field)
    }

    fn set(&self, field: &mut u32, value: Value) {
        self.0.set(field, value);
    }
}

impl Field<Seconds> for Duration {
    const KIND: Kind = Kind::Duration;

    fn get<'f>(&self, field: &'f Seconds) -> Option<Value<'f>> {
        self.0.get(&field.0)
    }

    fn set(&self, field: &mut Seconds, value: Value) {
        self.0.set(&mut field.0, value);
    }
}

/// A bit for each of several options, from bit 0 on.
#[derive(Clone, Copy, Debug)]
pub struct MultiChoice<T> {
    id: u16,
    default: T,
    options: &'static [&'static str],
}

impl<T: Integer> MultiChoice<T> {
    /// A value is valid if every bit that is set has an option. An option's place is its bit, so
    /// add new ones at the end.
    pub const fn new(id: u16, default: T, options: &'static [&'static str]) -> Self {
        assert!(options.len() <= 8 * size_of::<T>(), "there are more options than bits");
        Self { id, default, options }
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.id
    }

    /// Its default.
    pub const fn default(&self) -> T {
        self.default
    }

    /// Its options, for the row.
    pub const fn options(&self) -> &'static [&'static str] {
        self.options
    }
}

impl<T: Integer> Rule for MultiChoice<T> {
    fn stored_default(&self) -> Option<Value<'static>> {
        Some(Value::Word(self.default.to_bits()))
    }

    fn accepts(&self, value: Value) -> bool {
        value.word().is_some_and(|bits| bits.unbounded_shr(self.options.len() as u32) == 0)
    }
}

impl<T: Integer> Field<T> for MultiChoice<T> {
    const KIND: Kind = Kind::MultiChoice;

    fn get<'f>(&self, field: &'f T) -> Option<Value<'f>> {
        Some(Value::Word(field.to_bits()))
    }

    fn set(&self, field: &mut T, value: Value) {
        *field = value.word().map_or(*field, T::from_word);
    }
}
