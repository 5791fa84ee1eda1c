//! 5x8 glyphs for the characters that a module's ROM lacks. A program links the sets that it names.

use core::fmt;

use crate::{CellBitmap, Font, baked, include_font};

/// All of printable ASCII.
pub static ASCII: GlyphSet = GlyphSet::new(include_font!("cells_ascii"));
/// The ASCII that not every ROM has, `\`, `{`, `|`, `}` and `~`, and the degree sign.
pub static BASIC: GlyphSet = GlyphSet::new(include_font!("cells_basic"));
/// U+00A0 to U+00FF: the letters and signs of western Europe.
pub static LATIN_1: GlyphSet = GlyphSet::new(include_font!("cells_latin_1"));
/// U+0100 to U+017F, and Romanian `ȘșȚț`. Most of its languages need [`LATIN_1`] too.
pub static LATIN_EXTENDED_A: GlyphSet = GlyphSet::new(include_font!("cells_latin_extended_a"));
/// U+0400 to U+045F, and Ukrainian `Ґґ`.
pub static CYRILLIC: GlyphSet = GlyphSet::new(include_font!("cells_cyrillic"));
/// Quotes, dashes, arrows, shapes, mathematical signs, `€` and the Greek letters of the ROMs.
pub static SYMBOLS: GlyphSet = GlyphSet::new(include_font!("cells_symbols"));

/// The columns of a glyph of `BASIC`. Every character driver links this, and it needs no search.
#[doc(hidden)]
#[inline]
pub fn basic(character: char) -> Option<&'static [u8; 5]> {
    const TABLES: baked::Tables = include!(concat!(env!("OUT_DIR"), "/cells_basic.font.rs"));
    let index = match character {
        '\\' => 0,
        '{'..='~' => character as usize - '{' as usize + 1,
        '°' => 5,
        _ => return None,
    };
    TABLES.bitmaps.as_chunks().0.get(index)
}

/// Glyphs for the CGRAM of a character module.
pub struct GlyphSet {
    font: Font,
    /// A pointer, so that a program that names no set links no search.
    search: fn(&Font, char) -> Option<CellBitmap>,
}

impl GlyphSet {
    /// From a baked font. Its glyphs that are larger than 5x8 are left out.
    pub const fn new(font: Font) -> Self {
        Self { font, search }
    }

    /// The dots of a character, if the set has it.
    #[inline]
    pub fn get(&self, character: char) -> Option<CellBitmap> {
        (self.search)(&self.font, character)
    }

    /// Every character with its dots, in order.
    pub fn iter(&self) -> impl Iterator<Item = (char, CellBitmap)> + '_ {
        self.font.characters().filter_map(|character| Some((character, self.get(character)?)))
    }
}

fn search(font: &Font, character: char) -> Option<CellBitmap> {
    let glyph = font.glyph(character).filter(|_| font.height() <= 8)?;
    let column = |x| glyph.bytes().get(x).copied().unwrap_or(0);
    let columns = [column(0), column(1), column(2), column(3), column(4)];
    (glyph.width() <= 5).then_some(CellBitmap::from_columns(columns))
}

impl PartialEq for GlyphSet {
    fn eq(&self, other: &Self) -> bool {
        self.font == other.font
    }
}

impl Eq for GlyphSet {}

impl fmt::Debug for GlyphSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GlyphSet").field("font", &self.font).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_way_to_a_basic_glyph_agrees_with_the_set() {
        for character in ('\0'..='\u{17F}').chain(BASIC.font.characters()) {
            let bitmap = basic(character).copied().map(CellBitmap::from_columns);
            assert_eq!(bitmap, BASIC.get(character), "{character:?}");
        }
    }
}
