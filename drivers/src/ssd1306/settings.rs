//! The registers of an SSD1306 or an SH1106, and the script that fills them.

use super::{Chip, Interface, Module};
use crate::bus::Step;
use crate::paged::{Script, alter, entries};

const START_LINE: u8 = 0x40;
const CONTRAST_CONTROL: u8 = 0x81;
const SEGMENT_REMAP: u8 = 0xA0;
const ENTIRE_DISPLAY: u8 = 0xA4;
const INVERSE: u8 = 0xA6;
const MULTIPLEX_RATIO: u8 = 0xA8;
const DISPLAY: u8 = 0xAE;
const COM_SCAN: u8 = 0xC0;
const DISPLAY_OFFSET: u8 = 0xD3;
const CLOCK_DIVIDE: u8 = 0xD5;
const PRECHARGE_PERIOD: u8 = 0xD9;
const COM_PINS: u8 = 0xDA;
const VCOMH_LEVEL: u8 = 0xDB;
const NOP: u8 = 0xE3;

// The SSD1306's own commands.
const HORIZONTAL_ADDRESSING: [u8; 2] = [0x20, 0x00];
const PAGE_ADDRESSING: [u8; 2] = [0x20, 0x02];
const EVERY_COLUMN: [u8; 3] = [0x21, 0, 127];
const NO_FADE: [u8; 2] = [0x23, 0x00];
const DEACTIVATE_SCROLL: u8 = 0x2E;
const CHARGE_PUMP: u8 = 0x8D;
const INTERNAL_IREF_240_UA: [u8; 2] = [0xAD, 0x30];
const NO_ZOOM: [u8; 2] = [0xD6, 0x00];

// The SH1106's own commands.
const PUMP_8_VOLTS: u8 = 0x32;
const DC_DC_CONTROL: u8 = 0xAD;
const END_READ_MODIFY_WRITE: u8 = 0xEE;

/// The SSD1306 asks for 3 us and the SH1106 for 10, and a capacitor on the line for more.
const RESET_US: u32 = 1000;

// The entries of the script.
const REST: u8 = 0;
const HOLD_RESET: u8 = 1;
const IN_RESET: u8 = 2;
const RELEASE_RESET: u8 = 3;
const POWER_UP: u8 = 4;
/// Three pairs of NOPs, which serve as the operands of a command that was left open. The SSD1306's
/// longest has six.
const RESYNC: u8 = 5;
const OFF: u8 = 8;
/// Many boards have no reset pin, so the program before this one may have left the chip scrolling,
/// fading, zoomed, in another addressing mode, or with a window of columns, which only another mode
/// can widen.
const LEAVE_MODES: u8 = 9;
const END_FADE: u8 = 10;
const END_ZOOM: u8 = 11;
const LEAVE_PAGE_MODE: u8 = 12;
const WIDEN_WINDOW: u8 = 13;
const PAGE_MODE: u8 = 14;
const CLOCK: u8 = 15;
const ROWS: u8 = 16;
const ROW_OFFSET: u8 = 17;
const ROW_WIRING: u8 = 18;
const MIRRORS: u8 = 19;
const START_LINE_AND_INVERSE: u8 = 20;
const CONTRAST: u8 = 21;
const PRECHARGE: u8 = 22;
const DESELECT_LEVEL: u8 = 23;
const REFERENCE: u8 = 24;
const SUPPLY: u8 = 25;
const VISIBILITY: u8 = 26;

/// Each entry is one step, so that no budget parts a command from its operands.
#[derive(Debug)]
pub struct Settings {
    module: Module<0, 0>,
    framing_bytes: u8,
    start_line: u8,
    inverted: bool,
    all_on: bool,
    on: bool,
    /// The commands of the step that is being sent.
    pair: [u8; 2],
}

impl Settings {
    #[inline(always)]
    pub(super) const fn new(module: Module<0, 0>, framing_bytes: u8) -> Self {
        let (inverted, all_on, on) = (false, false, true);
        Self { module, framing_bytes, start_line: 0, inverted, all_on, on, pair: [NOP; 2] }
    }

    // Each setter returns the entry that it has altered, if any.

    pub(super) fn set_contrast(&mut self, contrast: u8) -> Option<u8> {
        alter(&mut self.module.contrast, contrast, CONTRAST)
    }

    pub(super) fn set_inverted(&mut self, inverted: bool) -> Option<u8> {
        alter(&mut self.inverted, inverted, START_LINE_AND_INVERSE)
    }

    pub(super) fn set_start_line(&mut self, line: u8) -> Option<u8> {
        alter(&mut self.start_line, line & 63, START_LINE_AND_INVERSE)
    }

