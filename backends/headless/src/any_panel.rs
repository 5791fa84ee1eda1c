//! A panel whose limits are no part of its type.

use std::fmt;

use monoui::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};
use monoui::inspect::{Glass, Note};
use monoui::{Event, Panel, Ui, View};

/// The digests of a frame: of its pages on a graphic module, or its rows on a character module.
pub(crate) type Digests = (PageDigests, RowDigests);

type Screen<'a> = Box<dyn FnMut(&mut Ui) + 'a>;

/// A [`Panel`] of any `DEPTH` and `TEXT`, as [`Harness::panel`](crate::Harness::panel) shows it.
pub struct AnyPanel(Box<dyn ErasedPanel>);

impl AnyPanel {
    /// See [`Panel::depth`].
    pub fn depth(&self) -> usize {
        self.0.depth()
    }

    /// See [`Panel::is_editing`].
    pub fn is_editing(&self) -> bool {
        self.0.is_editing()
    }

    /// See [`Panel::is_dimmed`].
    pub fn is_dimmed(&self) -> bool {
        self.0.is_dimmed()
    }

    /// See [`Panel::wake_in`].
    pub fn wake_in(&self) -> Option<u32> {
        self.0.wake_in()
    }

    pub(crate) fn new<const DEPTH: usize, const TEXT: usize>(panel: Panel<DEPTH, TEXT>) -> Self {
        Self(Box::new(panel))
    }

    pub(crate) fn handle(&mut self, event: Event, now_ms: u32, screen: Screen) {
        self.0.handle(event, now_ms, screen);
    }

    pub(crate) fn view<'a>(&'a mut self, now_ms: u32, screen: Screen<'a>) -> Box<dyn AnyView + 'a> {
        self.0.view(now_ms, screen)
    }
}

impl Clone for AnyPanel {
    fn clone(&self) -> Self {
        self.0.copy()
    }
}

impl fmt::Debug for AnyPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

trait ErasedPanel: fmt::Debug {
    fn copy(&self) -> AnyPanel;
    fn depth(&self) -> usize;
    fn is_editing(&self) -> bool;
    fn is_dimmed(&self) -> bool;
    fn wake_in(&self) -> Option<u32>;
    fn handle(&mut self, event: Event, now_ms: u32, screen: Screen);
    fn view<'a>(&'a mut self, now_ms: u32, screen: Screen<'a>) -> Box<dyn AnyView + 'a>;
}

impl<const DEPTH: usize, const TEXT: usize> ErasedPanel for Panel<DEPTH, TEXT> {
    fn copy(&self) -> AnyPanel {
        AnyPanel::new(self.clone())
    }

    fn depth(&self) -> usize {
        Panel::depth(self)
    }

    fn is_editing(&self) -> bool {
        Panel::is_editing(self)
    }

    fn is_dimmed(&self) -> bool {
        Panel::is_dimmed(self)
    }

    fn wake_in(&self) -> Option<u32> {
        Panel::wake_in(self)
    }

    fn handle(&mut self, event: Event, now_ms: u32, screen: Screen) {
        Panel::handle(self, event, now_ms, screen);
    }

    fn view<'a>(&'a mut self, now_ms: u32, screen: Screen<'a>) -> Box<dyn AnyView + 'a> {
        Box::new(Panel::view(self, now_ms, screen))
    }
}

pub(crate) trait AnyView: DotSource + CellSource {
    fn inspect(&mut self, glass: Glass, take: &mut dyn FnMut(Note));

    /// Runs the survey pass, as a display does before it draws. That may also scroll.
    fn survey(&mut self, glass: Glass) -> Digests {
        let mut digests = Digests::default();
        match glass {
            Glass::Dots(size) => self.survey_dots(size, &mut digests.0),
            Glass::Cells(size) => self.survey_cells(size, &mut digests.1),
        };
        digests
    }

    fn row(&mut self, row: u8, columns: u32) -> Vec<Cell> {
        let mut cells = vec![Cell::BLANK; columns as usize];
        self.draw_row(row, &mut |column, cell| cells[usize::from(column)] = *cell);
        cells
    }
}

impl<const DEPTH: usize, const TEXT: usize> AnyView for View<'_, Screen<'_>, DEPTH, TEXT> {
    fn inspect(&mut self, glass: Glass, take: &mut dyn FnMut(Note)) {
        View::inspect(self, glass, take);
    }
}
