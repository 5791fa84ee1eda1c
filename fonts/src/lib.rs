//! Glyph tables and character-ROM maps for monochrome LCD modules.
//!
//! A program links only the fonts, glyph sets and ROM maps that it names.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[doc(hidden)]
pub mod baked;
pub mod cells;
pub mod rom;

mod cell_bitmap;
mod font;
mod letters;

pub use cell_bitmap::CellBitmap;
pub use font::{Font, Glyph};
pub use letters::fallback;
#[doc(hidden)]
pub use letters::{compose, is_combining};

/// 6x10 dots: ASCII, `°` and `…`.
pub static FONT_6X10_ASCII: Font = include_font!("6x10_ascii");
/// 6x10 dots: ASCII, Latin-1 and `…`.
pub static FONT_6X10: Font = include_font!("6x10");
/// 6x10 dots: ASCII, Latin-1, Latin Extended-A, Cyrillic and common symbols.
pub static FONT_6X10_EUROPEAN: Font = include_font!("6x10_european");

/// 5x8 dots, so that a line is one page: ASCII, `°` and `…`.
pub static FONT_5X8_ASCII: Font = include_font!("5x8_ascii");
/// 5x8 dots: ASCII, Latin-1 and `…`.
pub static FONT_5X8: Font = include_font!("5x8");
/// 5x8 dots: ASCII, Latin-1, Latin Extended-A, Cyrillic and common symbols.
pub static FONT_5X8_EUROPEAN: Font = include_font!("5x8_european");

/// 10x20 dots, for big panels: ASCII, Latin-1 and `…`.
pub static FONT_10X20: Font = include_font!("10x20");
/// 7x13 dots, for small text beside that: ASCII, Latin-1 and `…`.
pub static FONT_7X13: Font = include_font!("7x13");
