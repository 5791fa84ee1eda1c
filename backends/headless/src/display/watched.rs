use monoui::embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};

use crate::any_panel::{AnyView, Digests};

/// Notes the digests that a display finds, so that the screen function need not run for them again.
pub(super) struct Watched<'a> {
    view: Box<dyn AnyView + 'a>,
    digests: Digests,
}

impl<'a> Watched<'a> {
    pub(super) fn new(view: Box<dyn AnyView + 'a>) -> Self {
        Self { view, digests: Digests::default() }
    }

    pub(super) fn into_digests(self) -> Digests {
        self.digests
    }
}

impl DotSource for Watched<'_> {
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        let changed = self.view.survey_dots(size, digests);
        self.digests.0 = *digests;
        changed
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        self.view.draw_page(page, columns);
    }
}

impl CellSource for Watched<'_> {
    fn survey_cells(&mut self, size: Size, digests: &mut RowDigests) -> u8 {
        let changed = self.view.survey_cells(size, digests);
        self.digests.1 = *digests;
        changed
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        self.view.draw_row(row, put);
    }
}
