//! The driver goes round in laps: every slot, every row, then the cursor. It resumes where it
//! stopped, so nothing starves however often the frame changes.

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::{CellSource, Cursor};

use super::codes::Codes;
use super::layout::{CGRAM_ADDRESS, UNKNOWN_ADDRESS};
use super::setup::{DISPLAY_CONTROL, INTERRUPTED, POWER_ON, RUNNING, Setup};
use super::slots::SLOTS;
use super::{Interface, Module};
use crate::bus::Step;
use crate::controller::{self, Shows};

const DISPLAY_ON: u8 = 0x04;
const UNDERLINE_ON: u8 = 0x02;
const BLINK_ON: u8 = 0x01;
const GLYPH_ROWS: u8 = 8;

// The stations of a lap. Those before the first row are the slots of two controllers.
const FIRST_ROW: u8 = 2 * SLOTS;
const CURSOR: u8 = FIRST_ROW + 4;
const BETWEEN_LAPS: u8 = CURSOR + 1;

/// The value of `row` while a slot is sent from `glyph`. That copy is sent to its end, even if the
/// slot is given away meanwhile.
const GLYPH: u8 = 7;

/// What a controller's registers hold, as the commands that set them. Zero means unknown.
#[derive(Clone, Copy, Debug)]
struct Registers {
    address: u8,
    control: u8,
}

impl Registers {
    const UNKNOWN: Self = Self { address: UNKNOWN_ADDRESS, control: 0 };
}

