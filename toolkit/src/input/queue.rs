use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::{Input, Press};
use crate::input::event::{Event, Turn};

/// Three bytes of an event, and four of the time at which its press began.
const SLOT: usize = 7;

/// Carries up to `N` events from an interrupt to the main loop, with no lock.
///
/// It only loads and stores bytes, so it works on a Cortex-M0. One context may push and one may
/// pop; interrupts of one priority count as one. More can lose or garble events, but nothing else.
///
/// ```
/// use monoui::{Event, input::EventQueue};
///
/// static EVENTS: EventQueue = EventQueue::new();
///
/// // In the interrupt:
/// let _ = EVENTS.push(Event::Enter);
/// // In the main loop:
/// assert_eq!(EVENTS.pop(), Some(Event::Enter));
/// ```
///
/// `N` is a power of two, up to 128:
///
/// ```compile_fail,E0080
/// static EVENTS: monoui::input::EventQueue<10> = monoui::input::EventQueue::new();
/// ```
#[derive(Debug)]
pub struct EventQueue<const N: usize = 16> {
    slots: [[AtomicU8; SLOT]; N],
    /// Both counts wrap, and each is written by one side only.
    pushed: AtomicU8,
    popped: AtomicU8,
}

impl<const N: usize> EventQueue<N> {
    /// An empty queue.
    pub const fn new() -> Self {
        const { assert!(N.is_power_of_two() && N <= 128, "N must be a power of two, up to 128") };
        Self {
            slots: [const { [const { AtomicU8::new(0) }; SLOT] }; N],
            pushed: AtomicU8::new(0),
            popped: AtomicU8::new(0),
        }
    }

    /// Adds an event, or hands it back if the queue is full.
    pub fn push(&self, event: Event) -> Result<(), Event> {
        self.push_press(event.into()).map_err(Press::event)
    }

    /// The same for an event with the time at which its press began, as
    /// [`Input::poll_press`] gives it.
    pub fn push_press(&self, press: Press) -> Result<(), Press> {
        let pushed = self.pushed.load(Relaxed);
        if usize::from(pushed.wrapping_sub(self.popped.load(Acquire))) >= N {
            return Err(press);
        }
        let slot = self.slots.get(usize::from(pushed) % N).ok_or(press)?;
        let (code, time) = slot.split_at(3);
        store(code, encode(press.event()) | if press.began_ms().is_some() { TIMED } else { 0 });
        store(time, press.began_ms().unwrap_or(0));
        self.pushed.store(pushed.wrapping_add(1), Release);
        Ok(())
    }

    /// Takes the oldest event.
    #[must_use = "the event is lost unless you use it"]
    pub fn pop(&self) -> Option<Event> {
        self.pop_press().map(Press::event)
    }

    fn pop_press(&self) -> Option<Press> {
        if self.is_empty() {
            return None;
        }
        let popped = self.popped.load(Relaxed);
        let (code, time) = self.slots.get(usize::from(popped) % N)?.split_at(3);
        let (code, time) = (load(code), load(time));
        self.popped.store(popped.wrapping_add(1), Release);
        let event = decode(code & !TIMED)?;
        Some(if code & TIMED == 0 { event.into() } else { Press::new(event, time) })
    }

    /// Whether no event waits.
    pub fn is_empty(&self) -> bool {
        self.pushed.load(Acquire) == self.popped.load(Relaxed)
    }
}

impl<const N: usize> Default for EventQueue<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> Input for &EventQueue<N> {
    fn poll(&mut self, _now: u32) -> Option<Event> {
        self.pop()
    }

    fn poll_press(&mut self, _now: u32) -> Option<Press> {
        self.pop_press()
    }

    fn wake_in(&self, _now: u32) -> Option<u32> {
        (!self.is_empty()).then_some(0)
    }
}

/// A character is its own code, and the other events lie above the last character.
const KEY: u32 = 0x11_0000;
const CLOCKWISE: u32 = 0x12_0000;
const COUNTER_CLOCKWISE: u32 = 0x13_0000;
const FUNCTION_KEY: u32 = 0x14_0000;
/// Set in the code of an event whose slot has a time.
const TIMED: u32 = 0x80_0000;

fn store(cells: &[AtomicU8], number: u32) {
    cells.iter().zip(number.to_le_bytes()).for_each(|(cell, byte)| cell.store(byte, Relaxed));
}

fn load(cells: &[AtomicU8]) -> u32 {
    cells.iter().rfold(0, |number, cell| number << 8 | u32::from(cell.load(Relaxed)))
}

fn encode(event: Event) -> u32 {
    match event {
        Event::Up => KEY,
        Event::Down => KEY + 1,
        Event::Left => KEY + 2,
        Event::Right => KEY + 3,
        Event::Enter => KEY + 4,
        Event::Back => KEY + 5,
        Event::Home => KEY + 6,
        Event::Hold => KEY + 7,
        Event::F1 => FUNCTION_KEY,
        Event::F2 => FUNCTION_KEY + 1,
        Event::F3 => FUNCTION_KEY + 2,
        Event::F4 => FUNCTION_KEY + 3,
        Event::F5 => FUNCTION_KEY + 4,
        Event::F6 => FUNCTION_KEY + 5,
        Event::F7 => FUNCTION_KEY + 6,
        Event::F8 => FUNCTION_KEY + 7,
        Event::Turn(turn) if turn.is_clockwise() => CLOCKWISE + u32::from(turn.speed()),
        Event::Turn(turn) => COUNTER_CLOCKWISE + u32::from(turn.speed()),
        Event::Char(character) => character.into(),
    }
}

fn decode(code: u32) -> Option<Event> {
    use Event::{Back, Down, Enter, Hold, Home, Left, Right, Up};
    let detail = code as u8;
    match code & !0xFF {
        KEY => [Up, Down, Left, Right, Enter, Back, Home, Hold].get(usize::from(detail)).copied(),
        FUNCTION_KEY => Event::FUNCTION_KEYS.get(usize::from(detail)).copied(),
        CLOCKWISE => Some(Event::Turn(Turn::CLOCKWISE.with_speed(detail))),
        COUNTER_CLOCKWISE => Some(Event::Turn(Turn::COUNTER_CLOCKWISE.with_speed(detail))),
        _ => char::from_u32(code).map(Event::Char),
    }
}
