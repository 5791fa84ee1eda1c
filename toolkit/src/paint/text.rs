use super::letters::{Letters, is_ascii};
use super::{Ink, Painter, Target};
use crate::inspect::Note;
use crate::typeface::Source;
use crate::{Align, Area, Icon, in_use};

impl Painter<'_> {
    /// Draws one line of text in the middle of an area's height. What does not fit ends in `…`.
    pub fn text(&mut self, area: Area, text: &str, align: Align) {
        self.note_if_cut(text, area.width());
        self.text_or_start(area, text, align);
    }

    /// Draws text that means nothing in part, such as a number. If it does not fit, it is `#`s.
    pub fn digits(&mut self, area: Area, text: &str, align: Align) {
        self.note_if_cut(text, area.width());
        let spare = area.width() - self.metrics.text_width(text);
        if !self.set_band(area.y(), area.height()) {
            // Nothing of it is in this page.
        } else if spare >= 0 {
            self.write(area.x() + align.offset(spare), text);
        } else {
            self.write_hashes(area.x(), area.right());
        }
    }

    /// Like [`Self::text`], for text whose end the user can get to see.
    pub(crate) fn text_or_start(&mut self, area: Area, text: &str, align: Align) {
        if self.set_band(area.y(), area.height()) {
            let spare = (area.width() - self.metrics.text_width(text)).max(0);
            self.write_within(area.x() + align.offset(spare), area.right(), text);
        }
    }

    #[inline(always)]
    pub(crate) fn note_if_cut(&mut self, text: &str, room: i32) {
        if self.takes_notes() && self.metrics.text_width(text) > room {
            self.note(Note::Cut(text));
        }
    }

    /// Writes into the columns `left..right` of the band, and ends in `…` if there is more.
    pub(crate) fn write_within(&mut self, left: i32, right: i32, text: &str) {
        let metrics = self.metrics;
        if metrics.text_width(text) <= right - left {
            return self.write(left, text);
        }
        let mark = metrics.ellipsis();
        let room = right - left - metrics.text_width(mark);
        if room >= 0 {
            let (length, width) = metrics.fit(text, room);
            self.write(left, text.get(..length).unwrap_or_default());
            self.write(left + width, mark);
        }
    }

    pub(crate) fn write_hashes(&mut self, mut left: i32, right: i32) {
        let width = self.metrics.advance('#').max(1);
        while left + width <= right {
            self.write(left, "#");
            left += width;
        }
    }

    /// Writes into the band, with no cut but the clip.
    #[inline(never)]
    pub(crate) fn write(&mut self, x: i32, text: &str) {
        if self.takes_notes() {
            let (width, height) = (self.metrics.text_width(text), self.metrics.line_height());
            self.note(Note::Text { area: Area::new(x, self.text_top.into(), width, height), text });
        }
        if !in_use::DOTS.is_set() || self.write_plain(x, text).is_none() {
            self.write_letters(x, text);
        }
    }

    /// The quick way, for ASCII in a font like the built-in ones, that nothing cuts. Where it gives
    /// up half way, the other way sets the same dots again.
    #[inline(always)]
    fn write_plain(&mut self, x: i32, text: &str) -> Option<()> {
        let (face, (first_page, turn)) = (self.metrics.face, self.first_source_page());
        let Target::Page(columns) = &mut self.target else { return None };
        let columns = columns.get_mut(x as usize..self.clip.right() as usize)?;
        let rows = (1_u32 << (face.height & 15)) - 1;
        let rows = rows.rotate_right((first_page * 8) as u32 & 31 | turn) as u8;
        let is_cut = x < self.clip.x() || rows & !self.band_mask != 0;
        if is_cut || face.plain.is_empty() || !is_ascii(text) {
            return None;
        }
        // Rotating right by 24 more is a shift to the left, for the page below.
        let (mut page, mut turn) = (first_page as usize, turn);
        let page_shift = u8::from(face.height > 8);
        while turn < 32 {
            if page <= page_shift.into() && turn != 24 {
                let steps = Steps { page_shift, advance: face.advance, turn: turn as u8 };
                set_glyphs(columns, text, face.plain.get(page..)?, steps).then_some(())?;
            }
            (page, turn) = (page.wrapping_add(1), turn + 24);
        }
        Some(())
    }

    #[inline(never)]
    fn write_letters(&mut self, mut x: i32, text: &str) {
        for letter in Letters::new(text, self.metrics) {
            if x >= self.clip.right() {
                break;
            }
            if !self.metrics.is_dots() {
                let y = self.text_top.into();
                if letter == '…' {
                    self.put_icon(x, y, &Icon::ELLIPSIS)
                } else {
                    self.put(x, y, letter)
                }
                x += 1;
            } else if in_use::DOTS.is_set() {
                // Both a font that draws itself and a stand-in move the band.
                let band = (self.band_mask, self.text_top);
                x += self.glyph(x, letter).unwrap_or_else(|| self.stand_in(x, letter));
                (self.band_mask, self.text_top) = band;
            }
        }
    }

    /// Returns the advance.
    fn glyph(&mut self, x: i32, letter: char) -> Option<i32> {
        match self.metrics.face.source {
            Source::Baked(font) => {
                let glyph = font.glyph(letter)?;
                self.blit(x, glyph.width().into(), glyph.bytes());
                Some(glyph.advance().into())
            }
            Source::Unbaked(font) if !letter.is_control() => {
                font.draw(letter, x, self.text_top.into(), self)
            }
            _ => None,
        }
    }

    /// A hollow box. Returns its advance.
    fn stand_in(&mut self, x: i32, letter: char) -> i32 {
        self.note(Note::MissingGlyph(letter));
        let (band_mask, top) = (self.band_mask, self.text_top);
        let (advance, height) = (self.metrics.stand_in_advance(), self.metrics.line_height() - 3);
        for inset in 0..2 {
            if self.set_band(i32::from(top) + 1 + inset, height - 2 * inset) {
                self.band_mask &= band_mask;
                self.span(
                    x + inset,
                    x + advance - 1 - inset,
                    if inset == 0 { Ink::Set } else { Ink::Clear },
                );
            }
        }
        advance
    }
}

/// Sets one page of each glyph, turned to the right. Returns false if one is missing or cut.
#[inline(never)]
fn set_glyphs(mut columns: &mut [u8], text: &str, glyphs: &[[u8; 5]], steps: Steps) -> bool {
    let Steps { page_shift, advance, turn } = steps;
    let turned = |byte: &u8| u32::from(*byte).rotate_right(turn.into()) as u8;
    for byte in text.bytes() {
        let Some((cell, rest)) = columns.split_at_mut_checked(advance.max(5).into()) else {
            return false;
        };
        let index = usize::from(byte).wrapping_sub(b' '.into()) << (page_shift & 1);
        let (Some([a, b, c, d, e]), [v, w, x, y, z, ..]) = (glyphs.get(index), cell) else {
            return false;
        };
        *v |= turned(a);
        *w |= turned(b);
        *x |= turned(c);
        *y |= turned(d);
        *z |= turned(e);
        columns = rest;
    }
    true
}

#[derive(Clone, Copy)]
struct Steps {
    /// 1 if a glyph has two pages.
    page_shift: u8,
    advance: u8,
    turn: u8,
}
