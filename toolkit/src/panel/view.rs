use core::fmt;

use embedded_graphics::geometry::Size;

use super::Panel;
use crate::frame::area::Area;
use crate::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};
use crate::in_use;
use crate::inspect::{Glass, Note};
use crate::paint::{CELL_THEME, Digest, Metrics, Painter, Target, Theme};
use crate::ui::Ui;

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

    /// Updates the digests that are `known`, and returns a bit for each that changed.
    #[inline(always)]
    fn survey<const N: usize>(
        &mut self,
        size: Size,
        theme: &'static Theme,
        known: &mut [u32; N],
    ) -> u8 {
        self.glass = size.into();
        let mut found = [Digest::SEED.0 ^ size.width ^ size.height << 16; N];
        self.draw(Target::Survey(&mut found), theme, self.glass);
        let mut changed = 0;
        for (page, (known, found)) in known.iter_mut().zip(&found).enumerate() {
            // Zero means unknown.
            if *known != found | 1 {
                (*known, changed) = (found | 1, changed | 1 << page);
            }
        }
        changed
    }

    #[inline(never)]
    fn draw(&mut self, target: Target, theme: &'static Theme, clip: Area) {
        let painter = Painter::new(target.reborrowed(), Metrics::new(theme), clip);
        self.panel.ui(painter, self.glass).draw(&mut self.screen);
    }

    /// The part of the glass from row `top` on.
    #[inline(always)]
    fn band(&self, top: i32, height: i32) -> Area {
        Area::exact(0, top, self.glass.width(), (self.glass.height() - top).clamp(0, height))
    }
}

fn cell_theme() -> &'static Theme {
    in_use::CELLS.set();
    &CELL_THEME
}

impl<F, const DEPTH: usize, const TEXT: usize> DotSource for View<'_, F, DEPTH, TEXT>
where
    F: FnMut(&mut Ui),
{
    #[inline(never)]
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        self.survey(size, self.dot_theme(), digests)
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
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        self.survey(size, cell_theme(), digests)
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        self.draw(Target::Row(put), cell_theme(), self.band(row.into(), 1));
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> fmt::Debug for View<'_, F, DEPTH, TEXT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("View").field("panel", &self.panel).finish_non_exhaustive()
    }
}
