use super::remaining;
use crate::input::event::{Event, Turn};

/// How long a lone transition must last to be a detent and not a bounce.
const SETTLE_MS: u16 = 5;
/// A knob that moved this recently has not turned around.
const STILL_SPINNING_MS: u16 = 50;
/// Each of these that the milliseconds between two detents stay under adds one to the speed.
const SPEED_LIMITS: [u8; Turn::MAX_SPEED as usize] = [80, 65, 52, 42, 34, 27, 20];

/// How many times the two contacts of a knob change from one detent to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Transitions {
    /// Four times as many detents as pulses.
    One = 1,
    /// Twice as many detents as pulses.
    Two = 2,
    /// As many detents as pulses, which is the usual kind.
    #[default]
    Four = 4,
}

/// Decodes a knob from the levels of its two contacts, where the application reads them itself.
///
/// It is clockwise when A changes before B. The first levels are taken to be those of a detent.
#[derive(Clone, Debug)]
pub struct Quadrature {
    transitions: Transitions,
    accelerates: bool,
    /// Where in the cycle of four the contacts were, and since when.
    phase: Option<u8>,
    moved_at: u32,
    /// The last transition: 1 for clockwise, or -1.
    direction: i8,
    /// Transitions since the last detent. Bounces cancel out here.
    offset: i8,
    /// The last detent, and when it came.
    turn: Option<Turn>,
    turned_at: u32,
}

impl Default for Quadrature {
    fn default() -> Self {
        Self::new(Transitions::Four)
    }
}

impl Quadrature {
    /// For a knob with this many transitions a detent.
    pub const fn new(transitions: Transitions) -> Self {
        Self {
            transitions,
            accelerates: true,
            phase: None,
            moved_at: 0,
            direction: 0,
            offset: 0,
            turn: None,
            turned_at: 0,
        }
    }

    /// Gives every detent the speed 0, however fast the knob spins.
    #[must_use]
    pub const fn without_acceleration(mut self) -> Self {
        self.accelerates = false;
        self
    }

    /// Takes the levels of the contacts now, and returns the next detent.
    #[must_use = "the event is lost unless you use it"]
    pub fn update(&mut self, a: bool, b: bool, now_ms: u32) -> Option<Event> {
        self.follow(u8::from(b) << 1 | u8::from(a != b), now_ms);
        self.detent(now_ms)
    }

    /// The most milliseconds that may pass before the next update, if the levels do not change.
    pub fn wake_in(&self, now_ms: u32) -> Option<u32> {
        match (self.transitions, self.offset.unsigned_abs()) {
            (Transitions::One, 1) => Some(remaining(SETTLE_MS, self.moved_at, now_ms)),
            (transitions, offset) => (offset >= transitions as u8).then_some(0),
        }
    }

    pub(super) const fn with_transitions(mut self, transitions: Transitions) -> Self {
        self.transitions = transitions;
        self
    }

    pub(super) fn detent(&mut self, now_ms: u32) -> Option<Event> {
        if self.wake_in(now_ms) != Some(0) {
            return None;
        }
        let turn = if self.offset > 0 { Turn::CLOCKWISE } else { Turn::COUNTER_CLOCKWISE };
        self.offset -= self.offset.signum() * self.transitions as i8;
        let turn = turn.with_speed(self.speed(turn, now_ms));
        (self.turn, self.turned_at) = (Some(turn), now_ms);
        Some(Event::Turn(turn))
    }

    fn follow(&mut self, phase: u8, now_ms: u32) {
        let before = self.phase.replace(phase).unwrap_or(phase);
        let step = match phase.wrapping_sub(before) % 4 {
            0 => return,
            1 => 1,
            3 => -1,
            _ => self.missed_transition(now_ms),
        };
        self.offset = self.offset.saturating_add(step);
        (self.direction, self.moved_at) = (step.signum(), now_ms);
    }

    /// Both contacts changed between two readings, which does not tell the direction.
    fn missed_transition(&self, now_ms: u32) -> i8 {
        if self.direction != 0 && remaining(STILL_SPINNING_MS, self.moved_at, now_ms) > 0 {
            2 * self.direction
        } else if self.transitions == Transitions::Four {
            // Keeps step with the detents, and gives no event if the guess is wrong.
            if self.offset > 0 { -2 } else { 2 }
        } else {
            0
        }
    }

    /// It rises by one a detent, so that a flick of two or three stays fine, and falls at once.
    fn speed(&self, turn: Turn, now_ms: u32) -> u8 {
        match self.turn {
            Some(last) if self.accelerates && last.is_clockwise() == turn.is_clockwise() => {
                let interval = now_ms.wrapping_sub(self.turned_at);
                let speed = SPEED_LIMITS.iter().filter(|&&limit| interval < limit.into()).count();
                (speed as u8).min(last.speed() + 1)
            }
            _ => 0,
        }
    }
}
