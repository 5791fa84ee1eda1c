use super::{Press, remaining};
use crate::input::event::Event;

/// The times of a key.
///
/// ```
/// use monoui::input::Timing;
///
/// const BRISK: Timing = Timing::DEFAULT.without_hold().with_repeat(250, 50);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Timing {
    debounce: u16,
    hold: Option<u16>,
    repeat_after: Option<u16>,
    repeat_every: u16,
}

impl Timing {
    /// Steady for 15 ms, held after 600 ms, and repeating after 400 ms, every 100 ms.
    pub const DEFAULT: Self =
        Self { debounce: 15, hold: Some(600), repeat_after: Some(400), repeat_every: 100 };

    /// How long a contact must be steady to count.
    pub const fn with_debounce(self, ms: u16) -> Self {
        Self { debounce: ms, ..self }
    }

    /// How long `Enter` is held to give `Hold`.
    pub const fn with_hold(self, ms: u16) -> Self {
        Self { hold: Some(ms), ..self }
    }

    /// There is no `Hold`, and `Enter` comes on the press.
    pub const fn without_hold(self) -> Self {
        Self { hold: None, ..self }
    }

    /// How long an arrow or backspace is held before it repeats, and the time between repeats.
    pub const fn with_repeat(self, after_ms: u16, every_ms: u16) -> Self {
        Self { repeat_after: Some(after_ms), repeat_every: every_ms, ..self }
    }

    /// No key repeats.
    pub const fn without_repeat(self) -> Self {
        Self { repeat_after: None, ..self }
    }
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
    /// When it was pressed. `None` before the first reading.
    began_ms: Option<u32>,
}

impl Debouncer {
    /// With no key down.
    pub const fn new(timing: Timing) -> Self {
        Self {
            timing,
            read: None,
            read_since: 0,
            down: None,
            due: None,
            due_since: 0,
            began_ms: None,
        }
    }

    /// Takes the key whose contact is closed now, if any, and returns the next event.
    #[must_use = "the event is lost unless you use it"]
    pub fn update(&mut self, closed: Option<Event>, now_ms: u32) -> Option<Event> {
        if closed != self.read {
            (self.read, self.read_since) = (closed, now_ms);
        }
        if self.wake_in(now_ms) != Some(0) {
            None
        } else if closed == self.down {
            self.keep_down(now_ms)
        } else {
            self.release().or_else(|| self.press(closed?, now_ms))
        }
    }

    /// The same with the time at which the press began. A key that is closed at the first reading
    /// was pressed before the start, and gives nothing until it has been released.
    #[must_use = "the event is lost unless you use it"]
    pub fn update_press(&mut self, closed: Option<Event>, now_ms: u32) -> Option<Press> {
        if self.began_ms.is_none() {
            // It counts as down with nothing due, so its release gives nothing either.
            (self.read, self.down, self.began_ms) = (closed, closed, Some(now_ms));
        }
        let was_down = self.down;
        let event = self.update(closed, now_ms);
        if self.down.is_some() && self.down != was_down {
            self.began_ms = Some(self.read_since);
        }
        Some(Press::new(event?, self.began_ms?))
    }

    /// The most milliseconds that may pass before the next update, if the contacts do not change.
    pub fn wake_in(&self, now_ms: u32) -> Option<u32> {
        if self.read == self.down {
            self.due.map(|(_, wait)| remaining(wait, self.due_since, now_ms))
        } else {
            Some(remaining(self.timing.debounce, self.read_since, now_ms))
        }
    }

    /// Whether a key is down or has just been touched.
    pub const fn is_active(&self) -> bool {
        self.read.is_some() || self.down.is_some()
    }

    pub(super) fn down(&self) -> Option<Event> {
        self.down
    }

    fn press(&mut self, key: Event, now_ms: u32) -> Option<Event> {
        (self.down, self.due_since) = (Some(key), now_ms);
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
    fn keep_down(&mut self, now_ms: u32) -> Option<Event> {
        let (event, _) = self.due?;
        self.due = (event != Event::Hold).then_some((event, self.timing.repeat_every.max(1)));
        self.due_since = now_ms;
        Some(event)
    }

    fn release(&mut self) -> Option<Event> {
        self.down = None;
        matches!(self.due.take(), Some((Event::Hold, _))).then_some(Event::Enter)
    }
}
