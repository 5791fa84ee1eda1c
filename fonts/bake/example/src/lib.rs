//! The fonts that `build.rs` bakes.

#![no_std]

pub mod texts;

use monoui::fonts::{Font, cells::GlyphSet, include_font};

/// Proportional Helvetica, with Cyrillic from another font.
pub static BODY: Font = include_font!("body");
/// From `tiny.bdf`.
pub static TINY: Font = include_font!("tiny");
/// For character modules.
pub static SIGNS: GlyphSet = GlyphSet::new(include_font!("signs"));

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/fonts.md")]
struct Page;
