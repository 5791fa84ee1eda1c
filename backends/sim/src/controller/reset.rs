use crate::monitor::Monitor;
use crate::{Place, Rule, TransferKind};

/// The reset of a module's only controller, which is deaf during it and for a while after.
#[derive(Debug)]
pub(super) struct Reset {
    recovery_ns: u64,
    held: bool,
    changed_at: Option<u64>,
}

impl Reset {
    pub(super) fn new(recovery_ns: u64) -> Self {
        Self { recovery_ns, held: false, changed_at: None }
    }

    pub(super) fn set(&mut self, monitor: &Monitor, held: bool) {
        self.held = held;
        self.changed_at = Some(monitor.now());
    }

    pub(super) fn is_over(&self, monitor: &Monitor) -> bool {
        !self.held && monitor.has_passed(self.changed_at, self.recovery_ns)
    }

    /// Logs a transfer, and returns whether the chip takes it. Its status can always be read.
    pub(super) fn admits(&self, monitor: &mut Monitor, kind: TransferKind, byte: u8) -> bool {
        let accepted = kind == TransferKind::Status || self.check_over(monitor);
        monitor.transfer(0, kind, byte, !accepted);
        accepted
    }

    /// Like [`is_over`](Self::is_over), and reports a fault if it is not.
    fn check_over(&self, monitor: &mut Monitor) -> bool {
        if self.held {
            monitor.report(Rule::InReset, Place::Chip(0));
            return false;
        }
        monitor.check(Rule::InReset, Place::Chip(0), self.changed_at, self.recovery_ns)
    }
}
