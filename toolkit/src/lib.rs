//! Menus, gauges and text for monochrome LCD modules, with no heap.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[cfg(feature = "bmp")]
pub mod bmp;
pub mod frame;
pub mod input;

mod event;

pub use event::{Event, Turn};
pub use monoui_fonts as fonts;
