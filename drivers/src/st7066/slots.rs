//! The eight CGRAM slots of one controller, and who gets them.

use monoui::frame::{CellBitmap, Priority};

use super::charset::same;

pub(super) const SLOTS: u8 = 8;

/// The masks have one bit for each slot.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slots {
    /// To be sent.
    pub(super) due: u8,
    /// Taken from cells that are still in the frame. They get their fallback before the slot changes.
    pub(super) blocked: u8,
    /// Slots are filled in order, and stay so.
    filled: u8,
    glyphs: [CellBitmap; SLOTS as usize],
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
    pub(super) fn raise(&mut self, code: u8, strength: u8) {
        if let Some(hold) = self.0.get_mut(usize::from(code)) {
            *hold = strength.max(*hold);
        }
    }

    fn weakest(&self) -> (u8, u8) {
        let mut weakest = (0, u8::MAX);
        for (slot, &hold) in self.0.iter().enumerate() {
            if hold <= weakest.1 {
                weakest = (slot as u8, hold);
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
    pub(super) const EMPTY: Self =
        Self { due: 0, blocked: 0, filled: 0, glyphs: [CellBitmap::BLANK; SLOTS as usize] };

    pub(super) fn clear(&mut self) {
        (self.due, self.blocked, self.filled) = (0, 0, 0);
    }

    pub(super) fn find(&self, glyph: &CellBitmap) -> Option<u8> {
        (0..self.filled).zip(&self.glyphs).find(|(_, held)| same(held, glyph)).map(|(slot, _)| slot)
    }

    pub(super) fn get(&self, slot: u8) -> Option<&CellBitmap> {
        self.glyphs.get(usize::from(slot)).filter(|_| slot < self.filled)
    }

    /// Gives `glyph` an empty slot, or else the weakest, if `claim` is stronger than its hold.
    pub(super) fn grant(
        &mut self,
        glyph: &CellBitmap,
        claim: u8,
        holds: &mut Holds,
    ) -> Option<Granted> {
        let (slot, hold) = if self.filled < SLOTS { (self.filled, 0) } else { holds.weakest() };
        if hold >= claim {
            return None;
        }
        *self.glyphs.get_mut(usize::from(slot))? = *glyph;
        self.filled = self.filled.max(slot + 1);
        self.due |= 1 << slot;
        self.blocked |= (hold & INCUMBENT) << slot;
        holds.raise(slot, claim);
        Some(Granted { slot, evicted: hold > LEAVING })
    }
}
