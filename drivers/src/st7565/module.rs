use crate::ModuleError;
use crate::from_preset::FromPreset;
use crate::pages::Pages;

const RAM_COLUMNS: u8 = 132;

/// The description of an ST7565P module. Start from one of the [`presets`](crate::presets).
///
/// `WIDTH` and `PAGES` size the driver's copy of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Module<const WIDTH: usize = 128, const PAGES: usize = 8> {
    /// Dots across, up to 132.
    pub width: u8,
    /// Dots down, up to 64.
    pub height: u8,
    /// The RAM column of the leftmost dot.
    pub column_offset: u8,
    /// The RAM line of the top dot, 0 to 63.
    pub start_line: u8,
    /// Reverses the segments (ADC select).
    pub mirror_x: bool,
    /// Reverses the commons (COM scan direction).
    pub mirror_y: bool,
    /// The bias of the LCD drive voltage.
    pub bias: Bias,
    /// The regulator's resistor ratio, 0 to 7: the coarse contrast.
    pub ratio: u8,
    /// The electronic volume, 0 to 63: the fine contrast.
    pub contrast: u8,
    /// `None` for relatives that have no booster command.
    pub booster: Option<Booster>,
    /// The internal supplies in use: 4 for the booster, 2 the regulator, 1 the follower.
    pub power: u8,
    /// How long /RES is held low, and the wait after it and after the reset command.
    pub reset_ms: u8,
    /// At power-on the supplies start one after the other, with this wait after each. With 0 they
    /// start together.
    pub power_step_ms: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

/// The bias of the LCD drive voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/9 on 64 rows, and 1/6 on 32.
    Ninth = 0,
    /// 1/7 on 64 rows, and 1/5 on 32.
    Seventh = 1,
}

/// How many times the booster multiplies the supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Booster {
    /// Two to four times, as the capacitors decide.
    UpToFour = 0,
    /// Five times.
    Five = 1,
    /// Six times.
    Six = 3,
}

impl<const WIDTH: usize, const PAGES: usize> Module<WIDTH, PAGES> {
    /// The same module, mounted upside down.
    pub const fn upside_down(self) -> Self {
        let column_offset = RAM_COLUMNS.wrapping_sub(self.width).wrapping_sub(self.column_offset);
        Self { column_offset, mirror_x: !self.mirror_x, mirror_y: !self.mirror_y, ..self }
    }

    /// The same module with no copy of the glass. Pages that change are then sent whole.
    pub const fn low_ram(self) -> Module<WIDTH, 0> {
        self.with_buffers()
    }

    /// The same module with buffers of another size.
    pub const fn with_buffers<const W: usize, const P: usize>(self) -> Module<W, P> {
        Module {
            width: self.width,
            height: self.height,
            column_offset: self.column_offset,
            start_line: self.start_line,
            mirror_x: self.mirror_x,
            mirror_y: self.mirror_y,
            bias: self.bias,
            ratio: self.ratio,
            contrast: self.contrast,
            booster: self.booster,
            power: self.power,
            reset_ms: self.reset_ms,
            power_step_ms: self.power_step_ms,
            _rest_from_a_preset: FromPreset,
        }
    }

    /// Says why this description cannot be right. It works in a `const` too.
    #[inline]
    pub const fn check(&self) -> Result<(), ModuleError> {
        let right_edge = self.width.saturating_add(self.column_offset);
        if self.width == 0 || right_edge > RAM_COLUMNS || self.height == 0 || self.height > 64 {
            Err(ModuleError::Size)
        } else if !Pages::<WIDTH, PAGES>::holds(self.width, self.height) {
            Err(ModuleError::Buffer)
        } else if self.start_line > 63 || self.contrast > 63 || self.ratio > 7 || self.power > 7 {
            Err(ModuleError::Register)
        } else {
            Ok(())
        }
    }
}
