use core::fmt;
use core::ops::Range;

use crate::baked::{Metrics, Run, Tables};

const SPACE: u32 = ' ' as u32;

/// Glyphs in the layout of the graphic controllers, ready to be ORed into a page.
///
/// ```
/// use monoui_fonts::FONT_5X8_ASCII;
///
/// let glyph = FONT_5X8_ASCII.glyph('L').unwrap();
/// assert_eq!(glyph.bytes(), [0x7E, 0x40, 0x40, 0x40, 0x00]);
/// assert_eq!(FONT_5X8_ASCII.glyph('é'), None);
/// ```
#[derive(PartialEq, Eq)]
pub struct Font {
    tables: Tables,
}

impl Font {
    pub(crate) const fn new(tables: Tables) -> Self {
        Self { tables }
    }

    /// The rows of a line, which every glyph has.
    pub const fn height(&self) -> u8 {
        self.tables.height
    }

    /// The rows above the baseline.
    pub const fn ascent(&self) -> u8 {
        self.tables.ascent
    }

    /// The advance that all glyphs share. `None` for a proportional font.
    pub const fn fixed_advance(&self) -> Option<u8> {
        match self.tables.advance {
            0 => None,
            advance => Some(advance),
        }
    }

    /// How far left of the pen to draw a glyph with no advance, such as an accent or a Thai vowel,
    /// so that it lands on the letter before it.
    #[doc(hidden)]
    pub const fn mark_overhang(&self) -> u8 {
        self.tables.mark_overhang
    }

    /// The glyph of a character, if the font has one.
    #[inline(never)]
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        let tables = &self.tables;
        let run = self.run_of(character.into())?;
        let index = usize::from(run.glyph) + (u32::from(character) - run.first) as usize;
        let (start, width, advance) = match tables.metrics.get(index) {
            Some(&Metrics { start, width, advance }) => (start.into(), width, advance),
            None => (index, tables.width, tables.advance),
        };
        let pages = usize::from(tables.height).div_ceil(8);
        let bytes = tables.bitmaps.get(start.wrapping_mul(tables.stride.into())..)?;
        Some(Glyph { bytes: bytes.get(..usize::from(width) * pages)?, width, advance })
    }

    /// The width and the advance that all glyphs share, or zeros.
    #[doc(hidden)]
    pub const fn fixed_shape(&self) -> (u8, u8) {
        (self.tables.width, self.tables.advance)
    }

    /// The ASCII at the start of a text whose glyphs need no search, and the bitmaps, which then
    /// start with that of the space.
    #[doc(hidden)]
    #[inline]
    pub fn ascii_run<'t>(&self, text: &'t [u8]) -> (&'t [u8], &'static [u8]) {
        let lacks = |byte: &u8| u32::from(*byte).wrapping_sub(SPACE) >= self.tables.ascii.into();
        (
            text.iter().position(lacks).and_then(|end| text.get(..end)).unwrap_or(text),
            self.tables.bitmaps,
        )
    }

    /// For a fixed font: a range of up to 256 characters that holds this one and has consecutive
    /// glyphs, and the bitmaps from the first of those on.
    #[doc(hidden)]
    #[inline]
    pub fn neighbours(&self, character: u32) -> Option<(Range<u32>, &'static [u8])> {
        let (tables, run) = (&self.tables, self.run_of(character)?);
        let skipped = (character - run.first) & !0xFF;
        let (first, count) = (run.first + skipped, (u32::from(run.length) - skipped).min(0x100));
        let index = usize::from(run.glyph) + skipped as usize;
        let glyphs = tables.bitmaps.get(index * usize::from(tables.stride)..)?;
        Some((first..first + count, glyphs))
    }

    /// The accented letter that this font has for a letter and a combining mark.
    #[doc(hidden)]
    pub fn compose(&self, base: char, mark: char) -> Option<char> {
        self.tables.compositions.iter().find_map(|&[known_base, known_mark, composed]| {
            let found =
                u32::from(known_base) == base.into() && u32::from(known_mark) == mark.into();
            char::from_u32(composed.into()).filter(|_| found)
        })
    }

    /// Every character that has a glyph, in order.
    pub fn characters(&self) -> impl Iterator<Item = char> + use<> {
        let codes = self.tables.runs.iter().flat_map(|run| (run.first..).take(run.length.into()));
        codes.filter_map(char::from_u32)
    }

    /// A binary search that looks at the first run first, because that is where ASCII is.
    #[inline(never)]
    fn run_of(&self, character: u32) -> Option<&'static Run> {
        let (mut runs, mut probe) = (self.tables.runs, 0);
        while let Some((before, [run, after @ ..])) = runs.split_at_checked(probe) {
            runs = match character.checked_sub(run.first) {
                None => before,
                Some(offset) if offset >= run.length.into() => after,
                Some(_) => return Some(run),
            };
            probe = runs.len() / 2;
        }
        None
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("height", &self.height())
            .field("fixed_advance", &self.fixed_advance())
            .finish_non_exhaustive()
    }
}

/// The dots of one character, over the whole height of its font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    bytes: &'static [u8],
    width: u8,
    advance: u8,
}

impl Glyph {
    /// The distance to the next character. It is 0 for a mark: see [`Font::mark_overhang`].
    pub const fn advance(&self) -> u8 {
        self.advance
    }

    /// The columns that [`Self::bytes`] holds. It can be 0 for a space, and more than the advance
    /// in a slanted font.
    pub const fn width(&self) -> u8 {
        self.width
    }

    /// A byte for each column of the top eight rows, with bit 0 on top, then of the next eight,
    /// and so on.
    pub const fn bytes(&self) -> &'static [u8] {
        self.bytes
    }
}
