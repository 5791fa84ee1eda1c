//! Glyph tables and character-ROM maps for monochrome LCD modules.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

pub mod rom;

mod cell_bitmap;

pub use cell_bitmap::CellBitmap;
