//! The changes of the pins, as the board notes them.

use crate::pin::{self, Pin, Pins};

/// A pin takes a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinChange {
    /// When, since power-on.
    pub time_ns: u64,
    /// The pin.
    pub pin: Pin,
    /// Its new level.
    pub high: bool,
}

/// What a probe on each pin has seen.
#[derive(Debug)]
pub(crate) struct Trace {
    initial: Pins,
    levels: Pins,
    changes: Vec<PinChange>,
}

impl Trace {
    pub(crate) fn new(levels: Pins) -> Self {
        Self { initial: levels, levels, changes: vec![] }
    }

    /// Like [`Self::record`], but before the first change it amends the levels at power-on.
    pub(crate) fn preset(&mut self, time_ns: u64, levels: Pins) {
        if self.changes.is_empty() {
            *self = Self::new(levels);
        }
        self.record(time_ns, levels);
    }

    pub(crate) fn record(&mut self, time_ns: u64, levels: Pins) {
        self.changes.extend(levels_of(self.levels ^ levels, levels, time_ns));
        self.levels = levels;
    }

    /// The level of each of the `wired` pins at power-on, then every change.
    pub(crate) fn changes(&self, wired: Pins) -> Vec<PinChange> {
        levels_of(wired, self.initial, 0).chain(self.changes.iter().copied()).collect()
    }
}

fn levels_of(pins: Pins, levels: Pins, time_ns: u64) -> impl Iterator<Item = PinChange> {
    pin::each(pins).map(move |pin| PinChange { time_ns, pin, high: levels & pin.bit() != 0 })
}
