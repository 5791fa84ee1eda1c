//! What the controllers do with the bytes that reach them.

mod oled;
mod pages;
mod readout;
mod reset;
mod sbn0064;
mod st7066;
mod st7565;

pub use oled::{Addressing, OledRegisters};
pub use sbn0064::Sbn0064Registers;
pub use st7066::{InterfaceState, St7066Registers};
pub use st7565::St7565Registers;

use crate::monitor::Monitor;
use crate::random::Random;
use crate::{Config, Layout, St7066Layout, St7565Layout, TransferKind};
use oled::Oled;
use sbn0064::Sbn0064;
use st7066::St7066;
use st7565::St7565;

/// The registers of one controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Registers {
    /// Of an SBN0064G.
    Sbn0064(Sbn0064Registers),
    /// Of an ST7565P.
    St7565(St7565Registers),
    /// Of an ST7066.
    St7066(St7066Registers),
    /// Of an SSD1306 or an SH1106.
    Oled(OledRegisters),
}

impl Registers {
    /// The same with the address counters zeroed, to compare settings before and after a repair.
    /// An SSD1306's windows count as addresses.
    #[must_use]
    pub fn settings(self) -> Self {
        match self {
            Self::Sbn0064(all) => Self::Sbn0064(Sbn0064Registers { page: 0, column: 0, ..all }),
            Self::St7565(all) => Self::St7565(St7565Registers { page: 0, column: 0, ..all }),
            Self::St7066(all) => {
                Self::St7066(St7066Registers { address: 0, in_cgram: false, ..all })
            }
            Self::Oled(all) => Self::Oled(all.without_addresses()),
        }
    }
}

pub(crate) trait Controller {
    /// What the chip puts on the data bus when a read strobe starts.
    fn output(&self, monitor: &Monitor, kind: TransferKind) -> u8;
    /// A strobe ends, with this byte on the data bus.
    fn latch(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8);
    /// Executes a whole command or data byte, whatever the state of the interface.
    fn execute(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8);
    /// The reset pin, if the chip has one, changes.
    fn set_reset(&mut self, _monitor: &Monitor, _random: &mut Random, _held: bool) {}
    fn scramble_registers(&mut self, random: &mut Random);
    fn registers(&self) -> Registers;
    fn ram(&mut self) -> &mut Ram;
}

/// Display RAM that remembers which bytes were written.
#[derive(Debug)]
pub(crate) struct Ram {
    pub(crate) bytes: Vec<u8>,
    pub(crate) written: Vec<bool>,
}

impl Ram {
    fn random(size: usize, random: &mut Random) -> Self {
        let mut bytes = vec![0; size];
        random.fill(&mut bytes);
        Self { bytes, written: vec![false; size] }
    }

    fn write(&mut self, index: usize, byte: u8) {
        self.bytes[index] = byte;
        self.written[index] = true;
    }
}

/// The controllers of one module.
#[derive(Debug)]
pub(crate) enum Chips {
    Sbn0064(Vec<Sbn0064>),
    St7565(St7565, St7565Layout),
    St7066(Vec<St7066>, St7066Layout),
    Oled(Oled),
    /// A plain glass has none.
    None,
}

impl Chips {
    pub(crate) fn power_on(config: &Config, now: u64, random: &mut Random) -> Self {
        let indices = 0..config.module.chips();
        match config.module.layout {
            Layout::Sbn0064(_) => {
                Self::Sbn0064(indices.map(|i| Sbn0064::new(i, config.busy_ns, random)).collect())
            }
            Layout::St7565(layout) => {
                Self::St7565(St7565::new(layout.column_wraps, random), layout)
            }
            Layout::St7066(layout) => {
                let chips = indices.map(|i| St7066::new(i, config.oscillator_hz, now, random));
                Self::St7066(chips.collect(), layout)
            }
            Layout::Oled(layout) => Self::Oled(Oled::new(layout, config.bus, random)),
            Layout::Plain { .. } => Self::None,
        }
    }

    pub(crate) fn get(&mut self, index: usize) -> &mut dyn Controller {
        match self {
            Self::Sbn0064(chips) => &mut chips[index],
            Self::St7565(chip, _) => chip,
            Self::St7066(chips, _) => &mut chips[index],
            Self::Oled(chip) => chip,
            Self::None => panic!("a plain glass has no controller {index}"),
        }
    }

    pub(crate) fn st7066(&mut self, index: usize) -> Option<&mut St7066> {
        if let Self::St7066(chips, _) = self { chips.get_mut(index) } else { None }
    }
}
