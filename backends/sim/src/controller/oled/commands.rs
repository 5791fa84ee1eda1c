//! The command tables.

use super::{Addressing, Oled, PLACE};
use crate::OledController::{Sh1106, Ssd1306};
use crate::controller::pages::with_nibble;
use crate::monitor::Monitor;
use crate::{OledController, Rule};

const CONTRAST: u8 = 0x81;
const MULTIPLEX: u8 = 0xA8;
const OFFSET: u8 = 0xD3;
const CLOCK: u8 = 0xD5;
const PRECHARGE: u8 = 0xD9;
const COM_PINS: u8 = 0xDA;
const DESELECT_LEVEL: u8 = 0xDB;
const NO_OPERATION: u8 = 0xE3;
/// The converter of an SH1106, and the current reference of an SSD1306.
const SUPPLY: u8 = 0xAD;

// The SSD1306 alone has these.
const ADDRESSING: u8 = 0x20;
const COLUMN_WINDOW: u8 = 0x21;
const PAGE_WINDOW: u8 = 0x22;
const FADE: u8 = 0x23;
const SCROLL_RIGHT: u8 = 0x26;
const SCROLL_LEFT: u8 = 0x27;
const SCROLL_UP_RIGHT: u8 = 0x29;
const SCROLL_UP_LEFT: u8 = 0x2A;
const CHARGE_PUMP: u8 = 0x8D;
const SCROLL_AREA: u8 = 0xA3;
const ZOOM: u8 = 0xD6;

fn operand_count(controller: OledController, command: u8) -> u8 {
    match (controller, command) {
        (_, CONTRAST | MULTIPLEX | SUPPLY | OFFSET | CLOCK) => 1,
        (_, PRECHARGE | COM_PINS | DESELECT_LEVEL) => 1,
        (Ssd1306, ADDRESSING | FADE | CHARGE_PUMP | ZOOM) => 1,
        (Ssd1306, COLUMN_WINDOW | PAGE_WINDOW | SCROLL_AREA) => 2,
        (Ssd1306, SCROLL_UP_RIGHT | SCROLL_UP_LEFT) => 5,
        (Ssd1306, SCROLL_RIGHT | SCROLL_LEFT) => 6,
        _ => 0,
    }
}

/// Whether the sheet allows this operand. Bits that it marks "don't care" may be anything.
fn is_in_range(controller: OledController, command: u8, position: u8, byte: u8) -> bool {
    match (controller, command, position) {
        (_, ADDRESSING, _) => byte & 3 != 3,
        (_, CHARGE_PUMP, _) => byte & 0x3B == 0x10,
        (_, PRECHARGE, _) => byte & 0x0F != 0 && byte & 0xF0 != 0,
        (_, SCROLL_RIGHT..=SCROLL_UP_LEFT, 0) | (_, SCROLL_RIGHT | SCROLL_LEFT, 4) => byte == 0,
        (_, SCROLL_RIGHT | SCROLL_LEFT, 5) => byte == 0xFF,
        (Ssd1306, MULTIPLEX, _) => byte & 63 >= 15,
        (Ssd1306, COM_PINS, _) => byte & !0x30 == 0x02,
        (Ssd1306, DESELECT_LEVEL, _) => byte & !0x70 == 0,
        (Ssd1306, SUPPLY, _) => byte & !0x30 == 0,
        (Sh1106, COM_PINS, _) => byte & !0x10 == 0x02,
        (Sh1106, SUPPLY, _) => byte & !0x01 == 0x8A,
        _ => true,
    }
}

impl Oled {
    /// Takes a byte that came with D/C low.
    pub(super) fn decode(&mut self, monitor: &mut Monitor, byte: u8) {
        let controller = self.layout.controller;
        let command = self.registers.pending.unwrap_or(byte);
        if self.registers.pending.is_some() {
            // Sending `E3` first is the only way out of an interrupted command.
            if let Some(rule) = self.rule_broken_by(command, byte).filter(|_| byte != NO_OPERATION)
            {
                monitor.report(rule, PLACE);
            }
            self.operand(command, byte);
            self.operands_taken += 1;
        } else {
            self.operands_taken = 0;
            self.command(monitor, byte);
        }
        let waits = self.operands_taken < operand_count(controller, command);
        self.registers.pending = waits.then_some(command);
    }

    fn rule_broken_by(&self, command: u8, operand: u8) -> Option<Rule> {
        let (controller, registers) = (self.layout.controller, &self.registers);
        if !is_in_range(controller, command, self.operands_taken, operand) {
            return Some(Rule::BadOperand);
        }
        let switches_converter = (controller, command) == (Sh1106, SUPPLY)
            && registers.pump_enabled != (operand & 1 == 1);
        (switches_converter && registers.on).then_some(Rule::NotAllowed)
    }

