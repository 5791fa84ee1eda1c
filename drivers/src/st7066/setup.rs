//! The script that brings an ST7066 to a known state from any other, a lost nibble included.

use super::Timing;
use crate::bus::Step;

const CLEAR: u8 = 0x01;
const HOME: u8 = 0x02;
const ENTRY_MODE_INCREMENT: u8 = 0x06;
pub(super) const DISPLAY_CONTROL: u8 = 0x08;
const FUNCTION_SET: u8 = 0x20;
const EIGHT_BIT: u8 = 0x10;
const TWO_LINES: u8 = 0x08;

/// After the first and the second strobe: more than 4.1 ms and 100 us.
const FIRST_STROBE_US: u32 = 4200;
const STROBE_US: u32 = 120;

const FOUR_BIT_STROBE: u8 = 8;
const DISPLAY_OFF: u8 = 11;
const BACKLIGHT: u8 = 15;
const DONE: u8 = 16;

/// Why the script runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    PowerOn,
    /// The controller may be busy with the step that was cut short.
    Interruption,
    Repair,
}

#[derive(Debug)]
pub(super) struct Setup {
    position: u8,
    cause: Cause,
    function: u8,
    backlight: bool,
    power_up_ms: u8,
    clear_us: u16,
}

impl Setup {
    #[inline(always)]
    pub(super) const fn new(timing: Timing, two_lines: bool, four_bit: bool) -> Self {
        let lines = if two_lines { TWO_LINES } else { 0 };
        Self {
            position: 0,
            cause: Cause::PowerOn,
            function: FUNCTION_SET | lines | if four_bit { 0 } else { EIGHT_BIT },
            backlight: true,
            power_up_ms: timing.power_up_ms,
            clear_us: timing.clear_us,
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.position == DONE
    }

    /// Starts the script again. An unfinished power-on stays one.
    pub(super) fn start(&mut self, cause: Cause) {
        if self.cause != Cause::PowerOn {
            self.cause = cause;
        }
        self.position = 0;
    }

    pub(super) fn set_backlight(&mut self, on: bool) {
        if core::mem::replace(&mut self.backlight, on) != on {
            self.position = self.position.min(BACKLIGHT);
        }
    }

    pub(super) fn step(&self, chips: u8) -> Step<'_> {
        let cold = self.cause == Cause::PowerOn;
        let clear_us = u32::from(self.clear_us);
        let command = match self.position {
            0 => return Step::Rest,
            1 if cold => return Step::Wait(u32::from(self.power_up_ms) * 1000),
            1 if self.cause == Cause::Repair => return Step::Wait(0),
            // The first strobe can complete a byte that means home, and so can `Rest`.
            3 => return Step::Wait(FIRST_STROBE_US.max(clear_us)),
            1 | 13 => return Step::Wait(clear_us),
            2 | 4 | 6 if cold => return Step::Strobe(FUNCTION_SET | EIGHT_BIT),
            // With its own line count, a module on eight lines does not flicker.
            2 | 4 | 6 => return Step::Strobe(self.function | EIGHT_BIT),
            5 | 7 | 9 => return Step::Wait(STROBE_US),
            FOUR_BIT_STROBE => return Step::Strobe(FUNCTION_SET),
            10 => &self.function,
            DISPLAY_OFF => &DISPLAY_CONTROL,
            12 if cold => &CLEAR,
            // Home undoes a stray display shift, and blanks nothing.
            12 => &HOME,
            14 => &ENTRY_MODE_INCREMENT,
            _ => return Step::Backlight(self.backlight),
        };
        Step::Write { chips, commands: core::slice::from_ref(command), data: &[] }
    }

    pub(super) fn sent(&mut self) {
        self.position += 1;
        match self.position {
            FOUR_BIT_STROBE if self.function & EIGHT_BIT != 0 => self.position += 2,
            DISPLAY_OFF if self.cause != Cause::PowerOn => self.position += 1,
            DONE => self.cause = Cause::Repair,
            _ => {}
        }
    }
}
