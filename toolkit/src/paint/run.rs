//! Finds the letters at the start of a text that one loop can set, with one search of the font at most.

use monoui_fonts::Font;

use super::letters::starts_accent;

pub(super) struct Run<'a> {
    /// For each letter, its place in `glyphs` plus the code of a space.
    pub(super) codes: &'a [u8],
    pub(super) glyphs: &'static [u8],
    /// How many bytes of the text they are.
    pub(super) length: usize,
}

impl<'a> Run<'a> {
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

/// The code point of the first letter and what follows it, if it has two bytes and no accent to join.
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
