//! The room between and around the parts of a row or a column.

use super::length::Axis;
use crate::frame::area::Area;
use crate::layout::Length;
use crate::paint::{Extent, Metrics, Wish};

/// How a row or a column is spaced and framed, for [`Ui::layout`].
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

    pub(crate) fn spacing(self, metrics: Metrics) -> Spacing {
        let (sides, ends) = if self.is_framed { metrics.pick((2, 2), (1, 0)) } else { (0, 0) };
        Spacing {
            axis: self.axis,
            gap: self.gap.fixed(self.axis, metrics) as i16,
            sides: (sides + self.padding.fixed(Axis::Row, metrics)) as i16,
            ends: (ends + self.padding.fixed(Axis::Column, metrics)) as i16,
        }
    }
}

/// A [`Layout`] in the dots or cells of one glass.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct Spacing {
    pub(super) axis: Axis,
    pub(super) gap: i16,
    /// The columns at each side, and the rows at top and bottom, that hold no part.
    sides: i16,
    ends: i16,
}

impl Spacing {
    /// That of a whole screen, and of a menu's line that holds parts.
    pub(crate) const SCREEN: Self = Self { axis: Axis::Column, gap: 0, sides: 0, ends: 0 };

    /// The wish of a row or column, given that of its parts.
    pub(crate) fn around(&self, parts: Wish) -> Wish {
        let (width, height) = parts.extents();
        let grown = |extent: Extent, margin: i16| {
            Extent::new(extent.length() + 2 * i32::from(margin), extent.grows())
        };
        Wish::from_extents(grown(width, self.sides), grown(height, self.ends))
    }

    /// The area of the parts, given that of their row or column.
    pub(crate) fn inside(&self, area: Area) -> Area {
        area.shrunk(self.sides.into(), self.ends.into())
    }
}
