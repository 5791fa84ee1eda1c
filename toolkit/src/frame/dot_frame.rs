use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::{DotSource, PageDigests};

/// A whole picture for a graphic module, in the controllers' own layout, to draw on with
/// embedded-graphics. [`BinaryColor::On`] is a dark dot.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DotFrame<const WIDTH: usize = 128, const PAGES: usize = 8> {
    size: Size,
    pages: [[u8; WIDTH]; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> DotFrame<WIDTH, PAGES> {
    /// A blank frame of `WIDTH` by `8 * PAGES` dots.
    pub const fn new() -> Self {
        Self::with_size(Size::new(u32::MAX, u32::MAX))
    }

    /// A blank frame of `size`, as far as the buffer reaches.
    pub const fn with_size(size: Size) -> Self {
        let (width, height) = (WIDTH as u32, 8 * PAGES as u32);
        let width = if size.width < width { size.width } else { width };
        let height = if size.height < height { size.height } else { height };
        Self { size: Size::new(width, height), pages: const { [[0; WIDTH]; PAGES] } }
    }

    /// The bytes of each page, left to right, with bit 0 on top.
    pub const fn pages(&self) -> &[[u8; WIDTH]; PAGES] {
        &self.pages
    }

    /// Blanks the frame and gives it a size that the buffer holds, with no copy on the stack.
    pub(super) fn resize(&mut self, size: Size) {
        self.size = size;
        self.pages.as_flattened_mut().fill(0);
    }

    /// The columns and rows of `area` that are in the frame.
    fn clip(&self, area: &Rectangle) -> (Range<usize>, Range<usize>) {
        let clip = |start: i32, length: u32, limit: u32| {
            let end = match u32::try_from(start) {
                Ok(start) => start.saturating_add(length),
                Err(_) => length.saturating_sub(start.unsigned_abs()),
            };
            start.max(0).unsigned_abs().min(limit) as usize..end.min(limit) as usize
        };
        (
            clip(area.top_left.x, area.size.width, self.size.width),
            clip(area.top_left.y, area.size.height, self.size.height),
        )
    }

    fn position(&self, point: Point) -> Option<(usize, usize)> {
        let (x, y) = (u32::try_from(point.x).ok()?, u32::try_from(point.y).ok()?);
        (x < self.size.width && y < self.size.height).then_some((x as usize, y as usize))
    }

    fn bytes(&mut self, page: usize, columns: Range<usize>) -> &mut [u8] {
        self.pages.get_mut(page).and_then(|page| page.get_mut(columns)).unwrap_or_default()
    }
}

fn paint(byte: &mut u8, mask: u8, color: BinaryColor) {
    *byte = if color.is_on() { *byte | mask } else { *byte & !mask };
}

/// A fingerprint of bytes. Each step is reversible, so a change within one word always shows.
pub(super) fn digest(seed: u32, bytes: &[u8]) -> u32 {
    let mix = |digest: u32, word: u32| {
        let product = (digest ^ word).wrapping_mul(0x9E37_79B1);
        (product ^ product >> 15).wrapping_mul(0x85EB_CA6B).rotate_left(13)
    };
    let (words, rest) = bytes.as_chunks();
    let words = words.iter().copied().map(u32::from_le_bytes);
    words.chain(rest.iter().copied().map(u32::from)).fold(seed, mix)
}

impl<const WIDTH: usize, const PAGES: usize> Default for DotFrame<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> OriginDimensions for DotFrame<WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<const WIDTH: usize, const PAGES: usize> GetPixel for DotFrame<WIDTH, PAGES> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = self.position(point)?;
        Some((self.pages.get(y / 8)?.get(x)? >> (y % 8) & 1 != 0).into())
    }
}

