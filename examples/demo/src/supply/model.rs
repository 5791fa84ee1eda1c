//! The supply's state, and a simulation of its output stage with a resistor on it.

use monoui::heapless::{Deque, String};
use monoui::{Number, Range, Time};

use super::card::Folder;
use super::parameters::Parameters;

const LIGHT_LOAD_OHMS: u32 = 47;
const HEAVY_LOAD_OHMS: u32 = 4;

/// Why the output went off by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// The current passed the one at which the supply trips.
    Overcurrent,
    /// The terminals were joined.
    ShortCircuit,
}

impl Fault {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Overcurrent => "Overload",
            Self::ShortCircuit => "Short",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Record {
    pub(super) time: Time,
    pub(super) fault: Fault,
    pub(super) volts: Number,
    pub(super) amps: Number,
}

/// All that the supply knows. Nothing in it says where the focus or a cursor is.
#[derive(Clone, Debug)]
pub struct Supply {
    pub(super) set_centivolts: u16,
    pub(super) set_milliamps: u16,
    pub(super) is_on: bool,
    pub(super) parameters: Parameters,
    pub(super) name: String<10>,
    pub(super) time: Time,
    /// Of the wizard, while that runs.
    pub(super) setup_step: Option<u8>,
    pub(super) folder: Folder,
    /// The newest first.
    pub(super) log: Deque<Record, 16>,
    pub(super) has_alarm: bool,
    /// The fault that the user has asked about.
    pub(super) explained: Option<Record>,
    load_ohms: u32,
    /// When the clock last went on by a second.
    ticked_ms: u32,
}

impl Default for Supply {
    fn default() -> Self {
        Self {
            set_centivolts: Self::DEFAULT_CENTIVOLTS,
            set_milliamps: Self::DEFAULT_MILLIAMPS,
            is_on: false,
            parameters: Parameters::default(),
            name: String::try_from(Self::DEFAULT_NAME).unwrap_or_default(),
            time: Time::from_seconds(9 * 3600 + 30 * 60),
            setup_step: None,
            folder: Folder::default(),
            log: Deque::new(),
            has_alarm: false,
            explained: None,
            load_ohms: LIGHT_LOAD_OHMS,
            ticked_ms: 0,
        }
    }
}

impl Supply {
    pub(super) const VOLTAGE: Range<u16> = Range::new(0, 3000).decimals(2).unit("V");
    pub(super) const CURRENT: Range<u16> = Range::new(0, 5000).decimals(3).unit("A");
    pub(super) const DEFAULT_CENTIVOLTS: u16 = 1200;
    pub(super) const DEFAULT_MILLIAMPS: u16 = 1000;
    pub(super) const DEFAULT_NAME: &str = "BENCH 1";

    /// The set voltage in hundredths of a volt, and the set current in milliamps.
    pub fn set_values(&self) -> (u16, u16) {
        (self.set_centivolts, self.set_milliamps)
    }

    /// Whether the output is on.
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    /// Keeps the clock and the limits, and trips on too much current.
    pub fn tick(&mut self, now_ms: u32) {
        let seconds = now_ms.wrapping_sub(self.ticked_ms) / 1000;
        self.time = self.time.later(seconds);
        self.ticked_ms = self.ticked_ms.wrapping_add(seconds * 1000);
        let range = self.voltage_range();
        self.set_centivolts = self.set_centivolts.clamp(range.min(), range.max());
        if self.milliamps() > self.parameters.trip_milliamps() {
            self.trip(Fault::Overcurrent, self.volts(), self.amps());
        }
    }

    /// Changes between a light load and a heavy one.
    pub fn switch_load(&mut self) {
        let is_light = self.load_ohms == LIGHT_LOAD_OHMS;
        self.load_ohms = if is_light { HEAVY_LOAD_OHMS } else { LIGHT_LOAD_OHMS };
    }

    /// Joins the terminals for a moment. The supply senses that even while it is off.
    pub fn short_circuit(&mut self) {
        let amps = Self::CURRENT.number(if self.is_on { self.set_milliamps } else { 0 });
        self.trip(Fault::ShortCircuit, Self::VOLTAGE.number(0), amps);
    }

    /// Starts the wizard, as on the first run.
    pub fn start_setup(&mut self) {
        (self.setup_step, self.is_on) = (Some(0), false);
    }

    /// It stays off until an alarm has been acknowledged and the setup is done.
    pub(super) fn switch_output(&mut self) {
        self.is_on = !self.is_on && !self.has_alarm && self.setup_step.is_none();
    }

    /// Returns whether it is within the limits. The output goes off, for the load may be another.
    pub(super) fn load_profile(&mut self, centivolts: u16, milliamps: u16) -> bool {
        let is_allowed = self.voltage_range().contains(centivolts);
        if is_allowed {
            (self.set_centivolts, self.set_milliamps, self.is_on) = (centivolts, milliamps, false);
        }
        is_allowed
    }

    pub(super) fn voltage_range(&self) -> Range<u16> {
        Self::VOLTAGE.at_most(self.parameters.highest()).at_least(self.parameters.lowest())
    }

    pub(super) fn volts(&self) -> Number {
        Self::VOLTAGE.number(self.centivolts())
    }

    pub(super) fn amps(&self) -> Number {
        Self::CURRENT.number(self.milliamps())
    }

    pub(super) fn watts(&self) -> Number {
        let tenths = u32::from(self.centivolts()) * u32::from(self.milliamps()) / 10_000;
        Number::new(tenths).decimals(1).unit("W")
    }

    /// Whether the load would draw more than the set current.
    pub(super) fn is_limiting(&self) -> bool {
        self.is_on && self.free_milliamps() > self.set_milliamps.into()
    }

    pub(super) fn regulation(&self) -> &'static str {
        match self.is_on {
            false => "",
            true if self.is_limiting() => "CC",
            true => "CV",
        }
    }

    fn free_milliamps(&self) -> u32 {
        u32::from(self.set_centivolts) * 10 / self.load_ohms
    }

    fn milliamps(&self) -> u16 {
        if self.is_on { self.free_milliamps().min(self.set_milliamps.into()) as u16 } else { 0 }
    }

    fn centivolts(&self) -> u16 {
        match self.is_on {
            false => 0,
            true if self.is_limiting() => {
                (u32::from(self.set_milliamps) * self.load_ohms / 10) as u16
            }
            true => self.set_centivolts,
        }
    }

    fn trip(&mut self, fault: Fault, volts: Number, amps: Number) {
        (self.is_on, self.has_alarm) = (false, true);
        if self.log.is_full() {
            self.log.pop_back();
        }
        self.log.push_front(Record { time: self.time, fault, volts, amps }).ok();
    }
}
