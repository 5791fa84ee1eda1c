use crate::frame::area::REACH;
use crate::paint::Metrics;
use crate::value::arithmetic::fitting;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Axis {
    Row,
    Column,
}

/// A width or a height that means the same on both kinds of module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Length {
    /// So many characters wide, or so many lines high.
    Cells(u8),
    /// So many dots. On a character module a cell counts as 6 by 10 and the rest is dropped, so a
    /// few dots of spacing cost no cell.
    Dots(u8),
    /// This share of the row or column.
    Percent(u8),
    /// What the part needs and no more.
    Content,
    /// What the part needs, and a share of what is spare, by this weight.
    Fill(u8),
}

impl Length {
    /// Its dots or cells. One that depends on the part or its place has none.
    pub(super) fn fixed(self, axis: Axis, metrics: Metrics) -> i32 {
        let length = match (self, axis) {
            (Self::Cells(cells), Axis::Row) => i32::from(cells) * metrics.cell_width(),
            (Self::Cells(cells), Axis::Column) => i32::from(cells) * metrics.line_height(),
            (Self::Dots(dots), _) if metrics.is_dots() => dots.into(),
            (Self::Dots(dots), Axis::Row) => fitting(dots.into(), 6),
            (Self::Dots(dots), Axis::Column) => fitting(dots.into(), 10),
            _ => 0,
        };
        length.min(REACH)
    }
}
