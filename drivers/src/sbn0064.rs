//! The SBN0064G and the KS0108 that it copies: one to three chips of 64x64 dots each.

mod controller;
mod module;
mod parallel;
mod read;
mod selects;
mod streams;

pub use controller::Controller;
pub use module::Module;
pub use parallel::Parallel;
pub use read::{AsyncReadBus, ReadBus, Status};
pub use selects::Selects;

use crate::Display;
use crate::bus::Link;

/// The columns of one chip.
const CHIP_WIDTH: u8 = 64;
const PAGE_ADDRESS: u8 = 0xB8;
const COLUMN_ADDRESS: u8 = 0x40;

/// What an SBN0064G module asks of its bus.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Interface {
    /// The levels that select each chip.
    pub selects: Selects,
    /// How long a chip is busy after a byte.
    pub busy_us: u8,
}

/// An SBN0064G module on the bus `B`, with the buffers of its [`Module`].
pub type Sbn0064<B, const WIDTH: usize = 128, const PAGES: usize = 8> =
    Display<Controller<WIDTH, PAGES>, B>;

impl<B: Link<Interface>, const WIDTH: usize, const PAGES: usize> Sbn0064<B, WIDTH, PAGES> {
    /// Sends nothing. If the module cannot be right, the first call that would send says why.
    #[inline(always)]
    pub fn new(module: Module<WIDTH, PAGES>, mut bus: B) -> Self {
        let interface = Interface { selects: module.selects, busy_us: module.busy_us };
        let fault = module.check().and(bus.attach(interface)).err();
        Self::from_parts(Controller::new(&module), bus, fault)
    }

    /// Shows the picture, or blanks the glass and keeps it.
    pub fn set_on(&mut self, on: bool) {
        self.controller.set_on(on);
    }

    /// Scrolls the picture up by `line` dots, around the 64 rows of RAM.
    pub fn set_start_line(&mut self, line: u8) {
        self.controller.set_start_line(line);
    }
}
