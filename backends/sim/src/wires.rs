use crate::monitor::Monitor;
use crate::pin::{self, DATA_PINS, PIN_COUNT, Pins, data_pins};
use crate::{Bus, Config, Layout, Pin, Place, Rule};

/// What the host does to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drive {
    Low,
    High,
    /// High, but a controller may pull it low: an open drain, or an output of a PCF8574.
    PulledUp,
    /// An input. It reads high.
    Floating,
}

impl Drive {
    pub(crate) fn push_pull(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }

    pub(crate) fn open_drain(high: bool) -> Self {
        if high { Self::PulledUp } else { Self::Low }
    }
}

/// The module's connector, as the host drives it.
#[derive(Debug)]
pub(crate) struct Wires {
    /// The pins that the module has on this bus.
    pub(crate) present: Pins,
    /// Those that lead to the host.
    pub(crate) wired: Pins,
    pub(crate) levels: Pins,
    /// Those with a defined level.
    pub(crate) defined: Pins,
    /// Those that the host holds against a controller's output.
    pub(crate) forced: Pins,
    /// Those shorted to a rail, and its level.
    pub(crate) stuck: Pins,
    pub(crate) stuck_levels: Pins,
    /// The levels that the host asks for, which a stuck pin returns to.
    pub(crate) wanted: Pins,
    pub(crate) changed_at: [Option<u64>; PIN_COUNT],
}

impl Wires {
    /// Optional pins are tied to the level at which the module works, until they are wired.
    pub(crate) fn new(config: &Config) -> Self {
        // The I2C lines have pull-ups.
        let tied = optional_pins(config) | Pin::Scl.bit() | Pin::Sda.bit();
        let mut low = Pin::Rw.bit() | Pin::E.bit() | Pin::E2.bit() | Pin::Sck.bit();
        if config.module.has_a0() {
            low |= Pin::Cs1.bit();
        }
        Self {
            present: present_pins(config),
            wired: 0,
            levels: !low,
            defined: tied,
            forced: 0,
            stuck: 0,
            stuck_levels: 0,
            wanted: !low,
            changed_at: [None; PIN_COUNT],
        }
    }

    pub(crate) fn is_high(&self, pin: Pin) -> bool {
        self.levels & pin.bit() != 0
    }

    pub(crate) fn data(&self) -> u8 {
        (self.levels >> Pin::D0 as u32) as u8
    }

    /// Checks that these pins are driven, and have been stable for `ns`.
    pub(crate) fn check_setup(&self, monitor: &mut Monitor, rule: Rule, pins: Pins, ns: u64) {
        let pins = pins & self.present;
        if let Some(pin) = pin::each(pins & !self.defined & !self.stuck).next() {
            monitor.report(Rule::Floating, Place::Pin(pin));
        }
        if let Some(pin) = pin::each(pins).max_by_key(|pin| self.changed_at[*pin as usize]) {
            monitor.check(rule, Place::Pin(pin), self.changed_at[pin as usize], ns);
        }
    }
}

pub(crate) fn assign(pins: &mut Pins, pin: Pin, member: bool) {
    *pins = if member { *pins | pin.bit() } else { *pins & !pin.bit() };
}

/// The pins that a host may leave unwired.
pub(crate) fn optional_pins(config: &Config) -> Pins {
    let select = if config.module.has_a0() { Pin::Cs1.bit() } else { 0 };
    Pin::Rw.bit() | Pin::Rst.bit() | Pin::Rd.bit() | Pin::Backlight.bit() | select
}

fn present_pins(config: &Config) -> Pins {
    use Pin::*;
    let set = |pins: &[Pin]| pins.iter().fold(0, |set, pin| set | pin.bit());
    match (config.module.layout, config.bus) {
        (Layout::Sbn0064(layout), _) => {
            let reset = if layout.has_reset { Rst.bit() } else { 0 };
            set(&[Rs, Rw, E]) | set(&[Cs1, Cs2, Cs3][..layout.selects.lines()]) | reset | DATA_PINS
        }
        (Layout::Plain { .. }, _) => 0,
        (Layout::Oled(_), Bus::I2c) => set(&[Rst, Scl, Sda]),
        (Layout::Oled(_), _) | (Layout::St7565(_), Bus::Spi) => set(&[Rs, Cs1, Rst, Sck, Si]),
        (Layout::St7565(_), Bus::Intel8080) => set(&[Rs, Cs1, Rst, Wr, Rd]) | DATA_PINS,
        (Layout::St7565(_), _) => set(&[Rs, Cs1, Rst, E, Rw]) | DATA_PINS,
        (Layout::St7066(_), bus) => {
            let data = data_pins(if bus == Bus::EightBit { 0xFF } else { 0xF0 });
            set(&[Rs, Rw, Backlight]) | set(&[E, E2][..config.module.chips()]) | data
        }
    }
}
