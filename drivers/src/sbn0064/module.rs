use super::{CHIP_WIDTH, Selects};
use crate::ModuleError;
use crate::from_preset::FromPreset;
use crate::pages::Pages;

/// The description of an SBN0064G module. Start from one of the [`presets`](crate::presets).
///
/// `WIDTH` and `PAGES` size the driver's copy of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Module<const WIDTH: usize = 128, const PAGES: usize = 8> {
    /// Dots across, up to 192. Each 64 are one chip.
    pub width: u8,
    /// Dots down, up to 64.
    pub height: u8,
    /// The levels that select each chip.
    pub selects: Selects,
    /// The wait after a byte where the busy flag is not polled. 15 us covers an oscillator of
    /// 200 kHz and up, and 60 us the slowest that the sheet allows.
    pub busy_us: u8,
    /// How long /RST is held low. The sheets ask for a microsecond, but a capacitor on the line
    /// takes far longer.
    pub reset_ms: u8,
    /// The wait before the first byte.
    pub power_up_ms: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl<const WIDTH: usize, const PAGES: usize> Module<WIDTH, PAGES> {
    /// The same module with no copy of the glass. Pages that change are then sent whole.
    pub const fn low_ram(self) -> Module<WIDTH, 0> {
        self.with_buffers()
    }

    /// The same module with buffers of another size.
    pub const fn with_buffers<const W: usize, const P: usize>(self) -> Module<W, P> {
        let Self { width, height, selects, busy_us, reset_ms, power_up_ms, .. } = self;
        Module {
            width,
            height,
            selects,
            busy_us,
            reset_ms,
            power_up_ms,
            _rest_from_a_preset: FromPreset,
        }
    }

    pub(super) const fn controllers(&self) -> u8 {
        self.width.div_ceil(CHIP_WIDTH)
    }

    /// Says why this description cannot be right. It works in a `const` too.
    #[inline]
    pub const fn check(&self) -> Result<(), ModuleError> {
        if self.width == 0 || self.controllers() > 3 || self.height == 0 || self.height > 64 {
            Err(ModuleError::Size)
        } else if !Pages::<WIDTH, PAGES>::holds(self.width, self.height) {
            Err(ModuleError::Buffer)
        } else if !self.selects.tells_apart(self.controllers()) {
            Err(ModuleError::Selects)
        } else {
            Ok(())
        }
    }
}
