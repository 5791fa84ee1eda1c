//! The keys that wait to be pressed. One at a time is on its way, and none is pressed twice.

use std::collections::VecDeque;

use monoui::Event;
use monoui_mirror::wire::{Status, key};

/// The firmware counts as deaf to a key after so many answers in which it has not taken it.
const MOST_TRIES: u32 = 30;

#[derive(Clone, Copy, Debug)]
pub(super) struct Key {
    pub(super) code: u32,
    pub(super) began_ms: u32,
}

#[derive(Debug, Default)]
pub(super) struct Keys {
    queue: VecDeque<Key>,
    /// The device's ticket that the first key has been sent with. A key counts only with the
    /// current ticket and never gets another, so sending it again cannot press it twice.
    ticket: Option<u32>,
    tries: u32,
    /// For the last key, the time of its picture and that of its press.
    last: Option<(u32, u32)>,
    pressed: Vec<Event>,
    trouble: Option<&'static str>,
}

impl Keys {
    /// Adds a key that was meant for the picture of this time of the device.
    pub(super) fn push(&mut self, event: Event, seen_ms: u32) {
        let Some(code) = key::code(event) else {
            return self.fail("the mirror's protocol has no such key");
        };
        // A panel takes presses that began together for the repeats of one held key, so each key
        // begins at least a millisecond after the one before.
        let taken = self.last.filter(|&(picture_ms, press_ms)| {
            seen_ms.wrapping_sub(picture_ms) <= press_ms.wrapping_sub(picture_ms)
        });
        let began_ms = taken.map_or(seen_ms, |(_, press_ms)| press_ms).wrapping_add(1);
        self.last = Some((seen_ms, began_ms));
        self.queue.push_back(Key { code, began_ms });
    }

    pub(super) fn is_empty(&self) -> bool {
        self.queue.is_empty()
    }

    pub(super) fn has_unsent(&self) -> bool {
        !self.is_empty() && self.ticket.is_none()
    }

    /// The key for a request that brings this ticket.
    pub(super) fn send(&mut self, ticket: u32) -> Option<Key> {
        let key = *self.queue.front()?;
        (*self.ticket.get_or_insert(ticket) == ticket).then_some(key)
    }

    /// Takes a status, which `is_answer` if it is the first after a request.
    pub(super) fn follow(&mut self, status: Status, is_answer: bool) {
        let Some(ticket) = self.ticket else { return };
        self.tries += u32::from(is_answer);
        match status.ticket.wrapping_sub(ticket) {
            0 if self.tries < MOST_TRIES => {}
            0 => self.fail("the firmware does not take the key: its panel must poll the mirror"),
            1 if !status.has(Status::REFUSED) => {
                self.pressed.extend(self.queue.pop_front().and_then(|it| key::event(it.code)));
                (self.ticket, self.tries) = (None, 0);
            }
            1 if status.has(Status::CONTROL) => self.fail("the device refused the key"),
            1 => self.fail("the device is view-only, and takes no keys"),
            _ => self.fail("the device restarted, so the key may not have been pressed"),
        }
    }

    /// Gives up every key, since each was meant for what the one before would bring.
    pub(super) fn fail(&mut self, trouble: &'static str) {
        self.clear();
        self.trouble = Some(trouble);
    }

    pub(super) fn clear(&mut self) {
        self.queue.clear();
        (self.ticket, self.tries) = (None, 0);
    }

    pub(super) fn take_pressed(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.pressed)
    }

    pub(super) fn take_trouble(&mut self) -> Option<&'static str> {
        self.trouble.take()
    }
}
