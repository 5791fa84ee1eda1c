use core::ops::Range;

use embedded_graphics::pixelcolor::{BinaryColor, PixelColor};
use embedded_graphics::prelude::{DrawTarget, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::dot_frame::digest;
use super::strip::{LARGEST, reported_pages, with_strip};
use super::{DotSource, PageDigests};

/// Shows views on any embedded-graphics `DrawTarget`, and draws only what changed.
///
/// ```
/// use monoui::embedded_graphics::pixelcolor::BinaryColor;
/// use monoui::frame::{DotFrame, TargetAdapter};
/// use monoui::{Panel, Ui};
///
/// let (mut panel, screen) = (Panel::new(), |ui: &mut Ui| ui.label("Ready"));
/// let mut display = DotFrame::<250, 16>::new(); // In firmware, the display's own driver.
/// let mut adapter = TargetAdapter::new(BinaryColor::On, BinaryColor::Off);
///
/// if let Some(area) = adapter.show(panel.view(0, screen), &mut display)? {
///     // Flush or refresh `area` here.
/// #   assert_eq!(area.size, (250, 128).into());
/// }
/// assert_eq!(adapter.show(panel.view(1, screen), &mut display)?, None);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
///
/// It keeps no picture, but a fingerprint of each of up to `TILES` tiles, at four bytes each. A
/// tile is eight dots high, and each page gets an equal share of them: the default makes them 16
/// dots wide on 128x64. More tiles make a change cheaper to draw. With fewer tiles than pages, a
/// page that may have changed is drawn whole.
///
/// While it draws, it has one page on the stack. It uses up to 4095x2048 dots of the target.
#[derive(Clone, Debug)]
pub struct TargetAdapter<C = BinaryColor, const TILES: usize = 64> {
    ink: C,
    background: C,
    /// The part of the target that the fingerprints are of.
    glass: Rectangle,
    pages: PageDigests,
    /// Page by page. Zero means unknown.
    tiles: [u32; TILES],
}

impl<C: PixelColor> TargetAdapter<C> {
    /// An adapter that draws text in `ink` on `background`.
    pub const fn new(ink: C, background: C) -> Self {
        Self::with_limits(ink, background)
    }
}

impl<C: PixelColor, const TILES: usize> TargetAdapter<C, TILES> {
    /// The same with another number of tiles, such as `TargetAdapter::<_, 256>::with_limits(..)`.
    pub const fn with_limits(ink: C, background: C) -> Self {
        Self { ink, background, glass: Rectangle::zero(), pages: [0; 8], tiles: [0; TILES] }
    }

    /// Draws what differs from the last call, and returns the rectangle around that, if any.
    ///
    /// The first call draws everything, and so does the next one after an error or after the target
    /// has changed its size.
    pub fn show<T>(
        &mut self,
        mut source: impl DotSource,
        target: &mut T,
    ) -> Result<Option<Rectangle>, T::Error>
    where
        T: DrawTarget<Color = C>,
    {
        let bounds = target.bounding_box();
        let glass = Rectangle::new(bounds.top_left, bounds.size.component_min(LARGEST));
        if core::mem::replace(&mut self.glass, glass) != glass {
            self.restart();
        }
        let changed = source.survey_dots(glass.size, &mut self.pages);
        let (mut drawn, mut result) = (None, Ok(()));
        for page in reported_pages(changed, glass.size.height) {
            with_strip(glass.size.width, &mut |strip| {
                source.draw_page(page, strip);
                result = self.draw_changes(page, strip, target, &mut drawn);
            });
            if result.is_err() {
                // The caller does not learn what has been drawn, and so will not flush it.
                self.restart();
                break;
            }
        }
        result.map(|()| drawn)
    }

    /// Makes the next call draw everything: after a failed flush, or when something else has drawn
    /// on the target.
    pub fn restart(&mut self) {
        (self.pages, self.tiles) = ([0; 8], [0; TILES]);
    }

    /// Draws each run of changed tiles in a page, and widens `drawn` by it.
    fn draw_changes<T: DrawTarget<Color = C>>(
        &mut self,
        page: u8,
        strip: &[u8],
        target: &mut T,
        drawn: &mut Option<Rectangle>,
    ) -> Result<(), T::Error> {
        let mut from = 0;
        while let Some(run) = self.take_changed_run(page, strip, from) {
            let top = u32::from(page) * 8;
            let size = Size::new(run.len() as u32, (self.glass.size.height - top).min(8));
            let area = Rectangle::new(self.glass.top_left + Size::new(run.start as u32, top), size);
            from = run.end;
            let (columns, colours) = (strip.get(run).unwrap_or_default(), self.colours());
            let row = |y: u32| columns.iter().map(move |column| colours(column >> y & 1 != 0));
            target.fill_contiguous(&area, (0..size.height).flat_map(row))?;
            *drawn = Some(drawn.map_or(area, |earlier| around(earlier, area)));
        }
        Ok(())
    }

    /// Finds the first run of changed tiles from a column on, and updates their fingerprints.
    fn take_changed_run(&mut self, page: u8, strip: &[u8], from: usize) -> Option<Range<usize>> {
        let per_page = TILES.checked_div(self.glass.size.height.div_ceil(8) as usize)?;
        if per_page == 0 {
            return Some(from..strip.len()).filter(|run| !run.is_empty());
        }
        let width = strip.len().div_ceil(per_page).max(1);
        let known = self.tiles.iter_mut().skip(usize::from(page) * per_page);
        let mut run: Option<Range<usize>> = None;
        for (index, (tile, known)) in strip.chunks(width).zip(known).enumerate() {
            let start = index * width;
            if start < from {
                continue;
            }
            let found = digest(1, tile).max(1);
            if core::mem::replace(known, found) != found {
                run.get_or_insert(start..start).end = start + tile.len();
            } else if run.is_some() {
                break;
            }
        }
        run
    }

    fn colours(&self) -> impl Fn(bool) -> C + Copy {
        |is_ink| if is_ink { self.ink } else { self.background }
    }
}

/// The smallest rectangle that holds both.
fn around(one: Rectangle, other: Rectangle) -> Rectangle {
    let end = |area: Rectangle| area.top_left + area.size - Point::new(1, 1);
    let start = one.top_left.component_min(other.top_left);
    Rectangle::with_corners(start, end(one).component_max(end(other)))
}
