//! What `monoui-bake` writes. It changes with that crate and is no public interface.

#![allow(missing_docs)]

#[derive(Debug, PartialEq, Eq)]
pub struct Tables {
    pub height: u8,
    pub ascent: u8,
    /// Of every glyph. 0 in a font with `metrics`.
    pub advance: u8,
    /// Of every glyph. 0 in a font with `metrics`.
    pub width: u8,
    /// The bytes from one place where a glyph may start to the next.
    pub stride: u16,
    /// How far left of the pen each glyph with no advance starts.
    pub mark_overhang: u8,
    /// How many characters from the space on have consecutive glyphs, up to the end of ASCII.
    pub ascii: u8,
    /// Sorted by character.
    pub runs: &'static [Run],
    /// One for each glyph of a proportional font.
    pub metrics: &'static [Metrics],
    /// Base, mark and composed character.
    pub compositions: &'static [[u16; 3]],
    pub bitmaps: &'static [u8],
}

/// Consecutive characters with consecutive glyphs.
#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    pub first: u32,
    pub length: u16,
    pub glyph: u16,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Metrics {
    /// How many strides lie before this glyph.
    pub start: u16,
    pub width: u8,
    pub advance: u8,
}

pub const fn font(tables: Tables) -> crate::Font {
    crate::Font::new(tables)
}

/// The [`Font`](crate::Font) that this package's build script baked under `name` with
/// `monoui-bake`.
#[macro_export]
macro_rules! include_font {
    ($name:literal) => {{
        use $crate::baked;
        baked::font(include!(concat!(env!("OUT_DIR"), "/", $name, ".font.rs")))
    }};
}
