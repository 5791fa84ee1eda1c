//! From a cell to what the module can show of it.

use monoui::frame::{Cell, CellBitmap, Shape};
use monoui_fonts::cells::{self, GlyphSet};
use monoui_fonts::rom::{self, Rom};

use super::dots::Dots;
use super::slots::Slots;

const FULL_BLOCK: char = '█';
/// Private-use characters that stand for the ROM's codes.
const RAW_CODES: u32 = 0xF700;
/// The codes below this one show CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

/// The character that shows ROM code `code` as it is, whichever ROM the driver was told of.
/// The codes of CGRAM, below 16, give a stand-in.
pub const fn rom_code(code: u8) -> char {
    match char::from_u32(RAW_CODES + code as u32) {
        Some(character) => character,
        None => char::REPLACEMENT_CHARACTER,
    }
}

pub(super) enum Look {
    Rom(u8),
    /// It needs a slot.
    Glyph(Dots),
    /// Nothing has its dots, so this code stands in.
    Unknown(u8),
}

#[derive(Debug)]
pub(super) struct Charset {
    pub(super) rom: &'static Rom,
    pub(super) glyphs: &'static [&'static GlyphSet],
    pub(super) fallback: fn(char) -> Option<u8>,
}

impl Charset {
    /// The code of a cell that is text which every ROM has.
    pub(super) fn plain(cell: &Cell) -> Option<u8> {
        let character = cell.character();
        let is_plain = matches!(cell.shape(), Shape::Text) && rom::is_in_every_rom(character);
        is_plain.then_some(character as u8)
    }

    pub(super) fn look(&self, cell: &Cell) -> Look {
        let character = cell.character();
        let dots = match cell.shape() {
            Shape::Picture(bitmap) => Dots::new(bitmap.columns()),
            shape => match (self.code(character), shape) {
                (Some(code), _) => return Look::Rom(code),
                (None, Shape::Symbol(bitmap)) => Dots::new(bitmap.columns()),
                (None, _) => match self.glyph(character) {
                    Some(dots) => dots,
                    None => return Look::Unknown(self.similar(cell)),
                },
            },
        };
        if dots == Dots::BLANK {
            Look::Rom(b' ')
        } else if dots == Dots::FULL
            && let Some(code) = self.code(FULL_BLOCK)
        {
            Look::Rom(code)
        } else {
            Look::Glyph(dots)
        }
    }

    /// The code for a glyph that got no slot.
    pub(super) fn stand_in(&self, cell: &Cell, slots: &Slots) -> u8 {
        match self.similar(cell) {
            b'#' => self.code(FULL_BLOCK).or_else(|| slots.find(Dots::FULL)).unwrap_or(b'#'),
            code => code,
        }
    }

    /// The ROM code of the ASCII character that comes closest.
    fn similar(&self, cell: &Cell) -> u8 {
        let of_text = match cell.shape() {
            Shape::Text => (self.fallback)(cell.character()),
            _ => None,
        };
        self.code(of_text.unwrap_or(cell.fallback()).into()).unwrap_or(b'?')
    }

    #[inline(never)]
    fn code(&self, character: char) -> Option<u8> {
        match u8::try_from(u32::from(character).wrapping_sub(RAW_CODES)) {
            Ok(code @ FIRST_ROM_CODE..) => Some(code),
            _ => self.rom.code(character),
        }
    }

    fn glyph(&self, character: char) -> Option<Dots> {
        let named = self.glyphs.iter().find_map(|set| set.get(character));
        named.as_ref().map(CellBitmap::columns).or_else(|| cells::basic(character)).map(Dots::new)
    }
}
