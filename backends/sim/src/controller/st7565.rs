use super::pages::{locate, mirror, with_nibble};
use super::reset::Reset;
use super::{Controller, Ram, Registers};
use crate::monitor::Monitor;
use crate::random::Random;
use crate::{Place, Rule, St7565Layout, TransferKind};

const COLUMNS: usize = 132;
const LAST_COLUMN: u8 = 131;
/// This page holds the icons, in bit 0 only.
const LAST_PAGE: u8 = 8;
/// tR
const RESET_TIME_NS: u64 = 1000;
const PLACE: Place = Place::Chip(0);

const SET_VOLUME: u8 = 0x81;
const SET_BOOSTER: u8 = 0xF8;
const NO_OPERATION: u8 = 0xE3;

/// The registers of an ST7565P. Until its reset pin is pulsed, most hold random values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct St7565Registers {
    /// The display is on (`AF`).
    pub on: bool,
    /// The row of RAM that is scanned first, 0 to 63.
    pub start_line: u8,
    /// The page address.
    pub page: u8,
    /// The column address.
    pub column: u8,
    /// Column 0 drives segment 131 (`A1`).
    pub adc_reversed: bool,
    /// The commons are scanned backwards (`C8`).
    pub com_reversed: bool,
    /// Dots are inverted (`A7`).
    pub inverted: bool,
    /// Every dot is dark (`A5`). With the display off, this is sleep.
    pub all_on: bool,
    /// The bias is 1/7 (`A3`), not 1/9.
    pub bias_one_seventh: bool,
    /// The sum of 4 for the booster, 2 for the regulator and 1 for the follower.
    pub power: u8,
    /// The regulator ratio, 0 to 7.
    pub ratio: u8,
    /// The electronic volume, 0 to 63.
    pub contrast: u8,
    /// The booster ratio: 0 for up to 4x, 1 for 5x, 3 for 6x.
    pub booster: u8,
    /// In read-modify-write mode, the column at which it was entered.
    pub modify_from: Option<u8>,
    /// A two-byte command that will take the next command byte as its operand.
    pub pending: Option<u8>,
}

impl St7565Registers {
    const AFTER_RESET: Self = Self {
        on: false,
        start_line: 0,
        page: 0,
        column: 0,
        adc_reversed: false,
        com_reversed: false,
        inverted: false,
        all_on: false,
        bias_one_seventh: false,
        power: 0,
        ratio: 4,
        contrast: 0x20,
        booster: 0,
        modify_from: None,
        pending: None,
    };

    fn random(random: &mut Random) -> Self {
        Self {
            on: random.flag(),
            start_line: random.byte() & 63,
            page: random.byte() & 7,
            column: random.byte() & 127,
            adc_reversed: random.flag(),
            com_reversed: random.flag(),
            inverted: random.flag(),
            all_on: random.flag(),
            bias_one_seventh: random.flag(),
            power: random.byte() & 7,
            ratio: random.byte() & 7,
            contrast: random.byte() & 63,
            booster: [0, 1, 3][random.below(3)],
            ..Self::AFTER_RESET
        }
    }

    /// Whether the chip is asleep.
    pub fn is_asleep(&self) -> bool {
        self.all_on && !self.on
    }

    /// `E2` resets less than the pin does.
    fn reset_by_command(&mut self) {
        let Self { start_line, page, column, com_reversed, ratio, contrast, modify_from, .. } =
            Self::AFTER_RESET;
        *self =
            Self { start_line, page, column, com_reversed, ratio, contrast, modify_from, ..*self };
    }
}

/// The drive voltage, in volts.
pub(super) fn v0(ratio: u8, contrast: u8) -> f32 {
    (3.0 + 0.5 * f32::from(ratio)) * 2.1 * (99.0 + f32::from(contrast)) / 162.0
}

#[derive(Debug)]
pub(crate) struct St7565 {
    column_wraps: bool,
    pub(super) registers: St7565Registers,
    pub(super) ram: Ram,
    /// A read returns this and then reloads it, which is why the first read is a dummy.
    bus_holder: u8,
    reset: Reset,
}

impl St7565 {
    pub(super) fn new(column_wraps: bool, random: &mut Random) -> Self {
        Self {
            column_wraps,
            registers: St7565Registers { on: false, power: 0, ..St7565Registers::random(random) },
            ram: Ram::random(COLUMNS * (usize::from(LAST_PAGE) + 1), random),
            bus_holder: random.byte(),
            reset: Reset::new(RESET_TIME_NS),
        }
    }

