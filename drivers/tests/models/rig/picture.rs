//! A picture for a module of either kind, and its comparison with a model's glass.

use embedded_graphics::geometry::Size;
use monoui_drivers::frame::{Cell, CellBitmap, CellSource, DotSource, PageDigests, Shape};
use monoui_sim::{Bitmap, Glass};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// Seeded numbers.
pub(crate) struct Random(TestRng);

impl Random {
    pub(crate) fn new(seed: u8) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::XorShift, &[seed ^ 0x5A, 0xC3].repeat(8)))
    }

    pub(crate) fn below(&mut self, limit: usize) -> usize {
        (self.0.next_u32() >> 4) as usize % limit
    }
}

/// A different custom glyph for each number.
pub(crate) fn glyph(number: u8) -> Cell {
    let bitmap = CellBitmap::from_columns([0x81, number, 0x5A, !number, 0x24]);
    Cell::picture('▒', bitmap, b'*')
}

#[derive(Clone, Debug)]
pub(crate) struct Picture {
    width: usize,
    height: usize,
    /// Bytes of dots by page, or cells by row. A byte below 16 is a custom glyph, and others letters.
    pub(crate) bytes: Vec<Vec<u8>>,
}

impl Picture {
    pub(crate) fn blank((width, height): (usize, usize)) -> Self {
        let (rows, blank) = if height > 4 { (height / 8, 0) } else { (height, b' ') };
        Self { width, height, bytes: vec![vec![blank; width]; rows] }
    }

    fn is_graphic(&self) -> bool {
        self.height > 4
    }

    pub(crate) fn fill(&mut self, random: &mut Random) {
        for row in 0..self.bytes.len() {
            (0..self.width).for_each(|column| self.change(random, row, column));
        }
    }

    /// Changes a few clusters of bytes, with gaps of all small sizes in them.
    pub(crate) fn scribble(&mut self, random: &mut Random) {
        for _ in 0..=random.below(4) {
            let (row, mut column) = (random.below(self.bytes.len()), random.below(self.width));
            for _ in 0..=random.below(5) {
                self.change(random, row, column.min(self.width - 1));
                column += 1 + random.below(4);
            }
        }
    }

    /// Gives one byte another value. Sixteen glyphs compete for the slots, but never nine at once.
    pub(crate) fn change(&mut self, random: &mut Random, row: usize, column: usize) {
        let old = self.bytes[row][column];
        while self.bytes[row][column] == old || self.glyph_count() > 8 {
            self.bytes[row][column] = match random.below(3) {
                _ if self.is_graphic() => random.below(256) as u8,
                0 => random.below(16) as u8,
                _ => b'a' + random.below(26) as u8,
            };
        }
    }

    fn glyph_count(&self) -> u32 {
        let codes = self.bytes.iter().take(if self.is_graphic() { 0 } else { 4 }).flatten();
        codes.filter(|&&code| code < 16).fold(0_u16, |used, code| used | 1 << code).count_ones()
    }

    fn cell(&self, column: usize, row: usize) -> Cell {
        match self.bytes[row][column] {
            number @ ..16 => glyph(number),
            letter => char::from(letter).into(),
        }
    }

    pub(crate) fn is_on(&self, glass: &Glass) -> bool {
        match glass {
            Glass::Dots(dots) => {
                let dark = |x: usize, y: usize| self.bytes[y / 8][x] >> (y % 8) & 1 != 0;
                dots.on && dots.bitmap == Bitmap::from_fn(self.width, self.height, dark)
            }
            Glass::Cells(cells) => {
                let is_right = |(column, row)| {
                    let cell = self.cell(column, row);
                    match cells.get(column, row) {
                        monoui_sim::Cell::Rom { character, .. } => {
                            character == Some(cell.character())
                        }
                        monoui_sim::Cell::Cgram { bitmap, .. } => {
                            cell.shape() == Shape::Picture(bitmap)
                        }
                        monoui_sim::Cell::Off => false,
                    }
                };
                let mut places =
                    (0..self.height).flat_map(|y| (0..self.width).map(move |x| (x, y)));
                cells.cursors.is_empty() && cells.backlight && places.all(is_right)
            }
        }
    }
}

impl DotSource for Picture {
    fn survey_dots(&mut self, _size: Size, digests: &mut PageDigests) -> u8 {
        use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
        let mut changed = 0;
        for (page, (bytes, known)) in self.bytes.iter().zip(digests).enumerate() {
            let digest = BuildHasherDefault::<DefaultHasher>::new().hash_one(bytes) as u32;
            changed |= u8::from(std::mem::replace(known, digest) != digest) << page;
        }
        changed
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        assert!(columns.iter().all(|&column| column == 0), "the strip arrives blank");
        columns.copy_from_slice(&self.bytes[usize::from(page)]);
    }
}

impl CellSource for Picture {
    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        (0..self.width).for_each(|column| put(column as u8, &self.cell(column, row.into())));
    }
}
