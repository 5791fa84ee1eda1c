use std::ops::Sub;

/// One byte as a controller decoded it. A byte for several chips is logged once for each.
///
/// On a 4-bit bus D0 to D3 are pulled up, so a single nibble `3` in 8-bit mode is the command `3F`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfer {
    /// When it was latched.
    pub time_ns: u64,
    /// The controller, counted from 0: left to right, or E1 then E2.
    pub chip: usize,
    /// What the byte is.
    pub kind: TransferKind,
    /// Its value.
    pub byte: u8,
    /// The controller was busy or in reset, and ignored it.
    pub dropped: bool,
}

/// What a [`Transfer`] carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransferKind {
    /// A write with RS low. The operand of a command is one too.
    Command,
    /// A write with RS high.
    Data,
    /// A read with RS low.
    Status,
    /// A read with RS high.
    Read,
}

impl TransferKind {
    pub(crate) fn new(reads: bool, rs: bool) -> Self {
        match (reads, rs) {
            (false, false) => Self::Command,
            (false, true) => Self::Data,
            (true, false) => Self::Status,
            (true, true) => Self::Read,
        }
    }

    pub(crate) fn reads(self) -> bool {
        matches!(self, Self::Status | Self::Read)
    }
}

/// Totals since the model was built. Subtract an earlier value to measure one flush.
///
/// A byte that goes to several chips at once counts once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Command bytes written.
    pub commands: u64,
    /// Data bytes written.
    pub data: u64,
    /// Status and data bytes read.
    pub reads: u64,
    /// Bytes on SPI or I2C, addresses and control bytes included; strobes on a parallel bus.
    pub wire_bytes: u64,
    /// Operations that can fail: each call on a pin or the port, and each byte on SPI or I2C.
    pub operations: u64,
    /// Faults, including those beyond the number that is kept.
    pub faults: u64,
    /// The virtual clock.
    pub time_ns: u64,
}

impl Counts {
    /// Command and data bytes written.
    pub fn bytes(&self) -> u64 {
        self.commands + self.data
    }
}

impl Sub for Counts {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self {
            commands: self.commands - earlier.commands,
            data: self.data - earlier.data,
            reads: self.reads - earlier.reads,
            wire_bytes: self.wire_bytes - earlier.wire_bytes,
            operations: self.operations - earlier.operations,
            faults: self.faults - earlier.faults,
            time_ns: self.time_ns - earlier.time_ns,
        }
    }
}
