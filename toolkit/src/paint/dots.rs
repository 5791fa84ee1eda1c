use core::ops::{BitOr, BitXor};

use super::forms::has_dots;
use super::{Painter, Target};
use crate::frame::area::{Area, REACH};
use crate::inspect::Note;

/// What a fill does to each dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ink {
    /// Makes it dark.
    Set,
    /// Makes it light.
    Clear,
    /// Makes it the opposite.
    Flip,
}

impl Painter<'_> {
    /// Fills an area of dots.
    pub fn fill(&mut self, area: Area, ink: Ink) {
        if self.set_band(area.y(), area.height()) {
            self.span(area.x(), area.right(), ink);
        }
    }

    /// Fills the columns `left..right` of the band.
    #[inline(always)]
    pub(crate) fn span(&mut self, left: i32, right: i32, ink: Ink) {
        if has_dots() {
            self.span_dots(left, right, ink);
        }
    }

    /// A bit for each of these rows that is being drawn.
    pub(crate) fn rows(&mut self, y: i32, height: i32) -> u8 {
        self.set_band(y, height);
        self.band_mask
    }

    /// Fills the columns `left..right` of any [`rows`](Self::rows), which become the band.
    #[inline(always)]
    pub(crate) fn span_rows(&mut self, rows: u8, left: i32, right: i32, ink: Ink) {
        if rows != 0 {
            self.band_mask = rows;
            self.span(left, right, ink);
        }
    }

    fn span_dots(&mut self, left: i32, right: i32, ink: Ink) {
        let Target::Page(columns) = &mut self.target else { return };
        let (left, right) = (left.max(self.clip.x()), right.min(self.clip.right()));
        let Some(columns) = columns.get_mut(left as usize..right.max(0) as usize) else { return };
        let mask = u32::from(self.band_mask) * 0x0101_0101;
        let set = if ink == Ink::Flip { 0 } else { mask };
        let flip = if ink == Ink::Set { 0 } else { mask };
        let (head, words, tail) = bytemuck::pod_align_to_mut::<u8, u32>(columns);
        ink_all(words, set, flip);
        ink_all(head, set as u8, flip as u8);
        ink_all(tail, set as u8, flip as u8);
    }

    /// Sets dots in three columns of this page, which the caller knows to be in the clip.
    #[inline(always)]
    pub(crate) fn set_columns(&mut self, x: i32, [a, b, c]: [u8; 3]) {
        if let Target::Page(columns) = &mut self.target
            && let Some([left, middle, right, ..]) = columns.get_mut(x as usize..)
        {
            (*left, *middle, *right) = (*left | a, *middle | b, *right | c);
        }
    }

    /// Draws a line of one dot around the inside of an area.
    pub fn outline(&mut self, mut area: Area) {
        for edge in [area.cut_top(1), area.cut_bottom(1), area.cut_left(1), area.cut_right(1)] {
            self.fill(edge, Ink::Set);
        }
    }

    /// Sets one dot.
    pub fn dot(&mut self, x: i32, y: i32) {
        self.paint_dot(x, y, true);
    }

    pub(super) fn paint_dot(&mut self, x: i32, y: i32, is_dark: bool) {
        if self.clip.contains(x, y)
            && let Target::Page(columns) = &mut self.target
            && let Some(column) = columns.get_mut(x as usize)
        {
            let bit = 1 << (y & 7);
            *column = if is_dark { *column | bit } else { *column & !bit };
        }
    }

    /// Sets the dots of a picture in the controllers' layout: `width` bytes for the top eight
    /// rows, with bit 0 on top, then `width` bytes for the next eight, and so on.
    pub fn bitmap(&mut self, x: i32, y: i32, width: u8, bytes: &[u8]) {
        if self.set_band(self.clip.y(), self.clip.height()) {
            self.text_top = y.clamp(-REACH, REACH) as i16;
            self.blit(x.clamp(-REACH, REACH), width.into(), bytes);
        }
    }

    /// Draws a picture into the band, from the top of its text.
    pub(super) fn blit(&mut self, x: i32, width: i32, bytes: &[u8]) {
        let (page, turn) = self.first_source_page();
        let Target::Page(columns) = &mut self.target else { return };
        for column in x.max(self.clip.x())..(x + width).min(self.clip.right()) {
            let byte = |page: i32| {
                bytes.get((page * width + column - x) as usize).map_or(0, |&byte| u32::from(byte))
            };
            if let Some(column) = columns.get_mut(column as usize) {
                *column |= ((byte(page) | byte(page + 1) << 8) >> turn) as u8 & self.band_mask;
            }
        }
    }

    /// The page shows the bottom of one page of a glyph, and the top of the next. This is the
    /// first of the two, and how many of its rows lie above.
    fn first_source_page(&self) -> (i32, u32) {
        let below_top = (self.clip.y() & !7) - i32::from(self.text_top);
        (below_top >> 3, (below_top & 7) as u32)
    }

    /// Blanks an area on either kind of module, to draw over what is there.
    pub fn clear(&mut self, area: Area) {
        self.note(Note::Cover(area));
        if self.metrics.is_dots() { self.fill(area, Ink::Clear) } else { self.put_all(area, ' ') }
    }

    /// Draws a horizontal line through the middle of an area, on either kind of module.
    pub fn rule(&mut self, area: Area) {
        if !area.is_empty() {
            let line = Area::exact(area.x(), area.y() + (area.height() >> 1), area.width(), 1);
            if self.metrics.is_dots() { self.fill(line, Ink::Set) } else { self.put_all(line, '-') }
        }
    }
}

#[inline(never)]
fn ink_all<T: Copy + BitOr<Output = T> + BitXor<Output = T>>(columns: &mut [T], set: T, flip: T) {
    for column in columns {
        *column = (*column | set) ^ flip;
    }
}
