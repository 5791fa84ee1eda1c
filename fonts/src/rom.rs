//! Which character each code of an ST7066 (HD44780) shows.
//!
//! The ROM is chosen when the chip is made, and software cannot read which one is fitted.
//! [`COMMON`] is right on all of them.
//!
//! ```
//! use monoui_fonts::rom;
//!
//! assert_eq!(rom::A00.code('ä'), Some(0xE1));
//! assert_eq!(rom::A00.character(b'\\'), Some('¥'));
//! assert_eq!(rom::COMMON.code('\\'), None);
//! ```

include!(concat!(env!("OUT_DIR"), "/roms.rs"));

/// The codes that mean the same in all four ROMs: ASCII without `\`, `{`, `|`, `}` and `~`.
pub static COMMON: Rom = Rom::new(COMMON_RUNS);
/// HD44780 A00 and ST7066U-0A, the usual ROM: katakana, `äöü` and some Greek.
pub static A00: Rom = Rom::new(A00_RUNS);
/// HD44780 A02 and ST7066U-0R: most of Latin-1, Cyrillic capitals and arrows.
pub static A02: Rom = Rom { stands_on_cursor_row: true, ..Rom::new(A02_RUNS) };
/// ST7066U-0B: western European letters and Greek, at other codes than in [`A02`].
pub static ST7066_0B: Rom = Rom::new(ST7066_0B_RUNS);
/// Winstar's Cyrillic font, taken to be ST7066U-0T: all of Russian.
pub static CYRILLIC: Rom = Rom::new(CYRILLIC_RUNS);

/// The map between characters and the codes of one character ROM.
#[derive(Debug, PartialEq, Eq)]
pub struct Rom {
    /// Sorted by character.
    runs: &'static [Run],
    stands_on_cursor_row: bool,
}

impl Rom {
    const fn new(runs: &'static [Run]) -> Self {
        Self { runs, stands_on_cursor_row: false }
    }

    /// Whether its letters and digits are known to stand on the eighth row of dots, where the
    /// underline cursor is. Those of [`A02`] do, one row lower than those of [`A00`].
    #[doc(hidden)]
    pub const fn stands_on_cursor_row(&self) -> bool {
        self.stands_on_cursor_row
    }

    /// The code that shows this character, or one that looks like it, such as `B` for Cyrillic `В`.
    #[inline]
    pub fn code(&self, character: char) -> Option<u8> {
        if is_in_every_rom(character) { Some(character as u8) } else { self.search(character) }
    }

    /// The character that this code shows. `None` for CGRAM, blank and unidentified codes.
    pub fn character(&self, code: u8) -> Option<char> {
        if is_in_every_rom(code.into()) {
            return Some(code.into());
        }
        self.runs.iter().filter(|run| !run.is_look_alike()).find_map(|run| run.character(code))
    }

    fn search(&self, character: char) -> Option<u8> {
        let mut runs = self.runs;
        loop {
            let (below, rest) = runs.split_at_checked(runs.len() / 2)?;
            let (run, above) = rest.split_first()?;
            match u32::from(character).checked_sub(run.first_character()) {
                None => runs = below,
                Some(offset) if offset >= run.length() => runs = above,
                Some(offset) => return Some(run.first_code().wrapping_add(offset as u8)),
            }
        }
    }
}

/// Whether every ROM has this character, at its ASCII code.
#[doc(hidden)]
#[inline]
pub fn is_in_every_rom(character: char) -> bool {
    matches!(character, ' '..='z') && character != '\\'
}

/// Consecutive characters at consecutive codes. From the top: 17 bits of character, a look-alike
/// flag, 6 bits of length and 8 bits of code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Run(u32);

impl Run {
    const LOOK_ALIKE: u32 = 1 << 14;

    const fn new(character: u32, code: u32, length: u32, look_alike: bool) -> Self {
        Self(character << 15 | if look_alike { Self::LOOK_ALIKE } else { 0 } | length << 8 | code)
    }

    fn first_character(self) -> u32 {
        self.0 >> 15
    }

    fn is_look_alike(self) -> bool {
        self.0 & Self::LOOK_ALIKE != 0
    }

    fn length(self) -> u32 {
        self.0 >> 8 & 0x3F
    }

    fn first_code(self) -> u8 {
        self.0 as u8
    }

    fn character(self, code: u8) -> Option<char> {
        let offset = u32::from(code.checked_sub(self.first_code())?);
        char::from_u32(self.first_character() + offset).filter(|_| offset < self.length())
    }
}
