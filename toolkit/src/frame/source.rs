use embedded_graphics::geometry::Size;

use super::Cell;

/// A fingerprint of each page, kept by a display for its source. All zero means unknown.
pub type PageDigests = [u32; 8];

/// The same for each row of cells.
pub type RowDigests = [u32; 4];

/// A picture for a graphic module, handed over one page at a time.
pub trait DotSource {
    /// Starts a frame of `size` dots, and returns the pages that may have changed, as one bit each.
    ///
    /// `digests` belongs to the caller and carries over from its last call, whichever source that
    /// went to. A change is reported once: the caller remembers the pages that it has yet to send.
    /// Bit `n` and digest `n` also stand for pages `n + 8`, `n + 16` and so on.
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        let _ = size;
        *digests = PageDigests::default();
        u8::MAX
    }

    /// Draws eight rows of dots into `columns`, which arrives blank. Bit 0 is the top dot.
    ///
    /// Pages may be drawn in any order and any number of times after one survey.
    fn draw_page(&mut self, page: u8, columns: &mut [u8]);
}

/// A picture for a character module, handed over one row at a time.
pub trait CellSource {
    /// Starts a frame of `size` cells, and returns the rows that may have changed, as one bit each.
    ///
    /// `digests` is as in [`DotSource::survey_dots`]. Bit `n` and digest `n` also stand for rows
    /// `n + 4`, `n + 8` and so on.
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        let _ = size;
        *digests = RowDigests::default();
        u8::MAX
    }

    /// Calls `put` with the column and content of each cell in `row` that is not blank.
    ///
    /// Columns come in any order, and the last call for a column counts. Rows may be drawn in any
    /// order and any number of times after one survey.
    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell));
}

impl<S: DotSource + ?Sized> DotSource for &mut S {
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        S::survey_dots(self, size, digests)
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        S::draw_page(self, page, columns);
    }
}

impl<S: CellSource + ?Sized> CellSource for &mut S {
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        S::survey_cells(self, size, digests)
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        S::draw_row(self, row, put);
    }
}