    pub(super) fn set_on(&mut self, on: bool) -> Option<u8> {
        alter(&mut self.on, on, VISIBILITY)
    }

    pub(super) fn set_all_on(&mut self, all_on: bool) -> Option<u8> {
        alter(&mut self.all_on, all_on, VISIBILITY)
    }

    /// The entries that this module has no use for.
    fn unused(&self) -> u32 {
        let of_chip = match self.module.chip {
            Chip::Ssd1306 => 0,
            Chip::Sh1106 => entries(RESYNC + 1..OFF) | entries(END_FADE..CLOCK),
        };
        // The reference's command `AD` goes only to a module that asks for it. An SH1106 that was
        // sold as an SSD1306 could take it to switch its converter off.
        of_chip | u32::from(!self.module.internal_reference) << REFERENCE
    }

    fn pair(&self, entry: u8) -> [u8; 2] {
        let Self { module, .. } = self;
        let pump = u8::from(module.charge_pump);
        match (entry, module.chip) {
            (OFF, _) => [DISPLAY, NOP],
            (LEAVE_MODES, Chip::Ssd1306) => [DEACTIVATE_SCROLL, NOP],
            (LEAVE_MODES, Chip::Sh1106) => [END_READ_MODIFY_WRITE, PUMP_8_VOLTS],
            (END_FADE, _) => NO_FADE,
            (END_ZOOM, _) => NO_ZOOM,
            (LEAVE_PAGE_MODE, _) => HORIZONTAL_ADDRESSING,
            (PAGE_MODE, _) => PAGE_ADDRESSING,
            (CLOCK, _) => [CLOCK_DIVIDE, module.clock],
            (ROWS, _) => [MULTIPLEX_RATIO, module.height.wrapping_sub(1)],
            (ROW_OFFSET, _) => [DISPLAY_OFFSET, module.row_offset],
            (ROW_WIRING, _) => [COM_PINS, 0x02 | u8::from(module.alternate_rows) << 4],
            (MIRRORS, _) => [
                SEGMENT_REMAP | u8::from(module.mirror_x),
                COM_SCAN | u8::from(module.mirror_y) << 3,
            ],
            (START_LINE_AND_INVERSE, _) => {
                [START_LINE | self.start_line, INVERSE | u8::from(self.inverted)]
            }
            (CONTRAST, _) => [CONTRAST_CONTROL, module.contrast],
            (PRECHARGE, _) => [PRECHARGE_PERIOD, module.precharge],
            (DESELECT_LEVEL, _) => [VCOMH_LEVEL, module.deselect_level],
            (REFERENCE, _) => INTERNAL_IREF_240_UA,
            (SUPPLY, Chip::Ssd1306) => [CHARGE_PUMP, 0x10 | pump << 2],
            (SUPPLY, Chip::Sh1106) => [DC_DC_CONTROL, 0x8A | pump],
            (VISIBILITY, _) => {
                [ENTIRE_DISPLAY | u8::from(self.all_on), DISPLAY | u8::from(self.on)]
            }
            _ => [NOP, NOP],
        }
    }
}

impl Script for Settings {
    type Interface = Interface;
    const RAM_PAGES: u8 = 8;
    const VISIBILITY: u8 = VISIBILITY;
    /// The SSD1306's sheet has the column set after every page.
    const KEEPS_COLUMN: bool = false;
    /// A module that did not answer has most likely been without power.
    const DOUBTED_AFTER_ERROR: u16 = 0xFF;

    fn power_on(&self) -> u32 {
        entries(REST..VISIBILITY) & !self.unused()
    }

    fn refresh(&self) -> u32 {
        // The SH1106's converter may be set only while the glass is off. It is on after a reset.
        let supply = u32::from(self.module.chip == Chip::Ssd1306) << SUPPLY;
        let registers = entries(RESYNC..OFF) | entries(LEAVE_MODES..SUPPLY) | supply;
        (1 << REST | registers | 1 << VISIBILITY) & !self.unused()
    }

    fn step(&mut self, entry: u8) -> Option<Step<'_>> {
        let commands: &[u8] = match entry {
            REST => return Some(Step::Rest),
            HOLD_RESET | RELEASE_RESET => return Some(Step::Reset(entry == HOLD_RESET)),
            IN_RESET => return Some(Step::Wait(RESET_US)),
            POWER_UP => return Some(Step::Wait(u32::from(self.module.power_up_ms) * 1000)),
            WIDEN_WINDOW => &EVERY_COLUMN,
            _ => {
                self.pair = self.pair(entry);
                &self.pair
            }
        };
        Some(Step::Write { chips: 1, commands, data: &[] })
    }

    fn framing_bytes(&self) -> usize {
        self.framing_bytes.into()
    }
}
