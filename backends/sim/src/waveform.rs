//! Recording and replaying pin changes.

mod vcd_file;

use crate::board::Board;
use crate::pin::{self, DATA_PINS, Pins};
use crate::wires::Drive;
use crate::{Pin, Sim};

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
}

fn levels_of(pins: Pins, levels: Pins, time_ns: u64) -> impl Iterator<Item = PinChange> {
    pin::each(pins).map(move |pin| PinChange { time_ns, pin, high: levels & pin.bit() != 0 })
}

impl Board {
    fn replay(&mut self, PinChange { time_ns, pin, high }: PinChange, is_edge: bool) {
        self.monitor.advance(time_ns.saturating_sub(self.monitor.now()));
        self.wires.wired |= pin.bit() & self.wires.present;
        if is_edge {
            // A trace does not say who drives the data bus, so it cannot show contention.
            self.wires.forced = pin.bit() & DATA_PINS;
            self.drive(pin, Drive::push_pull(high));
        } else {
            self.preset(pin, Drive::push_pull(high));
        }
        self.wires.forced &= !DATA_PINS;
    }
}

/// Waveforms.
impl Sim {
    /// The level of each wired pin at power-on, then every change. Empty unless
    /// [`Config::record_pins`](crate::Config::record_pins) is set.
    pub fn pin_changes(&self) -> Vec<PinChange> {
        let board = self.board();
        let Some(trace) = &board.trace else { return vec![] };
        levels_of(board.wires.wired, trace.initial, 0)
            .chain(trace.changes.iter().copied())
            .collect()
    }

    /// Drives the module's pins, in the order given. A time that has passed counts as now.
    ///
    /// For a trace with no real time, turn [`Config::check_timing`](crate::Config::check_timing) off.
    pub fn replay(&self, changes: impl IntoIterator<Item = PinChange>) {
        for change in changes {
            self.board().replay(change, true);
        }
    }
}
