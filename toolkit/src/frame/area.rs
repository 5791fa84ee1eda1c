use embedded_graphics::geometry::{Point, Size};
use embedded_graphics::primitives::Rectangle;

/// Far beyond any glass, and small enough that sums of a few lengths fit in 16 bits.
pub(crate) const REACH: i32 = 4095;

/// A rectangle of dots on a graphic module, or of cells on a character module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// Word alignment lets a Cortex-M0 copy it with two instructions.
#[repr(align(4))]
pub struct Area {
    x: i16,
    y: i16,
    width: i16,
    height: i16,
}

/// Where something sits in a place that is wider than it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left edge.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// At the right edge.
    Right,
}

impl Align {
    pub(crate) fn offset(self, spare: i32) -> i32 {
        match self {
            Self::Left => 0,
            Self::Center => spare >> 1,
            Self::Right => spare,
        }
    }
}

impl Area {
    /// An area whose numbers are limited to ±4095. A negative size is empty.
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        let (x, y) = (x.clamp(-REACH, REACH), y.clamp(-REACH, REACH));
        Self::exact(x, y, width.clamp(0, REACH), height.clamp(0, REACH))
    }

    /// For numbers that are known to be in range.
    pub(crate) const fn exact(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x: x as i16, y: y as i16, width: width as i16, height: height as i16 }
    }

    /// The first column.
    pub const fn x(&self) -> i32 {
        self.x as i32
    }

    /// The first row.
    pub const fn y(&self) -> i32 {
        self.y as i32
    }

    /// The number of columns.
    pub const fn width(&self) -> i32 {
        self.width as i32
    }

    /// The number of rows.
    pub const fn height(&self) -> i32 {
        self.height as i32
    }

    /// The column after the last.
    pub const fn right(&self) -> i32 {
        self.x() + self.width()
    }

    /// The row after the last.
    pub const fn bottom(&self) -> i32 {
        self.y() + self.height()
    }

    /// Whether it holds no dot or cell.
    pub const fn is_empty(&self) -> bool {
        self.width <= 0 || self.height <= 0
    }

    /// Splits off up to `width` columns at the left, and keeps the rest.
    pub fn cut_left(&mut self, width: i32) -> Self {
        let cut = Self { width: at_most(width, self.width), ..*self };
        self.x += cut.width;
        self.width -= cut.width;
        cut
    }

    /// Splits off up to `width` columns at the right, and keeps the rest.
    pub fn cut_right(&mut self, width: i32) -> Self {
        let width = at_most(width, self.width);
        self.width -= width;
        Self { x: self.x + self.width, width, ..*self }
    }

    /// Splits off up to `height` rows at the top, and keeps the rest.
    pub fn cut_top(&mut self, height: i32) -> Self {
        let cut = Self { height: at_most(height, self.height), ..*self };
        self.y += cut.height;
        self.height -= cut.height;
        cut
    }

    /// Splits off up to `height` rows at the bottom, and keeps the rest.
    pub fn cut_bottom(&mut self, height: i32) -> Self {
        let height = at_most(height, self.height);
        self.height -= height;
        Self { y: self.y + self.height, height, ..*self }
    }

    /// The same area without a margin of `columns` at each side and `rows` at top and bottom.
    #[must_use]
    pub fn shrunk(mut self, columns: i32, rows: i32) -> Self {
        self.cut_left(columns);
        self.cut_right(columns);
        self.cut_top(rows);
        self.cut_bottom(rows);
        self
    }

    /// A part of up to `width` by `height`, in the middle from top to bottom.
    #[must_use]
    pub fn aligned(self, width: i32, height: i32, align: Align) -> Self {
        let (width, height) = (at_most(width, self.width), at_most(height, self.height));
        let x = self.x + align.offset((self.width - width).into()) as i16;
        Self { x, y: self.y + ((self.height - height) >> 1), width, height }
    }

    /// The part that is in both areas.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let (x, y) = (self.x().max(other.x()), self.y().max(other.y()));
        let (right, bottom) = (self.right().min(other.right()), self.bottom().min(other.bottom()));
        Self::exact(x, y, (right - x).max(0), (bottom - y).max(0))
    }

    /// The four numbers, for a digest.
    pub(crate) fn words(&self) -> [u32; 2] {
        let pair = |low: i16, high: i16| u32::from(low as u16) | u32::from(high as u16) << 16;
        [pair(self.x, self.y), pair(self.width, self.height)]
    }

    /// Whether the dot or cell is inside.
    pub const fn contains(&self, x: i32, y: i32) -> bool {
        x >= self.x() && x < self.right() && y >= self.y() && y < self.bottom()
    }
}

fn at_most(length: i32, limit: i16) -> i16 {
    length.min(limit.into()).max(0) as i16
}

impl From<Size> for Area {
    fn from(size: Size) -> Self {
        let limited = |length: u32| length.min(REACH as u32) as i32;
        Self::exact(0, 0, limited(size.width), limited(size.height))
    }
}

impl From<Area> for Rectangle {
    fn from(area: Area) -> Self {
        let size = Size::new(area.width().unsigned_abs(), area.height().unsigned_abs());
        Self::new(Point::new(area.x(), area.y()), size)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cut_never_takes_more_than_there_is() {
        let mut area = Area::new(2, 3, 10, 4);
        assert_eq!(area.cut_right(3), Area::new(9, 3, 3, 4));
        assert_eq!(area.cut_top(-5), Area::new(2, 3, 7, 0));
        assert_eq!(area.cut_left(i32::MAX), Area::new(2, 3, 7, 4));
        assert!(area.is_empty());
    }

    #[test]
    fn extreme_numbers_are_limited() {
        let area = Area::new(i32::MIN, i32::MAX, i32::MAX, i32::MIN);
        assert_eq!((area.x(), area.y(), area.width(), area.height()), (-4095, 4095, 4095, 0));
    }
}
