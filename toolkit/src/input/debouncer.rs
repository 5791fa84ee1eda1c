use super::remaining;
use crate::Event;

/// The times of a key, in milliseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// How long a contact must be steady to count.
    pub debounce: u16,
    /// How long `Enter` is held to give `Hold`. With `None`, `Enter` comes on the press.
    pub hold: Option<u16>,
    /// How long an arrow or backspace is held before it repeats. With `None` it never does.
    pub repeat_after: Option<u16>,
    /// The time between repeats.
    pub repeat_every: u16,
}

impl Timing {
    /// Steady for 15 ms, held after 600 ms, and repeating after 400 ms, every 100 ms.
    pub const DEFAULT: Self =
        Self { debounce: 15, hold: Some(600), repeat_after: Some(400), repeat_every: 100 };
}

impl Default for Timing {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// Debouncing, hold and repeat, for a key or keypad that the application reads itself.
///
/// A key gives its event when it is pressed. `Enter` comes on release, because held it gives `Hold`
/// instead. The arrows and backspace repeat.
#[derive(Clone, Debug, Default)]
pub struct Debouncer {
    timing: Timing,
    /// The last reading, and since when it has been that.
    read: Option<Event>,
    read_since: u32,
    /// The key that counts as down.
    down: Option<Event>,
    /// What it gives if it stays down, and after how long from `due_since`.
    due: Option<(Event, u16)>,
    due_since: u32,
}

impl Debouncer {
    /// With no key down.
    pub const fn new(timing: Timing) -> Self {
        Self { timing, read: None, read_since: 0, down: None, due: None, due_since: 0 }
    }

    /// Takes the key whose contact is closed now, if any, and returns the next event.
    pub fn update(&mut self, closed: Option<Event>, now: u32) -> Option<Event> {
        if closed != self.read {
            (self.read, self.read_since) = (closed, now);
        }
        if self.poll_within(now) != Some(0) {
            None
        } else if closed == self.down {
            self.keep_down(now)
        } else {
            self.release().or_else(|| self.press(closed?, now))
        }
    }

    /// The most milliseconds that may pass before the next update, if the contacts do not change.
    pub fn poll_within(&self, now: u32) -> Option<u32> {
        if self.read == self.down {
            self.due.map(|(_, wait)| remaining(wait, self.due_since, now))
        } else {
            Some(remaining(self.timing.debounce, self.read_since, now))
        }
    }

    /// Whether a key is down or has just been touched.
    pub fn is_active(&self) -> bool {
        self.read.is_some() || self.down.is_some()
    }

    pub(super) fn down(&self) -> Option<Event> {
        self.down
    }

    fn press(&mut self, key: Event, now: u32) -> Option<Event> {
        (self.down, self.due_since) = (Some(key), now);
        self.due = match key {
            Event::Enter => self.timing.hold.map(|wait| (Event::Hold, wait)),
            Event::Up | Event::Down | Event::Left | Event::Right | Event::Char('\u{8}') => {
                self.timing.repeat_after.map(|wait| (key, wait.max(1)))
            }
            _ => None,
        };
        (!matches!(self.due, Some((Event::Hold, _)))).then_some(key)
    }

    /// The next repeat counts from now, so a late poll gives one and not a burst.
    fn keep_down(&mut self, now: u32) -> Option<Event> {
        let (event, _) = self.due?;
        self.due = (event != Event::Hold).then_some((event, self.timing.repeat_every.max(1)));
        self.due_since = now;
        Some(event)
    }

    fn release(&mut self) -> Option<Event> {
        self.down = None;
        matches!(self.due.take(), Some((Event::Hold, _))).then_some(Event::Enter)
    }
}
