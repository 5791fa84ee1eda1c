use crate::{Counts, Fault, Place, Rule, Transfer, TransferKind};

/// The first faults explain the rest, and a limit keeps a long run's memory bounded.
const FAULTS_KEPT: usize = 1000;

/// The clock, and all that is noted against it.
#[derive(Debug, Default)]
pub(crate) struct Monitor {
    pub(crate) ignores_timing: bool,
    pub(crate) counts: Counts,
    pub(crate) faults: Vec<Fault>,
    pub(crate) logs: bool,
    pub(crate) log: Vec<Transfer>,
    last_transfer: Option<Transfer>,
}

impl Monitor {
    /// For injected events, which are neither timed nor the host's fault.
    pub(crate) fn untimed() -> Self {
        Self { ignores_timing: true, ..Self::default() }
    }

    pub(crate) fn now(&self) -> u64 {
        self.counts.time_ns
    }

    pub(crate) fn advance(&mut self, ns: u64) {
        self.counts.time_ns = self.counts.time_ns.saturating_add(ns);
    }

    pub(crate) fn has_passed(&self, since: Option<u64>, ns: u64) -> bool {
        self.ignores_timing || since.is_none_or(|since| self.now() - since >= ns)
    }

    /// Whether `ns` have passed since an event, if there was one. Reports the rule if not.
    pub(crate) fn check(&mut self, rule: Rule, place: Place, since: Option<u64>, ns: u64) -> bool {
        let passed = self.has_passed(since, ns);
        if !passed {
            self.keep(rule, place, since.map(|since| (self.now() - since, ns)));
        }
        passed
    }

    pub(crate) fn report(&mut self, rule: Rule, place: Place) {
        self.keep(rule, place, None);
    }

    fn keep(&mut self, rule: Rule, place: Place, actual_and_needed_ns: Option<(u64, u64)>) {
        self.counts.faults += 1;
        if self.faults.len() < FAULTS_KEPT {
            self.faults.push(Fault { time_ns: self.now(), rule, place, actual_and_needed_ns });
        }
    }

    pub(crate) fn transfer(&mut self, chip: usize, kind: TransferKind, byte: u8, dropped: bool) {
        let transfer = Transfer { time_ns: self.now(), chip, kind, byte, dropped };
        let is_broadcast = self.last_transfer.replace(transfer).is_some_and(|last| {
            last.chip != chip && (last.time_ns, last.kind, last.byte) == (self.now(), kind, byte)
        });
        if !is_broadcast {
            match kind {
                TransferKind::Command => self.counts.commands += 1,
                TransferKind::Data => self.counts.data += 1,
                TransferKind::Status | TransferKind::Read => self.counts.reads += 1,
            }
        }
        if self.logs {
            self.log.push(transfer);
        }
    }

    /// A new strobe starts, so what follows is not part of an earlier broadcast.
    pub(crate) fn start_cycle(&mut self) {
        self.last_transfer = None;
    }
}
