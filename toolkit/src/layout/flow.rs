//! Shares out a row or a column with sums alone, so that it can have any number of parts.
//!
//! Where not all fit, parts that have a priority are *shed*: they are left out, the lowest first.

use super::length::{Axis, Length};
use super::request::Request;
use crate::frame::area::{Area, REACH};
use crate::paint::{Extent, Metrics, Wish};
use crate::value::arithmetic::{fitting, scale};

/// The index in `room` of the parts with no priority, which are never shed.
const ESSENTIAL: usize = 3;
/// More than any glass, so that measuring sheds nothing.
const UNLIMITED: i16 = i16::MAX;

/// Shares a row or a column among its parts. It works in rounds, and takes each part once in each.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct Flow {
    round: Round,
    axis: Axis,
    has_percent: bool,
    /// What the shares so far were rounded down by, in hundredths.
    rounded_off: u8,
    /// What is left to place parts in.
    area: Area,
    /// What is left for each priority, and last for the parts without one. Each part pays a gap.
    room: [i16; 4],
    /// What that was at the start of this round.
    allowance: [i16; 4],
    /// The whole length with one gap more, or 0 while it is not known.
    length: i16,
    /// While measuring, the sum of the lengths that were kept. While placing, what is spare.
    sum: i16,
    /// The greatest size across the flow.
    across: Extent,
    weights: u16,
    gap: i16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Round {
    /// With no area, for the wish of the row or column itself. No other round follows.
    Wishing,
    Measuring,
    /// Not all parts fit, so this round adds up those that stay, to find what is spare.
    Shedding,
    Placing,
}

impl Flow {
    const WISHING: Self = Self {
        round: Round::Wishing,
        axis: Axis::Row,
        has_percent: false,
        rounded_off: 0,
        area: Area::exact(0, 0, REACH, REACH),
        room: [UNLIMITED; 4],
        allowance: [UNLIMITED; 4],
        length: 0,
        sum: 0,
        across: Extent::ZERO,
        weights: 0,
        gap: 0,
    };

    /// A flow that only finds the [`wish`](Self::wish) of its parts.
    pub(super) fn new(axis: Axis, gap: i32) -> Self {
        Self { axis, gap: gap as i16, ..Self::WISHING }
    }

    /// Makes a new flow give its parts their places in this area.
    pub(super) fn share_out(&mut self, area: Area) {
        let (length, _) = self.turned(area.width(), area.height());
        (self.round, self.area, self.length) = (Round::Measuring, area, length as i16 + self.gap);
    }

    pub(super) fn is_measuring(&self) -> bool {
        self.round != Round::Placing
    }

    /// Returns whether there is another round.
    pub(super) fn end_round(&mut self) -> bool {
        if matches!(self.round, Round::Wishing | Round::Placing) {
            return false;
        }
        if self.round == Round::Measuring {
            let mut left = self.length;
            for (allowed, unused) in self.allowance.iter_mut().zip(&self.room).rev() {
                (*allowed, left) = (left, (left - (UNLIMITED - unused)).max(0));
            }
        }
        if self.round == Round::Measuring && self.sum > self.length {
            (self.round, self.sum, self.weights) = (Round::Shedding, 0, 0);
        } else {
            (self.round, self.sum) = (Round::Placing, (self.length - self.sum).max(0));
        }
        (self.room, self.rounded_off) = (self.allowance, 0);
        true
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

    /// The area of the next part, or `None` if it is only being measured or has no room.
    #[inline(never)]
    pub(super) fn take(&mut self, wish: Wish, request: &Request, metrics: Metrics) -> Option<Area> {
        let (width, height) = wish.extents();
        let (along, across) = self.turned(width, height);
        let (least, weight) = self.least(along, request.size, metrics);
        let cost = (least + i32::from(self.gap)) as i16;
        let class = request.priority.map_or(ESSENTIAL, |priority| priority as usize);
        let (_, room_across) = self.turned(self.area.width(), self.area.height());
        let room = self.room.get_mut(class)?;
        if class != ESSENTIAL && (cost > *room || across.length() > room_across) {
            return None;
        }
        *room = (*room - cost).max(0);
        if self.is_measuring() {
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
        if request.sinks && self.weights == 0 {
            let spare = core::mem::take(&mut self.sum);
            self.cut(spare.into());
        }
        let place = self.cut(least + share);
        self.cut(self.gap.into());
        let wanted = |extent: Extent| if extent.grows() { REACH } else { extent.length() };
        let area = match request.align {
            None if request.stretches => place,
            align => place.aligned(wanted(width), wanted(height), align.unwrap_or_default()),
        };
        (!place.is_empty() || least == 0).then_some(area)
    }

    /// The least length of a part, and its weight in what is spare.
    fn least(&mut self, wish: Extent, size: Option<Length>, metrics: Metrics) -> (i32, u16) {
        match size {
            None => (wish.length(), wish.grows().into()),
            Some(Length::Content) => (wish.length(), 0),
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
            Some(size) => (size.fixed(self.axis, metrics), 0),
        }
    }

    fn cut(&mut self, length: i32) -> Area {
        match self.axis {
            Axis::Row => self.area.cut_left(length),
            Axis::Column => self.area.cut_top(length),
        }
    }

    /// Turns width and height into along and across, and back.
    fn turned<T>(&self, first: T, second: T) -> (T, T) {
        if self.axis == Axis::Row { (first, second) } else { (second, first) }
    }
}
