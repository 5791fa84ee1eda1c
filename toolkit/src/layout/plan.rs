//! Lays a screen out once, and keeps each part's area for as long as the wishes stay the same.
//!
//! A survey notes what each part claims, in the order of the calls. When the claims are not those
//! that the plan was made for, the plan is solved from the notes, with no call of the screen function.

use core::hash::Hash;

use super::claim::Claim;
use crate::frame::area::Area;
use crate::layout::{Contents, Flow, Spacing};
use crate::paint::Digest;

/// The most parts, rows and columns that a plan holds. A survey has their claims on its stack.
const MOST_PARTS: usize = 32;
const PARTS_A_SLOT: usize = 4;

/// The room for one level of a panel's path. While no level is open there it holds areas of the
/// plan, so that a program without layout has no RAM set aside for it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Slot<Level> {
    Free,
    Level(Level),
    Areas(Block),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Block {
    areas: [Area; PARTS_A_SLOT],
    /// The index after each part and all that is in it.
    ends: [u8; PARTS_A_SLOT],
}

impl Block {
    const EMPTY: Self =
        Self { areas: [Area::exact(0, 0, 0, 0); PARTS_A_SLOT], ends: [0; PARTS_A_SLOT] };
}

/// A plan's areas, in the slots that the path has to spare.
pub(crate) struct Areas<'a, Level>(pub(crate) &'a mut [Slot<Level>]);

impl<Level> Areas<'_, Level> {
    pub(crate) fn capacity(&self) -> usize {
        (self.0.len() * PARTS_A_SLOT).min(MOST_PARTS)
    }

    /// The area of a part, which is empty if it was shed, and the index after all that is in it.
    pub(super) fn get(&self, index: usize) -> Option<(Area, usize)> {
        let Slot::Areas(block) = self.0.get(index / PARTS_A_SLOT)? else { return None };
        let at = index % PARTS_A_SLOT;
        Some((*block.areas.get(at)?, (*block.ends.get(at)?).into()))
    }

    fn set(&mut self, index: usize, area: Area, end: u8) -> Option<()> {
        let slot = self.0.get_mut(index / PARTS_A_SLOT)?;
        if !matches!(slot, Slot::Areas(_)) {
            *slot = Slot::Areas(Block::EMPTY);
        }
        let Slot::Areas(block) = slot else { return None };
        let at = index % PARTS_A_SLOT;
        (*block.areas.get_mut(at)?, *block.ends.get_mut(at)?) = (area, end);
        Some(())
    }
}

/// What one survey noted.
pub(crate) struct Claims {
    /// Of all that was noted, also of the parts that are shed.
    digest: Digest,
    has_overflowed: bool,
    entries: heapless::Vec<Entry, MOST_PARTS>,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    claim: Claim,
    /// That of a row or a column, whose parts are the entries up to `end`.
    spacing: Option<Spacing>,
    end: u8,
}

impl Claims {
    pub(crate) const fn new() -> Self {
        Self { digest: Digest::SEED, has_overflowed: false, entries: heapless::Vec::new() }
    }

    pub(super) fn note(&mut self, claim: Claim, spacing: Option<Spacing>) {
        claim.wish.hash(&mut self.digest);
        if let Some(terms) = &claim.terms {
            terms.hash(&mut self.digest);
        }
        if let Some(spacing) = &spacing {
            spacing.hash(&mut self.digest);
        }
        let end = self.entries.len() as u8 + 1;
        self.has_overflowed |= self.entries.push(Entry { claim, spacing, end }).is_err();
    }

    /// Ends the row or column at `index` before the part at `end`.
    pub(super) fn close(&mut self, index: usize, end: usize) {
        end.hash(&mut self.digest);
        if let Some(entry) = self.entries.get_mut(index) {
            entry.end = end as u8;
        }
    }

    /// Gives `flow` each of these entries but those that are inside another.
    fn run<Level>(&self, mut index: usize, end: usize, flow: &mut Flow, areas: &mut Areas<Level>) {
        while let Some(entry) = self.entries.get(index).filter(|_| index < end) {
            let area = flow.take(&entry.claim);
            if !flow.is_measuring() {
                areas.set(index, area.unwrap_or_default(), entry.end);
            }
            index = entry.end.into();
        }
    }
}

