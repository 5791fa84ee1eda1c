use super::forms::has_dots;
use super::letters::Letters;
use super::run::Run;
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
            self.write(area.x() + align.offset(area.width() - width), text);
        } else {
            self.write_hashes(area.x(), area.right());
        }
    }

    /// Like [`Self::text`], but the audit does not report a cut, since the user can see the rest.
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
        let (mut x, mut text) = (x, text);
        let mut font = self.metrics.face.fixed_font().filter(|_| has_dots());
        while !text.is_empty() {
            let mut buffer = [0; 12];
            let run = font.and_then(|font| {
                Run::of_ascii(font, text).or_else(|| Run::of_two_bytes(font, text, &mut buffer))
            });
            let Some(run) = run else {
                (x, text) = self.write_letter(x, text);
                continue;
            };
            if self.set_run(x, &run).is_none() {
                // Something cuts the run, and would cut the rest of the text too.
                font = None;
            } else if run.length() == text.len() {
                return;
            } else {
                x += run.letters() as i32 * i32::from(self.metrics.face.advance);
                text = text.get(run.length()..).unwrap_or_default();
            }
        }
    }

    /// Writes the first letter. Returns where the rest goes, and as much of it as may be seen.
    #[inline(never)]
    fn write_letter<'t>(&mut self, x: i32, text: &'t str) -> (i32, &'t str) {
        let mut letters = Letters::new(text, self.metrics);
        let Some(letter) = letters.next() else { return (x, "") };
        let mut advance = 1;
        if !self.metrics.is_dots() {
            if x >= self.clip.right() {
                return (x, "");
            }
            let y = self.text_top.into();
            if letter == '…' {
                self.put_icon(x, y, &Icon::ELLIPSIS)
            } else {
                self.put(x, y, letter)
            }
        } else if has_dots() {
            if self.mark_start(x) >= self.clip.right() {
                return (x, "");
            }
            // Both a font that draws itself and a stand-in move the band.
            let band = (self.band_mask, self.text_top);
            advance = self.glyph(x, letter).unwrap_or_else(|| self.stand_in(x, letter));
            (self.band_mask, self.text_top) = band;
        }
        (x + advance, letters.rest())
    }

    /// Where a glyph with no advance starts, so that it lands on the letter before the pen.
    fn mark_start(&self, pen: i32) -> i32 {
        pen - i32::from(self.metrics.face.overhang)
    }

    /// Draws a letter and returns its advance, or `None` if the font lacks it.
    fn glyph(&mut self, x: i32, letter: char) -> Option<i32> {
        match self.metrics.face.source {
            Source::Baked(font, _) => {
                let glyph = font.glyph(letter)?;
                let x = if glyph.advance() == 0 { self.mark_start(x) } else { x };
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

    /// Draws a hollow box for a letter that the font lacks, and returns its advance.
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
