//! What the oven and the reference menu keep in flash.
//!
//! The screens do not use these descriptions, so that firmware without the `stored` feature links
//! none of the store.

mod oven;
mod reference;

pub use oven::OVEN;
pub use reference::REFERENCE;
