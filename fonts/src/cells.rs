//! 5x8 glyphs for the characters that a module's ROM lacks. A program links the sets that it names.

use crate::{CellBitmap, Font, include_font};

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

/// Glyphs for the CGRAM of a character module.
#[derive(Debug, PartialEq, Eq)]
pub struct GlyphSet {
    font: Font,
}

impl GlyphSet {
    /// From a baked font. Its glyphs that are larger than 5x8 are left out.
    pub const fn new(font: Font) -> Self {
        Self { font }
    }

    /// The dots of a character, if the set has it.
    pub fn get(&self, character: char) -> Option<CellBitmap> {
        let glyph = self.font.search(character).filter(|_| self.font.height() <= 8)?;
        let column = |x| glyph.bytes().get(x).copied().unwrap_or(0);
        let columns = [column(0), column(1), column(2), column(3), column(4)];
        (glyph.width() <= 5).then_some(CellBitmap::from_columns(columns))
    }

    /// Every character with its dots, in order.
    pub fn iter(&self) -> impl Iterator<Item = (char, CellBitmap)> + '_ {
        self.font.characters().filter_map(|character| Some((character, self.get(character)?)))
    }
}
