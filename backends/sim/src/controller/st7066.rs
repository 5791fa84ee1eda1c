mod registers;

pub use registers::{InterfaceState, St7066Registers};

use super::{Controller, Ram, Registers};
use crate::monitor::Monitor;
use crate::random::Random;
use crate::{Place, Rule, TransferKind};

const POWER_UP_NS: u64 = 40_000_000;
/// After the first and the second function set of the initialisation by instruction.
const INIT_WAITS_NS: &[u64] = &[4_100_000, 100_000];

// Execution times, in half periods of the oscillator.
const ORDINARY: u64 = 20;
const CLEAR_OR_HOME: u64 = 820;
/// tADD
const ADDRESS_UPDATE: u64 = 3;

/// The instruction that was executed last.
#[derive(Clone, Copy, Debug, Default)]
struct Execution {
    since: Option<u64>,
    busy_ns: u64,
    /// Longer than `busy_ns` after a RAM access.
    settled_ns: u64,
    init_wait_ns: u64,
    address_before: u8,
}

/// What came with a pending high nibble. It decides what the byte is.
#[derive(Clone, Copy, Debug)]
struct FirstNibble {
    kind: TransferKind,
    accepted: bool,
}

#[derive(Debug)]
pub(crate) struct St7066 {
    index: usize,
    oscillator_hz: u64,
    pub(super) registers: St7066Registers,
    pub(super) ram: Ram,
    pub(crate) cgram: [u8; 64],
    /// What a data read returns. Moving the address or reading loads it from RAM, but a write
    /// leaves the written byte in it.
    data_register: u8,
    /// The byte whose second nibble a read has still to fetch.
    read_byte: u8,
    first_nibble: FirstNibble,
    powered_at: Option<u64>,
    init_waits_ns: &'static [u64],
    execution: Execution,
}

impl St7066 {
    pub(super) fn new(index: usize, oscillator_hz: u32, now: u64, random: &mut Random) -> Self {
        let mut cgram = [0; 64];
        random.fill(&mut cgram);
        Self {
            index,
            oscillator_hz: oscillator_hz.into(),
            registers: St7066Registers::AFTER_RESET,
            ram: Ram::random(registers::DDRAM_SIZE.into(), random),
            cgram,
            data_register: random.byte(),
            read_byte: 0,
            first_nibble: FirstNibble { kind: TransferKind::Command, accepted: true },
            powered_at: Some(now),
            init_waits_ns: INIT_WAITS_NS,
            execution: Execution::default(),
        }
    }

    /// As if an earlier program had left the chip in this state, long after power-on.
    pub(crate) fn set_interface(&mut self, state: InterfaceState) {
        self.registers.interface = match state {
            InterfaceState::Pending(nibble) => InterfaceState::Pending(nibble & 15),
            _ => state,
        };
        self.first_nibble = FirstNibble { kind: TransferKind::Command, accepted: true };
        self.powered_at = None;
        self.init_waits_ns = &[];
    }

    fn is_ready(&self, monitor: &mut Monitor) -> bool {
        let place = Place::Chip(self.index);
        let Execution { since, busy_ns, settled_ns, init_wait_ns, .. } = self.execution;
        let ready = monitor.check(Rule::PowerUp, place, self.powered_at, POWER_UP_NS)
            && monitor.check(Rule::Busy, place, since, busy_ns)
            && monitor.check(Rule::AddressUpdate, place, since, settled_ns);
        if ready {
            monitor.check(Rule::InitWait, place, since, init_wait_ns);
        }
        ready
    }

    fn start_execution(&mut self, now: u64, kind: TransferKind, byte: u8) {
        let (busy, update) = match (kind, byte) {
            (TransferKind::Command, 0x01..=0x03) => (CLEAR_OR_HOME, 0),
            (TransferKind::Command, _) => (ORDINARY, 0),
            _ => (ORDINARY, ADDRESS_UPDATE),
        };
        let init_wait_ns;
        (init_wait_ns, self.init_waits_ns) = match (kind, byte, self.init_waits_ns) {
            (TransferKind::Command, 0x30..=0x3F, [wait, later @ ..]) => (*wait, later),
            _ => (0, [].as_slice()),
        };
        let ns = |half_periods: u64| (half_periods * 500_000_000).div_ceil(self.oscillator_hz);
        self.execution = Execution {
            since: Some(now),
            busy_ns: ns(busy),
            settled_ns: ns(busy + update),
            init_wait_ns,
            address_before: self.registers.address,
        };
    }

