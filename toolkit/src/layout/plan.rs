//! Keeps each part's area while the wishes stay the same, so that a screen is laid out once.
//!
//! Parts, rows and columns are numbered in the order of the calls.

use crate::frame::area::Area;
use crate::paint::Wish;

const PARTS_A_SLOT: usize = 4;

/// Whether the [`Table`] has the areas of the screen in view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Plan {
    /// It has not, so a pass that draws lays the screen out as it goes.
    None,
    /// It has those of so many parts, whose wishes and modifiers had this digest.
    Made { parts: u8, digest: u32 },
}

impl Plan {
    pub(crate) fn forget(&mut self) {
        *self = Self::None;
    }

    /// Takes the plan that a survey found the screen to need. A survey that had no plan has filled
    /// the table for it. One that had a different plan has not, so there is then none.
    pub(crate) fn renew(&mut self, needed: Self) {
        *self = if self.is_made() && *self != needed { Self::None } else { needed };
    }

    pub(crate) fn is_made(&self) -> bool {
        matches!(self, Self::Made { .. })
    }
}

/// The room for one level of a panel's path. While no level is open there it holds parts of the
/// table, so that a program without layout has no RAM set aside for it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Slot<Level> {
    Free,
    Level(Level),
    Parts([Option<PlannedPart>; PARTS_A_SLOT]),
}

/// What is known of a part. `end` is the number of the next part that is not inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlannedPart {
    /// It has no area yet, or it was shed.
    Measured {
        end: u8,
        wish: Wish,
    },
    Placed {
        end: u8,
        area: Area,
    },
}

/// The entries, in the slots that the path has to spare.
pub(crate) struct Table<'a, Level>(pub(crate) &'a mut [Slot<Level>]);

impl<Level> Table<'_, Level> {
    pub(crate) fn capacity(&self) -> usize {
        (self.0.len() * PARTS_A_SLOT).min(u8::MAX.into())
    }

    pub(super) fn get(&self, part: usize) -> Option<&PlannedPart> {
        let Slot::Parts(entries) = self.0.get(part / PARTS_A_SLOT)? else { return None };
        entries.get(part % PARTS_A_SLOT)?.as_ref()
    }

    pub(super) fn set(&mut self, part: usize, entry: PlannedPart) -> Option<()> {
        let slot = self.0.get_mut(part / PARTS_A_SLOT)?;
        if !matches!(slot, Slot::Parts(_)) {
            *slot = Slot::Parts([None, None, None, None]);
        }
        let Slot::Parts(entries) = slot else { return None };
        *entries.get_mut(part % PARTS_A_SLOT)? = Some(entry);
        Some(())
    }
}
