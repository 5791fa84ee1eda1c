//! What a module looks like at one moment.

mod assertions;
mod colours;
mod contents;
mod film;
mod image;

use std::fmt;
use std::io::{self, Write};
use std::path::Path;
use std::sync::LazyLock;

pub use colours::Colours;
pub use contents::{Contents, Look};
pub use film::Film;
use image::Image;
use monoui::frame::Cursor;
use monoui_sim::{Config, Glass, Module, Sim};

use crate::Error;
use crate::output::Output;

/// A cell's dots and the gap after them.
const CELL_PITCH: (usize, usize) = (6, 9);
/// An ST7066's cursor is dark for this long, and then light.
const BLINK_MS: u32 = 400;

/// The glass of a model or of a [`Board`](crate::Board), with its colours.
///
/// It prints as text art: `#` and `.` for a graphic module, and one character a cell for a
/// character module. A CGRAM cell is the character whose dots it holds, or U+FFFD if the frame
/// asked for no such dots.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Picture {
    glass: Contents,
    /// There is a blinking cursor, and it is dark.
    is_blink_dark: bool,
    colours: Colours,
}

impl Picture {
    /// What the glass of a model shows now, whatever drew it. Nothing names its CGRAM cells, so
    /// they print as U+FFFD; a PNG has their dots.
    pub fn new(sim: &Sim) -> Self {
        Self::on_module(sim, |glass| Contents::of_model(glass, sim.config().rom, &[]), false, 0)
    }

    /// With the colours of this model's glass, which `contents` gets so that it is read only once.
    pub(crate) fn on_module(
        sim: &Sim,
        contents: impl FnOnce(Glass) -> Contents,
        is_dimmed: bool,
        now_ms: u32,
    ) -> Self {
        let glass = sim.glass();
        let colours = Colours::new(sim.config().module, &glass, is_dimmed);
        Self::of(contents(glass), colours, now_ms)
    }

    pub(crate) fn of_board(glass: Contents, is_dimmed: bool, now_ms: u32) -> Self {
        Self::of(glass, board_colours(is_dimmed), now_ms)
    }

    fn of(glass: Contents, colours: Colours, now_ms: u32) -> Self {
        let is_blink_dark = glass.blinks() && (now_ms / BLINK_MS).is_multiple_of(2);
        Self { glass, is_blink_dark, colours }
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
    /// Its dots or cells.
    pub fn glass(&self) -> &Contents {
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
            Contents::Dots(_) => (width, height),
            Contents::Cells(_) => (width * CELL_PITCH.0 - 1, height * CELL_PITCH.1 - 1),
        }
    }

    /// Whether a dot is dark, or `None` outside the glass and between cells.
    ///
    /// The letters of a ROM are drawn with our own glyphs, which differ from the chip's in places.
    pub fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let (width, height) = self.size_in_dots();
        match &self.glass {
            _ if x >= width || y >= height => None,
            Contents::Dots(dots) => Some(dots.as_slice()[y * width + x]),
            Contents::Cells(rows) => {
                let look = rows[y / CELL_PITCH.1][x / CELL_PITCH.0];
                let cursor = match look.cursor {
                    Cursor::Blink if self.is_blink_dark => 0xFF,
                    Cursor::Underline => 0x80,
                    _ => 0,
                };
                let column = look.dots.columns().get(x % CELL_PITCH.0)? | cursor;
                Some(column.checked_shr((y % CELL_PITCH.1) as u32)? & 1 != 0)
            }
        }
    }

    /// The cell that holds a dot; on a graphic module, the dot itself.
    pub fn place_of(&self, x: usize, y: usize) -> (usize, usize) {
        match self.glass {
            Contents::Dots(_) => (x, y),
            Contents::Cells(_) => (x / CELL_PITCH.0, y / CELL_PITCH.1),
        }
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.glass.fmt(f)
    }
}

/// A board does not say what its glass is made of, so it gets the colours of the commonest kind.
fn board_colours(is_dimmed: bool) -> Colours {
    static COLOURS: LazyLock<[Colours; 2]> = LazyLock::new(|| {
        let module = Module::CV12864B;
        let glass = Config::new(module).build().expect("a preset has a model").glass();
        [false, true].map(|is_dimmed| Colours::new(module, &glass, is_dimmed))
    });
    COLOURS[usize::from(is_dimmed)]
}
