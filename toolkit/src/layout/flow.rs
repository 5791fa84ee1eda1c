//! Shares out a row or a column with sums alone, so that it can have any number of parts.

use crate::frame::area::{Area, REACH};
use crate::layout::Length;
use crate::paint::{Extent, Metrics, Wish};
use crate::ui::Next;
use crate::value::arithmetic::{fitting, scale};

const ESSENTIAL: usize = 3;
/// More than any glass, so that measuring sheds nothing.
const UNLIMITED: i16 = i16::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Axis {
    Row,
    Column,
}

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
    pub(super) axis: Axis,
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

    pub(super) fn measuring(axis: Axis, gap: i32, area: Option<Area>) -> Self {
        let room = [UNLIMITED; 4];
        let mut flow = Self { room, gap: gap as i16, axis, is_measuring: true, ..Self::NONE };
        flow.area = area.unwrap_or(Area::exact(0, 0, REACH, REACH));
        flow.length = area.map_or(0, |area| flow.length_of(area));
        flow
    }

    pub(super) fn is_measuring(&self) -> bool {
        self.is_measuring
    }

    /// Whether what was measured with no area would be the same in this one.
    pub(super) fn holds_for(&self, area: Area) -> bool {
        !self.has_percent && self.across.length() <= self.turned(area.width(), area.height()).1
    }

    /// The wish of the parts that were measured. Beside parts that must stay, those that may be
    /// shed ask only for spare room.
    pub(super) fn wish(&self) -> Wish {
        let [.., unused] = self.room;
        let least = if unused == UNLIMITED { self.sum } else { UNLIMITED - unused };
        let grows = self.weights > 0 || self.has_percent || least < self.sum;
        let along = Extent::new((least - self.gap).into(), grows);
        let (width, height) = self.turned(along, self.across);
        Wish::from_extents(width, height)
    }

    pub(super) fn fits(&self, area: Area) -> bool {
        self.sum <= self.length_of(area)
    }

    /// A flow that measures only the parts that `area` has room for.
    pub(super) fn planned(&self, area: Area) -> Self {
        let mut plan = Self::measuring(self.axis, self.gap.into(), Some(area));
        let mut left = plan.length;
        plan.room = self.room;
        for room in plan.room.iter_mut().rev() {
            let wanted = UNLIMITED - *room;
            (*room, left) = (left, (left - wanted).max(0));
        }
        plan
    }

    pub(super) fn start_placing(&mut self, kept: &Self) {
        (self.is_measuring, self.weights) = (false, kept.weights);
        self.sum = (self.length - kept.sum).max(0);
    }

    pub(super) fn take(&mut self, wish: Wish, next: &Next, metrics: Metrics) -> Option<Area> {
        let (width, height) = wish.extents();
        let (along, across) = self.turned(width, height);
        let (least, weight) = self.claim(along, next.size, metrics);
        let cost = (least + i32::from(self.gap)) as i16;
        let class = next.priority.map_or(ESSENTIAL, |priority| priority as usize);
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
        if next.sinks && self.weights == 0 {
            let spare = core::mem::take(&mut self.sum);
            self.cut(spare.into());
        }
        let place = self.cut(least + share);
        self.cut(self.gap.into());
        let wanted = |extent: Extent| if extent.grows() { REACH } else { extent.length() };
        let area = match next.align {
            None if next.stretches => place,
            align => place.aligned(wanted(width), wanted(height), align.unwrap_or_default()),
        };
        (!place.is_empty() || least == 0).then_some(area)
    }

    /// The least length of a part, and its weight in what is spare.
    fn claim(&mut self, wish: Extent, size: Option<Length>, metrics: Metrics) -> (i32, u16) {
        match size {
            None => (wish.length(), wish.grows().into()),
            Some(Length::Fill(weight)) => (wish.length(), weight.into()),
            Some(Length::Percent(percent)) => {
                self.has_percent = true;
                // With the rest carried on, shares that add up to 100 leave nothing over.
                let exact = i32::from(self.length) * i32::from(percent.min(100))
                    + i32::from(self.rounded_off);
                let share = fitting(exact, 100);
                self.rounded_off = (exact - 100 * share) as u8;
                // The part's gap comes out of its share, so that 50 and 50 fit.
                ((share - i32::from(self.gap)).max(0), 0)
            }
            Some(size) => (size.fixed(self.axis, metrics).unwrap_or(wish.length()), 0),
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
