//! The built-in fonts, glyph sets and ROM maps.

mod glyphs;
mod letters;
mod rom;
