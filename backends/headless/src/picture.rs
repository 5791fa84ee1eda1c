//! What a module looks like at one moment.

mod assertions;
mod colours;
mod film;
mod image;

use std::fmt;
use std::io::{self, Write};
use std::path::Path;

pub use colours::Colours;
pub use film::Film;
use image::Image;
use monoui::fonts::{CellBitmap, cells};
use monoui_drivers::st7066::{Placement, Shown};
use monoui_sim::{Cell, Cells, Glass, Sim};

use crate::Error;
use crate::error::is_control;
use crate::output::Output;

/// A cell's dots and the gap after them.
const CELL_PITCH: (usize, usize) = (6, 9);
/// An ST7066's cursor is dark for this long, and then light.
const BLINK_MS: u32 = 400;
/// For a code of the ROM whose dots no glyph set has.
const UNKNOWN_DOTS: CellBitmap = CellBitmap::from_columns([0x55, 0x2A, 0x55, 0x2A, 0x55]);

/// The glass of a model, with its colours.
///
/// It prints as text art: `#` and `.` for a graphic module, and one character a cell for a
/// character module. A CGRAM cell is the character whose dots it holds, or U+FFFD if the frame
/// asked for no such dots.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Picture {
    glass: Glass,
    /// The name and the dots of each cell, row by row.
    cells: Vec<(char, CellBitmap)>,
    colours: Colours,
}

impl Picture {
    /// What the glass of a model shows now, whatever drew it. Nothing names its CGRAM cells, so they
    /// print as U+FFFD; a PNG has their dots.
    pub fn new(sim: &Sim) -> Self {
        Self::of_frame(sim, &[], false, 0)
    }

    pub(crate) fn of_frame(
        sim: &Sim,
        placements: &[Placement],
        is_dimmed: bool,
        now_ms: u32,
    ) -> Self {
        let glass = sim.glass();
        let cells = match &glass {
            Glass::Dots(_) => Vec::new(),
            Glass::Cells(cells) => looks(cells, placements, (now_ms / BLINK_MS).is_multiple_of(2)),
        };
        Self { colours: Colours::new(sim.config().module, &glass, is_dimmed), glass, cells }
    }

    /// Saves it as a PNG file, whole or not at all.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        Output::write(path, |file| Image::of(&[self]).write_png(file))
    }

    /// Writes a PNG of modules side by side, at five pixels a dot.
    pub fn write_png(pictures: &[Self], output: impl Write) -> io::Result<()> {
        Image::of(&pictures.iter().collect::<Vec<_>>()).write_png(output)
    }
}

/// For the preview.
#[doc(hidden)]
impl Picture {
    /// The model's own account of it.
    pub fn glass(&self) -> &Glass {
        &self.glass
    }

    /// Its colours, which follow the contrast and the backlight.
    pub fn colours(&self) -> Colours {
        self.colours
    }

    /// Width and height in dots. The gap between two cells is one dot wide.
    pub fn size_in_dots(&self) -> (usize, usize) {
        let (width, height) = self.glass.size();
        match self.glass {
            Glass::Dots(_) => (width, height),
            Glass::Cells(_) => (width * CELL_PITCH.0 - 1, height * CELL_PITCH.1 - 1),
        }
    }

    /// Whether a dot is dark, or `None` outside the glass and between cells.
    ///
    /// The letters of a ROM are drawn with our own glyphs, which differ from the chip's in places.
    pub fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let (width, height) = self.size_in_dots();
        match &self.glass {
            _ if x >= width || y >= height => None,
            Glass::Dots(dots) => Some(dots.bitmap.as_slice()[y * width + x]),
            Glass::Cells(cells) => {
                let (_, bitmap) = self.cells[y / CELL_PITCH.1 * cells.columns() + x / CELL_PITCH.0];
                let column = bitmap.columns().get(x % CELL_PITCH.0)?;
                Some(column.checked_shr((y % CELL_PITCH.1) as u32)? & 1 != 0)
            }
        }
    }

    /// The cell that holds a dot; on a graphic module, the dot itself.
    pub fn place_of(&self, x: usize, y: usize) -> (usize, usize) {
        match self.glass {
            Glass::Dots(_) => (x, y),
            Glass::Cells(_) => (x / CELL_PITCH.0, y / CELL_PITCH.1),
        }
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Glass::Cells(cells) = &self.glass else { return self.glass.fmt(f) };
        let name = |cell: &(char, CellBitmap)| cell.0;
        let mut rows = self.cells.chunks(cells.columns());
        rows.try_for_each(|row| writeln!(f, "{}", row.iter().map(name).collect::<String>()))
    }
}

fn looks(cells: &Cells, placements: &[Placement], blinks: bool) -> Vec<(char, CellBitmap)> {
    let look = |index: usize| {
        let (column, row) = (index % cells.columns(), index / cells.columns());
        let (name, bitmap) = match cells.get(column, row) {
            Cell::Off => (' ', CellBitmap::BLANK),
            Cell::Rom { character: Some(character), .. } => (character, rom_dots(character)),
            Cell::Rom { character: None, .. } => (char::REPLACEMENT_CHARACTER, UNKNOWN_DOTS),
            Cell::Cgram { bitmap, .. } => (name_of(bitmap, index, placements), bitmap),
        };
        let cursor = cells.cursors.iter().find(|it| (it.column, it.row) == (column, row));
        let overlay = match cursor {
            Some(cursor) if cursor.blink && blinks => 0xFF,
            Some(cursor) if cursor.underline => 0x80,
            _ => 0,
        };
        (name, CellBitmap::from_columns(bitmap.columns().map(|column| column | overlay)))
    };
    (0..cells.columns() * cells.rows()).map(look).collect()
}

/// The character that the frame asked for with these dots. Several may share them, so the one at
/// the same place comes first.
fn name_of(dots: CellBitmap, index: usize, placements: &[Placement]) -> char {
    let has_dots =
        |it: &&Placement| matches!(it.shown, Shown::Slot { bitmap, .. } if bitmap == dots);
    let found = placements.get(index).into_iter().chain(placements).find(has_dots);
    found.map(|it| it.cell.character()).filter(|it| !is_control(*it)).unwrap_or('\u{FFFD}')
}

fn rom_dots(character: char) -> CellBitmap {
    use cells::{ASCII, CYRILLIC, LATIN_1, LATIN_EXTENDED_A, SYMBOLS};
    let sets = [&ASCII, &LATIN_1, &SYMBOLS, &CYRILLIC, &LATIN_EXTENDED_A];
    match character {
        '█' => CellBitmap::FULL,
        _ => sets.iter().find_map(|set| set.get(character)).unwrap_or(UNKNOWN_DOTS),
    }
}
