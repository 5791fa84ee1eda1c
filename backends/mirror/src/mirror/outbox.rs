//! The one frame that is on its way into the port.

use crate::wire::{frame, piece};

const LONGEST: usize = piece::LONGEST + frame::OVERHEAD;

#[derive(Debug)]
pub(super) struct Outbox {
    sent: u8,
    length: u8,
    frame: [u8; LONGEST],
}

impl Outbox {
    pub(super) const EMPTY: Self = Self { sent: 0, length: 0, frame: [0; LONGEST] };

    pub(super) fn post(&mut self, message: &[u8]) {
        (self.sent, self.length) = (0, frame::write(message, &mut self.frame).unwrap_or(0) as u8);
    }

    pub(super) fn unsent(&self) -> &[u8] {
        self.frame.get(self.sent.into()..self.length.into()).unwrap_or_default()
    }

    pub(super) fn note_sent(&mut self, count: usize) {
        self.sent = self.sent.saturating_add(count as u8);
    }

    pub(super) fn clear(&mut self) {
        self.length = 0;
    }
}
