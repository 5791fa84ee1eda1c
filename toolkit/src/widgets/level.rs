//! Where a gauge's value stands in its range.

use crate::frame::area::{Align, Area};
use crate::paint::Painter;
use crate::value::float::{self, StandIn};
use crate::value::{IntoRange, Numeric, Scale, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Level {
    pub(super) value: u32,
    pub(super) span: Span,
    stand_in: Option<StandIn>,
}

impl Level {
    #[inline(always)]
    pub(super) fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        let range = range.into_range();
        let value = range.ordinal_of(value);
        Self { value, span: range.span(), stand_in: StandIn::of(value).filter(|_| T::IS_FLOAT) }
    }

    pub(super) fn on_scale(value: u32, scale: &Scale) -> Self {
        Self { value, span: scale.span, stand_in: scale.stand_in(value) }
    }

    /// The share of `length` that lies below the value.
    pub(super) fn share(&self, length: i32) -> i32 {
        self.span.share(self.value, length)
    }

    /// Draws what stands in for a float with no level, and returns whether it is one.
    #[inline(always)]
    pub(super) fn draw_stand_in(&self, painter: &mut Painter, area: Area) -> bool {
        let Some(stand_in) = self.stand_in.filter(|_| float::are_in_use()) else { return false };
        let fits = painter.metrics().text_width(stand_in.text()) <= area.width();
        painter.text(area, if fits { stand_in.text() } else { "?" }, Align::Right);
        true
    }
}
