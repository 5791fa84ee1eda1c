use super::timing::Timing;
use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::pin::{self, DATA_PINS, Pins};
use crate::wires::Wires;
use crate::{Bus, Config, Layout, Pin, Place, Rule, Selects, TransferKind};

const SELECTS: [Pin; 3] = [Pin::Cs1, Pin::Cs2, Pin::Cs3];

/// How the control pins start an access and choose its chips.
#[derive(Clone, Copy, Debug)]
enum Protocol {
    /// One E for all chips, and selects that are timed like an address.
    SharedEnable(Selects),
    /// An E for each chip.
    OwnEnables,
    /// E, gated by CS1.
    Motorola,
    /// /WR or /RD, gated by CS1.
    Intel,
}

/// A strobe that is active.
#[derive(Clone, Copy, Debug)]
struct Access {
    pin: Pin,
    kind: TransferKind,
    /// A bit for each chip that takes part.
    chips: u8,
    output: Option<u8>,
}

/// The history of one enable line, as far as it concerned a chip.
#[derive(Clone, Copy, Debug, Default)]
struct Strobe {
    access: Option<Access>,
    started_at: Option<u64>,
    ended_at: Option<u64>,
    was_read: bool,
}

#[derive(Debug)]
pub(crate) struct Parallel {
    protocol: Protocol,
    timing: &'static Timing,
    address_pins: Pins,
    /// The second is for E2.
    strobes: [Strobe; 2],
    /// Strobes count as wire bytes, except behind an I2C expander, whose bytes count instead.
    counts_strobes: bool,
}

impl Parallel {
    pub(super) fn new(config: &Config, timing: &'static Timing) -> Self {
        let mut address_pins = Pin::Rs.bit() | Pin::Rw.bit();
        let protocol = match (config.module.layout, config.bus) {
            (Layout::Sbn0064(layout), _) => {
                address_pins |= SELECTS.iter().fold(0, |pins, pin| pins | pin.bit());
                Protocol::SharedEnable(layout.selects)
            }
            (_, Bus::Intel8080) => Protocol::Intel,
            (_, Bus::Motorola6800) => Protocol::Motorola,
            _ => Protocol::OwnEnables,
        };
        let counts_strobes = config.bus != Bus::I2c;
        Self { protocol, timing, address_pins, strobes: Default::default(), counts_strobes }
    }

    pub(super) fn changed(
        &mut self,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        if pin.bit() & DATA_PINS != 0 {
            for strobe in self.strobes.iter().filter(|strobe| !strobe.was_read) {
                monitor.check(
                    Rule::DataHold,
                    Place::Pin(pin),
                    strobe.ended_at,
                    self.timing.data_hold,
                );
            }
        } else if pin.bit() & self.address_pins != 0 {
            self.check_address_hold(pin, wires, monitor);
        } else if !matches!(pin, Pin::Rst | Pin::Backlight) {
            let line = usize::from(pin == Pin::E2);
            match (self.active_pin(line, wires), self.strobes[line].access) {
                (Some(pin), None) => self.start(line, pin, wires, chips, monitor),
                (None, Some(access)) => self.end(line, access, wires, chips, monitor),
                // /WR and /RD are low together.
                (Some(_), Some(_)) => monitor.report(Rule::Contention, Place::Pin(pin)),
                // The line has been active since power-on, which is no pulse.
                (None, None) => {}
            }
        }
    }

    fn active_pin(&self, line: usize, wires: &Wires) -> Option<Pin> {
        let enable = [Pin::E, Pin::E2][line];
        match self.protocol {
            Protocol::Motorola | Protocol::Intel if wires.is_high(Pin::Cs1) => None,
            Protocol::Intel => [Pin::Wr, Pin::Rd].into_iter().find(|pin| !wires.is_high(*pin)),
            _ => wires.is_high(enable).then_some(enable),
        }
    }

    fn selected(&self, line: usize, wires: &Wires) -> u8 {
        let Protocol::SharedEnable(selects) = self.protocol else { return 1 << line };
        let is_selected = |levels: &str| {
            let mut lines = levels.bytes().zip(SELECTS);
            lines.all(|(level, pin)| level == b'-' || (level == b'H') == wires.is_high(pin))
        };
        selects.0.iter().rev().fold(0, |chips, levels| chips << 1 | u8::from(is_selected(levels)))
    }

