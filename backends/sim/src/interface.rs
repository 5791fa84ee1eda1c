//! From pin changes to bytes, with the timing of each bus checked on the way.

mod parallel;
mod serial;
mod timing;

use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::wires::Wires;
use crate::{Bus, Config, Pin};
use parallel::Parallel;
use serial::Serial;

#[derive(Debug)]
pub(crate) enum Interface {
    Parallel(Parallel),
    Serial(Serial),
}

impl Interface {
    pub(crate) fn new(config: &Config) -> Self {
        match config.bus {
            Bus::Spi => Self::Serial(Serial::default()),
            _ => Self::Parallel(Parallel::new(config)),
        }
    }

    /// `wires` already has the pin's new level.
    pub(crate) fn changed(
        &mut self,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        match self {
            Self::Parallel(parallel) => parallel.changed(pin, wires, chips, monitor),
            Self::Serial(serial) => serial.changed(pin, wires, chips, monitor),
        }
    }

    /// A spike that one chip takes for a strobe or a clock pulse.
    pub(crate) fn spike(&mut self, chip: usize, wires: &Wires, chips: &mut Chips) {
        match self {
            Self::Parallel(parallel) => parallel.spike(chip, wires, chips),
            Self::Serial(serial) => serial.spike(wires, chips),
        }
    }

    /// The byte that a controller is driving onto the data bus.
    pub(crate) fn output(&self) -> Option<u8> {
        match self {
            Self::Parallel(parallel) => parallel.output(),
            Self::Serial(_) => None,
        }
    }

    /// The host starts to drive a data pin.
    pub(crate) fn check_bus_is_free(&self, pin: Pin, monitor: &mut Monitor) {
        if let Self::Parallel(parallel) = self {
            parallel.check_bus_is_free(pin, monitor);
        }
    }

    /// Whether a controller's output is valid yet. Reports it if not.
    pub(crate) fn check_sample(&self, pin: Pin, monitor: &mut Monitor) -> bool {
        match self {
            Self::Parallel(parallel) => parallel.check_sample(pin, monitor),
            Self::Serial(_) => true,
        }
    }
}
