mod packed_cell;
mod window;

use core::fmt;

use monoui_fonts::{compose, is_combining};

use self::packed_cell::{Attributes, PackedCell};
use crate::frame::Cursor;

const TAB: u8 = 4;

/// A small terminal: a grid of characters to print on, for a log or for code that was written for
/// a character module. It takes three bytes a cell.
///
/// Show it with [`Ui::char_grid`](crate::Ui::char_grid). As a plain [`Widget`](crate::Widget) it
/// knows no time, so its text does not blink. An area that is too small follows the cursor.
///
/// | Character | What it does |
/// |---|---|
/// | `\n` | Goes to the start of the next row |
/// | `\r` | Goes to the start of this row |
/// | `\t` | Goes to the next column that is a multiple of 4 |
/// | `\x08` | Goes back one cell and blanks it |
/// | Any other control character | Nothing |
///
/// ```
/// use core::fmt::Write;
/// use monoui::widgets::CharGrid;
///
/// let mut log = CharGrid::<12, 2>::new();
/// log.print("Ready\nDoor open\n");
/// writeln!(log, "Now\t{}°C", 180).unwrap();
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.char_grid(&log);
/// # }, "
///
/// // 12x2 cells:
/// // │Door open   │
/// // │Now 180°C   │
/// # ");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CharGrid<const COLUMNS: usize, const ROWS: usize> {
    /// It is past the last column after a full row. Text that is dropped there still counts, so
    /// that an accent or `\x08` after it does not change a cell that is shown.
    column: u8,
    /// A newline on the last row leaves it at `ROWS`. Scrolling waits for more text, so that a log
    /// has no empty row at its end.
    row: u8,
    cursor: Cursor,
    attributes: Attributes,
    wraps: bool,
    scrolls: bool,
    contents: [[PackedCell; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize> CharGrid<COLUMNS, ROWS> {
    /// A blank grid that wraps and scrolls, with a hidden cursor at the top left.
    pub const fn new() -> Self {
        const {
            assert!(COLUMNS > 0 && ROWS > 0, "a grid has at least one cell");
            assert!(COLUMNS < 255 && ROWS < 255, "a grid has at most 254 columns and rows");
        };
        Self {
            column: 0,
            row: 0,
            cursor: Cursor::Hidden,
            attributes: Attributes::NONE,
            wraps: true,
            scrolls: true,
            contents: [[PackedCell::BLANK; COLUMNS]; ROWS],
        }
    }

    /// Writes text at the cursor, with no need of `core::fmt`. An accent joins its letter.
    pub fn print(&mut self, text: &str) {
        text.chars().for_each(|character| self.put(character));
    }

    /// Writes one character, as [`print`](Self::print) does.
    pub fn put(&mut self, character: char) {
        match character {
            '\n' => self.next_row(),
            '\r' => self.column = 0,
            '\t' => self.tab(),
            '\u{8}' => self.erase(),
            _ if character.is_control() => {}
            _ if is_combining(character) => self.add_accent(character),
            _ => self.write(character),
        }
    }

    /// Blanks every cell, and goes to the top left.
    pub fn clear(&mut self) {
        self.contents.as_flattened_mut().fill(PackedCell::BLANK);
        self.move_to(0, 0);
    }

    /// Blanks the cursor's cell and the rest of its row.
    pub fn clear_to_end_of_row(&mut self) {
        if let Some(row) = self.contents.get_mut(usize::from(self.row)) {
            row.iter_mut().skip(self.column.into()).for_each(|packed| *packed = PackedCell::BLANK);
        }
    }

    /// Moves the cursor to a cell, or to the nearest that there is.
    pub fn move_to(&mut self, column: u8, row: u8) {
        (self.column, self.row) = (column.min(COLUMNS as u8 - 1), row.min(ROWS as u8 - 1));
    }

    /// The column and the row of the cursor.
    pub fn position(&self) -> (u8, u8) {
        (self.column.min(COLUMNS as u8 - 1), self.row.min(ROWS as u8 - 1))
    }

    /// The characters of a row, from 0. A row that is not there has none.
    pub fn row(&self, row: u8) -> impl Iterator<Item = char> {
        self.contents.get(usize::from(row)).into_iter().flatten().map(|packed| packed.character())
    }

    /// Shows or hides the cursor.
    pub fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.make_room_for_cursor();
    }

    /// Whether the text that follows is light on dark.
    ///
    /// A character module does this for ASCII, with a CGRAM slot for each different character. One
    /// that gets no slot is shown plain.
    pub fn set_inverse(&mut self, is_inverse: bool) {
        self.attributes = self.attributes.with(Attributes::INVERSE, is_inverse);
    }

    /// Whether the text that follows blinks.
    pub fn set_blink(&mut self, blinks: bool) {
        self.attributes = self.attributes.with(Attributes::BLINK, blinks);
    }

    /// With `false`, text past the end of a row is dropped, where it would go on in the next.
    pub fn set_wrap(&mut self, wraps: bool) {
        self.wraps = wraps;
    }

    /// With `false`, text past the last row is dropped, where the rows would move up for it.
    pub fn set_scroll(&mut self, scrolls: bool) {
        self.scrolls = scrolls;
    }

    fn write(&mut self, character: char) {
        if usize::from(self.column) >= COLUMNS && self.wraps {
            self.next_row();
        }
        self.make_room();
        self.set(self.column, PackedCell::new(character, self.attributes));
        self.column = self.column.saturating_add(1);
    }

    fn tab(&mut self) {
        let stop = (self.column | (TAB - 1)).saturating_add(1).min(COLUMNS as u8);
        self.column = self.column.max(stop);
    }

    fn next_row(&mut self) {
        self.make_room();
        (self.column, self.row) = (0, self.row.saturating_add(1).min(ROWS as u8));
        self.make_room_for_cursor();
    }

    fn make_room_for_cursor(&mut self) {
        if self.cursor != Cursor::Hidden {
            self.make_room();
        }
    }

    /// Scrolls if the cursor is past the last row.
    fn make_room(&mut self) {
        if usize::from(self.row) == ROWS && self.scrolls {
            let mut below = [PackedCell::BLANK; COLUMNS];
            self.contents.iter_mut().rev().for_each(|row| core::mem::swap(row, &mut below));
            self.row -= 1;
        }
    }

    fn erase(&mut self) {
        if self.column == 0 && self.row > 0 && self.wraps {
            (self.column, self.row) = (COLUMNS as u8, self.row - 1);
        }
        if let Some(column) = self.column.checked_sub(1) {
            self.column = column;
            self.set(column, PackedCell::BLANK);
        }
    }

    fn add_accent(&mut self, accent: char) {
        if let Some(column) = self.column.checked_sub(1)
            && let Some(&mut letter) = self.packed(column)
            && let Some(accented) = compose(letter.character(), accent)
        {
            self.set(column, PackedCell::new(accented, letter.attributes()));
        }
    }

    fn packed(&mut self, column: u8) -> Option<&mut PackedCell> {
        self.contents.get_mut(usize::from(self.row))?.get_mut(usize::from(column))
    }

    fn set(&mut self, column: u8, packed: PackedCell) {
        if let Some(place) = self.packed(column) {
            *place = packed;
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for CharGrid<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> fmt::Write for CharGrid<COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
