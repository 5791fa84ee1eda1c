//! The quick way to draw text: ASCII in a font like the built-in ones, that nothing cuts.

use monoui_fonts::Font;

use super::{Painter, Target};

/// Sets text in one page, given how many of its rows lie above that page.
type SetGlyphs = fn(&mut [u8], &str, &[[u8; 5]], i32) -> Option<()>;

/// The printable ASCII of a font with five columns to a glyph.
///
/// Its loop is compiled for each shape of font, for a Cortex-M0 has no registers to spare. Reached
/// through here, only those of the fonts in use are linked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plain {
    glyphs: &'static [[u8; 5]],
    set: SetGlyphs,
}

impl Plain {
    pub(crate) const fn of(font: &'static Font) -> Option<Self> {
        let set: SetGlyphs = match (font.fixed_advance(), font.height()) {
            (Some(5), ..=8) => set_glyphs::<5, 1>,
            (Some(6), ..=8) => set_glyphs::<6, 1>,
            (Some(6), ..16) => set_glyphs::<6, 2>,
            _ => return None,
        };
        let glyphs = font.five_column_ascii();
        if glyphs.is_empty() { None } else { Some(Self { glyphs, set }) }
    }
}

impl Painter<'_> {
    /// Where it gives up half way, the general way sets the same dots again.
    #[inline(always)]
    pub(super) fn write_plain(&mut self, x: i32, text: &str) -> Option<()> {
        let face = self.metrics.face;
        let Target::Page(columns) = &mut self.target else { return None };
        let columns = columns.get_mut(x as usize..self.clip.right() as usize)?;
        let above = (self.clip.y() & !7) - i32::from(self.text_top);
        let rows = ((1_u32 << (face.height & 15)) - 1).rotate_right(above as u32) as u8;
        if x < self.clip.x() || rows & !self.band_mask != 0 {
            return None;
        }
        let plain = face.plain.as_ref()?;
        (plain.set)(columns, text, plain.glyphs, above)
    }
}

fn set_glyphs<const ADVANCE: usize, const PAGES: usize>(
    columns: &mut [u8],
    text: &str,
    glyphs: &[[u8; 5]],
    above: i32,
) -> Option<()> {
    let (glyphs, text) = (glyphs.get(..95 * PAGES)?.as_chunks::<PAGES>().0, text.as_bytes());
    // With a length this short, the compiler sees that the chunks need no division.
    let length = usize::from(u8::try_from(text.len()).ok()?);
    let cells = columns.get_mut(..length * ADVANCE)?.as_chunks_mut::<ADVANCE>().0;
    let pages = |byte: &u8| glyphs.get(usize::from(*byte).wrapping_sub(b' '.into()));
    if (-7..8).contains(&above) {
        for (cell, byte) in cells.iter_mut().zip(text) {
            set_columns(cell, pages(byte)?.first()?, above);
        }
    }
    if PAGES == 2 && (1..16).contains(&above) {
        for (cell, byte) in cells.iter_mut().zip(text) {
            let lower @ [a, b, c, d, e] = pages(byte)?.last()?;
            // Few letters reach into their second page.
            if a | b | c | d | e != 0 {
                set_columns(cell, lower, above - 8);
            }
        }
    }
    Some(())
}

#[inline(always)]
fn set_columns(cell: &mut [u8], [a, b, c, d, e]: &[u8; 5], above: i32) {
    // Turning right by a negative amount is a shift to the left.
    let turned = |byte: &u8| u32::from(*byte).rotate_right(above as u32) as u8;
    if let [v, w, x, y, z, ..] = cell {
        *v |= turned(a);
        *w |= turned(b);
        *x |= turned(c);
        *y |= turned(d);
        *z |= turned(e);
    }
}
