use super::pages::locate;
use super::{Controller, Ram, Registers};
use crate::monitor::Monitor;
use crate::random::Random;
use crate::{Place, Rule, TransferKind};

const COLUMNS: usize = 64;
const PAGES: usize = 8;

/// The registers of an SBN0064G.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sbn0064Registers {
    /// The display is on.
    pub on: bool,
    /// The row of RAM that is shown on top, 0 to 63.
    pub start_line: u8,
    /// The page address, 0 to 7.
    pub page: u8,
    /// The column address, 0 to 63.
    pub column: u8,
}

impl Sbn0064Registers {
    /// Reset leaves the address undefined.
    fn after_reset(random: &mut Random) -> Self {
        Self { on: false, start_line: 0, page: random.byte() & 7, column: random.byte() & 63 }
    }
}

#[derive(Debug)]
pub(crate) struct Sbn0064 {
    index: usize,
    busy_ns: u64,
    pub(super) registers: Sbn0064Registers,
    pub(super) ram: Ram,
    /// A read returns this and then reloads it, which is why the first read is a dummy.
    output_latch: u8,
    busy_since: Option<u64>,
    in_reset: bool,
}

impl Sbn0064 {
    pub(super) fn new(index: usize, busy_ns: u64, random: &mut Random) -> Self {
        Self {
            index,
            busy_ns,
            registers: Sbn0064Registers::after_reset(random),
            ram: Ram::random(COLUMNS * PAGES, random),
            output_latch: random.byte(),
            busy_since: None,
            in_reset: false,
        }
    }

    /// The RAM index and bit that this chip shows at a dot.
    pub(super) fn source(&self, x: usize, y: usize) -> (usize, usize) {
        let line = (y + usize::from(self.registers.start_line)) % 64;
        locate(x, line, COLUMNS)
    }

    /// The RAM index for this access. The column moves on, and wraps within the page.
    fn next_index(&mut self) -> usize {
        let Sbn0064Registers { page, column, .. } = self.registers;
        self.registers.column = (column + 1) & 63;
        usize::from(page) * COLUMNS + usize::from(column)
    }

    fn is_ready(&self, monitor: &mut Monitor) -> bool {
        let place = Place::Chip(self.index);
        if self.in_reset {
            monitor.report(Rule::InReset, place);
            return false;
        }
        monitor.check(Rule::Busy, place, self.busy_since, self.busy_ns)
    }
}

impl Controller for Sbn0064 {
    fn output(&self, monitor: &Monitor, kind: TransferKind) -> u8 {
        if kind == TransferKind::Read {
            return self.output_latch;
        }
        let busy = !monitor.has_passed(self.busy_since, self.busy_ns);
        u8::from(busy) << 7 | u8::from(!self.registers.on) << 5 | u8::from(self.in_reset) << 4
    }

    fn latch(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        let accepted = kind == TransferKind::Status || self.is_ready(monitor);
        monitor.transfer(self.index, kind, byte, !accepted);
        if accepted && kind != TransferKind::Status {
            self.execute(monitor, kind, byte);
            if !monitor.ignores_timing {
                self.busy_since = Some(monitor.now());
            }
        }
    }

    fn execute(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        match (kind, byte) {
            (TransferKind::Status, _) => {}
            (TransferKind::Data, _) => {
                let index = self.next_index();
                self.ram.write(index, byte);
            }
            (TransferKind::Read, _) => {
                let index = self.next_index();
                self.output_latch = self.ram.bytes[index];
            }
            (TransferKind::Command, 0x3E | 0x3F) => self.registers.on = byte & 1 == 1,
            (TransferKind::Command, 0x40..=0x7F) => self.registers.column = byte & 63,
            (TransferKind::Command, 0xB8..=0xBF) => self.registers.page = byte & 7,
            (TransferKind::Command, 0xC0..=0xFF) => self.registers.start_line = byte & 63,
            (TransferKind::Command, _) => {
                monitor.report(Rule::UnknownCommand, Place::Chip(self.index))
            }
        }
    }

    fn set_reset(&mut self, _: &Monitor, random: &mut Random, held: bool) {
        self.in_reset = held;
        self.registers = Sbn0064Registers::after_reset(random);
    }

    fn scramble_registers(&mut self, random: &mut Random) {
        self.registers = Sbn0064Registers {
            on: random.flag(),
            start_line: random.byte() & 63,
            ..Sbn0064Registers::after_reset(random)
        };
    }

    fn registers(&self) -> Registers {
        Registers::Sbn0064(self.registers)
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
