use core::fmt;

use embedded_graphics::geometry::Size;

use super::Panel;
use crate::digest::Digest;
use crate::frame::{Cell, CellSource, DotSource, PageDigests};
use crate::inspect::{Glass, Note};
use crate::paint::Target;
use crate::theme::CELL_THEME;
use crate::{Area, Metrics, Painter, Theme, Ui, in_use};

/// A screen at one moment, for a display of either kind to show. See [`Panel::view`].
///
/// It holds no picture. The display asks which pages changed, and the screen function runs once
/// for each of them.
pub struct View<'p, F, const DEPTH: usize = 8, const TEXT: usize = 32> {
    panel: &'p mut Panel<DEPTH, TEXT>,
    screen: F,
    glass: Area,
}

impl<'p, F: FnMut(&mut Ui), const DEPTH: usize, const TEXT: usize> View<'p, F, DEPTH, TEXT> {
    pub(super) fn new(panel: &'p mut Panel<DEPTH, TEXT>, screen: F) -> Self {
        Self { panel, screen, glass: Area::default() }
    }

    /// Describes the frame that `glass` would show, for test tools.
    pub fn inspect(&mut self, glass: Glass, mut take: impl FnMut(Note)) {
        in_use::NOTES.set();
        let (size, theme) = match glass {
            Glass::Dots(size) => (size, self.dot_theme()),
            Glass::Cells(size) => (size, cell_theme()),
        };
        self.glass = size.into();
        self.draw(Target::Notes(&mut take), theme, self.glass);
    }

    fn dot_theme(&self) -> &'static Theme {
        in_use::DOTS.set();
        self.panel.theme.get()
    }

    fn survey(&mut self, size: Size, theme: &'static Theme) -> PageDigests {
        self.glass = size.into();
        let mut digests = [Digest::SEED.mixed(size.width).mixed(size.height).0; _];
        self.draw(Target::Survey(&mut digests), theme, self.glass);
        digests
    }

    #[inline(never)]
    fn draw(&mut self, target: Target, theme: &'static Theme, clip: Area) {
        let painter = Painter::new(target.reborrowed(), Metrics::new(theme), clip);
        self.panel.ui(painter, self.glass).draw(&mut self.screen);
    }

    /// The part of the glass from row `top` on.
    fn band(&self, top: i32, height: i32) -> Area {
        let mut glass = self.glass;
        glass.cut_top(top);
        glass.cut_top(height)
    }
}

fn cell_theme() -> &'static Theme {
    in_use::CELLS.set();
    &CELL_THEME
}

/// Stores a new digest, which is never the zero that means unknown, and says if it differs.
fn update(known: &mut u32, digest: u32) -> bool {
    core::mem::replace(known, digest.max(1)) != digest.max(1)
}

impl<F, const DEPTH: usize, const TEXT: usize> DotSource for View<'_, F, DEPTH, TEXT>
where
    F: FnMut(&mut Ui),
{
    #[inline(never)]
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        let found = self.survey(size, self.dot_theme());
        let pages = digests.iter_mut().zip(&found).rev();
        pages.fold(0, |changed, (known, &digest)| changed << 1 | u8::from(update(known, digest)))
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        self.draw(Target::Page(columns), self.dot_theme(), self.band(i32::from(page) * 8, 8));
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> CellSource for View<'_, F, DEPTH, TEXT>
where
    F: FnMut(&mut Ui),
{
    #[inline(never)]
    fn survey_cells(&mut self, size: Size, digest: &mut u32) -> bool {
        let [found, ..] = self.survey(size, cell_theme());
        update(digest, found)
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, Cell)) {
        self.draw(Target::Row(put), cell_theme(), self.band(row.into(), 1));
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> fmt::Debug for View<'_, F, DEPTH, TEXT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("View").field("panel", &self.panel).finish_non_exhaustive()
    }
}
