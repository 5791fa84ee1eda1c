//! Descriptions of settings: an id, a default, and what is valid.
//!
//! An id is from 1 to 65535, and means one thing for the life of the product. Never reuse one.
//!
//! | Setting | Field | Rows |
//! |---|---|---|
//! | [`Number`] | `u8`, `i8`, `u16`, `i16`, `u32`, `i32` | `number`, `slider`, `digits` |
//! | [`Duration`] | `u32` or [`monoui::Seconds`] | `duration` |
//! | [`Toggle`] | `bool` | `toggle` |
//! | [`Choice`] | An enum, or any other `Copy` type | `choice`, `choice_list` |
//! | [`Flags`] | An integer | `multi_choice` |
//! | [`Text`] | `heapless::String` | `text` |
//! | [`Time`], [`Date`] | [`monoui::Time`], [`monoui::Date`] | `time`, `date` |
//! | [`Address`] | `Ipv4Addr` | `ipv4` |
//! | [`Pin`] | [`monoui::PinLock`] | `pin` |

pub(crate) mod choice;
mod number;
mod plain;
pub(crate) mod rule;
mod text;

pub use choice::{Choice, Options};
pub use number::{Duration, Flags, Number};
pub use plain::{Address, Date, Pin, Time, Toggle};
pub use text::Text;
