//! One module with its wires and its clock: the state behind all handles.

mod expander;
mod injection;

pub use injection::{Failure, Upset};

use crate::controller::Chips;
use crate::interface::Interface;
use crate::monitor::Monitor;
use crate::pin::{self, DATA_PINS, Pins, data_pins};
use crate::random::Random;
use crate::trace::Trace;
use crate::wires::{Drive, Wires, assign};
use crate::{Config, Layout, OledController, Pin, Place, Rule};
use injection::Schedule;

#[derive(Debug)]
pub(crate) struct Board {
    pub(crate) config: Config,
    pub(crate) monitor: Monitor,
    pub(crate) wires: Wires,
    pub(crate) chips: Chips,
    pub(crate) trace: Option<Trace>,
    pub(crate) schedule: Schedule,
    pub(crate) powered: bool,
    /// Async operations return `Pending`.
    pub(crate) pends: bool,
    /// The host's pins that are inputs, and the level that each would drive as an output.
    pub(crate) inputs: Pins,
    pub(crate) latches: Pins,
    interface: Interface,
    random: Random,
}

impl Board {
    pub(crate) fn new(config: Config) -> Self {
        let mut random = Random(config.seed);
        let mut monitor = Monitor::default();
        monitor.ignores_timing = !config.check_timing;
        let wires = Wires::new(&config);
        let mut board = Self {
            config,
            monitor,
            chips: Chips::power_on(&config, 0, &mut random),
            trace: config.record_pins.then(|| Trace::new(wires.levels)),
            schedule: Schedule::default(),
            powered: true,
            pends: false,
            inputs: 0,
            latches: wires.levels,
            wires,
            interface: Interface::new(&config),
            random,
        };
        if config.has_expander() {
            board.power_expander_on();
        }
        board
    }

    /// Connects a pin to the host. One that was tied low floats high until it is driven.
    pub(crate) fn wire(&mut self, pin: Pin) {
        if pin.bit() & self.wires.present & !self.wires.wired == 0 {
            return;
        }
        self.wires.wired |= pin.bit();
        if matches!(pin, Pin::Rw | Pin::Cs1) {
            self.preset(pin, Drive::Floating);
            self.latches |= pin.bit();
        }
    }

    /// Gives a pin the level that it has had all along, with no edge for the controllers.
    pub(crate) fn preset(&mut self, pin: Pin, drive: Drive) {
        if self.set_level(pin, drive) {
            if pin == Pin::Rst {
                self.pass_reset_on();
            }
            let (now, levels) = (self.monitor.now(), self.bus_levels());
            if let Some(trace) = &mut self.trace {
                trace.preset(now, levels);
            }
        }
    }

    pub(crate) fn drive(&mut self, pin: Pin, drive: Drive) {
        let forced_before = self.wires.forced;
        let changed = self.set_level(pin, drive);
        let seized = self.wires.forced & !forced_before & DATA_PINS != 0;
        if seized {
            self.interface.check_bus_is_free(pin, &mut self.monitor);
        }
        if changed {
            self.edge(pin);
        }
    }

    /// Returns whether the level changed.
    fn set_level(&mut self, pin: Pin, drive: Drive) -> bool {
        let wires = &mut self.wires;
        if wires.present & pin.bit() == 0 {
            return false;
        }
        assign(&mut wires.defined, pin, drive != Drive::Floating);
        assign(&mut wires.forced, pin, matches!(drive, Drive::Low | Drive::High));
        assign(&mut wires.wanted, pin, drive != Drive::Low);
        self.settle()
    }

    fn settle(&mut self) -> bool {
        let wires = &mut self.wires;
        let levels = wires.wanted & !wires.stuck | wires.stuck_levels & wires.stuck;
        std::mem::replace(&mut wires.levels, levels) != levels
    }

    pub(crate) fn stick(&mut self, pin: Pin, level: Option<bool>) {
        if self.wires.present & pin.bit() != 0 {
            assign(&mut self.wires.stuck, pin, level.is_some());
            assign(&mut self.wires.stuck_levels, pin, level == Some(true));
            if self.settle() {
                self.edge(pin);
            }
        }
    }

    fn edge(&mut self, pin: Pin) {
        let now = self.monitor.now();
        let previous_edge = self.wires.changed_at[pin as usize].replace(now);
        if self.powered {
            if pin == Pin::Rst {
                if self.wires.is_high(pin) {
                    self.monitor.check(
                        Rule::ResetPulse,
                        Place::Pin(pin),
                        previous_edge,
                        reset_pulse_ns(self.config.module.layout),
                    );
                }
                self.pass_reset_on();
            }
            self.interface.changed(pin, &self.wires, &mut self.chips, &mut self.monitor);
        }
        if self.trace.is_some() {
            let levels = self.bus_levels();
            self.trace.iter_mut().for_each(|trace| trace.record(now, levels));
        }
    }

    fn pass_reset_on(&mut self) {
        let held = !self.wires.is_high(Pin::Rst);
        for chip in 0..self.config.module.chips() {
            self.chips.get(chip).set_reset(&self.monitor, &mut self.random, held);
        }
    }

    /// The levels that a probe would see, with a controller's output on the data pins or on SDA.
    fn bus_levels(&self) -> Pins {
        let driven = DATA_PINS & self.wires.present & !self.wires.stuck;
        match self.interface.output() {
            Some(byte) => self.wires.levels & !driven | data_pins(byte) & driven,
            None if self.interface.pulls_sda_low() => {
                self.wires.levels & (!Pin::Sda.bit() | self.wires.stuck)
            }
            None => self.wires.levels,
        }
    }

    /// The host reads these pins. Data that is not valid yet reads as its opposite.
    pub(crate) fn sample(&mut self, pins: Pins) -> Pins {
        let data = pins & DATA_PINS & self.wires.present & !self.wires.stuck;
        let first = pin::each(data).next();
        let valid = first.is_none_or(|pin| self.interface.check_sample(pin, &mut self.monitor));
        (self.bus_levels() ^ if valid { 0 } else { data }) & pins
    }
}

fn reset_pulse_ns(layout: Layout) -> u64 {
    match layout {
        Layout::Oled(layout) => match layout.controller {
            OledController::Ssd1306 => 3000,
            OledController::Sh1106 => 10_000,
        },
        // The same for the SBN0064G and, at 3.3 V, the ST7565P.
        _ => 1000,
    }
}
