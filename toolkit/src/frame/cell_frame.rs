use core::fmt;

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui_fonts::{compose, is_combining};

use super::{Cell, CellSource, Cursor};

/// No character has a code in the surrogate range, so those codes index the table of shapes.
const FIRST_SHAPE: u16 = 0xD800;
const BLANK: u16 = b' ' as u16;

/// A whole picture for a character module, at two bytes a cell, to `write!` on.
///
/// Text wraps at the end of a row, and what passes the last row is dropped. Cells that are more
/// than a character of the Basic Multilingual Plane share a table of `SHAPES` different ones; when
/// it is full, a further one becomes its fallback.
#[derive(Clone, Debug)]
pub struct CellFrame<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize = 8> {
    columns: u8,
    rows: u8,
    column: u8,
    row: u8,
    cursor: Cursor,
    codes: [[u16; COLUMNS]; ROWS],
    shapes: [Cell; SHAPES],
}

impl<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize>
    CellFrame<COLUMNS, ROWS, SHAPES>
{
    /// A blank frame of `COLUMNS` by `ROWS` cells.
    pub const fn new() -> Self {
        Self::with_size(Size::new(u32::MAX, u32::MAX))
    }

    /// A blank frame of `size`, as far as the buffer reaches.
    pub const fn with_size(size: Size) -> Self {
        const { assert!(COLUMNS < 256 && ROWS < 256 && SHAPES <= 256, "the frame is too large") };
        Self {
            columns: if size.width < COLUMNS as u32 { size.width as u8 } else { COLUMNS as u8 },
            rows: if size.height < ROWS as u32 { size.height as u8 } else { ROWS as u8 },
            column: 0,
            row: 0,
            cursor: Cursor::Hidden,
            codes: [[BLANK; COLUMNS]; ROWS],
            shapes: [Cell::BLANK; SHAPES],
        }
    }

    /// Blanks every cell, and goes back to the top left.
    pub fn clear(&mut self) {
        self.codes.as_flattened_mut().fill(BLANK);
        self.move_to(0, 0);
    }

    /// Sets where the next text goes.
    pub fn move_to(&mut self, column: u8, row: u8) {
        (self.column, self.row) = (column, row);
    }

    /// Shows or hides the controller's cursor where the next text goes.
    pub fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
    }

    /// The cell at this place, if that is in the frame.
    pub fn get(&self, column: u8, row: u8) -> Option<Cell> {
        let code = *self.codes.get(usize::from(row))?.get(usize::from(column))?;
        let cell = match char::from_u32(code.into()) {
            Some(character) => Cell::new(character),
            None => *self.shapes.get(usize::from(code - FIRST_SHAPE))?,
        };
        self.contains(column, row).then_some(cell)
    }

    /// Sets one cell. Outside the frame it does nothing.
    pub fn set(&mut self, column: u8, row: u8, cell: impl Into<Cell>) {
        if self.contains(column, row) {
            // The old cell goes first, since that may free its place in the table.
            self.store(column, row, BLANK);
            let code = self.encode(cell.into());
            self.store(column, row, code);
        }
    }

    /// Writes one cell where the next text goes, and moves on.
    pub fn put(&mut self, cell: impl Into<Cell>) {
        if self.column >= self.columns {
            self.move_to(0, self.row.saturating_add(1));
        }
        self.set(self.column, self.row, cell);
        self.column = self.column.saturating_add(1);
    }

    /// Writes text, with no need of `core::fmt`. `\n` starts the next row and `\r` this one. An
    /// accent that follows its letter joins it.
    pub fn print(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' => self.move_to(0, self.row.saturating_add(1)),
                '\r' => self.column = 0,
                accent if is_combining(accent) => self.add_accent(accent),
                _ => self.put(character),
            }
        }
    }

    fn add_accent(&mut self, accent: char) {
        if let Some(column) = self.column.checked_sub(1)
            && let Some(letter) = self.get(column, self.row)
            && let Some(accented) = compose(letter.character(), accent)
        {
            self.set(column, self.row, accented);
        }
    }

    fn contains(&self, column: u8, row: u8) -> bool {
        column < self.columns && row < self.rows
    }

    fn store(&mut self, column: u8, row: u8, code: u16) {
        let codes = self.codes.get_mut(usize::from(row));
        if let Some(place) = codes.and_then(|codes| codes.get_mut(usize::from(column))) {
            *place = code;
        }
    }

    fn encode(&mut self, cell: Cell) -> u16 {
        if cell == Cell::new(cell.character())
            && let Ok(code) = u16::try_from(u32::from(cell.character()))
        {
            return code;
        }
        if let Some(index) = self.shapes.iter().position(|shape| *shape == cell) {
            return FIRST_SHAPE + index as u16;
        }
        let codes = self.codes.as_flattened();
        let mut entries = self.shapes.iter_mut().zip(FIRST_SHAPE..);
        entries.find(|(_, code)| !codes.contains(code)).map_or(
            cell.fallback().into(),
            |(shape, code)| {
                *shape = cell;
                code
            },
        )
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize> Default
    for CellFrame<COLUMNS, ROWS, SHAPES>
{
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize> OriginDimensions
    for CellFrame<COLUMNS, ROWS, SHAPES>
{
    fn size(&self) -> Size {
        Size::new(self.columns.into(), self.rows.into())
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize> fmt::Write
    for CellFrame<COLUMNS, ROWS, SHAPES>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const SHAPES: usize> CellSource
    for CellFrame<COLUMNS, ROWS, SHAPES>
{
    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        let cursor_place = (self.column.min(self.columns.saturating_sub(1)), self.row);
        for column in 0..self.columns {
            let Some(mut cell) = self.get(column, row) else { return };
            if self.cursor != Cursor::Hidden && (column, row) == cursor_place {
                cell = cell.with_cursor(self.cursor);
            }
            put(column, &cell);
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use core::fmt::Write;
    use std::string::String;
    use std::vec::Vec;

    use super::*;
    use crate::frame::CellBitmap;

    fn text<const SHAPES: usize>(frame: &CellFrame<5, 3, SHAPES>) -> Vec<String> {
        let row = |row| (0..5).filter_map(|x| frame.get(x, row)).map(|c| c.character()).collect();
        (0..3).map(row).collect()
    }

    fn picture(name: char) -> Cell {
        Cell::picture(name, CellBitmap::from_columns([name as u8; 5]), b'*')
    }

    #[test]
    fn text_wraps_and_a_newline_after_a_full_row_skips_none() {
        let mut frame = CellFrame::<5, 3>::new();
        write!(frame, "{}°C!\nabcdefg\rFGHIJ lost", 18).unwrap();
        assert_eq!(text(&frame), ["18°C!", "abcde", "FGHIJ"]);
    }

    #[test]
    fn an_accent_joins_its_letter_and_takes_no_cell() {
        let mut frame = CellFrame::<5, 3>::new();
        frame.print("\u{301}e\u{301}x\u{301}🔥");
        assert_eq!(text(&frame)[0], "éx🔥  ");
    }

    #[test]
    fn shapes_share_the_table_and_fall_back_only_while_it_is_full() {
        let mut frame = CellFrame::<5, 3, 2>::new();
        "abacb".chars().for_each(|name| frame.put(picture(name)));
        assert_eq!(text(&frame)[0], "aba*b");
        frame.set(1, 0, ' ');
        frame.set(4, 0, picture('d'));
        assert_eq!(frame.get(4, 0), Some(picture('d')));
        assert_eq!(frame.get(2, 0), Some(picture('a')));
    }

    #[test]
    fn the_cursor_is_where_the_next_text_goes() {
        let mut frame = CellFrame::<5, 3>::new();
        frame.set_cursor(Cursor::Blink);
        frame.print("\nab");
        let mut blinking = Vec::new();
        for row in 0..3 {
            frame.draw_row(row, &mut |column, cell| {
                blinking.extend((cell.cursor() == Cursor::Blink).then_some((column, row)));
            });
        }
        assert_eq!(blinking, [(2, 1)]);
    }

    #[test]
    fn nothing_lands_outside_a_frame_that_is_smaller_than_its_buffer() {
        let mut frame = CellFrame::<5, 3>::with_size(Size::new(2, 1));
        frame.set(255, 255, 'x');
        frame.print("abc");
        assert_eq!(text(&frame), ["ab", "", ""]);
    }
}
