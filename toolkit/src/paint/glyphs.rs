//! Sets the glyphs of a fixed font in a page. Most of a frame's instructions are spent here.
//!
//! The loop is compiled for each shape of glyph, for a Cortex-M0 has no registers to spare. It is
//! reached through the typeface, so only those of the fonts in use are linked.

use monoui_fonts::Font;

/// [`set_glyphs`] for one shape.
pub(crate) type Setter = fn(&mut [u8], &[u8], &[u8], i32) -> Option<()>;

/// `None` for a proportional or a large font, whose glyphs are drawn like any other picture.
pub(super) const fn setter(font: &Font) -> Option<Setter> {
    const fn of_shape<const WIDTH: usize, const ADVANCE: usize>(font: &Font) -> Option<Setter> {
        match font.height() {
            ..=8 => Some(set_glyphs::<WIDTH, ADVANCE, 1>),
            9..=16 => Some(set_glyphs::<WIDTH, ADVANCE, 2>),
            _ => None,
        }
    }
    match font.fixed_shape() {
        (3, 4) => of_shape::<3, 4>(font),
        (4, 4) => of_shape::<4, 4>(font),
        (4, 5) => of_shape::<4, 5>(font),
        (5, 5) => of_shape::<5, 5>(font),
        (5, 6) => of_shape::<5, 6>(font),
        (6, 6) => of_shape::<6, 6>(font),
        (6, 7) => of_shape::<6, 7>(font),
        (7, 7) => of_shape::<7, 7>(font),
        (7, 8) => of_shape::<7, 8>(font),
        (8, 8) => of_shape::<8, 8>(font),
        _ => None,
    }
}

/// ORs the glyph of each code into `columns`. `above` is how many of their rows lie above the page,
/// and is negative where they start within it.
fn set_glyphs<const WIDTH: usize, const ADVANCE: usize, const PAGES: usize>(
    columns: &mut [u8],
    codes: &[u8],
    glyphs: &[u8],
    above: i32,
) -> Option<()> {
    // With a length this short, the compiler sees that the chunks need no division.
    let length = usize::from(u8::try_from(codes.len()).ok()?);
    let cells = columns.get_mut(..length * ADVANCE)?.as_chunks_mut::<ADVANCE>().0;
    let page = |code: u8, page: usize| {
        let start = (usize::from(code.wrapping_sub(b' ')) * PAGES + page) * WIDTH;
        glyphs.get(start..start + WIDTH)
    };
    if (-7..8).contains(&above) {
        for (cell, &code) in cells.iter_mut().zip(codes) {
            set_columns(cell, page(code, 0)?, above);
        }
    }
    if PAGES == 2 && (1..16).contains(&above) {
        for (cell, &code) in cells.iter_mut().zip(codes) {
            let dots = page(code, 1)?;
            // Few letters reach into their second page.
            if !is_blank(dots) {
                set_columns(cell, dots, above - 8);
            }
        }
    }
    Some(())
}

/// A build for size would not unroll a loop.
macro_rules! for_each_column {
    ($index:ident => $body:expr) => {
        for_each_column!($index => $body; 0 1 2 3 4 5 6 7)
    };
    ($index:ident => $body:expr; $($column:literal)*) => {
        $({
            let $index = $column;
            $body
        })*
    };
}

#[inline(always)]
fn set_columns(cell: &mut [u8], dots: &[u8], above: i32) {
    for_each_column!(index => if let (Some(column), Some(&dots)) = (cell.get_mut(index), dots.get(index)) {
        // Turning right by a negative amount is a shift to the left.
        *column |= u32::from(dots).rotate_right(above as u32) as u8;
    });
}

#[inline(always)]
fn is_blank(dots: &[u8]) -> bool {
    let mut any = 0;
    for_each_column!(index => any |= dots.get(index).map_or(0, |&dots| u32::from(dots)));
    any == 0
}
