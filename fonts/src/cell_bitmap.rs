/// The 5x8 dots of one cell of a character module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellBitmap {
    columns: [u8; 5],
}

impl CellBitmap {
    /// No dot set.
    pub const BLANK: Self = Self::from_columns([0; 5]);
    /// Every dot set.
    pub const FULL: Self = Self::from_columns([0xFF; 5]);

    /// From five columns, left to right, with bit 0 on top.
    pub const fn from_columns(columns: [u8; 5]) -> Self {
        Self { columns }
    }

    /// From eight rows, top to bottom, with bit 4 on the left, as CGRAM holds them.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        const fn column(rows: [u8; 8], bit: u8) -> u8 {
            let mut column = 0;
            let mut rest = rows.as_slice();
            while let [above @ .., row] = rest {
                column = column << 1 | (*row >> bit) & 1;
                rest = above;
            }
            column
        }
        Self::from_columns([
            column(rows, 4),
            column(rows, 3),
            column(rows, 2),
            column(rows, 1),
            column(rows, 0),
        ])
    }

    /// The five columns, left to right, with bit 0 on top.
    pub const fn columns(&self) -> &[u8; 5] {
        &self.columns
    }

    /// The eight rows, top to bottom, with bit 4 on the left, as CGRAM holds them.
    pub fn rows(&self) -> [u8; 8] {
        core::array::from_fn(|y| {
            self.columns.iter().fold(0, |row, column| row << 1 | (column >> y) & 1)
        })
    }

    /// The same picture with every dot flipped.
    #[must_use]
    pub const fn inverted(self) -> Self {
        let [a, b, c, d, e] = self.columns;
        Self::from_columns([!a, !b, !c, !d, !e])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_columns_describe_the_same_dots() {
        let rows = [0b10000, 0b10000, 0b11110, 0, 0, 0, 0, 0b00001];
        let bitmap = CellBitmap::from_rows(rows);
        assert_eq!(bitmap.columns(), &[0b111, 0b100, 0b100, 0b100, 0x80]);
        assert_eq!(bitmap.rows(), rows);
    }
}
