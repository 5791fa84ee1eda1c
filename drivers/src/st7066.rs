//! The ST7066 and the HD44780 that it copies: character modules from 8x1 to 40x4.

mod backpack;
mod charset;
mod codes;
mod controller;
mod dots;
mod inspect;
mod layout;
mod module;
mod parallel;
mod pcf8574;
mod setup;
mod slots;

pub use backpack::Backpack;
pub use charset::rom_code;
pub use controller::Controller;
pub use inspect::{Placement, Shortage, Shown};
pub use module::{Module, Timing};
pub use parallel::Parallel;
pub use pcf8574::Pcf8574;

use monoui::frame::{CellBitmap, CellSource};

use crate::Display;
use crate::bus::Link;

/// What an ST7066 module asks of its bus.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Interface {
    /// How long a controller is busy after an ordinary byte.
    pub busy_us: u8,
    /// How many controllers there are, each with an enable line.
    pub controllers: u8,
}

/// An ST7066 module on the bus `B`, with the buffers of its [`Module`].
pub type St7066<B, const COLUMNS: usize, const ROWS: usize, const CHIPS: usize = 1> =
    Display<Controller<COLUMNS, ROWS, CHIPS>, B>;

impl<B: Link<Interface>, const COLUMNS: usize, const ROWS: usize, const CHIPS: usize>
    St7066<B, COLUMNS, ROWS, CHIPS>
{
    /// Sends nothing. If the module cannot be right, the first call that would send says why.
    #[inline(always)]
    pub fn new(module: Module<COLUMNS, ROWS, CHIPS>, mut bus: B) -> Self {
        let interface =
            Interface { busy_us: module.timing.byte_us, controllers: module.controllers };
        let fault = module.check().and(bus.attach(interface)).err();
        Self::from_parts(Controller::new(&module, bus.data_lines() == 4), bus, fault)
    }

    /// Shows the text, or blanks the glass and keeps it.
    pub fn set_on(&mut self, on: bool) {
        self.controller.on = on;
    }

    /// Switches the backlight, where the bus has a line for it. It starts on.
    pub fn set_backlight(&mut self, on: bool) {
        self.controller.setup.set_backlight(on);
    }

    /// What the CGRAM slots of a controller hold, counting controllers from the top.
    pub fn slots(&self, controller: u8) -> [Option<CellBitmap>; 8] {
        inspect::slots(&self.controller.codes, controller)
    }

    /// Reports how each cell of `source`, the frame last shown, appears on the glass: from the ROM,
    /// from a slot, or as a fallback and why. It goes row by row, and sends nothing.
    pub fn inspect(&self, source: impl CellSource, report: impl FnMut(Placement)) {
        inspect::placements(&self.controller.codes, source, report);
    }
}
