//! Reads a u8g2 font by letting u8g2-fonts draw it.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::Drawing;

/// The rows of the font's line above and below the baseline.
pub(crate) fn line(font: &FontRenderer) -> (i32, i32) {
    let Rectangle { top_left, size } = font.get_font_bounding_box(VerticalPosition::Baseline);
    (-top_left.y, top_left.y + size.height as i32)
}

pub(crate) fn drawing(font: &FontRenderer, character: char) -> Option<Drawing> {
    let mut dots = Dots(Vec::new());
    let ink = FontColor::Transparent(BinaryColor::On);
    let drawn =
        font.render(character, Point::zero(), VerticalPosition::Baseline, ink, &mut dots).ok()?;
    Some(Drawing::new(drawn.advance.x.try_into().unwrap_or(0), dots.0))
}

struct Dots(Vec<(i16, i16)>);

impl Dimensions for Dots {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::with_center(Point::zero(), Size::new_equal(1024))
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.0.extend(pixels.into_iter().map(|Pixel(at, _)| (at.x as i16, at.y as i16)));
        Ok(())
    }
}