impl<const WIDTH: usize, const PAGES: usize> DrawTarget for DotFrame<WIDTH, PAGES> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.position(point)
                && let [byte] = self.bytes(y / 8, x..x + 1)
            {
                paint(byte, 1 << (y % 8), color);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let (columns, rows) = self.clip(area);
        if columns.is_empty() {
            return Ok(());
        }
        let hidden = |start: i32| start.min(0).unsigned_abs() as usize;
        let width = area.size.width as usize;
        let mut skip =
            hidden(area.top_left.y).saturating_mul(width).saturating_add(hidden(area.top_left.x));
        let mut colors = colors.into_iter();
        for y in rows {
            let bytes = self.bytes(y / 8, columns.clone());
            for (byte, color) in bytes.iter_mut().zip(colors.by_ref().skip(skip)) {
                paint(byte, 1 << (y % 8), color);
            }
            skip = width - columns.len();
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let (columns, rows) = self.clip(area);
        for page in rows.start / 8..rows.end.div_ceil(8) {
            let from = |row: usize| (0xFF_u16 << row.saturating_sub(8 * page).min(8)) as u8;
            let mask = from(rows.start) & !from(rows.end);
            self.bytes(page, columns.clone()).iter_mut().for_each(|byte| paint(byte, mask, color));
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        if color.is_on() {
            return self.fill_solid(&Rectangle::new(Point::zero(), self.size), color);
        }
        self.pages.as_flattened_mut().fill(0);
        Ok(())
    }
}

impl<const WIDTH: usize, const PAGES: usize> DotSource for DotFrame<WIDTH, PAGES> {
    fn survey_dots(&mut self, _size: Size, digests: &mut PageDigests) -> u8 {
        let mut changed = 0;
        for (index, known) in digests.iter_mut().enumerate() {
            let pages = self.pages.iter().enumerate().filter(|(page, _)| page % 8 == index);
            let now = pages.fold(1, |seed, (_, bytes)| digest(seed, bytes)).max(1);
            changed |= u8::from(core::mem::replace(known, now) != now) << index;
        }
        changed
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        if let Some(bytes) = self.pages.get(usize::from(page)) {
            columns.iter_mut().zip(bytes).for_each(|(column, byte)| *column = *byte);
        }
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::primitives::PointsIter;

    use super::*;

    fn areas() -> impl Iterator<Item = Rectangle> {
        let starts = [-30, -3, 0, 5, 8, 12, 19, 40];
        let lengths = [0, 1, 3, 8, 17, 40];
        starts.into_iter().flat_map(move |x| {
            starts.into_iter().flat_map(move |y| {
                lengths.into_iter().flat_map(move |width| {
                    lengths.map(|height| Rectangle::new(Point::new(x, y), Size::new(width, height)))
                })
            })
        })
    }

    fn stripes() -> impl Iterator<Item = BinaryColor> {
        (0..).map(|index| (index % 7 < 3).into())
    }

    #[test]
    fn a_dot_lands_in_its_column_with_bit_0_on_top() {
        let mut frame = DotFrame::<3, 2>::new();
        let dots = [(0, 0), (1, 7), (2, 9), (3, 0), (-1, 0), (0, 16)];
        let Ok(()) = frame.draw_iter(dots.map(|dot| Pixel(dot.into(), BinaryColor::On)));
        assert_eq!(frame.pages(), &[[0x01, 0x80, 0], [0, 0, 0x02]]);
        assert_eq!(frame.pixel(Point::new(2, 9)), Some(BinaryColor::On));
        assert_eq!(frame.pixel(Point::new(3, 9)), None);
    }

    #[test]
    fn the_fills_equal_drawing_dot_by_dot_wherever_the_area_lies() {
        let mut fast = DotFrame::<16, 3>::with_size(Size::new(13, 21));
        let mut slow = fast.clone();
        for (area, color) in areas().zip(stripes()) {
            let Ok(()) = fast.fill_contiguous(&area, stripes());
            let Ok(()) = slow.draw_iter(area.points().zip(stripes()).map(|(at, c)| Pixel(at, c)));
            assert_eq!(fast, slow, "contiguous {area:?}");
            let Ok(()) = fast.fill_solid(&area, color);
            let Ok(()) = slow.draw_iter(area.points().map(|point| Pixel(point, color)));
            assert_eq!(fast, slow, "solid {area:?}");
        }
    }

    #[test]
    fn the_largest_area_fills_only_the_frame() {
        let mut frame = DotFrame::<3, 1>::with_size(Size::new(2, 3));
        let area = Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new(u32::MAX, u32::MAX));
        let Ok(()) = frame.fill_solid(&area, BinaryColor::On);
        assert_eq!(frame.pages(), &[[0b111, 0b111, 0]]);
        let Ok(()) = frame.clear(BinaryColor::Off);
        assert_eq!(frame.pages(), &[[0; 3]]);
    }

    #[test]
    fn a_survey_reports_each_changed_page_once() {
        let mut frame = DotFrame::<130, 8>::new();
        let (size, mut digests) = (frame.size(), PageDigests::default());
        assert_eq!(frame.survey_dots(size, &mut digests), 0xFF);
        for point in Rectangle::new(Point::new(0, 16), Size::new(130, 8)).points() {
            assert_eq!(frame.survey_dots(size, &mut digests), 0);
            let Ok(()) = frame.draw_iter([Pixel(point, BinaryColor::On)]);
            assert_eq!(frame.survey_dots(size, &mut digests), 0b100);
        }
    }
}
