use core::str::Chars;

use super::forms::{has_cells, has_dots};
use super::typeface::Source;
use crate::paint::Metrics;

/// The characters of a text, with each combining accent joined to its letter.
///
/// An accent that makes no known letter stays in the text, and gets a stand-in of its own.
pub(crate) struct Letters<'a> {
    chars: Chars<'a>,
    source: &'static Source,
}

impl<'a> Letters<'a> {
    pub(crate) fn new(text: &'a str, metrics: Metrics) -> Self {
        Self { chars: text.chars(), source: &metrics.face.source }
    }

    pub(crate) fn rest(&self) -> &'a str {
        self.chars.as_str()
    }

    fn compose(&self, base: char, mark: char) -> Option<char> {
        match self.source {
            Source::Baked(font, _) if has_dots() => font.compose(base, mark),
            #[cfg(feature = "u8g2")]
            Source::Unbaked(_) => monoui_fonts::compose(base, mark),
            Source::Cells if has_cells() => monoui_fonts::compose(base, mark),
            _ => None,
        }
    }
}

/// How many letters a text has, unless it may have accents to join.
#[inline(always)]
pub(super) fn count_plain(text: &str) -> Option<usize> {
    let mut count = text.len();
    for byte in text.bytes().filter(|byte| !byte.is_ascii()) {
        match byte {
            // A UTF-8 continuation byte.
            ..0xC0 => count -= 1,
            _ if starts_accent(byte) => return None,
            _ => {}
        }
    }
    Some(count)
}

/// These bytes start U+0300 to U+037F, where the accents are.
pub(super) fn starts_accent(byte: u8) -> bool {
    matches!(byte, 0xCC | 0xCD)
}

/// Out of line, so that firmware has one UTF-8 decoder.
#[inline(never)]
fn decode(chars: &mut Chars) -> Option<char> {
    chars.next()
}

impl Iterator for Letters<'_> {
    type Item = char;

    #[inline(never)]
    fn next(&mut self) -> Option<char> {
        let mut letter = decode(&mut self.chars)?;
        while self.rest().bytes().next().is_some_and(starts_accent) {
            let mut ahead = self.chars.clone();
            let Some(joined) = self.compose(letter, decode(&mut ahead)?) else { break };
            (letter, self.chars) = (joined, ahead);
        }
        Some(letter)
    }
}
