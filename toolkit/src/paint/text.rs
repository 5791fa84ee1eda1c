use super::Painter;
use super::letters::Letters;
use crate::inspect::Note;
use crate::typeface::Source;
use crate::{Align, Area, Icon};

impl Painter<'_> {
    /// Draws one line of text in the middle of an area's height. What does not fit ends in `…`.
    pub fn text(&mut self, area: Area, text: &str, align: Align) {
        if self.takes_notes() && self.metrics.text_width(text) > area.width() {
            self.note(Note::Cut(text));
        }
        self.text_or_start(area, text, align);
    }

    /// Draws text that means nothing in part, such as a number. If it does not fit, it is `#`s.
    pub fn digits(&mut self, area: Area, text: &str, align: Align) {
        if self.metrics.text_width(text) <= area.width() {
            return self.text_or_start(area, text, align);
        }
        self.note(Note::Cut(text));
        let hashes = "################";
        let (length, _) = self.metrics.fit(hashes, area.width());
        self.text_or_start(area, hashes.get(..length.max(1)).unwrap_or_default(), align);
    }

    /// Like [`Self::text`], for text whose end the user can get to see.
    pub(crate) fn text_or_start(&mut self, area: Area, text: &str, align: Align) {
        let metrics = self.metrics;
        let y = area.y() + ((area.height() - metrics.line_height()).max(0) >> 1);
        if area.is_empty() || y >= self.clip.bottom() || y + metrics.line_height() <= self.clip.y()
        {
            return;
        }
        let spare = area.width() - metrics.text_width(text);
        if spare >= 0 {
            self.write(area.x() + align.offset(spare), y, text);
            return;
        }
        let mark = metrics.ellipsis();
        let (length, width) = metrics.fit(text, area.width() - metrics.text_width(mark));
        self.write(area.x(), y, text.get(..length).unwrap_or_default());
        self.write(area.x() + width, y, mark);
    }

    /// Draws text from its top left, with no cut but the clip.
    pub(crate) fn write(&mut self, mut x: i32, y: i32, text: &str) {
        let metrics = self.metrics;
        if self.takes_notes() {
            let area = Area::new(x, y, metrics.text_width(text), metrics.line_height());
            self.note(Note::Text { area, text });
        }
        for letter in Letters::new(text, metrics) {
            if x >= self.clip.right() {
                break;
            }
            x += if metrics.is_dots() { self.glyph(x, y, letter) } else { self.cell(x, y, letter) };
        }
    }

    /// Returns the advance.
    #[inline]
    fn glyph(&mut self, x: i32, y: i32, letter: char) -> i32 {
        let advance = match self.metrics.face.source {
            Source::Baked(font) => font.glyph(letter).map(|glyph| {
                self.blit(x, y, glyph.width().into(), glyph.bytes());
                glyph.advance().into()
            }),
            Source::Unbaked(font) if !letter.is_control() => font.draw(letter, x, y, self),
            _ => None,
        };
        advance.unwrap_or_else(|| self.stand_in(x, y, letter))
    }

    #[cold]
    fn stand_in(&mut self, x: i32, y: i32, letter: char) -> i32 {
        let advance = self.metrics.stand_in_advance();
        self.note(Note::MissingGlyph(letter));
        self.outline(Area::exact(x, y + 1, advance - 1, (self.metrics.line_height() - 3).max(1)));
        advance
    }

    fn cell(&mut self, x: i32, y: i32, letter: char) -> i32 {
        if letter == '…' {
            self.put(x, y, Icon::ELLIPSIS)
        } else {
            self.put(x, y, letter)
        }
        1
    }
}
