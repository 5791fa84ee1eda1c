//! The dots or cells of a picture, whether a model shows them or a board sent them.

use std::fmt::{self, Write};

use monoui::fonts::rom::Rom;
use monoui::fonts::{CellBitmap, cells};
use monoui::frame::{self, Cursor, Shape};
use monoui_drivers::st7066::{Placement, Shown};
use monoui_sim::{Bitmap, Cell, Cells, Glass};

use crate::error::shown_as;

/// For a character whose dots no glyph set has.
const UNKNOWN_DOTS: CellBitmap = CellBitmap::from_columns([0x55, 0x2A, 0x55, 0x2A, 0x55]);

/// What is on a glass. It prints as text art.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    /// The dark dots of a graphic module.
    Dots(Bitmap),
    /// The rows of a character module. There is at least one, and all have the same length.
    Cells(Vec<Vec<Look>>),
}

/// What one cell looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// The character that it prints as, which no terminal obeys.
    pub name: char,
    /// Its dots, without the cursor.
    pub dots: CellBitmap,
    /// The cursor on it.
    pub cursor: Cursor,
}

impl Contents {
    pub(crate) fn of_model(glass: Glass, rom: &Rom, placements: &[Placement]) -> Self {
        match glass {
            Glass::Dots(dots) => Self::Dots(dots.bitmap),
            Glass::Cells(cells) => {
                let look = |column, row| Look::of_model(&cells, (column, row), rom, placements);
                let row = |row| (0..cells.columns()).map(|column| look(column, row)).collect();
                Self::Cells((0..cells.rows()).map(row).collect())
            }
        }
    }

    /// Width and height, in dots or cells.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Self::Dots(dots) => (dots.width(), dots.height()),
            Self::Cells(rows) => (rows[0].len(), rows.len()),
        }
    }

    pub(super) fn blinks(&self) -> bool {
        let Self::Cells(rows) = self else { return false };
        rows.iter().flatten().any(|look| look.cursor == Cursor::Blink)
    }
}

impl fmt::Display for Contents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dots(dots) => dots.fmt(f),
            Self::Cells(rows) => rows.iter().try_for_each(|row| {
                row.iter().map(|look| look.name).chain(['\n']).try_for_each(|it| f.write_char(it))
            }),
        }
    }
}

impl Look {
    fn of_model(
        cells: &Cells,
        (column, row): (usize, usize),
        rom: &Rom,
        placements: &[Placement],
    ) -> Self {
        let (name, dots) = match cells.get(column, row) {
            Cell::Off => (' ', CellBitmap::BLANK),
            Cell::Rom { character: Some(character), .. } if rom.stands_on_cursor_row() => {
                (character, lowered(rom_dots(character)))
            }
            Cell::Rom { character: Some(character), .. } => (character, rom_dots(character)),
            Cell::Rom { character: None, .. } => (char::REPLACEMENT_CHARACTER, UNKNOWN_DOTS),
            Cell::Cgram { bitmap, .. } => {
                (name_of(bitmap, row * cells.columns() + column, placements), bitmap)
            }
        };
        let cursor = match cells.cursors.iter().find(|it| (it.column, it.row) == (column, row)) {
            Some(cursor) if cursor.blink => Cursor::Blink,
            Some(cursor) if cursor.underline => Cursor::Underline,
            _ => Cursor::Hidden,
        };
        Self { name, dots, cursor }
    }

    /// A cell as a frame asked for it, on a glass that lacks nothing.
    pub(crate) fn of_cell(cell: frame::Cell) -> Self {
        let name = shown_as(cell.character());
        let dots = match cell.shape() {
            Shape::Symbol(dots) | Shape::Picture(dots) => dots,
            _ => rom_dots(name),
        };
        Self { name, dots, cursor: cell.cursor() }
    }
}

/// The character that the frame asked for with these dots. Several may share them, so the one at
/// the same place comes first.
fn name_of(dots: CellBitmap, index: usize, placements: &[Placement]) -> char {
    let has_dots =
        |it: &&Placement| matches!(it.shown, Shown::Slot { bitmap, .. } if bitmap == dots);
    let found = placements.get(index).into_iter().chain(placements).find(has_dots);
    found.map_or(char::REPLACEMENT_CHARACTER, |it| shown_as(it.cell.character()))
}

/// One row lower, unless it has dots on the last row already.
fn lowered(dots: CellBitmap) -> CellBitmap {
    let has_room = dots.columns().iter().all(|column| column & 0x80 == 0);
    CellBitmap::from_columns(dots.columns().map(|column| column << u8::from(has_room)))
}

fn rom_dots(character: char) -> CellBitmap {
    use cells::{ASCII, CYRILLIC, LATIN_1, LATIN_EXTENDED_A, SYMBOLS};
    let sets = [&ASCII, &LATIN_1, &SYMBOLS, &CYRILLIC, &LATIN_EXTENDED_A];
    match character {
        '█' => CellBitmap::FULL,
        _ => sets.iter().find_map(|set| set.get(character)).unwrap_or(UNKNOWN_DOTS),
    }
}
