use monoui_fonts::CellBitmap;

/// The content of one cell: a Unicode character, and its dots where no font has them.
///
/// The driver decides whether it becomes a ROM code, a CGRAM slot or a fallback.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    character: char,
    shape: Shape,
    fallback: u8,
    priority: Priority,
    cursor: Cursor,
}

/// Where a cell's dots come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// The ROM, or else a glyph set that the driver was given.
    Text,
    /// The ROM if it has the character, or else these dots.
    Symbol(CellBitmap),
    /// Exactly these dots. The character only names them.
    Picture(CellBitmap),
}

/// What gives way first: among glyphs that want more CGRAM slots than there are, and among the
/// parts of a layout that have a [`Ui::priority`](crate::Ui::priority).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Priority {
    /// Its fallback does nearly as well: a scroll arrow, the end of a bar.
    Low,
    /// Letters and icons.
    Normal,
    /// Unreadable without its dots: a part of a big digit.
    High,
}

/// The controller's own cursor, under or over a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// No cursor.
    #[default]
    Hidden,
    /// A steady line under the character.
    Underline,
    /// A blinking block.
    Blink,
}

impl Cell {
    /// An empty cell.
    pub const BLANK: Self = Self::new(' ');

    /// A character of text.
    pub const fn new(character: char) -> Self {
        Self::shaped(character, Shape::Text, b'?')
    }

    /// A character that brings its dots for ROMs that lack it, and an ASCII `fallback` for when no
    /// slot is free.
    pub const fn symbol(character: char, bitmap: CellBitmap, fallback: u8) -> Self {
        Self::shaped(character, Shape::Symbol(bitmap), fallback)
    }

    /// Dots that stand for `character` in text output, with an ASCII `fallback` for when no slot is
    /// free. The fallback `#` becomes a full block where the module can show one.
    pub const fn picture(character: char, bitmap: CellBitmap, fallback: u8) -> Self {
        Self::shaped(character, Shape::Picture(bitmap), fallback)
    }

    const fn shaped(character: char, shape: Shape, fallback: u8) -> Self {
        Self { character, shape, fallback, priority: Priority::Normal, cursor: Cursor::Hidden }
    }

    /// The same cell with another claim to a CGRAM slot.
    #[must_use]
    pub const fn with_priority(self, priority: Priority) -> Self {
        Self { priority, ..self }
    }

    /// The same cell with the cursor on it. A module shows one cursor at most.
    #[must_use]
    pub const fn with_cursor(self, cursor: Cursor) -> Self {
        Self { cursor, ..self }
    }

    /// The character that this cell shows or stands for.
    pub const fn character(&self) -> char {
        self.character
    }

    /// Where the dots come from.
    pub const fn shape(&self) -> Shape {
        self.shape
    }

    /// The ASCII character to show when nothing better is possible.
    pub const fn fallback(&self) -> u8 {
        self.fallback
    }

    /// The cell's claim to a CGRAM slot.
    pub const fn priority(&self) -> Priority {
        self.priority
    }

    /// The cursor on this cell.
    pub const fn cursor(&self) -> Cursor {
        self.cursor
    }
}

impl Default for Cell {
    fn default() -> Self {
        Self::BLANK
    }
}

impl From<char> for Cell {
    fn from(character: char) -> Self {
        Self::new(character)
    }
}