    fn command(&mut self, monitor: &mut Monitor, byte: u8) {
        let controller = self.layout.controller;
        let registers = &mut self.registers;
        let odd = byte & 1 == 1;
        match (controller, byte) {
            (_, 0x40..=0x7F) => registers.start_line = byte & 63,
            (_, 0xA0 | 0xA1) => registers.segments_remapped = odd,
            (_, 0xA4 | 0xA5) => registers.all_on = odd,
            (_, 0xA6 | 0xA7) => registers.inverted = odd,
            (_, 0xAE | 0xAF) => {
                registers.on = odd;
                registers.pump_running = odd && registers.pump_enabled;
            }
            (_, 0xB0..=0xB7) => registers.page = byte & 7,
            (_, 0xC0 | 0xC8) | (Sh1106, 0xC0..=0xCF) => registers.com_reversed = byte & 8 != 0,
            (_, NO_OPERATION) => {}

            (Ssd1306, 0x00..=0x1F) => {
                registers.start_column = with_nibble(registers.start_column, byte);
                registers.column = registers.start_column;
            }
            (Ssd1306, SCROLL_RIGHT | SCROLL_LEFT | SCROLL_UP_RIGHT | SCROLL_UP_LEFT) => {
                if registers.scrolling {
                    monitor.report(Rule::NotAllowed, PLACE);
                }
                self.scroll.leftwards = matches!(byte, SCROLL_LEFT | SCROLL_UP_LEFT);
            }
            (Ssd1306, 0x2E) => self.stop_scrolling(),
            (Ssd1306, 0x2F) => registers.scrolling = true,

            (Sh1106, 0x00..=0x1F) => registers.column = with_nibble(registers.column, byte),
            (Sh1106, 0x30..=0x33) => registers.pump_voltage = byte & 3,
            (Sh1106, 0xE0) => registers.modify_from = Some(registers.column),
            (Sh1106, 0xEE) => {
                registers.column = registers.modify_from.take().unwrap_or(registers.column);
            }

            _ if operand_count(controller, byte) > 0 => {}
            _ => monitor.report(Rule::UnknownCommand, PLACE),
        }
    }

    /// Each operand takes effect as it arrives.
    fn operand(&mut self, command: u8, byte: u8) {
        let is_ssd1306 = self.is_ssd1306();
        let registers = &mut self.registers;
        let bit = |number: u8| byte >> number & 1 == 1;
        match (command, self.operands_taken) {
            (CONTRAST, _) => registers.contrast = byte,
            (MULTIPLEX, _) => registers.multiplex = (byte & 63) + 1,
            (OFFSET, _) => registers.offset = byte & 63,
            (CLOCK, _) => registers.clock = byte,
            (PRECHARGE, _) => registers.precharge = byte,
            (DESELECT_LEVEL, _) => registers.deselect_level = byte,
            (COM_PINS, _) => {
                registers.com_alternating = bit(4);
                registers.com_swapped = is_ssd1306 && bit(5);
            }
            (SUPPLY, _) if is_ssd1306 => registers.internal_reference = bit(4),
            (SUPPLY | CHARGE_PUMP, _) => {
                registers.pump_enabled = bit(if is_ssd1306 { 2 } else { 0 });
                registers.pump_running &= registers.pump_enabled;
            }
            (ADDRESSING, _) => {
                let mode = Addressing::ALL.get(usize::from(byte & 3));
                registers.addressing = mode.copied().unwrap_or(registers.addressing);
            }
            (COLUMN_WINDOW, 0) => {
                (registers.column_window.0, registers.column) = (byte & 127, byte & 127);
            }
            (COLUMN_WINDOW, _) => registers.column_window.1 = byte & 127,
            (PAGE_WINDOW, 0) => (registers.page_window.0, registers.page) = (byte & 7, byte & 7),
            (PAGE_WINDOW, _) => registers.page_window.1 = byte & 7,
            (FADE, _) => registers.fading = bit(5),
            (ZOOM, _) => registers.zoomed = bit(0),
            (SCROLL_RIGHT..=SCROLL_UP_LEFT, 1) => self.scroll.first_page = usize::from(byte & 7),
            (SCROLL_RIGHT..=SCROLL_UP_LEFT, 3) => self.scroll.last_page = usize::from(byte & 7),
            _ => {}
        }
    }
}
