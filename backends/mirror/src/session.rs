//! Whether a PC is watching, and which of its keys count.

use monoui::input::Press;

use crate::wire::{Request, Status, key};

/// A PC that has been silent for this long has gone.
pub(crate) const PATIENCE_MS: u32 = 2000;

/// What the PC may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Access {
    /// See the glass.
    View,
    /// See the glass, and press keys.
    Control,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Watcher {
    Absent,
    /// A request has come since the clock was last read.
    JustHeard,
    Present,
}

#[derive(Debug)]
pub(crate) struct Session {
    watcher: Watcher,
    access: Access,
    has_ticket: bool,
    has_refused: bool,
    owes_answer: bool,
    heard_at: u32,
    number: u32,
    /// A key counts only if it brings this, and each key uses one up. So none counts twice.
    ticket: u32,
    /// The code of the key that waits for the panel.
    key: u32,
    began_ms: u32,
}

impl Session {
    pub(crate) const fn new(access: Access) -> Self {
        Self {
            watcher: Watcher::Absent,
            access,
            has_ticket: false,
            has_refused: false,
            owes_answer: false,
            heard_at: 0,
            number: 0,
            ticket: 0,
            key: key::NONE,
            began_ms: 0,
        }
    }

    pub(crate) fn set_access(&mut self, access: Access) {
        self.access = access;
        self.refuse_unless_allowed();
    }

    pub(crate) fn hear(&mut self, request: Request) {
        (self.watcher, self.number) = (Watcher::JustHeard, request.number);
        let had_key = self.has_key();
        if self.has_ticket && request.ticket == self.ticket {
            // A request with no key clears the one that waits. So a PC can take a key back.
            (self.key, self.began_ms) = (request.key, request.began_ms);
        }
        // The answer to a new key waits until the panel has taken it.
        self.owes_answer |= had_key || !self.has_key();
        self.refuse_unless_allowed();
    }

    /// Takes the time, and returns whether a PC is watching.
    pub(crate) fn set_time(&mut self, now_ms: u32) -> bool {
        if self.watcher == Watcher::JustHeard {
            (self.watcher, self.heard_at) = (Watcher::Present, now_ms);
            if !core::mem::replace(&mut self.has_ticket, true) {
                // The first ticket must differ from those before a restart, or an old key could
                // count again. Nothing is stored, so it comes from the PC's request number. The
                // factor spreads numbers that are near each other.
                self.ticket = self.number.wrapping_mul(0x9E37_79B9) ^ now_ms;
            }
        }
        // It is signed, since the keys may be polled with a time from before the last frame's.
        let silence_ms = now_ms.wrapping_sub(self.heard_at) as i32;
        if self.is_watched() && silence_ms.unsigned_abs() > PATIENCE_MS {
            self.watcher = Watcher::Absent;
            if self.has_key() {
                self.use_ticket(true);
            }
        }
        self.is_watched()
    }

    pub(crate) fn is_watched(&self) -> bool {
        self.watcher != Watcher::Absent
    }

    pub(crate) fn has_key(&self) -> bool {
        self.key != key::NONE
    }

    pub(crate) fn take_key(&mut self, now_ms: u32) -> Option<Press> {
        if !(self.has_key() && self.set_time(now_ms)) {
            return None;
        }
        let event = key::event(self.key);
        self.use_ticket(event.is_none());
        Some(Press::new(event?, self.began_ms))
    }

    pub(crate) fn owes_answer(&self) -> bool {
        self.owes_answer
    }

    /// The flags, the number and the ticket for a status.
    pub(crate) fn answer(&mut self) -> (u8, u32, u32) {
        self.owes_answer = false;
        let control = if self.access == Access::Control { Status::CONTROL } else { 0 };
        (control | if self.has_refused { Status::REFUSED } else { 0 }, self.number, self.ticket)
    }

    /// A refused key uses its ticket too, or a copy of it could count once keys are allowed.
    fn refuse_unless_allowed(&mut self) {
        if self.has_key() && self.access != Access::Control {
            self.use_ticket(true);
        }
    }

    fn use_ticket(&mut self, is_refused: bool) {
        (self.key, self.ticket) = (key::NONE, self.ticket.wrapping_add(1));
        (self.has_refused, self.owes_answer) = (is_refused, true);
    }
}
