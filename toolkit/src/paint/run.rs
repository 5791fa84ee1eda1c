//! The letters at the start of a text that one loop can set, with one search of the font at most.

use monoui_fonts::Font;

use super::letters::starts_accent;
use super::typeface::Source;
use super::{Painter, Target};

pub(super) struct Run<'a> {
    /// For each letter, its place in `glyphs` plus the code of a space.
    codes: &'a [u8],
    glyphs: &'static [u8],
    /// How many bytes of the text they are.
    length: usize,
}

impl<'a> Run<'a> {
    pub(super) fn letters(&self) -> usize {
        self.codes.len()
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// These letters are their own codes.
    #[inline(always)]
    pub(super) fn of_ascii(font: &Font, text: &'a str) -> Option<Self> {
        let (codes, glyphs) = font.ascii_run(text.as_bytes());
        let has_accent = text.as_bytes().get(codes.len()).is_some_and(|&byte| starts_accent(byte));
        let codes = if has_accent { codes.split_last()?.1 } else { codes };
        (!codes.is_empty()).then_some(Self { codes, glyphs, length: codes.len() })
    }

    /// Letters of two bytes that are near each other in the font, as those of an alphabet are.
    #[inline(never)]
    pub(super) fn of_two_bytes(font: &Font, text: &str, buffer: &'a mut [u8]) -> Option<Self> {
        let (mut letter, mut rest) = split_two_bytes(text.as_bytes())?;
        let (near, glyphs) = font.neighbours(letter)?;
        let mut count = 0;
        while let Some(code) = buffer.get_mut(count).filter(|_| near.contains(&letter)) {
            *code = ((letter - near.start) as u8).wrapping_add(b' ');
            count += 1;
            let Some(next) = split_two_bytes(rest) else { break };
            (letter, rest) = next;
        }
        Some(Self { codes: buffer.get(..count)?, glyphs, length: 2 * count })
    }
}

impl Painter<'_> {
    /// Draws a run with its font's fast loop. Returns `None` if the clip or the band would cut it,
    /// or the target is no page of dots.
    #[inline(always)]
    pub(super) fn set_run(&mut self, x: i32, run: &Run) -> Option<()> {
        let face = self.metrics.face;
        let Source::Baked(_, Some(set)) = face.source else { return None };
        let Target::Page(columns) = &mut self.target else { return None };
        let columns = columns.get_mut(x as usize..self.clip.right() as usize)?;
        let above = (self.clip.y() & !7) - i32::from(self.text_top);
        let rows = ((1_u32 << (face.height & 31)) - 1).rotate_right(above as u32) as u8;
        if x < self.clip.x() || rows & !self.band_mask != 0 {
            return None;
        }
        set(columns, run.codes, run.glyphs, above)
    }
}

/// The first letter's code point and the rest, if it has two bytes and no accent to join.
#[inline(always)]
fn split_two_bytes(text: &[u8]) -> Option<(u32, &[u8])> {
    match text {
        [_, _, next, ..] if starts_accent(*next) => None,
        [lead @ 0xC0..0xE0, low, rest @ ..] => {
            Some((u32::from(lead & 0x1F) << 6 | u32::from(low & 0x3F), rest))
        }
        _ => None,
    }
}
