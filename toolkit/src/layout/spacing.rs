//! The room between and around the parts of a row or a column.

use super::length::Axis;
use crate::frame::area::Area;
use crate::layout::Length;
use crate::paint::{Extent, Metrics, Wish};

/// How a row or a column is spaced and framed, for [`Ui::layout`](crate::Ui::layout).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Layout {
    axis: Axis,
    gap: Length,
    padding: Length,
    is_framed: bool,
}

impl Layout {
    /// Parts from left to right, one cell apart.
    pub const ROW: Self = Self { axis: Axis::Row, gap: Length::Cells(1), ..Self::COLUMN };
    /// Parts from top to bottom, with nothing between.
    pub const COLUMN: Self = Self {
        axis: Axis::Column,
        gap: Length::Dots(0),
        padding: Length::Dots(0),
        is_framed: false,
    };

    /// The room between parts, in [`Length::Cells`] or [`Length::Dots`].
    pub const fn gap(self, gap: Length) -> Self {
        Self { gap, ..self }
    }

    /// The room around the parts, in [`Length::Cells`] or [`Length::Dots`].
    pub const fn padding(self, padding: Length) -> Self {
        Self { padding, ..self }
    }

    /// Draws a line around it. A character module draws only the two sides.
    pub const fn framed(self) -> Self {
        Self { is_framed: true, ..self }
    }

    pub(crate) fn is_framed(self) -> bool {
        self.is_framed
    }

    pub(super) fn axis(self) -> Axis {
        self.axis
    }

    pub(super) fn gap_in(self, metrics: Metrics) -> i32 {
        self.gap.fixed(self.axis, metrics)
    }

    /// The wish of a row or column, given that of its parts.
    pub(super) fn around(&self, parts: Wish, metrics: Metrics) -> Wish {
        let ((width, height), (sides, ends)) = (parts.extents(), self.margins(metrics));
        let grown =
            |extent: Extent, margin: i32| Extent::new(extent.length() + 2 * margin, extent.grows());
        Wish::from_extents(grown(width, sides), grown(height, ends))
    }

    /// The area of the parts, given that of their row or column.
    pub(super) fn inside(&self, area: Area, metrics: Metrics) -> Area {
        let (sides, ends) = self.margins(metrics);
        area.shrunk(sides, ends)
    }

    /// The columns at each side, and the rows at top and bottom, that hold no part.
    fn margins(&self, metrics: Metrics) -> (i32, i32) {
        let (sides, ends) = if self.is_framed { metrics.pick((2, 2), (1, 0)) } else { (0, 0) };
        let padding = |axis| self.padding.fixed(axis, metrics);
        (sides + padding(Axis::Row), ends + padding(Axis::Column))
    }
}
