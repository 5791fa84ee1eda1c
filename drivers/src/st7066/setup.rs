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
const FIRST_STROBE_US: u16 = 4200;
const STROBE_US: u32 = 120;

// What an entry of the script depends on.
const ALWAYS: u8 = 0;
const FOUR_BIT: u8 = 1;
pub(super) const POWER_ON: u8 = 2;
/// The module is running, and must not blank.
pub(super) const RUNNING: u8 = 4;
/// The controller may be busy with a step that was cut short.
pub(super) const INTERRUPTED: u8 = 8;

#[derive(Clone, Copy)]
enum ScriptEntry {
    Rest,
    PowerUp,
    /// The strobe `3`: a function set that asks for the 8-bit interface.
    ToEightBit,
    Strobe(u8),
    Pause,
    LongPause,
    ClearTime,
    Function,
    Command(u8),
    Backlight,
}

static SCRIPT: [(u8, ScriptEntry); 21] = [
    (ALWAYS, ScriptEntry::Rest),
    (POWER_ON, ScriptEntry::PowerUp),
    (INTERRUPTED, ScriptEntry::ClearTime),
    (ALWAYS, ScriptEntry::ToEightBit),
    // If the controller was waiting for a low nibble, that strobe has completed an unknown byte. It
    // may be the home command, which is slow.
    (ALWAYS, ScriptEntry::LongPause),
    // If it was waiting for a high nibble, a second `3` would make `33` and switch the second line
    // off. This `8` makes `38`. In any other state it only sets an address, and the sheet's three
    // strobes follow.
    (RUNNING | FOUR_BIT, ScriptEntry::Strobe(TWO_LINES << 4)),
    (RUNNING | FOUR_BIT, ScriptEntry::ToEightBit),
    (RUNNING | FOUR_BIT, ScriptEntry::Pause),
    (ALWAYS, ScriptEntry::ToEightBit),
    (ALWAYS, ScriptEntry::Pause),
    (ALWAYS, ScriptEntry::ToEightBit),
    (ALWAYS, ScriptEntry::Pause),
    (FOUR_BIT, ScriptEntry::Strobe(FUNCTION_SET)),
    (FOUR_BIT, ScriptEntry::Pause),
    (ALWAYS, ScriptEntry::Function),
    (POWER_ON, ScriptEntry::Command(DISPLAY_CONTROL)),
    (POWER_ON, ScriptEntry::Command(CLEAR)),
    // Home undoes a stray display shift, and blanks nothing.
    (RUNNING, ScriptEntry::Command(HOME)),
    (ALWAYS, ScriptEntry::ClearTime),
    (ALWAYS, ScriptEntry::Command(ENTRY_MODE_INCREMENT)),
    (ALWAYS, ScriptEntry::Backlight),
];
const DONE: u8 = SCRIPT.len() as u8;

#[derive(Debug)]
pub(super) struct Setup {
    position: u8,
    conditions: u8,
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
            conditions: POWER_ON | if four_bit { FOUR_BIT } else { 0 },
            function: FUNCTION_SET | lines | if four_bit { 0 } else { EIGHT_BIT },
            backlight: true,
            power_up_ms: timing.power_up_ms,
            clear_us: timing.clear_us,
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.position >= DONE
    }

    /// Starts the script again. If a power-on has not finished, that is what starts again.
    pub(super) fn start(&mut self, conditions: u8) {
        if self.conditions & POWER_ON == 0 {
            self.conditions = self.conditions & FOUR_BIT | conditions;
        }
        self.position = 0;
    }

    pub(super) fn set_backlight(&mut self, on: bool) {
        if core::mem::replace(&mut self.backlight, on) != on {
            self.position = self.position.min(DONE - 1);
        }
    }

    pub(super) fn step(&self, chips: u8) -> Option<Step<'_>> {
        let command = match &SCRIPT.get(usize::from(self.position))?.1 {
            ScriptEntry::Rest => return Some(Step::Rest),
            ScriptEntry::PowerUp => return Some(Step::Wait(u32::from(self.power_up_ms) * 1000)),
            ScriptEntry::Pause => return Some(Step::Wait(STROBE_US)),
            ScriptEntry::LongPause => {
                return Some(Step::Wait(self.clear_us.max(FIRST_STROBE_US).into()));
            }
            ScriptEntry::ClearTime => return Some(Step::Wait(self.clear_us.into())),
            ScriptEntry::ToEightBit => {
                // With its own line count, a running module on eight lines does not flicker.
                let own = if self.conditions & RUNNING != 0 { self.function } else { FUNCTION_SET };
                return Some(Step::Strobe(own | EIGHT_BIT));
            }
            ScriptEntry::Strobe(byte) => return Some(Step::Strobe(*byte)),
            ScriptEntry::Backlight => return Some(Step::Backlight(self.backlight)),
            ScriptEntry::Function => &self.function,
            ScriptEntry::Command(command) => command,
        };
        Some(Step::Write { chips, commands: core::slice::from_ref(command), data: &[] })
    }

    pub(super) fn sent(&mut self) {
        loop {
            self.position += 1;
            match SCRIPT.get(usize::from(self.position)) {
                Some((needs, _)) if needs & !self.conditions != 0 => {}
                Some(_) => return,
                None => return self.conditions &= FOUR_BIT,
            }
        }
    }
}
