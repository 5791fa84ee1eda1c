//! The ST7565P's registers, and the script that resets the chip and fills them.

use super::{Interface, Module};
use crate::bus::Step;
use crate::paged::{Script, alter, entries};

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

// Bits of the power control.
const BOOSTER: u8 = 4;
const REGULATOR: u8 = 2;

// The entries of the script.
const REST: u8 = 0;
const HOLD_RESET: u8 = 1;
const IN_RESET: u8 = 2;
const RELEASE_RESET: u8 = 3;
const AFTER_RESET: u8 = 4;
const RESET_COMMAND: u8 = 5;
const AFTER_RESET_COMMAND: u8 = 6;
const RESYNC: u8 = 7;
const FIRST_PAIR: u8 = 8;
const BIAS_AND_REVERSE: u8 = 8;
const RATIO_AND_START_LINE: u8 = 10;
const CONTRAST: u8 = 11;
/// The three stages of the supplies, each with a wait after it.
const FIRST_SUPPLY: u8 = 13;
const EVERY_SUPPLY: u8 = 17;
const VISIBILITY: u8 = 19;

const REGISTERS: u32 = entries(RESYNC..FIRST_SUPPLY) | 1 << EVERY_SUPPLY;

// Bits of `Settings::mode`.
const ON: u8 = 1;
const ALL_ON: u8 = 2;
const ASLEEP: u8 = 4;

/// The settings as ready commands, in pairs so that no budget parts a command from its operand.
#[derive(Debug)]
pub struct Settings {
    mode: u8,
    top_line: u8,
    reset_ms: u8,
    power_step_ms: u8,
    supplies: [u8; 3],
    visibility: [u8; 2],
    pairs: [[u8; 2]; 5],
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
        ];
        let power = POWER_CONTROL | module.power;
        Self {
            mode: ON,
            top_line: module.start_line,
            reset_ms: module.reset_ms,
            power_step_ms: module.power_step_ms,
            supplies: [
                power & (POWER_CONTROL | BOOSTER),
                power & (POWER_CONTROL | BOOSTER | REGULATOR),
                power,
            ],
            visibility: [ALL_POINTS, DISPLAY | 1],
            pairs,
        }
    }

    // Each setter returns the entry that it has altered, if any.

    pub(super) fn set_contrast(&mut self, contrast: u8) -> Option<u8> {
        self.set_second(CONTRAST, contrast.min(63))
    }

    pub(super) fn set_inverted(&mut self, inverted: bool) -> Option<u8> {
        self.set_second(BIAS_AND_REVERSE, REVERSE | u8::from(inverted))
    }

    pub(super) fn set_start_line(&mut self, line: u8) -> Option<u8> {
        self.set_second(RATIO_AND_START_LINE, START_LINE | self.top_line.wrapping_add(line) & 63)
    }

    pub(super) fn set_on(&mut self, on: bool) -> Option<u8> {
        self.set_mode(ON, on)
    }

    pub(super) fn set_all_on(&mut self, all_on: bool) -> Option<u8> {
        self.set_mode(ALL_ON, all_on)
    }

    pub(super) fn set_asleep(&mut self, asleep: bool) -> Option<u8> {
        self.set_mode(ASLEEP, asleep)
    }

    fn set_mode(&mut self, bit: u8, set: bool) -> Option<u8> {
        self.mode = if set { self.mode | bit } else { self.mode & !bit };
        // All points on with the display off is the chip's sleep.
        let pair = match self.mode {
            mode if mode & ASLEEP != 0 => [DISPLAY, ALL_POINTS | 1],
            mode if mode & ON == 0 => [ALL_POINTS, DISPLAY],
            mode => [ALL_POINTS | u8::from(mode & ALL_ON != 0), DISPLAY | 1],
        };
        alter(&mut self.visibility, pair, VISIBILITY)
    }

    fn set_second(&mut self, entry: u8, byte: u8) -> Option<u8> {
        let [_, second] = self.pairs.get_mut(usize::from(entry - FIRST_PAIR))?;
        alter(second, byte, entry)
    }
}

impl Script for Settings {
    type Interface = Interface;
    /// Eight pages of dots and one of icons.
    const RAM_PAGES: u8 = 9;
    const VISIBILITY: u8 = VISIBILITY;
    const KEEPS_COLUMN: bool = true;
    const DOUBTED_AFTER_ERROR: u16 = 0;

    fn power_on(&self) -> u32 {
        let is_staged = self.power_step_ms != 0;
        if is_staged { entries(REST..VISIBILITY) } else { entries(REST..RESYNC) | REGISTERS }
    }

    fn refresh(&self) -> u32 {
        1 << REST | REGISTERS | 1 << VISIBILITY
    }

    fn step(&mut self, entry: u8) -> Option<Step<'_>> {
        let wait = |ms| Some(Step::Wait(u32::from(ms) * 1000));
        // The NOPs serve as the operand of a command that noise has left open.
        let commands = match entry {
            REST => return Some(Step::Rest),
            HOLD_RESET | RELEASE_RESET => return Some(Step::Reset(entry == HOLD_RESET)),
            IN_RESET | AFTER_RESET | AFTER_RESET_COMMAND => return wait(self.reset_ms),
            RESET_COMMAND => &[NOP, SOFTWARE_RESET],
            RESYNC => &[NOP, END_READ_MODIFY_WRITE],
            FIRST_PAIR..FIRST_SUPPLY => self.pairs.get(usize::from(entry - FIRST_PAIR))?,
            FIRST_SUPPLY..VISIBILITY => {
                let place = usize::from(entry - FIRST_SUPPLY);
                if place % 2 == 1 {
                    return wait(self.power_step_ms);
                }
                core::slice::from_ref(self.supplies.get(place / 2)?)
            }
            _ => &self.visibility,
        };
        Some(Step::Write { chips: 1, commands, data: &[] })
    }
}
