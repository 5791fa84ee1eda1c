use core::str::Chars;

use crate::typeface::Source;
use crate::{Metrics, fonts};

/// The characters of a text, with each combining accent joined to its letter.
pub(super) struct Letters<'a> {
    chars: Chars<'a>,
    metrics: Metrics,
}

impl<'a> Letters<'a> {
    pub(super) fn new(text: &'a str, metrics: Metrics) -> Self {
        Self { chars: text.chars(), metrics }
    }

    pub(super) fn rest(&self) -> &'a str {
        self.chars.as_str()
    }

    /// An accent that makes no known letter stays in the text, and gets a stand-in of its own.
    #[inline(never)]
    fn decode(&mut self) -> Option<char> {
        let mut letter = None;
        loop {
            let mut ahead = self.chars.clone();
            let joined = ahead.next().and_then(|next| match (letter, self.metrics.face.source) {
                (None, _) => Some(next),
                (Some(base), Source::Baked(font)) => font.compose(base, next),
                (Some(base), Source::Unbaked(_)) => compose_unbaked(base, next),
                (Some(base), Source::Cells) if !self.metrics.is_dots() => {
                    fonts::compose(base, next)
                }
                _ => None,
            });
            if joined.is_none() {
                return letter;
            }
            (letter, self.chars) = (joined, ahead);
        }
    }
}

fn compose_unbaked(base: char, mark: char) -> Option<char> {
    if cfg!(feature = "u8g2") { fonts::compose(base, mark) } else { None }
}

impl Iterator for Letters<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let text = self.rest();
        let (&first, following) = text.as_bytes().split_first()?;
        if (first | following.first().unwrap_or(&0)).is_ascii() {
            self.chars = text.get(1..)?.chars();
            return Some(first.into());
        }
        self.decode()
    }
}