    /// The RAM index and bit that the glass shows at a dot.
    pub(super) fn source(&self, glass: &St7565Layout, x: usize, y: usize) -> (usize, usize) {
        let segment = glass.first_segment + mirror(glass.segments_reversed, x, glass.width);
        let column = mirror(self.registers.adc_reversed, segment, COLUMNS);
        let row = (y + 64 - glass.start_line) % 64 % glass.height;
        let common = mirror(glass.commons_reversed, row, glass.height);
        let scanned = mirror(self.registers.com_reversed, common, glass.height);
        let line = (scanned + usize::from(self.registers.start_line)) % 64;
        locate(column, line, COLUMNS)
    }

    fn index(&self) -> Option<usize> {
        let St7565Registers { page, column, .. } = self.registers;
        (page <= LAST_PAGE && column <= LAST_COLUMN)
            .then(|| usize::from(page) * COLUMNS + usize::from(column))
    }

    fn advance_column(&mut self) {
        match self.registers.column {
            ..LAST_COLUMN => self.registers.column += 1,
            LAST_COLUMN if self.column_wraps => self.registers.column = 0,
            _ => {}
        }
    }

    fn command(&mut self, monitor: &mut Monitor, byte: u8) {
        let registers = &mut self.registers;
        let odd = byte & 1 == 1;
        match byte {
            0x00..=0x1F => registers.column = with_nibble(registers.column, byte),
            0x20..=0x27 => registers.ratio = byte & 7,
            0x28..=0x2F => registers.power = byte & 7,
            0x40..=0x7F => registers.start_line = byte & 63,
            SET_VOLUME | SET_BOOSTER => registers.pending = Some(byte),
            0xA0 | 0xA1 => registers.adc_reversed = odd,
            0xA2 | 0xA3 => registers.bias_one_seventh = odd,
            0xA4 | 0xA5 => registers.all_on = odd,
            0xA6 | 0xA7 => registers.inverted = odd,
            0xAE | 0xAF => registers.on = odd,
            0xB0..=0xBF => registers.page = byte & 15,
            0xC0..=0xCF => registers.com_reversed = byte & 8 != 0,
            0xE0 => registers.modify_from = Some(registers.column),
            0xEE => registers.column = registers.modify_from.take().unwrap_or(registers.column),
            0xE2 => registers.reset_by_command(),
            NO_OPERATION => {}
            _ => {
                // The ST7565P's table lacks the static indicator. Its relatives take an operand.
                registers.pending = matches!(byte, 0xAC | 0xAD).then_some(byte);
                monitor.report(Rule::UnknownCommand, PLACE);
            }
        }
    }

    fn operand(&mut self, monitor: &mut Monitor, command: u8, byte: u8) {
        let in_range = match command {
            SET_VOLUME => {
                self.registers.contrast = byte & 63;
                byte <= 63
            }
            SET_BOOSTER => {
                self.registers.booster = byte & 3;
                matches!(byte, 0 | 1 | 3)
            }
            _ => true,
        };
        // Sending `E3` first is the recommended way out of an interrupted command.
        if !in_range && byte != NO_OPERATION {
            monitor.report(Rule::BadOperand, PLACE);
        }
    }
}

impl Controller for St7565 {
    fn output(&self, monitor: &Monitor, kind: TransferKind) -> u8 {
        if kind == TransferKind::Read {
            return self.bus_holder;
        }
        let resets = !self.reset.is_over(monitor);
        u8::from(resets) << 7
            | u8::from(!self.registers.adc_reversed) << 6
            | u8::from(!self.registers.on) << 5
            | u8::from(resets) << 4
    }

    fn latch(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        if self.reset.admits(monitor, kind, byte) {
            self.execute(monitor, kind, byte);
        }
    }

    fn execute(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        match kind {
            TransferKind::Status => {}
            TransferKind::Command => match self.registers.pending.take() {
                Some(command) => self.operand(monitor, command, byte),
                None => self.command(monitor, byte),
            },
            TransferKind::Data => {
                let bits = if self.registers.page == LAST_PAGE { 1 } else { 0xFF };
                match self.index() {
                    Some(index) => self.ram.write(index, byte & bits),
                    None => monitor.report(Rule::BadAddress, PLACE),
                }
                self.bus_holder = byte;
                self.advance_column();
            }
            TransferKind::Read => {
                self.bus_holder = self.index().map_or(0xFF, |index| self.ram.bytes[index]);
                if self.registers.modify_from.is_none() {
                    self.advance_column();
                }
            }
        }
    }

    fn set_reset(&mut self, monitor: &Monitor, _: &mut Random, held: bool) {
        self.registers = St7565Registers::AFTER_RESET;
        self.reset.set(monitor, held);
    }

    fn scramble_registers(&mut self, random: &mut Random) {
        self.registers = St7565Registers::random(random);
    }

    fn registers(&self) -> Registers {
        Registers::St7565(self.registers)
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
