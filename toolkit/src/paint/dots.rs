use super::{Painter, Target};
use crate::Area;
use crate::area::REACH;
use crate::inspect::Note;

/// What a fill does to each dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ink {
    /// Makes it dark.
    Set,
    /// Makes it light.
    Clear,
    /// Makes it the opposite.
    Flip,
}

/// The bits of a page's byte that belong to rows `y..y + height`, which lie in that page.
fn row_mask(area: &Area) -> u32 {
    ((1 << (area.height() & 15)) - 1) << (area.y() & 7)
}

impl Painter<'_> {
    /// Fills an area of dots.
    pub fn fill(&mut self, area: Area, ink: Ink) {
        let area = area.intersection(&self.clip);
        let Target::Page(columns) = &mut self.target else { return };
        let mask = row_mask(&area) as u8;
        let (set, flip) = match ink {
            Ink::Set => (mask, 0),
            Ink::Clear => (mask, mask),
            Ink::Flip => (0, mask),
        };
        if mask != 0 {
            for column in
                columns.get_mut(area.x() as usize..area.right() as usize).unwrap_or(&mut [])
            {
                *column = (*column | set) ^ flip;
            }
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
        self.blit(x.clamp(-REACH, REACH), y.clamp(-REACH, REACH), width.into(), bytes);
    }

    pub(crate) fn blit(&mut self, x: i32, y: i32, width: i32, bytes: &[u8]) {
        let Target::Page(columns) = &mut self.target else { return };
        let (left, right) = (x.max(self.clip.x()), (x + width).min(self.clip.right()));
        let Some(columns) = columns.get_mut(left as usize..right as usize) else { return };
        let mask = row_mask(&self.clip);
        // The page shows the bottom of one of the picture's pages, and the top of the next.
        let below_top = (self.clip.y() & !7) - y;
        let mut start = (below_top >> 3) * width + left - x;
        for shift in [8 + (below_top & 7), below_top & 7] {
            if let Some(bytes) = bytes.get(start as usize..) {
                for (column, &byte) in columns.iter_mut().zip(bytes) {
                    *column |= (u32::from(byte) << 8 >> shift & mask) as u8;
                }
            }
            start += width;
        }
    }

    /// Blanks an area on either kind of module, to draw over what is there.
    pub fn clear(&mut self, area: Area) {
        self.note(Note::Cover(area));
        if self.metrics.is_dots() { self.fill(area, Ink::Clear) } else { self.put_all(area, ' ') }
    }

    /// Draws a level line through the middle of an area, on either kind of module.
    pub fn rule(&mut self, area: Area) {
        if !area.is_empty() {
            let line = Area::exact(area.x(), area.y() + (area.height() >> 1), area.width(), 1);
            if self.metrics.is_dots() { self.fill(line, Ink::Set) } else { self.put_all(line, '-') }
        }
    }
}
