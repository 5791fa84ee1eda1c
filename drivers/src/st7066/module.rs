use monoui_fonts::cells::GlyphSet;
use monoui_fonts::rom::Rom;

use crate::ModuleError;
use crate::from_preset::FromPreset;

/// The description of an ST7066 module. Start from one of the [`presets`](crate::presets).
///
/// `COLUMNS`, `ROWS` and `CHIPS` size the driver's copy of the codes and of the CGRAM slots.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Module<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize = 1> {
    /// Cells across.
    pub columns: u8,
    /// Cells down, up to four.
    pub rows: u8,
    /// One, or two that drive two rows each.
    pub controllers: u8,
    /// E2 drives the top rows, and E1 the bottom ones.
    pub swap_enables: bool,
    /// The controller's two-line mode (the N bit), which a split 16x1 uses too.
    pub two_lines: bool,
    /// The DDRAM address of each row's first cell.
    pub row_starts: [u8; 4],
    /// The column at which a module of one row continues on the controller's second line.
    pub split: Option<u8>,
    /// The character ROM that is fitted. Naming it leaves more CGRAM slots free.
    pub rom: &'static Rom,
    /// Glyphs for characters that the ROM lacks, beyond those of
    /// [`BASIC`](monoui_fonts::cells::BASIC).
    pub glyphs: &'static [&'static GlyphSet],
    /// The ASCII character to show for one that has no glyph or no slot; `None` gives `?`. The
    /// default turns `é` into `e`. A program whose text is all ASCII can save its tables with
    /// `|_| None`.
    pub fallback: fn(char) -> Option<u8>,
    /// How long the controller takes.
    pub timing: Timing,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

/// The waits that an ST7066 needs, which depend on its RC oscillator. Start from a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    /// After a command or a data byte.
    pub byte_us: u8,
    /// After clear and home.
    pub clear_us: u16,
    /// Before the first byte.
    pub power_up_ms: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl Timing {
    /// For 190 kHz, the slowest oscillator that the sheet allows.
    pub const NORMAL: Self =
        Self { byte_us: 65, clear_us: 2200, power_up_ms: 50, _rest_from_a_preset: FromPreset };
    /// For old modules that run at about 122 kHz, and supplies that rise slowly.
    pub const SLOW: Self = Self { byte_us: 100, clear_us: 4100, power_up_ms: 100, ..Self::NORMAL };
}

/// The cells of one DDRAM line in two-line mode.
pub(super) const LINE_LENGTH: u8 = 40;
pub(super) const SECOND_LINE: u8 = 0x40;

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> Module<COLUMNS, ROWS, CHIPS> {
    /// A module as large as its buffers, with the usual addresses for that size and any ROM.
    ///
    /// ```
    /// # use monoui_drivers::st7066::Module;
    /// let module = Module::<12, 4>::STANDARD;
    /// ```
    ///
    /// A size beyond the controllers' RAM does not compile:
    ///
    /// ```compile_fail
    /// # use monoui_drivers::st7066::Module;
    /// let module = Module::<24, 4>::STANDARD;
    /// ```
    pub const STANDARD: Self = {
        assert!(COLUMNS <= 80 && ROWS <= 4 && CHIPS <= 2, "no ST7066 module is that large");
        let third_row = if CHIPS == 1 { COLUMNS as u8 } else { 0 };
        let module = Self {
            columns: COLUMNS as u8,
            rows: ROWS as u8,
            controllers: CHIPS as u8,
            swap_enables: false,
            two_lines: ROWS > 1,
            row_starts: [0, SECOND_LINE, third_row, SECOND_LINE + third_row],
            split: None,
            rom: &monoui_fonts::rom::COMMON,
            glyphs: &[],
            fallback: monoui_fonts::fallback,
            timing: Timing::NORMAL,
            _rest_from_a_preset: FromPreset,
        };
        assert!(module.check().is_ok(), "that many cells do not fit the controllers' RAM");
        module
    };

    /// The same module with buffers of another size.
    pub const fn with_buffers<const C: usize, const R: usize, const N: usize>(
        self,
    ) -> Module<C, R, N> {
        Module {
            columns: self.columns,
            rows: self.rows,
            controllers: self.controllers,
            swap_enables: self.swap_enables,
            two_lines: self.two_lines,
            row_starts: self.row_starts,
            split: self.split,
            rom: self.rom,
            glyphs: self.glyphs,
            fallback: self.fallback,
            timing: self.timing,
            _rest_from_a_preset: FromPreset,
        }
    }

    /// Says why this description cannot be right. It works in a `const` too.
    // Inlined so that the check of a constant module leaves no code.
    #[inline(always)]
    pub const fn check(&self) -> Result<(), ModuleError> {
        let [first, second, third, fourth] = self.row_starts;
        let shape_is_possible = self.columns > 0
            && matches!((self.controllers, self.rows), (1, 1..=4) | (2, 3..=4))
            && match self.split {
                Some(split) => self.rows == 1 && self.two_lines && split < self.columns,
                None => true,
            };
        let in_ram = shape_is_possible
            && self.is_in_ram(0, first)
            && self.is_in_ram(1, second)
            && self.is_in_ram(2, third)
            && self.is_in_ram(3, fourth);
        if !in_ram {
            Err(ModuleError::Size)
        } else if self.columns as usize > COLUMNS
            || self.rows as usize > ROWS
            || self.controllers as usize > CHIPS
        {
            Err(ModuleError::Buffer)
        } else if self.overlaps(1, second, first)
            || self.overlaps(3, fourth, third)
            || (self.controllers == 1
                && (self.overlaps(2, third, first)
                    || self.overlaps(2, third, second)
                    || self.overlaps(3, fourth, first)
                    || self.overlaps(3, fourth, second)))
        {
            Err(ModuleError::RowsOverlap)
        } else {
            Ok(())
        }
    }

    #[inline(always)]
    const fn is_in_ram(&self, row: u8, start: u8) -> bool {
        let end = start.saturating_add(self.columns);
        match self.split {
            _ if row >= self.rows => true,
            Some(split) => start.saturating_add(split) <= LINE_LENGTH && end - split <= LINE_LENGTH,
            None if !self.two_lines => end <= 2 * LINE_LENGTH,
            None => {
                end <= LINE_LENGTH || (start >= SECOND_LINE && end <= SECOND_LINE + LINE_LENGTH)
            }
        }
    }

    #[inline(always)]
    const fn overlaps(&self, row: u8, start: u8, other_start: u8) -> bool {
        row < self.rows && start.abs_diff(other_start) < self.columns
    }
}
