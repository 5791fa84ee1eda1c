//! Shares out a row or a column with sums alone, so that it can have any number of parts.

use super::claim::{Claim, Share, Terms};
use super::length::Axis;
use crate::frame::area::{Area, REACH};
use crate::layout::Spacing;
use crate::paint::{Extent, Wish};
use crate::value::arithmetic::{fitting, scale};

const ESSENTIAL: usize = 3;
/// More than any glass, so that measuring sheds nothing.
const UNLIMITED: i16 = i16::MAX;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    /// What is left to place parts in.
    area: Area,
    /// What is left for each priority, and last for the parts without one. Each part pays a gap.
    room: [i16; 4],
    /// The whole length with one gap more, or 0 while it is not known.
    length: i16,
    /// While measuring, the sum of the lengths that were kept. While placing, what is spare.
    sum: i16,
    /// The greatest size across the flow.
    across: Extent,
    weights: u16,
    gap: i16,
    axis: Axis,
    is_measuring: bool,
    has_percent: bool,
    /// What the shares so far were rounded down by, in hundredths.
    rounded_off: u8,
}

impl Flow {
    const NONE: Self = Self {
        area: Area::exact(0, 0, 0, 0),
        room: [0; 4],
        length: 0,
        sum: 0,
        across: Extent::ZERO,
        weights: 0,
        gap: 0,
        axis: Axis::Row,
        is_measuring: false,
        has_percent: false,
        rounded_off: 0,
    };

    /// Gives the parts of a row or column their areas. `run` takes each of them from a flow, and is
    /// called up to three times. `measured` is what such a run gave with no area, if there was one.
    pub(crate) fn share_out(
        spacing: Spacing,
        area: Area,
        measured: Option<&Self>,
        run: &mut dyn FnMut(&mut Self),
    ) {
        let mut kept = Self::measuring(spacing.axis, spacing.gap, Some(area));
        match measured {
            Some(measured) if measured.holds_for(area) => kept = *measured,
            _ => run(&mut kept),
        }
        let mut placing = kept.planned(area);
        // What is shed leaves room that only another look at the parts can tell.
        if !kept.fits(area) {
            kept = placing;
            run(&mut kept);
        }
        placing.start_placing(&kept);
        run(&mut placing);
    }

    /// A flow that finds the wish of its parts, and places none.
    pub(crate) fn unbounded(spacing: Spacing) -> Self {
        Self::measuring(spacing.axis, spacing.gap, None)
    }

    fn measuring(axis: Axis, gap: i16, area: Option<Area>) -> Self {
        let room = [UNLIMITED; 4];
        let mut flow = Self { room, gap, axis, is_measuring: true, ..Self::NONE };
        flow.area = area.unwrap_or(Area::exact(0, 0, REACH, REACH));
        flow.length = area.map_or(0, |area| flow.length_of(area));
        flow
    }

    pub(super) fn is_measuring(&self) -> bool {
        self.is_measuring
    }

    /// Whether what was measured with no area would be the same in this one.
    fn holds_for(&self, area: Area) -> bool {
        !self.has_percent && self.across.length() <= self.turned(area.width(), area.height()).1
    }

    /// The wish of the parts that were measured. Beside parts that must stay, those that may be
    /// shed ask only for spare room.
    pub(crate) fn wish(&self) -> Wish {
        let [.., unused] = self.room;
        let least = if unused == UNLIMITED { self.sum } else { UNLIMITED - unused };
        let grows = self.weights > 0 || self.has_percent || least < self.sum;
        let along = Extent::new((least - self.gap).into(), grows);
        let (width, height) = self.turned(along, self.across);
        Wish::from_extents(width, height)
    }

    fn fits(&self, area: Area) -> bool {
        self.sum <= self.length_of(area)
    }

    /// A flow that measures only the parts that `area` has room for.
    fn planned(&self, area: Area) -> Self {
        let mut plan = Self::measuring(self.axis, self.gap, Some(area));
        let mut left = plan.length;
        plan.room = self.room;
        for room in plan.room.iter_mut().rev() {
            let wanted = UNLIMITED - *room;
            (*room, left) = (left, (left - wanted).max(0));
        }
        plan
    }

    fn start_placing(&mut self, kept: &Self) {
        (self.is_measuring, self.weights) = (false, kept.weights);
        self.sum = (self.length - kept.sum).max(0);
    }

    pub(super) fn take(&mut self, claim: &Claim) -> Option<Area> {
        let ((width, height), terms) =
            (claim.wish.extents(), claim.terms.as_ref().unwrap_or(&Terms::NONE));
        let (along, across) = self.turned(width, height);
        let (least, weight) = self.least(along, terms.share);
        let cost = (least + i32::from(self.gap)) as i16;
        let class = terms.priority.map_or(ESSENTIAL, |priority| priority as usize);
        let (_, room_across) = self.turned(self.area.width(), self.area.height());
        let room = self.room.get_mut(class)?;
        if class != ESSENTIAL && (cost > *room || across.length() > room_across) {
            return None;
        }
        *room = (*room - cost).max(0);
        if self.is_measuring {
            self.sum = self.sum.saturating_add(cost);
            self.weights = self.weights.saturating_add(weight);
            self.across = self.across.max(across);
            return None;
        }
        let share = if weight == 0 {
            0
        } else {
            scale(self.sum.into(), weight.into(), self.weights.into())
        };
        self.sum -= share as i16;
        self.weights = self.weights.saturating_sub(weight);
        if terms.sinks && self.weights == 0 {
            let spare = core::mem::take(&mut self.sum);
            self.cut(spare.into());
        }
        let place = self.cut(least + share);
        self.cut(self.gap.into());
        let wanted = |extent: Extent| if extent.grows() { REACH } else { extent.length() };
        let area = match terms.align {
            None if terms.stretches => place,
            align => place.aligned(wanted(width), wanted(height), align.unwrap_or_default()),
        };
        (!place.is_empty() || least == 0).then_some(area)
    }

    /// The least length of a part, and its weight in what is spare.
    fn least(&mut self, wish: Extent, share: Share) -> (i32, u16) {
        match share {
            Share::Wished => (wish.length(), wish.grows().into()),
            Share::Weighted(weight) => (wish.length(), weight.into()),
            Share::Percent(percent) => {
                self.has_percent = true;
                // With the rest carried on, shares that add up to 100 leave nothing over.
                let exact = i32::from(self.length) * i32::from(percent.min(100))
                    + i32::from(self.rounded_off);
                let share = fitting(exact, 100);
                self.rounded_off = (exact - 100 * share) as u8;
                // The part's gap comes out of its share, so that 50 and 50 fit.
                ((share - i32::from(self.gap)).max(0), 0)
            }
            Share::Fixed(length) => (length.into(), 0),
        }
    }

    fn cut(&mut self, length: i32) -> Area {
        match self.axis {
            Axis::Row => self.area.cut_left(length),
            Axis::Column => self.area.cut_top(length),
        }
    }

    fn length_of(&self, area: Area) -> i16 {
        self.turned(area.width(), area.height()).0 as i16 + self.gap
    }

    /// Turns width and height into along and across, and back.
    fn turned<T>(&self, first: T, second: T) -> (T, T) {
        if self.axis == Axis::Row { (first, second) } else { (second, first) }
    }
}
