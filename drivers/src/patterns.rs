//! Pictures that need no frame.

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellBitmap, CellSource, DotSource, PageDigests, RowDigests};

use crate::st7066::rom_code;

/// The empty picture, for displays of either kind.
#[derive(Clone, Copy, Debug, Default)]
pub struct Blank;

/// The picture for bringing up a module of either kind. It shows wrong wiring, swapped halves,
/// mirroring, a column offset and which ROM is fitted; `docs/troubleshooting.md` reads it.
#[derive(Clone, Copy, Debug, Default)]
pub struct TestPattern {
    width: u8,
    height: u8,
}

const BLANK_DIGEST: u32 = 1;
const PATTERN_DIGEST: u32 = 2;

/// 1, 2 and 3, as columns.
const DIGITS: [[u8; 5]; 3] = [
    [0x44, 0x42, 0x7F, 0x40, 0x40],
    [0x62, 0x51, 0x49, 0x49, 0x46],
    [0x22, 0x41, 0x49, 0x49, 0x36],
];
const BOX: CellBitmap = CellBitmap::from_columns([0xFF, 0x81, 0x81, 0x81, 0xFF]);
/// Each of the four ROMs has another letter here.
const TELLING_CODE: u8 = 0xE4;
const RULER: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// The survey of a picture that never changes.
fn survey_still(digest: u32, digests: &mut PageDigests) -> u8 {
    let known = digests.iter().all(|&known| known == digest);
    digests.fill(digest);
    if known { 0 } else { u8::MAX }
}

impl DotSource for Blank {
    fn survey_dots(&mut self, _size: Size, digests: &mut PageDigests) -> u8 {
        survey_still(BLANK_DIGEST, digests)
    }

    fn draw_page(&mut self, _page: u8, _columns: &mut [u8]) {}
}

impl CellSource for Blank {
    fn draw_row(&mut self, _row: u8, _put: &mut dyn FnMut(u8, &Cell)) {}
}

impl TestPattern {
    /// It takes the size of the display that shows it.
    pub const fn new() -> Self {
        Self { width: 0, height: 0 }
    }

    fn resize(&mut self, size: Size) {
        (self.width, self.height) = (size.width.min(255) as u8, size.height.min(255) as u8);
    }

    fn is_dark(&self, x: usize, y: usize) -> bool {
        let (right, bottom) = (usize::from(self.width), usize::from(self.height));
        let from_side = x.min(right.saturating_sub(x + 1));
        let (chip, within) = (x / 64, x % 64);
        match (within, y) {
            // Teeth of one to eight dots: as many go missing as columns are lost.
            (_, 9..26) if from_side < 8 => y.is_multiple_of(2) && from_side < (y - 8) / 2,
            _ if from_side == 0 || y == 0 || y + 1 == bottom || x + y < 8 => true,
            (14..24, 10..24) => {
                let column = DIGITS.get(chip).and_then(|digit| digit.get((within - 14) / 2));
                column.is_some_and(|column| column >> ((y - 10) / 2) & 1 != 0)
            }
            // One step for each data line.
            (32..48, 8..16) => (within - 32) / 2 == y - 8,
            (32..48, 18..26) => (x + y).is_multiple_of(2),
            // One more block on each page.
            (8..56, 32..) => (2..5).contains(&(y % 8)) && within % 8 < 5 && within / 8 < y / 8 - 2,
            _ => false,
        }
    }
}

impl DotSource for TestPattern {
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        self.resize(size);
        survey_still(PATTERN_DIGEST, digests)
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        for (x, column) in columns.iter_mut().enumerate() {
            for bit in 0..8 {
                *column |= u8::from(self.is_dark(x, 8 * usize::from(page) + bit)) << bit;
            }
        }
    }
}

impl CellSource for TestPattern {
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        self.resize(size);
        let known = core::mem::replace(digests, [PATTERN_DIGEST; 4]);
        if known == *digests { 0 } else { u8::MAX }
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        for (column, &letter) in (3..self.width).zip(RULER.iter().cycle()) {
            put(column, &char::from(letter).into());
        }
        let number = Cell::new(b'1'.wrapping_add(row).into());
        put(0, &number);
        put(1, &Cell::picture('□', BOX, b'?'));
        put(2, &rom_code(TELLING_CODE).into());
        put(self.width.saturating_sub(1), &number);
    }
}
