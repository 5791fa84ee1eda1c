//! The values that rows show and edit, and their text.
//!
//! Shared code sees a number as its *ordinal*: a `u32` that sorts as the numbers do. A signed
//! integer is offset by 2³¹, and an `f32` is first scaled to its decimals.

pub(crate) mod arithmetic;
mod date;
pub(crate) mod float;
mod formatted;
mod integer;
mod number;
mod range;
mod span;
mod time;
mod words;

pub use date::Date;
pub use formatted::Formatted;
pub(crate) use integer::sealed::Ordinal;
pub use integer::{Integer, Numeric};
pub use number::Number;
pub(crate) use number::{POWERS_OF_TEN, power_of_ten, push_digits};
pub use range::{IntoRange, Range};
pub(crate) use span::{Scale, Span};
pub use time::{AmPm, Seconds, Time};
pub use words::{Word, Words};

/// The text of a number, a time or a date, made without `core::fmt`.
pub type ShortText = heapless::String<16>;
