//! How fast a held arrow key goes, from how often it has repeated.

use crate::in_use::Flag;
use crate::input::Press;
use crate::input::event::{Event, Turn};

static ACCELERATION: Flag = Flag::new();

/// With the default timing, the speed goes up every 0.8 seconds.
const REPEATS_A_SPEED: u8 = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldKey {
    /// The low bits of the time at which it went down, which all its repeats share.
    began_ms: u16,
    repeats: u8,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Steady,
    /// The screen has asked for acceleration in this call of the panel.
    Asked,
    /// The screen has asked, and the event of this call repeats a held key.
    Repeating,
}

impl HeldKey {
    pub(crate) const NONE: Self = Self { began_ms: 0, repeats: 0, stage: Stage::Steady };

    pub(crate) fn begin_call(&mut self) {
        if ACCELERATION.is_set() {
            self.stage = Stage::Steady;
        }
    }

    pub(crate) fn accelerate(&mut self) {
        ACCELERATION.set();
        if self.stage == Stage::Steady {
            self.stage = Stage::Asked;
        }
    }

    pub(crate) fn note_press(&mut self, press: Press) {
        if !ACCELERATION.is_set() || self.stage == Stage::Steady {
            return;
        }
        let began_ms = press.began_ms().map(|ms| ms as u16);
        if began_ms == Some(self.began_ms) {
            (self.repeats, self.stage) = (self.repeats.saturating_add(1), Stage::Repeating);
        } else {
            (self.began_ms, self.repeats) = (began_ms.unwrap_or(0), 0);
        }
    }

    /// Turns the repeat of a held arrow into a knob's detent, clockwise if `way` is positive, whose
    /// speed grows with the repeats. Any other event is returned as it is.
    pub(crate) fn as_turn(&self, event: Event, way: i8) -> Event {
        let is_held = ACCELERATION.is_set() && self.stage == Stage::Repeating;
        if !is_held || way == 0 || matches!(event, Event::Turn(_)) {
            return event;
        }
        let turn = if way > 0 { Turn::CLOCKWISE } else { Turn::COUNTER_CLOCKWISE };
        Event::Turn(turn.with_speed(self.repeats / REPEATS_A_SPEED))
    }
}