    fn check_address_hold(&self, pin: Pin, wires: &Wires, monitor: &mut Monitor) {
        for (line, strobe) in self.strobes.iter().enumerate() {
            if let Some(access) = strobe.access {
                if access.chips | self.selected(line, wires) != 0 {
                    monitor.report(Rule::AddressHold, Place::Pin(pin));
                }
            } else {
                let hold = match pin {
                    Pin::Rw => self.timing.rw_hold[usize::from(strobe.was_read)],
                    _ => self.timing.address_hold,
                };
                monitor.check(Rule::AddressHold, Place::Pin(pin), strobe.ended_at, hold);
            }
        }
    }

    fn kind(&self, strobe: Pin, wires: &Wires) -> TransferKind {
        let reads = match self.protocol {
            Protocol::Intel => strobe == Pin::Rd,
            _ => wires.is_high(Pin::Rw),
        };
        TransferKind::new(reads, wires.is_high(Pin::Rs))
    }

    fn start(
        &mut self,
        line: usize,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        let (kind, selected) = (self.kind(pin, wires), self.selected(line, wires));
        let mut access = Access { pin, kind, chips: selected, output: None };
        wires.check_setup(
            monitor,
            Rule::AddressSetup,
            self.address_pins,
            self.timing.address_setup,
        );
        if selected != 0 {
            let strobe = self.strobes[line];
            monitor.check(Rule::CycleTime, Place::Pin(pin), strobe.started_at, self.timing.cycle);
            monitor.check(Rule::PulseGap, Place::Pin(pin), strobe.ended_at, self.timing.gap);
            if self.strobes[1 - line].access.is_none() {
                monitor.start_cycle();
                monitor.counts.wire_bytes += u64::from(self.counts_strobes);
            }
            if kind.reads() {
                if selected.count_ones() > 1 || self.output().is_some() {
                    monitor.report(Rule::Contention, Place::Pin(pin));
                } else if let Some(pin) = pin::each(wires.forced & DATA_PINS).next() {
                    monitor.report(Rule::Contention, Place::Pin(pin));
                }
                let outputs = each_chip(selected).map(|chip| chips.get(chip).output(monitor, kind));
                access.output = outputs.reduce(|a, b| a & b);
            }
            self.strobes[line].started_at = Some(monitor.now());
        }
        self.strobes[line].access = Some(access);
    }

    fn end(
        &mut self,
        line: usize,
        access: Access,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        let strobe = &mut self.strobes[line];
        strobe.access = None;
        if access.chips == 0 {
            return;
        }
        (strobe.ended_at, strobe.was_read) = (Some(monitor.now()), access.kind.reads());
        let width = self.timing.pulse[usize::from(strobe.was_read)];
        monitor.check(Rule::PulseWidth, Place::Pin(access.pin), strobe.started_at, width);
        if !strobe.was_read {
            wires.check_setup(monitor, Rule::DataSetup, DATA_PINS, self.timing.data_setup);
        }
        for chip in each_chip(access.chips) {
            chips.get(chip).latch(monitor, access.kind, access.output.unwrap_or(wires.data()));
        }
    }

    pub(super) fn spike(&self, chip: usize, wires: &Wires, chips: &mut Chips) {
        let selected = match self.protocol {
            Protocol::SharedEnable(_) => self.selected(0, wires) >> chip & 1 == 1,
            Protocol::OwnEnables => true,
            Protocol::Motorola | Protocol::Intel => !wires.is_high(Pin::Cs1),
        };
        if selected {
            chips.get(chip).latch(&mut Monitor::untimed(), self.kind(Pin::Wr, wires), wires.data());
        }
    }

    pub(super) fn output(&self) -> Option<u8> {
        self.strobes.iter().filter_map(|strobe| strobe.access?.output).reduce(|a, b| a & b)
    }

    pub(super) fn check_bus_is_free(&self, pin: Pin, monitor: &mut Monitor) {
        if self.output().is_some() {
            return monitor.report(Rule::Contention, Place::Pin(pin));
        }
        for strobe in self.strobes.iter().filter(|strobe| strobe.was_read) {
            monitor.check(
                Rule::Contention,
                Place::Pin(pin),
                strobe.ended_at,
                self.timing.output_hold,
            );
        }
    }

    pub(super) fn check_sample(&self, pin: Pin, monitor: &mut Monitor) -> bool {
        let is_read =
            |strobe: &&Strobe| strobe.access.is_some_and(|access| access.output.is_some());
        let since =
            self.strobes.iter().filter(is_read).filter_map(|strobe| strobe.started_at).max();
        monitor.check(Rule::ReadDelay, Place::Pin(pin), since, self.timing.read_delay)
    }
}

fn each_chip(chips: u8) -> impl Iterator<Item = usize> {
    (0..4).filter(move |chip| chips >> chip & 1 == 1)
}
