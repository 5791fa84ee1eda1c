//! The ST7565P and its relatives ST7565R, ST7567, UC1701 and NT7534: up to 132x64 dots.

mod module;
mod parallel;
mod settings;

pub use module::{Bias, Booster, Module};
pub use parallel::Parallel;

use self::settings::Settings;
use crate::Display;
use crate::bus::{self, Link, NoPin};
use crate::paged::Paged;

/// What an ST7565P module asks of its bus: nothing that differs between modules.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Interface;

/// The serial bus: an `SpiDevice` in mode 0 or 3, at up to 20 MHz on 3.3 V, and the A0 pin.
pub type Spi<S, A0, D, RST = NoPin> = bus::Spi<Interface, S, A0, D, RST>;

/// The state of an ST7565P, as far as the driver knows it.
pub type Controller<const WIDTH: usize, const PAGES: usize> = Paged<Settings, WIDTH, PAGES>;

/// An ST7565P module on the bus `B`, with the buffers of its [`Module`].
pub type St7565<B, const WIDTH: usize = 128, const PAGES: usize = 8> =
    Display<Controller<WIDTH, PAGES>, B>;

impl<B: Link<Interface>, const WIDTH: usize, const PAGES: usize> St7565<B, WIDTH, PAGES> {
    /// Sends nothing. If the module cannot be right, the first call that would send says why.
    #[inline(always)]
    pub fn new(module: Module<WIDTH, PAGES>, mut bus: B) -> Self {
        let fault = module.check().and(bus.attach(Interface)).err();
        let Module { width, height, column_offset, .. } = module;
        Self::from_parts(
            Paged::new(Settings::new(&module), width, height, column_offset),
            bus,
            fault,
        )
    }

    /// Sets the electronic volume, from 0 to 63. Anything higher is 63.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.controller.set(|settings| settings.set_contrast(contrast));
    }

    /// Swaps dark and light.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.controller.set(|settings| settings.set_inverted(inverted));
    }

    /// Turns every dot on, or shows the picture again.
    pub fn set_all_on(&mut self, all_on: bool) {
        self.controller.set(|settings| settings.set_all_on(all_on));
    }

    /// Shows the picture, or blanks the glass and keeps it.
    pub fn set_on(&mut self, on: bool) {
        self.controller.set(|settings| settings.set_on(on));
    }

    /// Puts the module to sleep or wakes it. It keeps its picture, and can be drawn on meanwhile.
    pub fn set_asleep(&mut self, asleep: bool) {
        self.controller.set(|settings| settings.set_asleep(asleep));
    }

    /// Scrolls the picture up by `line` dots, around the 64 rows of RAM.
    pub fn set_start_line(&mut self, line: u8) {
        self.controller.set(|settings| settings.set_start_line(line));
    }
}
