use core::convert::Infallible;
use core::fmt;
use core::ops::{Deref, DerefMut};

use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics::primitives::Rectangle;
use monoui::frame::{CellFrame, DotFrame};

use crate::bus::{AsyncBus, Bus};
use crate::controller::Shows;
use crate::paged::Paged;
use crate::{Budget, Display, Error, Sbn0064, St7066};

/// A display with a frame of its own: a `DrawTarget` if it is graphic, and a [`fmt::Write`] if it
/// shows characters. It dereferences to the frame.
#[derive(Debug)]
#[must_use]
pub struct Buffered<D, F> {
    display: D,
    frame: F,
}

impl<D, F> Buffered<D, F> {
    /// Joins any display and frame, such as a low-RAM display and a full-size frame.
    #[inline(always)]
    pub fn new(display: D, frame: F) -> Self {
        Self { display, frame }
    }

    /// The display.
    pub fn display(&self) -> &D {
        &self.display
    }

    /// The display, for its settings and its repair.
    pub fn display_mut(&mut self) -> &mut D {
        &mut self.display
    }

    /// Gives back the display and the frame.
    pub fn release(self) -> (D, F) {
        (self.display, self.frame)
    }
}

impl<B, const WIDTH: usize, const PAGES: usize> Sbn0064<B, WIDTH, PAGES> {
    /// Adds a frame to draw on.
    #[inline(always)]
    pub fn buffered(self) -> Buffered<Self, DotFrame<WIDTH, PAGES>> {
        with_dots(self)
    }
}

impl<S, B, const WIDTH: usize, const PAGES: usize> Display<Paged<S, WIDTH, PAGES>, B> {
    /// Adds a frame to draw on.
    #[inline(always)]
    pub fn buffered(self) -> Buffered<Self, DotFrame<WIDTH, PAGES>> {
        with_dots(self)
    }
}

impl<B, const COLUMNS: usize, const ROWS: usize, const CHIPS: usize>
    St7066<B, COLUMNS, ROWS, CHIPS>
{
    /// Adds a frame to write on.
    #[inline(always)]
    pub fn buffered(self) -> Buffered<Self, CellFrame<COLUMNS, ROWS>> {
        let frame = CellFrame::with_size(self.size());
        Buffered::new(self, frame)
    }
}

#[inline(always)]
fn with_dots<D: OriginDimensions, const WIDTH: usize, const PAGES: usize>(
    display: D,
) -> Buffered<D, DotFrame<WIDTH, PAGES>> {
    const { assert!(PAGES > 0, "a low-RAM display takes its frame through `Buffered::new`") };
    let frame = DotFrame::with_size(display.size());
    Buffered::new(display, frame)
}

impl<C, B, F> Buffered<Display<C, B>, F> {
    /// Sends what has changed in the frame. The first call initialises the module.
    pub fn flush<'a>(&'a mut self) -> Result<(), Error>
    where
        C: Shows<&'a mut F>,
        B: Bus<C::Interface>,
    {
        self.display.show(&mut self.frame)
    }

    /// Like [`flush`](Self::flush), but stops when `budget` is spent. Returns whether it is done.
    pub fn flush_within<'a>(&'a mut self, budget: Budget) -> Result<bool, Error>
    where
        C: Shows<&'a mut F>,
        B: Bus<C::Interface>,
    {
        self.display.show_within(&mut self.frame, budget)
    }

    /// The async form of [`flush`](Self::flush).
    pub async fn flush_async<'a>(&'a mut self) -> Result<(), Error>
    where
        C: Shows<&'a mut F>,
        B: AsyncBus<C::Interface>,
    {
        self.display.show_async(&mut self.frame).await
    }

    /// The async form of [`flush_within`](Self::flush_within).
    pub async fn flush_within_async<'a>(&'a mut self, budget: Budget) -> Result<bool, Error>
    where
        C: Shows<&'a mut F>,
        B: AsyncBus<C::Interface>,
    {
        self.display.show_within_async(&mut self.frame, budget).await
    }
}

impl<D, F> Deref for Buffered<D, F> {
    type Target = F;

    fn deref(&self) -> &F {
        &self.frame
    }
}

impl<D, F> DerefMut for Buffered<D, F> {
    fn deref_mut(&mut self) -> &mut F {
        &mut self.frame
    }
}

impl<D, F: OriginDimensions> OriginDimensions for Buffered<D, F> {
    fn size(&self) -> Size {
        self.frame.size()
    }
}

impl<D, F: DrawTarget<Error = Infallible> + OriginDimensions> DrawTarget for Buffered<D, F> {
    type Color = F::Color;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<F::Color>>,
    {
        self.frame.draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = F::Color>,
    {
        self.frame.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        self.frame.fill_solid(area, color)
    }

    fn clear(&mut self, color: F::Color) -> Result<(), Infallible> {
        self.frame.clear(color)
    }
}

impl<D, F: fmt::Write> fmt::Write for Buffered<D, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.frame.write_str(text)
    }
}
