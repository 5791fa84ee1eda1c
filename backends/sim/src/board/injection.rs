use std::num::NonZeroU32;

use super::Board;
use crate::controller::Chips;
use crate::interface::Interface;
use crate::monitor::Monitor;
use crate::{BusError, InterfaceState, Pin, TransferKind};

/// Something that happens to a module behind its driver's back.
///
/// An upset is not logged, counted or reported, and leaves no chip busy. Its effects on the
/// driver's later bytes are logged and reported as usual. Chips count from 0; a chip or an address
/// that the module lacks is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Upset {
    /// A spike on E, /WR, the SPI clock or an OLED's SCL. A selected chip latches what is on the
    /// bus.
    ExtraPulse {
        /// The controller.
        chip: usize,
    },
    /// A whole command arrives. This corrupts any one register, or leaves an `81` pending.
    Command {
        /// The controller.
        chip: usize,
        /// The command.
        byte: u8,
    },
    /// Bits of the display RAM flip.
    FlipRam {
        /// The controller.
        chip: usize,
        /// An index into [`Sim::ram`](crate::Sim::ram).
        index: usize,
        /// The bits that flip.
        bits: u8,
    },
    /// Bits of an ST7066's CGRAM flip.
    FlipCgram {
        /// The controller.
        chip: usize,
        /// Eight times the slot, plus the row.
        index: usize,
        /// The bits that flip.
        bits: u8,
    },
    /// All RAM and CGRAM takes random values.
    ScrambleRam,
    /// Every register takes a random value, apart from an ST7066's interface state, and an
    /// SSD1306's fading, zoom and a current reference that its board does not need.
    ScrambleRegisters,
    /// Every ST7066 is in this state, as after a restart of the program with the power kept on.
    Interface(InterfaceState),
    /// The module loses power: it shows nothing, latches nothing and does not answer on I2C.
    Unplug,
    /// The module gets power, after losing it if it had any, and is as at power-on.
    Replug,
    /// A seeded choice of an extra pulse, a random command or flipped bits.
    Noise,
}

/// What becomes of an operation that returns an injected error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// It has no effect.
    Lost,
    /// It takes effect all the same, as when an acknowledge is missed.
    Delivered,
}

/// What is to happen at which operation.
#[derive(Debug, Default)]
pub(crate) struct Schedule {
    pub(crate) failures: Vec<(u64, Failure)>,
    pub(crate) upsets: Vec<(u64, Upset)>,
    pub(crate) noise_one_in: Option<NonZeroU32>,
}

impl Board {
    /// Runs one operation of the host, with whatever is scheduled for it.
    pub(crate) fn operate<T>(
        &mut self,
        operation: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, BusError> {
        let failure = self.start_operation();
        if failure == Some(Failure::Lost) {
            return Err(BusError::Injected);
        }
        let result = operation(self);
        if failure.is_some() { Err(BusError::Injected) } else { Ok(result) }
    }

    fn start_operation(&mut self) -> Option<Failure> {
        let number = self.monitor.counts.operations;
        self.monitor.counts.operations += 1;
        while let Some(due) = self.schedule.upsets.iter().position(|(at, _)| *at == number) {
            let (_, upset) = self.schedule.upsets.remove(due);
            self.upset(upset);
        }
        if self
            .schedule
            .noise_one_in
            .is_some_and(|odds| self.random.below(odds.get() as usize) == 0)
        {
            self.upset(Upset::Noise);
        }
        let due = self.schedule.failures.iter().position(|(at, _)| *at == number)?;
        Some(self.schedule.failures.remove(due).1)
    }

    pub(crate) fn upset(&mut self, upset: Upset) {
        let chips = 0..self.config.module.chips();
        match upset {
            Upset::Unplug => self.switch_power(false),
            Upset::Replug => self.switch_power(true),
            _ if !self.powered || chips.is_empty() => {}
            Upset::ExtraPulse { chip }
            | Upset::Command { chip, .. }
            | Upset::FlipRam { chip, .. }
                if !chips.contains(&chip) => {}
            Upset::ExtraPulse { chip } => self.interface.spike(chip, &self.wires, &mut self.chips),
            Upset::Command { chip, byte } => {
                self.chips.get(chip).execute(&mut Monitor::untimed(), TransferKind::Command, byte);
            }
            Upset::FlipRam { chip, index, bits } => {
                flip(&mut self.chips.get(chip).ram().bytes, index, bits)
            }
            Upset::FlipCgram { chip, index, bits } => {
                if let Some(chip) = self.chips.st7066(chip) {
                    flip(&mut chip.cgram, index, bits);
                }
            }
            Upset::ScrambleRam => chips.for_each(|chip| {
                self.random.fill(&mut self.chips.get(chip).ram().bytes);
                if let Some(chip) = self.chips.st7066(chip) {
                    self.random.fill(&mut chip.cgram);
                }
            }),
            Upset::ScrambleRegisters => {
                chips.for_each(|chip| self.chips.get(chip).scramble_registers(&mut self.random));
            }
            Upset::Interface(state) => chips.for_each(|chip| {
                if let Some(chip) = self.chips.st7066(chip) {
                    chip.set_interface(state);
                }
            }),
            Upset::Noise => {
                let upset = self.random_upset();
                self.upset(upset);
            }
        }
    }

    fn random_upset(&mut self) -> Upset {
        let chip = self.random.below(self.config.module.chips());
        let index = self.random.below(self.chips.get(chip).ram().bytes.len());
        let bits = self.random.byte().max(1);
        match self.random.below(4) {
            0 => Upset::ExtraPulse { chip },
            1 => Upset::Command { chip, byte: bits },
            2 if self.chips.st7066(chip).is_some() => {
                Upset::FlipCgram { chip, index: index % 64, bits }
            }
            _ => Upset::FlipRam { chip, index, bits },
        }
    }

    fn switch_power(&mut self, on: bool) {
        self.powered = on;
        self.chips = Chips::power_on(&self.config, self.monitor.now(), &mut self.random);
        self.interface = Interface::new(&self.config);
        if !self.wires.is_high(Pin::Rst) {
            self.pass_reset_on();
        }
        if on && self.config.has_expander() {
            self.power_expander_on();
        }
    }
}

fn flip(bytes: &mut [u8], index: usize, bits: u8) {
    if let Some(byte) = bytes.get_mut(index) {
        *byte ^= bits;
    }
}