    fn whole_output(&self, monitor: &Monitor, kind: TransferKind) -> u8 {
        if kind == TransferKind::Read {
            return self.data_register;
        }
        let Execution { since, busy_ns, settled_ns, address_before, .. } = self.execution;
        let idle =
            monitor.has_passed(self.powered_at, POWER_UP_NS) && monitor.has_passed(since, busy_ns);
        let settled = monitor.has_passed(since, settled_ns);
        u8::from(!idle) << 7 | if settled { self.registers.address } else { address_before }
    }

    fn load_data_register(&mut self) {
        self.data_register = match self.registers.ddram_index() {
            Some(index) => self.ram.bytes[index],
            None if self.registers.in_cgram => self.cgram[usize::from(self.registers.address)],
            None => 0xFF,
        };
    }

    fn set_address(&mut self, in_cgram: bool, address: u8) {
        (self.registers.in_cgram, self.registers.address) = (in_cgram, address);
        self.load_data_register();
    }

    fn command(&mut self, byte: u8) {
        let registers = &mut self.registers;
        let bit = |number: u8| byte >> number & 1 == 1;
        match byte {
            0x00 => {}
            0x01 => {
                self.ram.bytes.fill(b' ');
                self.ram.written.fill(true);
                (registers.increment, registers.shift) = (true, 0);
                self.set_address(false, 0);
            }
            0x02..=0x03 => {
                registers.shift = 0;
                self.set_address(false, 0);
            }
            0x04..=0x07 => (registers.increment, registers.shift_on_write) = (bit(1), bit(0)),
            0x08..=0x0F => {
                (registers.on, registers.cursor, registers.blink) = (bit(2), bit(1), bit(0))
            }
            0x10..=0x17 => {
                registers.step_address(bit(2));
                self.load_data_register();
            }
            0x18..=0x1F => registers.shift_display(!bit(2)),
            0x20..=0x3F => {
                registers.interface =
                    if bit(4) { InterfaceState::EightBit } else { InterfaceState::FourBit };
                (registers.two_lines, registers.tall_font) = (bit(3), bit(2));
            }
            0x40..=0x7F => self.set_address(true, byte & 0x3F),
            0x80..=0xFF => self.set_address(false, byte & 0x7F),
        }
    }

    fn write(&mut self, monitor: &mut Monitor, byte: u8) {
        let registers = &mut self.registers;
        match registers.ddram_index() {
            Some(index) => self.ram.write(index, byte),
            None if registers.in_cgram => self.cgram[usize::from(registers.address)] = byte,
            None => monitor.report(Rule::BadAddress, Place::Chip(self.index)),
        }
        if registers.shift_on_write && !registers.in_cgram {
            registers.shift_display(registers.increment);
        }
        registers.step_address(registers.increment);
        self.data_register = byte;
    }
}

impl Controller for St7066 {
    fn output(&self, monitor: &Monitor, kind: TransferKind) -> u8 {
        match self.registers.interface {
            InterfaceState::Pending(_) => self.read_byte << 4,
            _ => self.whole_output(monitor, kind),
        }
    }

    /// Every strobe moves the nibble phase on, even a dropped one and whatever RS and R/W do.
    /// A model that fell back into step by itself would hide a lost nibble.
    fn latch(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        let accepted = kind == TransferKind::Status || self.is_ready(monitor);
        let (kind, byte, accepted) = match self.registers.interface {
            InterfaceState::EightBit => (kind, byte, accepted),
            InterfaceState::FourBit => {
                self.registers.interface = InterfaceState::Pending(byte >> 4);
                self.first_nibble = FirstNibble { kind, accepted };
                self.read_byte = byte;
                return;
            }
            InterfaceState::Pending(high) => {
                self.registers.interface = InterfaceState::FourBit;
                let first = self.first_nibble;
                (first.kind, high << 4 | byte >> 4, accepted && first.accepted)
            }
        };
        monitor.transfer(self.index, kind, byte, !accepted);
        if accepted && kind != TransferKind::Status {
            if !monitor.ignores_timing {
                self.start_execution(monitor.now(), kind, byte);
            }
            self.execute(monitor, kind, byte);
        }
    }

    fn execute(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        match kind {
            TransferKind::Status => {}
            TransferKind::Command => self.command(byte),
            TransferKind::Data => self.write(monitor, byte),
            TransferKind::Read => {
                self.registers.step_address(self.registers.increment);
                self.load_data_register();
            }
        }
    }

    fn scramble_registers(&mut self, random: &mut Random) {
        self.registers.scramble(random);
    }

    fn registers(&self) -> Registers {
        Registers::St7066(self.registers)
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
