//! A glass of any size, which shows a view with no driver and no model in between.

use std::convert::Infallible;

use monoui::embedded_graphics::pixelcolor::BinaryColor;
use monoui::embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use monoui::frame::{Cell, CellSource, DotSource, RowDigests, TargetAdapter};
use monoui::inspect::Glass;
use monoui_sim::Bitmap;

use crate::picture::{Contents, Look};

pub(super) enum Plain {
    /// The adapter is the one that firmware uses.
    Dots(Box<TargetAdapter>, Grid<bool>),
    Cells(RowDigests, Grid<Cell>),
}

/// Dots or cells, row by row, with those that the last view drew.
pub(super) struct Grid<T> {
    size: Size,
    places: Vec<T>,
    drawn: Vec<bool>,
}

impl Plain {
    pub(super) fn new(glass: Glass) -> Self {
        match glass {
            Glass::Dots(size) => {
                let adapter = TargetAdapter::new(BinaryColor::On, BinaryColor::Off);
                Self::Dots(adapter.into(), Grid::new(size))
            }
            Glass::Cells(size) => Self::Cells(RowDigests::default(), Grid::new(size)),
        }
    }

    /// Shows a view, and returns which dots or cells it drew.
    pub(super) fn show(&mut self, view: &mut (impl DotSource + CellSource)) -> Bitmap {
        match self {
            Self::Dots(adapter, dots) => {
                let Ok(_) = adapter.show(view, dots);
                dots.take_drawn()
            }
            Self::Cells(digests, cells) => {
                let changed = view.survey_cells(cells.size, digests);
                // Bit `n` of `changed` also stands for rows `n + 4`, `n + 8` and so on.
                for row in (0..cells.size.height).filter(|row| changed >> (row % 4) & 1 != 0) {
                    cells.draw_row(row, view);
                }
                cells.take_drawn()
            }
        }
    }

    pub(super) fn contents(&self) -> Contents {
        match self {
            Self::Dots(_, dots) => Contents::Dots(bitmap(dots.size, &dots.places)),
            Self::Cells(_, cells) => {
                let rows = cells.places.chunks(cells.size.width as usize);
                Contents::Cells(
                    rows.map(|row| row.iter().copied().map(Look::of_cell).collect()).collect(),
                )
            }
        }
    }
}

impl<T: Clone + Default> Grid<T> {
    fn new(size: Size) -> Self {
        let count = (size.width * size.height) as usize;
        Self { size, places: vec![T::default(); count], drawn: vec![false; count] }
    }

    fn take_drawn(&mut self) -> Bitmap {
        let drawn = bitmap(self.size, &self.drawn);
        self.drawn.fill(false);
        drawn
    }
}

impl Grid<Cell> {
    fn draw_row(&mut self, row: u32, view: &mut impl CellSource) {
        let mut cells = vec![Cell::BLANK; self.size.width as usize];
        view.draw_row(row as u8, &mut |column, cell| cells[usize::from(column)] = *cell);
        for (index, cell) in ((row * self.size.width) as usize..).zip(cells) {
            self.drawn[index] = std::mem::replace(&mut self.places[index], cell) != cell;
        }
    }
}

impl OriginDimensions for Grid<bool> {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Grid<bool> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, dots: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, colour) in dots {
            let index = (point.y * self.size.width as i32 + point.x) as usize;
            (self.places[index], self.drawn[index]) = (colour.is_on(), true);
        }
        Ok(())
    }
}

fn bitmap(size: Size, flags: &[bool]) -> Bitmap {
    let width = size.width as usize;
    Bitmap::from_fn(width, size.height as usize, |x, y| flags[y * width + x])
}
