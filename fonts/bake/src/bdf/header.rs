//! What a file says of all its glyphs. A value that cannot be read counts as not given.

use super::character_set::Naming;
use super::lines::{BoundingBox, Line};

#[derive(Default)]
pub(super) struct Header<'a> {
    ascent: Option<i16>,
    descent: Option<i16>,
    bounding_box: Option<BoundingBox>,
    advance: Option<u8>,
    bits_a_dot: Option<u8>,
    glyph_count: Option<usize>,
    naming: Naming<'a>,
}

impl<'a> Header<'a> {
    pub(super) fn read(&mut self, line: Line<'a>) {
        match line.keyword() {
            "FONT_ASCENT" => self.ascent = line.number(0).ok().or(self.ascent),
            "FONT_DESCENT" => self.descent = line.number(0).ok().or(self.descent),
            // Some editors repeat it as a quoted property, and do not keep that up to date.
            "FONTBOUNDINGBOX" if self.bounding_box.is_some() && line.text().contains('"') => {}
            "FONTBOUNDINGBOX" => self.bounding_box = line.bounding_box().ok().or(self.bounding_box),
            "DWIDTH" => self.advance = line.number(0).ok().or(self.advance),
            "SIZE" => self.bits_a_dot = line.number(3).ok().or(self.bits_a_dot),
            "CHARS" => self.glyph_count = line.number(0).ok(),
            // A property of the same name may follow.
            "FONT" if self.naming.font.is_empty() => self.naming.font = line.value(),
            "CHARSET_REGISTRY" => self.naming.registry = line.value(),
            "CHARSET_ENCODING" => self.naming.encoding = line.value(),
            _ => {}
        }
    }

    /// The rows above and below the baseline.
    pub(super) fn line(&self) -> Option<(i32, i32)> {
        let boxed = self
            .bounding_box
            .map(|b| (i16::from(b.height) + i16::from(b.bottom), -i16::from(b.bottom)));
        let (ascent, descent) = self.ascent.zip(self.descent).or(boxed)?;
        Some((ascent.into(), descent.into()))
    }

    /// The advance of a glyph that has no DWIDTH of its own.
    pub(super) fn advance(&self) -> Option<u8> {
        self.advance
    }

    /// 1, or 2, 4 or 8 in a font with shades of grey.
    pub(super) fn bits_a_dot(&self) -> usize {
        usize::from(self.bits_a_dot.unwrap_or(1)).next_power_of_two().min(8)
    }

    pub(super) fn glyph_count(&self) -> Option<usize> {
        self.glyph_count
    }

    pub(super) fn naming(&self) -> Naming<'a> {
        self.naming
    }
}
