//! From pin changes to bytes, with the timing of each bus checked on the way.

mod parallel;
mod serial;
mod timing;
mod two_wire;

use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::wires::Wires;
use crate::{Bus, Config, Layout, OledController, Pin};
use parallel::Parallel;
use serial::Serial;
use two_wire::TwoWire;

#[derive(Debug)]
pub(crate) enum Interface {
    Parallel(Parallel),
    Serial(Serial),
    TwoWire(TwoWire),
    None,
}

impl Interface {
    pub(crate) fn new(config: &Config) -> Self {
        match (config.module.layout, config.bus) {
            (Layout::Sbn0064(_), _) => Self::Parallel(Parallel::new(config, &timing::SBN0064G)),
            (Layout::St7565(_), Bus::Spi) => Self::Serial(Serial::new(&timing::ST7565_SERIAL)),
            (Layout::St7565(_), _) => Self::Parallel(Parallel::new(config, &timing::ST7565)),
            (Layout::St7066(_), _) => Self::Parallel(Parallel::new(config, &timing::ST7066)),
            (Layout::Oled(layout), bus) => {
                let (serial, two_wire) = match layout.controller {
                    OledController::Ssd1306 => (&timing::SSD1306_SERIAL, &timing::SSD1306_TWO_WIRE),
                    OledController::Sh1106 => (&timing::SH1106_SERIAL, &timing::SH1106_TWO_WIRE),
                };
                match bus {
                    Bus::I2c => Self::TwoWire(TwoWire::new(two_wire, config.i2c_address)),
                    _ => Self::Serial(Serial::new(serial)),
                }
            }
            (Layout::Plain { .. }, _) => Self::None,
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
            Self::TwoWire(port) => port.changed(pin, wires, chips, monitor),
            Self::None => {}
        }
    }

    /// A spike that one chip takes for a strobe or a clock pulse.
    pub(crate) fn spike(&mut self, chip: usize, wires: &Wires, chips: &mut Chips) {
        match self {
            Self::Parallel(parallel) => parallel.spike(chip, wires, chips),
            Self::Serial(serial) => serial.spike(wires, chips),
            Self::TwoWire(port) => port.spike(wires, chips),
            Self::None => {}
        }
    }

    /// The byte that a controller is driving onto the data bus.
    pub(crate) fn output(&self) -> Option<u8> {
        match self {
            Self::Parallel(parallel) => parallel.output(),
            Self::Serial(_) | Self::TwoWire(_) | Self::None => None,
        }
    }

    /// Whether a controller is acknowledging, or sending a 0, on I2C.
    pub(crate) fn pulls_sda_low(&self) -> bool {
        matches!(self, Self::TwoWire(port) if port.pulls_sda_low())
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
            Self::Serial(_) | Self::TwoWire(_) | Self::None => true,
        }
    }
}
