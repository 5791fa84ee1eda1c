//! The ST7565P's registers, and the script that resets the chip and fills them.

use super::Module;
use crate::bus::Step;

const POWER_CONTROL: u8 = 0x28;
const RESISTOR_RATIO: u8 = 0x20;
const START_LINE: u8 = 0x40;
const ELECTRONIC_VOLUME: u8 = 0x81;
const ADC_SELECT: u8 = 0xA0;
const BIAS: u8 = 0xA2;
const ALL_POINTS: u8 = 0xA4;
const REVERSE: u8 = 0xA6;
const DISPLAY: u8 = 0xAE;
const COM_SCAN: u8 = 0xC0;
const SOFTWARE_RESET: u8 = 0xE2;
const NOP: u8 = 0xE3;
const END_READ_MODIFY_WRITE: u8 = 0xEE;
const BOOSTER_RATIO: u8 = 0xF8;

/// tRW and tR are 1 to 3 us; the sheet's flow chart allows 1 ms.
const RESET_US: u32 = 1000;

// Entries of the script, which has one bit for each in `Settings::due`.
const REST: u8 = 0;
const RESYNC: u8 = 7;
const FIRST_PAIR: u8 = 8;
const BIAS_AND_REVERSE: u8 = 8;
const RATIO_AND_START_LINE: u8 = 10;
const CONTRAST: u8 = 11;
const VISIBILITY: u8 = 14;

/// The whole script but its last entry, which waits until the RAM has been written.
const POWER_ON: u16 = (1 << VISIBILITY) - 1;
const WITHOUT_RESET: u16 = POWER_ON >> RESYNC << RESYNC | 1 << REST | 1 << VISIBILITY;

// Bits of `Settings::mode`.
const ON: u8 = 1;
const ALL_ON: u8 = 2;
const ASLEEP: u8 = 4;

/// The settings as ready commands, in pairs so that no budget parts a command from its operand.
#[derive(Debug)]
pub(super) struct Settings {
    due: u16,
    /// The RAM holds noise since the last reset, so the glass stays off.
    dark: bool,
    mode: u8,
    top_line: u8,
    pairs: [[u8; 2]; 7],
}

impl Settings {
    #[inline(always)]
    pub(super) const fn new<const W: usize, const P: usize>(module: &Module<W, P>) -> Self {
        let pairs = [
            [BIAS | module.bias as u8, REVERSE],
            [ADC_SELECT | module.mirror_x as u8, COM_SCAN | (module.mirror_y as u8) << 3],
            [RESISTOR_RATIO | module.ratio, START_LINE | module.start_line],
            [ELECTRONIC_VOLUME, module.contrast],
            match module.booster {
                Some(booster) => [BOOSTER_RATIO, booster as u8],
                None => [NOP, NOP],
            },
            [POWER_CONTROL | module.power, NOP],
            [ALL_POINTS, DISPLAY | 1],
        ];
        Self { due: POWER_ON, dark: true, mode: ON, top_line: module.start_line, pairs }
    }

    pub(super) fn is_due(&self) -> bool {
        self.due != 0
    }

    /// The step for the first entry that is due.
    pub(super) fn step(&self) -> Option<Step<'_>> {
        let entry = self.due.trailing_zeros() as u8;
        // The NOPs serve as the operand of a command that noise has left open.
        let commands = match entry {
            REST => return Some(Step::Rest),
            1 | 3 => return Some(Step::Reset(entry == 1)),
            2 | 4 | 6 => return Some(Step::Wait(RESET_US)),
            5 => &[NOP, SOFTWARE_RESET],
            RESYNC => &[NOP, END_READ_MODIFY_WRITE],
            _ => self.pairs.get(usize::from(entry - FIRST_PAIR))?,
        };
        Some(Step::Write { chips: 1, commands, data: &[] })
    }

    /// Confirms the first entry that is due.
    pub(super) fn sent(&mut self) {
        self.due &= self.due.wrapping_sub(1);
    }

    pub(super) fn restart(&mut self) {
        self.due = POWER_ON;
        self.dark = true;
    }

    /// Has every register sent again. An unfinished power-on starts over.
    pub(super) fn resend(&mut self) {
        self.due |= if self.dark { POWER_ON } else { WITHOUT_RESET };
    }

    /// Notes that the RAM is fit to be seen.
    pub(super) fn reveal(&mut self) {
        if core::mem::take(&mut self.dark) {
            self.due |= 1 << VISIBILITY;
        }
    }

    pub(super) fn set_contrast(&mut self, contrast: u8) {
        self.change(CONTRAST, |_| [ELECTRONIC_VOLUME, contrast.min(63)]);
    }

    pub(super) fn set_inverted(&mut self, inverted: bool) {
        self.change(BIAS_AND_REVERSE, |[bias, _]| [bias, REVERSE | u8::from(inverted)]);
    }

    pub(super) fn set_start_line(&mut self, line: u8) {
        let command = START_LINE | self.top_line.wrapping_add(line) & 63;
        self.change(RATIO_AND_START_LINE, |[ratio, _]| [ratio, command]);
    }

    pub(super) fn set_on(&mut self, on: bool) {
        self.set_mode(ON, on);
    }

    pub(super) fn set_all_on(&mut self, all_on: bool) {
        self.set_mode(ALL_ON, all_on);
    }

    pub(super) fn set_asleep(&mut self, asleep: bool) {
        self.set_mode(ASLEEP, asleep);
    }

    fn set_mode(&mut self, bit: u8, set: bool) {
        self.mode = if set { self.mode | bit } else { self.mode & !bit };
        // All points on with the display off is the chip's sleep.
        let pair = match self.mode {
            mode if mode & ASLEEP != 0 => [DISPLAY, ALL_POINTS | 1],
            mode if mode & ON == 0 => [ALL_POINTS, DISPLAY],
            mode => [ALL_POINTS | u8::from(mode & ALL_ON != 0), DISPLAY | 1],
        };
        self.change(VISIBILITY, |_| pair);
    }

    fn change(&mut self, entry: u8, change: impl FnOnce([u8; 2]) -> [u8; 2]) {
        let Some(pair) = self.pairs.get_mut(usize::from(entry - FIRST_PAIR)) else { return };
        let changed = change(*pair);
        if core::mem::replace(pair, changed) != changed && !(self.dark && entry == VISIBILITY) {
            self.due |= 1 << entry;
        }
    }
}
