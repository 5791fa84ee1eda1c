//! The eight CGRAM slots of one controller, and who gets them.

use monoui::frame::Priority;

use super::dots::Dots;

pub(super) const SLOTS: u8 = 8;

/// The masks have one bit for each slot.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct Slots {
    /// To be sent.
    pub(super) due: u8,
    /// Taken from cells that are still in the frame. Those cells get their fallback before the slot
    /// is rewritten.
    pub(super) blocked: u8,
    /// Slots are filled in order, and stay so.
    filled: u8,
    /// The two parts of each slot's `Dots`, kept apart so that there is no padding.
    last_columns: [u8; SLOTS as usize],
    first_columns: [u32; SLOTS as usize],
}

/// How firmly a frame holds each slot. The weakest is given away first.
#[derive(Clone, Copy)]
pub(super) struct Holds([u8; SLOTS as usize]);

/// The hold of a cell that shows a slot but is about to change.
pub(super) const LEAVING: u8 = 2;
/// Added to a claim whose glyph has a slot from an earlier frame, so that it wins a tie.
pub(super) const INCUMBENT: u8 = 1;

/// The hold of a cell that wants a slot.
pub(super) const fn claim(priority: Priority) -> u8 {
    LEAVING + 2 + 2 * priority as u8
}

impl Holds {
    pub(super) const NONE: Self = Self([0; SLOTS as usize]);

    /// Strengthens the hold on the slot that `code` shows, if it shows one.
    #[inline(never)]
    pub(super) fn raise(&mut self, code: u8, strength: u8) {
        if let Some(hold) = self.0.get_mut(usize::from(code)) {
            *hold = strength.max(*hold);
        }
    }

    /// The last of the weakest slots, and its hold.
    fn weakest(&self) -> (usize, u8) {
        let mut weakest = (0, u8::MAX);
        for (slot, &hold) in self.0.iter().enumerate() {
            if hold <= weakest.1 {
                weakest = (slot, hold);
            }
        }
        weakest
    }
}

/// The slot that a glyph was given.
pub(super) struct Granted {
    pub(super) slot: u8,
    /// Other cells of the frame have lost it.
    pub(super) evicted: bool,
}

impl Slots {
    pub(super) const EMPTY: Self = Self {
        due: 0,
        blocked: 0,
        filled: 0,
        last_columns: [0; SLOTS as usize],
        first_columns: [0; SLOTS as usize],
    };

    pub(super) fn clear(&mut self) {
        (self.due, self.blocked, self.filled) = (0, 0, 0);
    }

    #[inline(never)]
    pub(super) fn find(&self, glyph: Dots) -> Option<u8> {
        (0..self.filled.into()).find(|&slot| self.dots(slot) == Some(glyph)).map(|slot| slot as u8)
    }

    pub(super) fn get(&self, slot: u8) -> Option<Dots> {
        self.dots(slot.into()).filter(|_| slot < self.filled)
    }

    /// Gives `glyph` an empty slot, or else the weakest, if `claim` is stronger than its hold.
    pub(super) fn grant(&mut self, glyph: Dots, claim: u8, holds: &mut Holds) -> Option<Granted> {
        let (mut slot, mut hold) = (usize::from(self.filled), 0);
        if self.filled < SLOTS {
            self.filled += 1;
        } else {
            (slot, hold) = holds.weakest();
            if hold >= claim {
                return None;
            }
        }
        *self.first_columns.get_mut(slot)? = glyph.first_columns;
        *self.last_columns.get_mut(slot)? = glyph.last_column;
        self.due |= 1 << slot;
        self.blocked |= (hold & INCUMBENT) << slot;
        holds.raise(slot as u8, claim);
        Some(Granted { slot: slot as u8, evicted: hold > LEAVING })
    }

    fn dots(&self, slot: usize) -> Option<Dots> {
        let first_columns = *self.first_columns.get(slot)?;
        Some(Dots { first_columns, last_column: *self.last_columns.get(slot)? })
    }
}
