use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::{Ink, Painter};
use crate::frame::area::{Area, REACH};

/// An area of a graphic module as an embedded-graphics `DrawTarget`, with the origin at its top
/// left. [`BinaryColor::On`] is a dark dot, and what lies outside the area is dropped.
#[derive(Debug)]
pub struct Canvas<'p, 'a> {
    painter: &'p mut Painter<'a>,
    area: Area,
}

impl<'a> Painter<'a> {
    /// A target for any embedded-graphics drawing.
    pub fn canvas(&mut self, area: Area) -> Canvas<'_, 'a> {
        Canvas { painter: self, area }
    }

    /// A canvas with the coordinates of the whole glass.
    #[cfg_attr(not(feature = "u8g2"), expect(dead_code))]
    pub(crate) fn glass(&mut self) -> Canvas<'_, 'a> {
        self.canvas(Area::exact(0, 0, REACH, REACH))
    }
}

impl OriginDimensions for Canvas<'_, '_> {
    fn size(&self) -> Size {
        Rectangle::from(self.area).size
    }
}

impl DrawTarget for Canvas<'_, '_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(Point { x, y }, color) in pixels {
            let (x, y) = (x.wrapping_add(self.area.x()), y.wrapping_add(self.area.y()));
            if self.area.contains(x, y) {
                self.painter.paint_dot(x, y, color.is_on());
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let inside = |start: i32, length: u32, limit: i32| {
            let end = start.saturating_add_unsigned(length).clamp(0, limit.max(0));
            (start.clamp(0, end), end)
        };
        let (left, right) = inside(area.top_left.x, area.size.width, self.area.width());
        let (top, bottom) = inside(area.top_left.y, area.size.height, self.area.height());
        let area = Area::new(self.area.x() + left, self.area.y() + top, right - left, bottom - top);
        self.painter.fill(area, if color.is_on() { Ink::Set } else { Ink::Clear });
        Ok(())
    }
}
