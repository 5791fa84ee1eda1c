//! What the peers' images share: the st7565 crate's display, and the menu's values and editors.

#![no_std]

mod display;
mod settings;

pub use display::{Buffer, Display, display, initialise};
pub use settings::{LABELS, Settings, Text};
