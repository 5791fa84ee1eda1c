use super::forms::has_dots;
use super::letters::Letters;
use super::typeface::Source;
use super::{Ink, Painter};
use crate::frame::area::{Align, Area};
use crate::inspect::Note;
use crate::paint::Icon;

impl Painter<'_> {
    /// Draws one line of text in the middle of an area's height. What does not fit ends in `…`.
    pub fn text(&mut self, area: Area, text: &str, align: Align) {
        self.note_if_cut(text, area.width());
        self.text_or_start(area, text, align);
    }

    /// Draws text that means nothing in part, such as a number. If it does not fit, it is `#`s.
    pub fn digits(&mut self, area: Area, text: &str, align: Align) {
        self.note_if_cut(text, area.width());
        let width = self.metrics.text_width(text);
        if !self.set_band(area.y(), area.height()) {
            // Nothing of it is in this page.
        } else if width <= area.width() {
            self.write_measured(area.x() + align.offset(area.width() - width), text, width);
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
        let width = metrics.text_width(text);
        if width <= right - left {
            return self.write_measured(left, text, width);
        }
        let mark = metrics.ellipsis();
        let room = right - left - metrics.text_width(mark);
        if room >= 0 {
            let (length, width) = metrics.fit(text, room);
            self.write_measured(left, text.get(..length).unwrap_or_default(), width);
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
        self.write_measured(x, text, self.metrics.text_width(text));
    }

    /// The same for a caller that knows the width of the text.
    #[inline(never)]
    pub(crate) fn write_measured(&mut self, x: i32, text: &str, width: i32) {
        if self.takes_notes() {
            let height = self.metrics.line_height();
            self.note(Note::Text { area: Area::new(x, self.text_top.into(), width, height), text });
        }
        // Only ASCII has as many letters as bytes.
        let is_ascii = width == (text.len() as i32).wrapping_mul(self.metrics.face.advance.into());
        if !(has_dots() && is_ascii && self.write_plain(x, text).is_some()) {
            self.write_letters(x, text);
        }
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
            } else if has_dots() {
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
            #[cfg(feature = "u8g2")]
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
