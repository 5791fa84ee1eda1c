//! Run-length encoded rows.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::Error;
use super::colours::{Colours, Shade};
use super::layout::{Layout, value};

const ESCAPE: u8 = 0;
const END_OF_ROW: u8 = 0;
const END_OF_PICTURE: u8 = 1;
const JUMP: u8 = 2;

/// Checks that all runs lie in the picture and the palette, and tells whether they leave gaps.
pub(super) fn check(layout: &Layout<'_>, colours: &Colours) -> Result<bool, Error> {
    let mut runs = Runs::new(layout);
    let mut covered = 0;
    while let Some(run) = runs.next_run()? {
        if run.indices().any(|index| index.and_then(|i| colours.shade(i)).is_none()) {
            return Err(Error::Damaged);
        }
        covered += run.area.size.width;
    }
    let has_gaps = covered < layout.size.width * layout.size.height;
    // Programs show a gap as transparent or as the first colour. Both are paper if that is light.
    if has_gaps && colours.shade(0) != Some(Shade::Light) {
        return Err(Error::SkippedDots);
    }
    Ok(has_gaps)
}

/// Neighbouring dots of one row.
pub(super) struct Run<'a> {
    pub(super) area: Rectangle,
    bytes: &'a [u8],
    bits: u8,
    /// Whether the one byte stands for all dots.
    repeats: bool,
}

impl Run<'_> {
    pub(super) fn indices(&self) -> impl Iterator<Item = Option<u32>> {
        let mask = if self.repeats { u32::from(self.bits == 4) } else { u32::MAX };
        (0..self.area.size.width).map(move |dot| value(self.bytes, dot & mask, self.bits))
    }
}

pub(super) struct Runs<'a> {
    layout: &'a Layout<'a>,
    rest: &'a [u8],
    x: u32,
    row: u32,
}

impl<'a> Runs<'a> {
    pub(super) fn new(layout: &'a Layout<'a>) -> Self {
        Self { layout, rest: layout.data, x: 0, row: 0 }
    }

    pub(super) fn next_run(&mut self) -> Result<Option<Run<'a>>, Error> {
        let Size { width, height } = self.layout.size;
        while self.row < height && !(self.row == height - 1 && self.x >= width) {
            match self.take(2)? {
                [ESCAPE, END_OF_ROW] => (self.x, self.row) = (0, self.row + 1),
                [ESCAPE, END_OF_PICTURE] => break,
                [ESCAPE, JUMP] => {
                    let &[right, rows] = self.take(2)? else { break };
                    self.advance(right)?;
                    self.row += u32::from(rows);
                }
                &[ESCAPE, length] => {
                    let words = (usize::from(length) * usize::from(self.layout.bits)).div_ceil(16);
                    let bytes = self.take(2 * words)?;
                    return self.run(length, bytes, false).map(Some);
                }
                [length, byte @ ..] => return self.run(*length, byte, true).map(Some),
                [] => break,
            }
        }
        Ok(None)
    }

    fn run(&mut self, length: u8, bytes: &'a [u8], repeats: bool) -> Result<Run<'a>, Error> {
        let start = Point::new(self.x as i32, self.layout.flip(self.row) as i32);
        let width = self.layout.size.width.saturating_sub(self.x).min(length.into());
        self.advance(length)?;
        let area = Rectangle::new(start, Size::new(width, 1));
        Ok(Run { area, bytes, bits: self.layout.bits, repeats })
    }

    /// Some programs encode the padding of a row too, which fills it up to four bytes.
    fn advance(&mut self, dots: u8) -> Result<(), Error> {
        self.x += u32::from(dots);
        let padding = if self.layout.bits == 4 { 7 } else { 3 };
        if self.x > (self.layout.size.width + padding) & !padding {
            Err(Error::Damaged)
        } else {
            Ok(())
        }
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8], Error> {
        let (taken, rest) = self.rest.split_at_checked(count).ok_or(Error::Truncated)?;
        self.rest = rest;
        Ok(taken)
    }
}
