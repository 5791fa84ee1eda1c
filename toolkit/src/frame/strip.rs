//! Room on the stack for one page of a glass whose width is known only at run time.

use embedded_graphics::geometry::Size;

use super::area::REACH;

/// The most dots that a source can be asked for: it numbers its pages with a byte.
pub(super) const LARGEST: Size = Size::new(REACH as u32, 8 * 256);

/// Lends `width` blank columns, or as many as [`LARGEST`] has. It takes the smallest of a few
/// lengths, so that a narrow glass does not need the stack of a wide one.
pub(super) fn with_strip(width: u32, borrow: &mut dyn FnMut(&mut [u8])) {
    match width {
        ..=128 => lend::<128>(width, borrow),
        129..=256 => lend::<256>(width, borrow),
        257..=512 => lend::<512>(width, borrow),
        513..=1024 => lend::<1024>(width, borrow),
        _ => lend::<{ LARGEST.width as usize }>(width, borrow),
    }
}

// Inlined, every length would take the stack of the longest.
#[inline(never)]
fn lend<const LENGTH: usize>(width: u32, borrow: &mut dyn FnMut(&mut [u8])) {
    let mut strip = [0; LENGTH];
    borrow(strip.get_mut(..LENGTH.min(width as usize)).unwrap_or_default());
}

/// The pages of a glass of this height that a survey has reported, where bit `n` also stands for
/// pages `n + 8`, `n + 16` and so on.
pub(super) fn reported_pages(changed: u8, height: u32) -> impl Iterator<Item = u8> {
    let pages = (0..=u8::MAX).take(height.div_ceil(8) as usize);
    pages.filter(move |page| changed >> (page % 8) & 1 != 0)
}
