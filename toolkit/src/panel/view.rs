use core::fmt;

use embedded_graphics::geometry::Size;

use super::Panel;
use crate::frame::area::REACH;
use crate::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};
use crate::inspect::{Glass, Note};
use crate::paint::{Target, Theme};
use crate::ui::Ui;

/// A screen at one moment, for a display of either kind to show. See [`Panel::view`].
///
/// It holds no picture. The display asks which pages changed, and the screen function runs once
/// for each of them.
pub struct View<'p, F, const DEPTH: usize = 8, const TEXT: usize = 32> {
    panel: &'p mut Panel<DEPTH, TEXT>,
    screen: F,
}

impl<'p, F: FnMut(&mut Ui), const DEPTH: usize, const TEXT: usize> View<'p, F, DEPTH, TEXT> {
    pub(super) fn new(panel: &'p mut Panel<DEPTH, TEXT>, screen: F) -> Self {
        Self { panel, screen }
    }

    /// Describes the frame that `glass` would show, for test tools.
    pub fn inspect(&mut self, glass: Glass, mut take: impl FnMut(Note)) {
        let (size, theme) = match glass {
            Glass::Dots(size) => (size, self.panel.theme.for_dots()),
            Glass::Cells(size) => (size, Theme::for_cells()),
        };
        self.panel.draw_for(size.into(), theme);
        self.panel.engine().path.fingerprints().map(Note::Level).for_each(&mut take);
        self.panel.draw(Target::notes(&mut take), 0..REACH, &mut self.screen);
    }

    /// Updates the digests that are `known`, and returns a bit for each that changed.
    fn survey<const N: usize>(
        &mut self,
        size: Size,
        theme: &'static Theme,
        known: &mut [u32; N],
    ) -> u8 {
        self.panel.draw_for(size.into(), theme);
        let found = self.panel.survey::<N>(&mut self.screen);
        let mut changed = 0;
        for (page, (known, found)) in known.iter_mut().zip(&found).enumerate() {
            // Zero means unknown.
            if *known != found | 1 {
                (*known, changed) = (found | 1, changed | 1 << page);
            }
        }
        changed
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> DotSource for View<'_, F, DEPTH, TEXT>
where
    F: FnMut(&mut Ui),
{
    #[inline(never)]
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        self.survey(size, self.panel.theme.for_dots(), digests)
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        let top = i32::from(page) * 8;
        self.panel.draw(Target::Page(columns), top..top + 8, &mut self.screen);
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> CellSource for View<'_, F, DEPTH, TEXT>
where
    F: FnMut(&mut Ui),
{
    #[inline(never)]
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        self.survey(size, Theme::for_cells(), digests)
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        let top = i32::from(row);
        self.panel.draw(Target::Row(put), top..top + 1, &mut self.screen);
    }
}

impl<F, const DEPTH: usize, const TEXT: usize> fmt::Debug for View<'_, F, DEPTH, TEXT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("View").field("panel", &self.panel).finish_non_exhaustive()
    }
}
