use core::hash::Hash;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTargetExt, ImageDrawable, Point};
use embedded_graphics::primitives::Rectangle;

use super::blocks::{CELL_HEIGHT, CELL_WIDTH};
use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap, DotFrame};
use crate::paint::{Metrics, Painter, Widget, Wish};

/// An embedded-graphics image, such as an `ImageRaw` or a `monoui::bmp::Bmp`. `On` is dark.
///
/// A character module shows an image of up to 5x8 dots in a CGRAM slot, and the stand-in for a
/// larger one. A graphic module with too little room shows the stand-in if that fits, and else the
/// middle of the image. For an image that has no [`Hash`], there is
/// [`Ui::canvas`](crate::Ui::canvas).
///
/// ```
/// use embedded_graphics::{image::ImageRaw, pixelcolor::BinaryColor};
/// use monoui::{Align, widgets::Picture};
///
/// const LOGO: ImageRaw<BinaryColor> = ImageRaw::new(&[0x18, 0x3C, 0x7E, 0xFF], 8);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.align(Align::Center).add(Picture::new(&LOGO, "Summit"));
/// # }, "
///
/// // 16x1 cells:
/// // │     Summit     │
/// // 16x4 dots:
/// // │      ▄██▄      │
/// // │    ▄██████▄    │
/// # ");
/// ```
#[derive(Debug, Hash)]
#[must_use]
pub struct Picture<'a, I> {
    image: &'a I,
    stand_in: &'a str,
}

// Derived, these would ask the same of the image.
impl<I> Clone for Picture<'_, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I> Copy for Picture<'_, I> {}

impl<'a, I: ImageDrawable<Color = BinaryColor> + Hash> Picture<'a, I> {
    /// The first character of `stand_in` also stands for a 5x8 image when no slot is free.
    pub const fn new(image: &'a I, stand_in: &'a str) -> Self {
        Self { image, stand_in }
    }

    fn size(&self) -> Area {
        self.image.size().into()
    }

    fn is_icon(&self) -> bool {
        self.size().width() <= CELL_WIDTH && self.size().height() <= CELL_HEIGHT
    }

    fn icon(&self) -> Cell {
        let mut frame = DotFrame::<{ CELL_WIDTH as usize }, 1>::new();
        let Ok(()) = self.image.draw(&mut frame);
        let &[columns] = frame.pages();
        let sign = self.stand_in.chars().next().filter(|sign| !sign.is_control()).unwrap_or('*');
        let fallback = if sign.is_ascii() { sign as u8 } else { b'*' };
        Cell::picture(sign, CellBitmap::from_columns(columns), fallback)
    }
}

impl<I: ImageDrawable<Color = BinaryColor> + Hash> Widget for Picture<'_, I> {
    fn wish(&self, metrics: Metrics) -> Wish {
        match metrics.is_dots() {
            true => Wish::new(self.size().width(), self.size().height()),
            false if self.is_icon() => Wish::new(1, 1),
            false => self.stand_in.wish(metrics),
        }
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let (size, text) = (self.size(), self.stand_in.wish(painter.metrics()));
        let fits = |width, height| width <= area.width() && height <= area.height();
        if !fits(size.width(), size.height())
            && text.width() > 0
            && fits(text.width(), text.height())
        {
            return painter.text(area, self.stand_in, Align::Center);
        }
        let x = area.x() + ((area.width() - size.width()) >> 1);
        let y = area.y() + ((area.height() - size.height()) >> 1);
        // An image that knows which part of it is in this page can skip the rest.
        let mut visible = Rectangle::from(painter.clip());
        visible.top_left -= Point::new(x, y);
        let mut canvas = painter.canvas(Area::new(x, y, size.width(), size.height()));
        let Ok(()) = self.image.draw(&mut canvas.clipped(&visible));
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        if self.is_icon() {
            painter.put(area.x(), area.y(), self.icon());
        } else {
            painter.text(area, self.stand_in, Align::Left);
        }
    }
}
