use std::fmt::{self, Write};

use monoui_fonts::CellBitmap;

/// What a module shows. It prints as text art, with a line break after each row.
#[derive(Clone, Debug, PartialEq)]
pub enum Glass {
    /// A graphic module.
    Dots(Dots),
    /// A character module.
    Cells(Cells),
}

impl Glass {
    /// Width and height, in dots or cells.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Self::Dots(dots) => (dots.bitmap.width(), dots.bitmap.height()),
            Self::Cells(cells) => (cells.columns(), cells.rows()),
        }
    }

    /// The dots, if this is a graphic module.
    pub fn into_dots(self) -> Option<Dots> {
        if let Self::Dots(dots) = self { Some(dots) } else { None }
    }

    /// The cells, if this is a character module.
    pub fn into_cells(self) -> Option<Cells> {
        if let Self::Cells(cells) = self { Some(cells) } else { None }
    }
}

impl fmt::Display for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dots(dots) => dots.bitmap.fmt(f),
            Self::Cells(cells) => cells.fmt(f),
        }
    }
}

/// The glass of a graphic module.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dots {
    /// The dots as a viewer sees them, after start line, mirroring, inversion and mounting: `true`
    /// for a dark dot of an LCD, and for a lit dot of an OLED.
    pub bitmap: Bitmap,
    /// Every controller is on and drives the glass. One that does not shows no dots.
    pub on: bool,
    /// The controller inverts its RAM.
    pub inverted: bool,
    /// The ST7565P's drive voltage V0, in volts. Higher is darker.
    pub v0: Option<f32>,
    /// The V0 at which this glass looks right.
    pub nominal_v0: Option<f32>,
    /// An OLED's contrast, and `None` on an LCD. Higher is brighter, and 0 is dim but still lit.
    pub contrast: Option<u8>,
}

/// One flag for each dot or cell. It prints as `#` and `.`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bitmap {
    width: usize,
    flags: Vec<bool>,
}

impl Bitmap {
    /// The flags that a function of x and y gives, to compare the glass with.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut flag: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let mut flags = Vec::with_capacity(width * height);
        for y in 0..height {
            flags.extend((0..width).map(|x| flag(x, y)));
        }
        Self { width, flags }
    }

    /// Flags across.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Flags down.
    pub fn height(&self) -> usize {
        self.flags.len().checked_div(self.width).unwrap_or(0)
    }

    /// The flag at this place, or `false` outside.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height() && self.flags[y * self.width + x]
    }

    /// Every flag, row by row.
    pub fn as_slice(&self) -> &[bool] {
        &self.flags
    }

    /// The x and y of each flag that is set, row by row.
    pub fn points(&self) -> Vec<(usize, usize)> {
        let set = self.flags.iter().enumerate().filter(|(_, flag)| **flag);
        set.map(|(index, _)| (index % self.width, index / self.width)).collect()
    }

    pub(crate) fn turn_upside_down(&mut self) {
        self.flags.reverse();
    }
}

impl fmt::Display for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in self.flags.chunks(self.width.max(1)) {
            row.iter().try_for_each(|&flag| f.write_char(if flag { '#' } else { '.' }))?;
            f.write_char('\n')?;
        }
        Ok(())
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

/// The glass of a character module. It prints with `₀` to `₇` for the CGRAM slots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cells {
    pub(crate) columns: usize,
    pub(crate) cells: Vec<Cell>,
    /// Every controller has its display on.
    pub on: bool,
    /// The backlight is lit.
    pub backlight: bool,
    /// The visible cursors. Each controller has its own.
    pub cursors: Vec<Cursor>,
}

/// What one cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// Nothing: the display is off, or this is the second line in one-line mode.
    Off,
    /// A glyph of the ROM.
    Rom {
        /// Its code.
        code: u8,
        /// Its character, unless the glyph is blank or unidentified.
        character: Option<char>,
    },
    /// A glyph of the CGRAM of the cell's controller.
    Cgram {
        /// Its slot, 0 to 7.
        slot: u8,
        /// Its dots.
        bitmap: CellBitmap,
    },
}

/// A cursor on a character module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// Its column.
    pub column: usize,
    /// Its row.
    pub row: usize,
    /// The bottom row of dots is dark.
    pub underline: bool,
    /// The whole cell blinks.
    pub blink: bool,
}

impl Cells {
    /// Cells across.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Cells down.
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    /// The cell at this place, or [`Cell::Off`] outside.
    pub fn get(&self, column: usize, row: usize) -> Cell {
        let inside = column < self.columns && row < self.rows();
        if inside { self.cells[row * self.columns + column] } else { Cell::Off }
    }

    /// Text art in which a function of slot and bitmap names each CGRAM cell. A ROM code with no
    /// known character is U+FFFD.
    pub fn text_with(&self, mut name: impl FnMut(u8, CellBitmap) -> char) -> String {
        let mut text = String::new();
        for row in self.cells.chunks(self.columns) {
            text.extend(row.iter().map(|cell| match *cell {
                Cell::Off => ' ',
                Cell::Rom { character, .. } => character.unwrap_or(char::REPLACEMENT_CHARACTER),
                Cell::Cgram { slot, bitmap } => name(slot, bitmap),
            }));
            text.push('\n');
        }
        text
    }
}

impl fmt::Display for Cells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SLOTS: [char; 8] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇'];
        f.write_str(&self.text_with(|slot, _| SLOTS[usize::from(slot)]))
    }
}
