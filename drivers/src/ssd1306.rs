//! The SSD1306 and its relative the SH1106: OLEDs of up to 132x64 dots.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use monoui_drivers::{Error, Ssd1306, TestPattern, presets, ssd1306};
//!
//! fn bring_up(i2c: impl I2c, delay: impl DelayNs) -> Result<(), Error> {
//!     let bus = ssd1306::I2c::new(i2c, 0x3C, 400_000, delay);
//!     Ssd1306::new(presets::SH1106, bus).show(TestPattern::new())
//! }
//! ```

mod i2c;
mod module;
mod settings;

pub use i2c::I2c;
pub use module::{Chip, Module};

use self::settings::Settings;
use crate::Display;
use crate::bus::{self, Link, NoPin};
use crate::paged::Paged;

/// What an OLED module asks of its bus: nothing that differs between modules.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Interface;

/// The four-wire serial bus: an `SpiDevice` in mode 0 or 3, and the D/C pin. An SSD1306 takes up to
/// 10 MHz, and an SH1106 4 MHz.
pub type Spi<S, DC, D, RST = NoPin> = bus::Spi<Interface, S, DC, D, RST>;

/// The state of an SSD1306 or an SH1106, as far as the driver knows it.
pub type Controller<const WIDTH: usize, const PAGES: usize> = Paged<Settings, WIDTH, PAGES>;

/// An SSD1306 or SH1106 module on the bus `B`, with the buffers of its [`Module`].
pub type Ssd1306<B, const WIDTH: usize = 128, const PAGES: usize = 8> =
    Display<Controller<WIDTH, PAGES>, B>;

impl<B: Link<Interface>, const WIDTH: usize, const PAGES: usize> Ssd1306<B, WIDTH, PAGES> {
    /// Sends nothing. If the module cannot be right, the first call that would send says why.
    #[inline(always)]
    pub fn new(module: Module<WIDTH, PAGES>, mut bus: B) -> Self {
        let fault = module.check().and(bus.attach(Interface)).err();
        let settings = Settings::new(module.with_buffers(), bus.framing_bytes());
        let controller = Paged::new(settings, module.width, module.height, module.column_offset);
        Self::from_parts(controller, bus, fault)
    }

    /// Sets the current of a lit dot, from 0 to 255. Most glasses can still be read at 0.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.controller.set(|settings| settings.set_contrast(contrast));
    }

    /// Swaps lit and dark.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.controller.set(|settings| settings.set_inverted(inverted));
    }

    /// Lights every dot, or shows the picture again.
    pub fn set_all_on(&mut self, all_on: bool) {
        self.controller.set(|settings| settings.set_all_on(all_on));
    }

    /// Shows the picture, or puts the module to sleep. It keeps its picture, and can be drawn on
    /// meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.controller.set(|settings| settings.set_on(on));
    }

    /// Scrolls the picture up by `line` dots, around the 64 rows of RAM.
    pub fn set_start_line(&mut self, line: u8) {
        self.controller.set(|settings| settings.set_start_line(line));
    }
}
