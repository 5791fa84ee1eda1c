//! A cell as bytes of a band. All zero is a blank.

use monoui::frame::{Cell, CellBitmap, Cursor};

/// The bytes of one cell.
pub const BYTES: usize = 8;

const CHARACTER: u32 = 0x1F_FFFF;
const UNDERLINE: u32 = 1 << 21;
const BLINK: u32 = 1 << 22;
const HAS_DOTS: u32 = 1 << 23;

/// The bytes of a character. Without `dots`, the PC draws it with a glyph of its own.
pub fn write(character: char, dots: Option<&[u8; 5]>, cursor: Cursor) -> [u8; BYTES] {
    let cursor = match cursor {
        Cursor::Underline => UNDERLINE,
        Cursor::Blink => BLINK,
        _ => 0,
    };
    let face = match dots {
        // It looks like a blank, so it goes as one: only the picture may leave the device.
        Some([0, 0, 0, 0, 0]) => 0,
        Some(_) => u32::from(character) | HAS_DOTS,
        None if character == ' ' => 0,
        None => character.into(),
    };
    let [low, middle, high, _] = (face | cursor).to_le_bytes();
    let [a, b, c, d, e] = *dots.unwrap_or(&[0; 5]);
    [low, middle, high, a, b, c, d, e]
}

/// The cell that any bytes stand for.
pub fn read([low, middle, high, columns @ ..]: [u8; BYTES]) -> Cell {
    let head = u32::from_le_bytes([low, middle, high, 0]);
    let character = match head & CHARACTER {
        0 => ' ',
        code => char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER),
    };
    let cell = match head & HAS_DOTS {
        0 => Cell::new(character),
        _ => Cell::picture(character, CellBitmap::from_columns(columns), b'?'),
    };
    cell.with_cursor(match head & (UNDERLINE | BLINK) {
        0 => Cursor::Hidden,
        UNDERLINE => Cursor::Underline,
        _ => Cursor::Blink,
    })
}
