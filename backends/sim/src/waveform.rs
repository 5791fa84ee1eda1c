//! Recording and replaying pin changes.

mod vcd_file;

use crate::Sim;
use crate::board::Board;
use crate::pin::DATA_PINS;
use crate::trace::PinChange;
use crate::wires::Drive;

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
        board.trace.as_ref().map_or(vec![], |trace| trace.changes(board.wires.wired))
    }

    /// Drives the module's pins, in the order given. A time that has passed counts as now.
    ///
    /// For a trace with no real time, turn [`Config::check_timing`](crate::Config::check_timing)
    /// off.
    pub fn replay(&self, changes: impl IntoIterator<Item = PinChange>) {
        for change in changes {
            self.board().replay(change, true);
        }
    }
}
