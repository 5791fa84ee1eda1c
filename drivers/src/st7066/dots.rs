//! The dots of one glyph, as the driver keeps them.

use monoui::frame::CellBitmap;

/// A bitmap that fits two registers. Copying or comparing a `CellBitmap` would link `memcpy` and
/// `memcmp`, which are far larger than this.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Dots {
    pub(super) first_columns: u32,
    pub(super) last_column: u8,
}

impl Dots {
    pub(super) const BLANK: Self = Self::new(CellBitmap::BLANK.columns());
    pub(super) const FULL: Self = Self::new(CellBitmap::FULL.columns());

    pub(super) const fn new(columns: &[u8; 5]) -> Self {
        let [first_columns @ .., last_column] = *columns;
        Self { first_columns: u32::from_le_bytes(first_columns), last_column }
    }

    /// Writes the eight rows as CGRAM holds them, with bit 4 on the left.
    pub(super) fn write_rows(self, rows: &mut [u8; 8]) {
        let mut dots = u64::from(self.last_column) << 32 | u64::from(self.first_columns);
        for dot in 0..5 * 8 {
            if let Some(row) = rows.get_mut(dot % 8) {
                *row = (*row << 1 | dots as u8 & 1) & 0x1F;
            }
            dots >>= 1;
        }
    }

    pub(super) fn bitmap(self) -> CellBitmap {
        let [a, b, c, d] = self.first_columns.to_le_bytes();
        CellBitmap::from_columns([a, b, c, d, self.last_column])
    }
}
