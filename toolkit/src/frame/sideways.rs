use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::strip::{reported_pages, with_strip};
use super::{DotFrame, DotSource, PageDigests};

/// A buffer that turns views by 90 or 270 degrees, for up to `WIDTH` by `8 * PAGES` dots of glass.
///
/// The screen is laid out for the turned size, 64x128 on a 128x64 module. Keep the buffer from one
/// frame to the next, so that only what changed is drawn into it.
///
/// ```
/// use monoui::frame::Sideways;
/// use monoui::{Panel, Ui};
///
/// let (mut panel, mut sideways) = (Panel::new(), Sideways::<128, 8>::clockwise());
/// let turned = sideways.turn(panel.view(0, |ui: &mut Ui| ui.label("Ready")));
/// // lcd.show(turned)?;
/// ```
#[derive(Clone, Debug)]
pub struct Sideways<const WIDTH: usize, const PAGES: usize> {
    is_clockwise: bool,
    /// The digests of the source's pages, before they are turned.
    digests: PageDigests,
    /// The picture as the glass has it.
    frame: DotFrame<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> Sideways<WIDTH, PAGES> {
    /// By 90 degrees: the top of the picture goes to the right edge of the glass.
    pub const fn clockwise() -> Self {
        Self { is_clockwise: true, digests: [0; 8], frame: DotFrame::new() }
    }

    /// By 270 degrees: the top of the picture goes to the left edge of the glass.
    pub const fn counter_clockwise() -> Self {
        Self { is_clockwise: false, ..Self::clockwise() }
    }

    /// The turned picture of a view or another source, for a display to show.
    pub fn turn(&mut self, source: impl DotSource) -> impl DotSource {
        Turned { buffer: self, source }
    }

    /// Brings the buffer up to date, for a glass of this size.
    fn follow(&mut self, source: &mut impl DotSource, glass: Size) {
        let glass = glass.component_min(Size::new(WIDTH as u32, 8 * PAGES as u32));
        if self.frame.size() != glass {
            self.frame.resize(glass);
            self.digests = [0; 8];
        }
        let changed = source.survey_dots(Size::new(glass.height, glass.width), &mut self.digests);
        for page in reported_pages(changed, glass.width) {
            with_strip(glass.height, &mut |strip| {
                source.draw_page(page, strip);
                self.put_page(page, strip);
            });
        }
    }

    /// A page of the source becomes eight columns of the glass.
    fn put_page(&mut self, page: u8, strip: &[u8]) {
        let (Size { width, height }, is_clockwise) = (self.frame.size(), self.is_clockwise);
        let place = |x: i32, row: i32| match (i32::from(page) * 8 + row, is_clockwise) {
            (y, true) => Point::new(width as i32 - 1 - y, x),
            (y, false) => Point::new(y, height as i32 - 1 - x),
        };
        let columns = Rectangle::with_corners(place(0, 0), place(height as i32 - 1, 7));
        let Ok(()) = self.frame.fill_solid(&columns, BinaryColor::Off);
        for (x, dots) in (0..).zip(strip).filter(|(_, dots)| **dots != 0) {
            let rows = (0..8).filter(|row| dots >> row & 1 != 0);
            let Ok(()) =
                self.frame.draw_iter(rows.map(|row| Pixel(place(x, row), BinaryColor::On)));
        }
    }
}

struct Turned<'b, S, const WIDTH: usize, const PAGES: usize> {
    buffer: &'b mut Sideways<WIDTH, PAGES>,
    source: S,
}

impl<S: DotSource, const WIDTH: usize, const PAGES: usize> DotSource
    for Turned<'_, S, WIDTH, PAGES>
{
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        self.buffer.follow(&mut self.source, size);
        self.buffer.frame.survey_dots(size, digests)
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        self.buffer.frame.draw_page(page, columns);
    }
}