/// The state of a module's ST7066 controllers, as far as the driver knows it.
#[derive(Debug)]
#[repr(C)]
pub struct Controller<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> {
    station: u8,
    /// How far the station's row or glyph has been sent.
    offset: u8,
    /// The row that the data comes from, or `GLYPH`.
    row: u8,
    another_lap: bool,
    pub(super) on: bool,
    /// The step to confirm: its controller, and its address or display control.
    chip: u8,
    command: u8,
    registers: [Registers; CHIPS],
    pub(super) setup: Setup,
    pub(super) codes: Codes<COLUMNS, ROWS, CHIPS>,
    glyph: [u8; GLYPH_ROWS as usize],
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> Controller<COLUMNS, ROWS, CHIPS> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<COLUMNS, ROWS, CHIPS>, four_bit: bool) -> Self {
        Self {
            station: BETWEEN_LAPS,
            offset: 0,
            row: 0,
            another_lap: false,
            on: true,
            chip: 0,
            command: 0,
            registers: [Registers::UNKNOWN; CHIPS],
            setup: Setup::new(module.timing, module.two_lines, four_bit),
            codes: Codes::new(module),
            glyph: [0; GLYPH_ROWS as usize],
        }
    }

    fn chip(&self) -> usize {
        if CHIPS > 1 { self.chip.into() } else { 0 }
    }

    fn held_address(&self) -> u8 {
        self.registers.get(self.chip()).map_or(UNKNOWN_ADDRESS, |held| held.address)
    }

    /// The rest of the station's row or glyph.
    fn unsent(&self) -> Option<&[u8]> {
        let offset = usize::from(self.offset);
        match self.codes.rows.get(usize::from(self.row)) {
            Some(codes) => codes.get(offset..),
            None => self.glyph.get(offset..),
        }
    }

    // Each `plan_` function sets `chip` and `command`, and returns how many data bytes follow from
    // `offset`. Some are out of line, which takes less flash and keeps their temporaries to
    // themselves.

    fn plan(&mut self, with_contents: bool) -> Option<usize> {
        match self.plan_control() {
            None if with_contents => self.plan_contents(),
            planned => planned,
        }
    }

    fn plan_control(&mut self) -> Option<usize> {
        let Codes { layout, cursor, charset, .. } = &self.codes;
        for (chip, registers) in self.registers.iter().enumerate().take(layout.chip(3) + 1) {
            let style = match cursor.style {
                _ if layout.chip(cursor.row) != chip => 0,
                // An underline alone would be lost in the foot of a `2` or an `E`.
                Cursor::Underline if charset.rom.stands_on_cursor_row() => UNDERLINE_ON | BLINK_ON,
                Cursor::Underline => UNDERLINE_ON,
                Cursor::Blink => BLINK_ON,
                _ => 0,
            };
            let control = DISPLAY_CONTROL | if self.on { DISPLAY_ON } else { 0 } | style;
            if registers.control != control {
                (self.chip, self.command) = (chip as u8, control);
                return Some(0);
            }
        }
        None
    }

    fn plan_contents(&mut self) -> Option<usize> {
        loop {
            let count = match self.station {
                0 if self.row != GLYPH && self.codes.slots.iter().all(|slots| slots.due == 0) => {
                    self.station = FIRST_ROW - 1;
                    None
                }
                ..FIRST_ROW => self.plan_slot(),
                FIRST_ROW..CURSOR => self.plan_row(),
                CURSOR => self.plan_cursor(),
                _ if core::mem::take(&mut self.another_lap) => None,
                _ => return None,
            };
            if count.is_some() {
                return count;
            }
            self.station = if self.station < BETWEEN_LAPS { self.station + 1 } else { 0 };
            (self.offset, self.row) = (0, 0);
        }
    }

    #[inline(never)]
    fn plan_slot(&mut self) -> Option<usize> {
        let (chip, slot) = (self.station / SLOTS, self.station % SLOTS);
        let slots = self.codes.slots.get_mut(usize::from(chip))?;
        let bit = 1 << slot;
        if self.row != GLYPH {
            if slots.due & bit == 0 {
                return None;
            }
            if slots.blocked & bit != 0 {
                // The rest of this lap moves the cells off the slot.
                slots.blocked ^= bit;
                self.another_lap = true;
                return None;
            }
            slots.due ^= bit;
            slots.get(slot)?.write_rows(&mut self.glyph);
            self.row = GLYPH;
        }
        (self.chip, self.command) = (chip, CGRAM_ADDRESS | (slot * GLYPH_ROWS) | self.offset);
        (self.offset < GLYPH_ROWS).then(|| usize::from(GLYPH_ROWS - self.offset))
    }

    #[inline(never)]
    fn plan_row(&mut self) -> Option<usize> {
        let Codes { layout, due, .. } = &self.codes;
        let row = layout.row_in_ram_order(self.station & 3);
        let is_due = |column: usize| due.get(column).is_some_and(|due| due >> row & 1 != 0);
        let mut change = usize::from(self.offset);
        while *due.get(change)? >> row & 1 == 0 {
            change += 1;
        }
        let stretch_end = usize::from(layout.stretch_end(change as u8));
        if change >= stretch_end {
            return None;
        }
        // An address costs one byte, so a gap of one is no dearer to send.
        let mut last = change;
        for column in change..stretch_end {
            if column <= last + 2 && is_due(column) {
                last = column;
            }
        }
        let change = change as u8;
        (self.chip, self.row) = (layout.chip(row) as u8, row);
        (self.offset, self.command) = (change, layout.address(row, change));
        if change > 0 && self.held_address() == self.command - 1 {
            self.offset -= 1;
            self.command -= 1;
        }
        Some(last + 1 - usize::from(self.offset))
    }

    fn plan_cursor(&mut self) -> Option<usize> {
        let Codes { layout, cursor, .. } = &self.codes;
        self.chip = layout.chip(cursor.row) as u8;
        self.command = layout.address(cursor.row, cursor.column);
        (cursor.style != Cursor::Hidden && self.held_address() != self.command).then_some(0)
    }

    fn resend_settings(&mut self, conditions: u8) {
        self.setup.start(conditions);
        self.registers.fill(Registers::UNKNOWN);
        self.another_lap = true;
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> controller::Controller
    for Controller<COLUMNS, ROWS, CHIPS>
{
    type Interface = Interface;

    fn next_step(&mut self, with_contents: bool) -> Option<Step<'_>> {
        if !self.setup.is_done() {
            return self.setup.step(self.codes.layout.every_chip());
        }
        let count = self.plan(with_contents)?;
        let needed = usize::from(self.held_address() != self.command);
        Some(Step::Write {
            chips: self.codes.layout.enable(self.chip()),
            commands: core::slice::from_ref(&self.command).get(..needed)?,
            data: self.unsent()?.get(..count)?,
        })
    }

    fn sent(&mut self, data_bytes: u8) {
        if !self.setup.is_done() {
            return self.setup.sent();
        }
        let chip = self.chip();
        let Some(registers) = self.registers.get_mut(chip) else { return };
        if self.command < CGRAM_ADDRESS {
            registers.control = self.command;
            return;
        }
        registers.address = self.codes.layout.advance(self.command, data_bytes);
        let start = usize::from(self.offset);
        self.offset += data_bytes;
        for column in start..self.offset.into() {
            if let Some(due) = self.codes.due.get_mut(column) {
                *due &= !(1 << self.row);
            }
        }
    }

    fn recover(&mut self) {
        // Half a byte can land anywhere, so everything is in doubt.
        self.resend_settings(RUNNING | INTERRUPTED);
        self.station = BETWEEN_LAPS;
        self.codes.doubt(self.codes.layout.every_row);
        self.codes.slots.iter_mut().for_each(|slots| slots.due = u8::MAX);
    }

    fn restart(&mut self) {
        self.resend_settings(POWER_ON);
        self.station = BETWEEN_LAPS;
        self.codes.clear();
    }

    fn repair(&mut self, piece: u8) -> u8 {
        if !self.setup.is_done() {
            return piece;
        }
        // After the settings come the slots, four at a time, and then the rows.
        let first_row = if self.codes.layout.has_two_chips() { 5 } else { 3 };
        if piece == 0 {
            self.resend_settings(RUNNING);
        } else if piece >= first_row {
            self.codes.doubt(1 << ((piece - first_row) & 3) & self.codes.layout.every_row);
        } else if let Some(slots) = self.codes.slots.get_mut(usize::from((piece - 1) / 2)) {
            slots.due |= if piece % 2 == 1 { 0x0F } else { 0xF0 };
        }
        self.another_lap = true;
        if piece < first_row - 1 + self.codes.layout.rows.min(4) { piece + 1 } else { 0 }
    }
}

impl<S: CellSource, const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> Shows<S>
    for Controller<COLUMNS, ROWS, CHIPS>
{
    fn survey(&mut self, source: &mut S) {
        self.another_lap |= self.codes.survey(source);
    }

    /// The survey has drawn everything.
    fn draw_next(&mut self, _source: &mut S) -> bool {
        false
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> OriginDimensions
    for Controller<COLUMNS, ROWS, CHIPS>
{
    fn size(&self) -> Size {
        self.codes.size()
    }
}
