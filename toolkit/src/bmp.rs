//! Pictures from BMP files, with dark as ink.
//!
//! A file gives the same dots at 1, 4, 8, 16, 24 or 32 bits, top-down or bottom-up, run-length
//! encoded or not, with its palette or its channels in any order, and with a header of Windows or
//! of OS/2. What is transparent is never ink. A file that cannot be read for certain gives an
//! [`Error`] that says how to save it.

mod colours;
mod error;
mod header;
mod layout;
mod rle;

use core::hash::{Hash, Hasher};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use monoui_fonts::CellBitmap;

use colours::{Colours, Shade};
pub use error::Error;
use header::Header;
use layout::{Layout, Rows};

/// A checked BMP file. It draws straight from the file's bytes.
///
/// [`Bmp::new`] reads the whole file, so keep the result and do not call it for each frame.
///
/// ```
/// use embedded_graphics::{image::Image, pixelcolor::BinaryColor, prelude::*};
/// use monoui::bmp::{Bmp, Error};
///
/// fn splash(file: &[u8], glass: &mut impl DrawTarget<Color = BinaryColor>) -> Result<(), Error> {
///     let logo = Bmp::new(file)?.inverted();
///     let _ = Image::new(&logo, Point::zero()).draw(glass);
///     Ok(())
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bmp<'a> {
    layout: Layout<'a>,
    colours: Colours,
    /// Of the whole file, so that hashing a picture costs the same at any size.
    checksum: u32,
    /// Whether run-length encoding leaves out dots, which are paper.
    has_gaps: bool,
    inverted: bool,
}

impl<'a> Bmp<'a> {
    /// Checks a file, such as one from `include_bytes!`.
    pub fn new(file: &'a [u8]) -> Result<Self, Error> {
        let header = Header::new(file)?;
        let layout = Layout::new(&header)?;
        let colours = Colours::new(&header, layout.values())?;
        let has_gaps = layout.rows == Rows::RunLength && rle::check(&layout, &colours)?;
        Ok(Self { layout, colours, checksum: fnv_1a(file), has_gaps, inverted: false })
    }

    /// The same picture with light as ink.
    #[must_use]
    pub const fn inverted(self) -> Self {
        Self { inverted: !self.inverted, ..self }
    }

    /// The width and height in dots.
    pub const fn size(&self) -> Size {
        self.layout.size
    }

    /// The picture as an icon for a character module. `None` if it is larger than 5x8; a smaller
    /// one sits at the top left.
    pub fn to_cell_bitmap(&self) -> Option<CellBitmap> {
        if self.size().component_max(CellTarget::SIZE) != CellTarget::SIZE {
            return None;
        }
        let mut cell = CellTarget([0; 5]);
        let Ok(()) = self.draw(&mut cell);
        Some(CellBitmap::from_columns(cell.0))
    }

    fn colour(&self, value: Option<u32>) -> BinaryColor {
        let shade = value.and_then(|value| self.colours.shade(value)).unwrap_or(Shade::Light);
        BinaryColor::from(shade == if self.inverted { Shade::Light } else { Shade::Dark })
    }
}

impl OriginDimensions for Bmp<'_> {
    fn size(&self) -> Size {
        self.layout.size
    }
}

impl ImageDrawable for Bmp<'_> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let visible = self.bounding_box().intersection(&target.bounding_box());
        if visible.is_zero_sized() {
            return Ok(());
        }
        if let Rows::Plain { .. } = self.layout.rows {
            let dots = visible.points().map(|point| self.colour(self.layout.value_at(point)));
            return target.fill_contiguous(&visible, dots);
        }
        if self.has_gaps {
            target.fill_solid(&visible, self.colour(None))?;
        }
        let mut runs = rle::Runs::new(&self.layout);
        while let Ok(Some(run)) = runs.next_run() {
            if visible.rows().contains(&run.area.top_left.y) {
                target.fill_contiguous(&run.area, run.indices().map(|index| self.colour(index)))?;
            }
        }
        Ok(())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        self.draw(&mut target.translated(-area.top_left).clipped(area))
    }
}

impl Hash for Bmp<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.checksum ^ u32::from(self.inverted));
    }
}

fn fnv_1a(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811C_9DC5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The columns of a cell, to draw on.
struct CellTarget([u8; 5]);

impl CellTarget {
    const SIZE: Size = Size::new(5, 8);
}

impl OriginDimensions for CellTarget {
    fn size(&self) -> Size {
        Self::SIZE
    }
}

impl DrawTarget for CellTarget {
    type Color = BinaryColor;
    type Error = core::convert::Infallible;

    fn draw_iter<I>(&mut self, dots: I) -> Result<(), Self::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(Point { x, y }, colour) in dots {
            if let (Some(column), 0..8) = (self.0.get_mut(x as usize), y) {
                *column = *column & !(1 << y) | u8::from(colour.is_on()) << y;
            }
        }
        Ok(())
    }
}
