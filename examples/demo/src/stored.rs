//! What the applications keep in flash.

mod oven;
mod reference;

pub use oven::OVEN;
pub use reference::REFERENCE;

pub use crate::supply::stored::SUPPLY;
