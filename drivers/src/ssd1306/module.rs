use crate::ModuleError;
use crate::from_preset::FromPreset;
use crate::pages::Pages;

/// The description of an OLED module. Start from one of the [`presets`](crate::presets).
///
/// `WIDTH` and `PAGES` size the driver's copy of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Module<const WIDTH: usize = 128, const PAGES: usize = 8> {
    /// The controller.
    pub chip: Chip,
    /// Dots across, up to 128 on an SSD1306 and 132 on an SH1106.
    pub width: u8,
    /// Dots down, up to 64. An SSD1306 drives no fewer than 16.
    pub height: u8,
    /// The RAM column of the leftmost dot.
    pub column_offset: u8,
    /// Shifts the picture by this many commons, 0 to 63 (display offset, `D3`).
    pub row_offset: u8,
    /// Reverses the segments (`A1`).
    pub mirror_x: bool,
    /// Reverses the commons (`C8`).
    pub mirror_y: bool,
    /// The rows are wired to the chip's two sides in turn (`DA 12`), and not in sequence (`DA 02`).
    pub alternate_rows: bool,
    /// The current of a lit dot, 0 to 255.
    pub contrast: u8,
    /// The operand of `D5`: the oscillator's frequency, and in the low half its divider less one.
    pub clock: u8,
    /// The operand of `D9`: the clocks of a row's two charging phases, 1 to 15 in each half.
    pub precharge: u8,
    /// The operand of `DB`: the voltage of a row that is not driven (VCOMH).
    pub deselect_level: u8,
    /// The chip makes the glass's voltage. Clear it if the board supplies that.
    pub charge_pump: bool,
    /// The board has no resistor on IREF, so the SSD1306B's own reference is used.
    pub internal_reference: bool,
    /// The wait before the first byte. Boards with no reset pin hold their own reset for a while.
    pub power_up_ms: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

/// The controller of an OLED module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// Solomon Systech's SSD1306, with 128 columns.
    Ssd1306,
    /// Sino Wealth's SH1106, with 132.
    Sh1106,
}

impl Chip {
    pub(super) const fn columns(self) -> u8 {
        match self {
            Self::Ssd1306 => 128,
            Self::Sh1106 => 132,
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Module<WIDTH, PAGES> {
    /// The same module, mounted upside down.
    pub const fn upside_down(self) -> Self {
        let spare_columns = self.chip.columns().wrapping_sub(self.width);
        let column_offset = spare_columns.wrapping_sub(self.column_offset);
        // With the commons reversed, the same rows of the glass take the opposite shift.
        let row_offset = match self.row_offset {
            offset @ 1..64 => 64 - offset,
            offset => offset,
        };
        Self {
            column_offset,
            row_offset,
            mirror_x: !self.mirror_x,
            mirror_y: !self.mirror_y,
            ..self
        }
    }

    /// The same module with no copy of the glass. Pages that change are then sent whole.
    pub const fn low_ram(self) -> Module<WIDTH, 0> {
        self.with_buffers()
    }

    /// The same module with buffers of another size.
    pub const fn with_buffers<const W: usize, const P: usize>(self) -> Module<W, P> {
        Module {
            chip: self.chip,
            width: self.width,
            height: self.height,
            column_offset: self.column_offset,
            row_offset: self.row_offset,
            mirror_x: self.mirror_x,
            mirror_y: self.mirror_y,
            alternate_rows: self.alternate_rows,
            contrast: self.contrast,
            clock: self.clock,
            precharge: self.precharge,
            deselect_level: self.deselect_level,
            charge_pump: self.charge_pump,
            internal_reference: self.internal_reference,
            power_up_ms: self.power_up_ms,
            _rest_from_a_preset: FromPreset,
        }
    }

    /// Says why this description cannot be right. It works in a `const` too.
    #[inline]
    pub const fn check(&self) -> Result<(), ModuleError> {
        let is_sh1106 = matches!(self.chip, Chip::Sh1106);
        let fits_across = self.width.saturating_add(self.column_offset) <= self.chip.columns();
        let fits_down = self.height >= if is_sh1106 { 1 } else { 16 } && self.height <= 64;
        let has_both_phases = self.precharge & 0x0F != 0 && self.precharge & 0xF0 != 0;
        if self.width == 0 || !fits_across || !fits_down {
            Err(ModuleError::Size)
        } else if !Pages::<WIDTH, PAGES>::holds(self.width, self.height) {
            Err(ModuleError::Buffer)
        } else if self.row_offset > 63 || !has_both_phases || (is_sh1106 && self.internal_reference)
        {
            Err(ModuleError::Register)
        } else {
            Ok(())
        }
    }
}
