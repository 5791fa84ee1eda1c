//! Descriptions of settings: an id, a default, and what is valid.
//!
//! An id is from 1 to 65535, and means one thing for the life of the product. Never reuse one.
//!
//! Each is named for its row. Import this module and write `setting::Time`, since `Time` alone is
//! the value.
//!
//! | Setting | Field | Rows |
//! |---|---|---|
//! | [`Number`] | `u8`, `i8`, `u16`, `i16`, `u32`, `i32`, `f32` | `number`, `slider`, `digits` |
//! | [`Table`] | An array of one of those | [`Table::rows`] |
//! | [`Duration`] | `u32` or [`monoui::Seconds`] | `duration` |
//! | [`Toggle`] | `bool` | `toggle` |
//! | [`Choice`] | An enum, or any other `Copy` type | `choice`, `choice_list` |
//! | [`MultiChoice`] | An integer | `multi_choice` |
//! | [`Text`] | `heapless::String` | `text` |
//! | [`Time`], [`Date`] | [`monoui::Time`], [`monoui::Date`] | `time`, `date` |
//! | [`Ipv4`] | `Ipv4Addr` | `ipv4` |
//! | [`Pin`] | [`monoui::PinLock`] | `pin` |

pub(crate) mod choice;
mod date;
pub(crate) mod number;
mod plain;
pub(crate) mod rule;
mod table;
mod text;

pub use choice::{Choice, Options};
pub use date::Date;
pub use number::{Duration, MultiChoice, Number};
pub use plain::{Ipv4, Pin, Time, Toggle};
pub use table::{Parameter, Table};
pub use text::Text;
