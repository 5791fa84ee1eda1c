//! The two kinds of glass. Each holds one band of the picture: a page of dots, or a row of cells.

use monoui::embedded_graphics::geometry::Size;
use monoui::fonts::cells::GlyphSet;
use monoui::frame::{CellBitmap, CellSource, DotSource, PageDigests, RowDigests, Shape};

use crate::wire::{Status, cell};

/// [`Dots`] or [`Cells`].
pub trait Glass: sealed::Glass {}

/// A glass that can show the source `S`.
#[diagnostic::on_unimplemented(
    message = "this mirror cannot show a `{S}`",
    note = "a `DotMirror` shows a `DotSource`, and a `CellMirror` a `CellSource`"
)]
pub trait Shows<S>: Glass + sealed::Shows<S> {}

impl<G: sealed::Glass> Glass for G {}
impl<S: DotSource, const WIDTH: usize> Shows<S> for Dots<WIDTH> {}
impl<S: CellSource, const COLUMNS: usize> Shows<S> for Cells<COLUMNS> {}

pub(crate) mod sealed {
    use super::Size;

    pub trait Glass {
        /// The flags by which a status tells the kind of glass.
        const FLAGS: u8;
        /// The rows of dots or cells in one band.
        const BAND_HEIGHT: u32;

        /// The band that was drawn last, on a glass of this size.
        fn band(&self, size: Size) -> &[u8];
    }

    pub trait Shows<S> {
        /// Returns the bands that may have changed. Bit `n` also stands for band `n + 8` and so on.
        fn survey(&mut self, source: &mut S, size: Size) -> u8;

        fn draw(&mut self, source: &mut S, size: Size, band: u8);
    }
}

/// The glass of a [`DotMirror`](crate::DotMirror).
#[derive(Debug)]
pub struct Dots<const WIDTH: usize> {
    digests: PageDigests,
    columns: [u8; WIDTH],
}

impl<const WIDTH: usize> Dots<WIDTH> {
    pub(crate) const NEW: Self = Self { digests: [0; 8], columns: [0; WIDTH] };
}

impl<const WIDTH: usize> sealed::Glass for Dots<WIDTH> {
    const FLAGS: u8 = 0;
    const BAND_HEIGHT: u32 = 8;

    fn band(&self, size: Size) -> &[u8] {
        self.columns.get(..size.width as usize).unwrap_or_default()
    }
}

impl<S: DotSource, const WIDTH: usize> sealed::Shows<S> for Dots<WIDTH> {
    fn survey(&mut self, source: &mut S, size: Size) -> u8 {
        source.survey_dots(size, &mut self.digests)
    }

    fn draw(&mut self, source: &mut S, size: Size, page: u8) {
        let Some(columns) = self.columns.get_mut(..size.width as usize) else { return };
        columns.fill(0);
        source.draw_page(page, columns);
        // A source may draw below the glass, and that must not leave the device.
        if let rows @ ..8 = size.height.saturating_sub(u32::from(page) * 8) {
            columns.iter_mut().for_each(|column| *column &= !(u8::MAX << rows));
        }
    }
}

/// The glass of a [`CellMirror`](crate::CellMirror).
#[derive(Debug)]
pub struct Cells<const COLUMNS: usize> {
    digests: RowDigests,
    glyphs: &'static [&'static GlyphSet],
    cells: [[u8; cell::BYTES]; COLUMNS],
}

impl<const COLUMNS: usize> Cells<COLUMNS> {
    pub(crate) const NEW: Self =
        Self { digests: [0; 4], glyphs: &[], cells: [[0; cell::BYTES]; COLUMNS] };

    pub(crate) const fn set_glyphs(&mut self, glyphs: &'static [&'static GlyphSet]) {
        self.glyphs = glyphs;
    }
}

impl<const COLUMNS: usize> sealed::Glass for Cells<COLUMNS> {
    const FLAGS: u8 = Status::CELLS;
    const BAND_HEIGHT: u32 = 1;

    fn band(&self, size: Size) -> &[u8] {
        self.cells.get(..size.width as usize).unwrap_or_default().as_flattened()
    }
}

impl<S: CellSource, const COLUMNS: usize> sealed::Shows<S> for Cells<COLUMNS> {
    fn survey(&mut self, source: &mut S, size: Size) -> u8 {
        let rows = source.survey_cells(size, &mut self.digests) & 0x0F;
        rows | rows << 4
    }

    fn draw(&mut self, source: &mut S, _: Size, row: u8) {
        self.cells.as_flattened_mut().fill(0);
        source.draw_row(row, &mut |column, content| {
            let character = content.character();
            let dots = match content.shape() {
                Shape::Symbol(dots) | Shape::Picture(dots) => Some(dots),
                _ => self.glyphs.iter().find_map(|set| set.get(character)),
            };
            if let Some(place) = self.cells.get_mut(usize::from(column)) {
                let dots = dots.as_ref().map(CellBitmap::columns);
                *place = cell::write(character, dots, content.cursor());
            }
        });
    }
}