/// Whether the areas are those of the screen in view.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Plan {
    /// There are none, so each pass that draws lays the screen out as it goes.
    None,
    Solved {
        claims: u32,
        parts: u8,
    },
}

impl Plan {
    /// How many parts have an area.
    pub(super) fn parts(&self) -> Option<usize> {
        match *self {
            Self::Solved { parts, .. } if Contents::is_layout_in_use() => Some(parts.into()),
            _ => None,
        }
    }

    pub(crate) fn forget(&mut self) {
        *self = Self::None;
    }

    pub(crate) fn holds_for(&self, noted: &Claims) -> bool {
        matches!(*self, Self::Solved { claims, .. } if claims == noted.digest.0)
    }

    pub(crate) fn is_solved(&self) -> bool {
        self.parts().is_some()
    }

    /// Works out the area of each part. There is no plan if `areas` cannot hold them all.
    pub(crate) fn solve<Level>(noted: &mut Claims, glass: Area, areas: &mut Areas<Level>) -> Self {
        let parts = noted.entries.len();
        if noted.has_overflowed || parts > areas.capacity() {
            return Self::None;
        }
        // A part comes after its row or column, so wishes add up from the back.
        for index in (0..parts).rev() {
            let Some(&Entry { spacing: Some(spacing), end, .. }) = noted.entries.get(index) else {
                continue;
            };
            let mut flow = Flow::unbounded(spacing);
            noted.run(index + 1, end.into(), &mut flow, areas);
            if let Some(entry) = noted.entries.get_mut(index) {
                entry.claim =
                    Claim { wish: spacing.around(flow.wish()), ..entry.claim.stretched() };
            }
        }
        Flow::share_out(Spacing::SCREEN, glass, None, &mut |flow| noted.run(0, parts, flow, areas));
        for (index, entry) in noted.entries.iter().enumerate() {
            if let (Some(spacing), Some((area, end))) = (entry.spacing, areas.get(index)) {
                let run = &mut |flow: &mut Flow| noted.run(index + 1, end, flow, areas);
                Flow::share_out(spacing, spacing.inside(area), None, run);
            }
        }
        Self::Solved { claims: noted.digest.0, parts: parts as u8 }
    }
}

#[cfg(test)]
mod tests {
    use super::super::length::Axis;
    use super::*;
    use crate::layout::Layout;
    use crate::paint::{Metrics, Theme, Wish};

    /// A line above a row of so many parts, each two cells wide.
    fn noted(parts: usize) -> Claims {
        let (mut claims, metrics) = (Claims::new(), Metrics::new(Theme::for_cells()));
        let claim = Claim::new(Wish::new(2, 1), None, Axis::Row, metrics);
        claims.note(claim, None);
        claims.note(claim, Some(Layout::ROW.gap(crate::layout::Length::Cells(0)).spacing(metrics)));
        (0..parts).for_each(|_| claims.note(claim, None));
        claims.close(1, 2 + parts);
        claims
    }

    #[test]
    fn a_plan_holds_each_area_and_where_each_row_ends() {
        Contents::use_layout();
        let mut areas = Areas::<()>(&mut [Slot::Free; 1]);
        let plan = Plan::solve(&mut noted(2), Area::new(0, 0, 20, 4), &mut areas);
        assert_eq!(areas.get(1), Some((Area::new(0, 1, 20, 1), 4)));
        assert_eq!(areas.get(3), Some((Area::new(2, 1, 2, 1), 4)));
        assert!(plan.holds_for(&noted(2)) && !plan.holds_for(&noted(1)));
    }

    #[test]
    fn there_is_no_plan_for_more_parts_than_it_holds() {
        Contents::use_layout();
        let is_solved = |parts, slots: &mut [Slot<()>]| {
            Plan::solve(&mut noted(parts), Area::new(0, 0, 20, 4), &mut Areas(slots)).is_solved()
        };
        assert!(!is_solved(3, &mut [Slot::Free; 1]));
        assert!(is_solved(30, &mut [Slot::Free; 20]) && !is_solved(31, &mut [Slot::Free; 20]));
    }
}
