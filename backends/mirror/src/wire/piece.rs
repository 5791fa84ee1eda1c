//! A part of a band. A byte that is the same as the one before it takes one bit.

use super::PIECE;

/// So many bytes of a band share a mask. A piece begins at a multiple of it.
pub const GROUP: usize = 8;
/// The most bytes of a band in one piece.
pub const MOST_BYTES: usize = 32;
const HEADER: usize = 3;
/// The longest message, which is longer than any other.
pub const LONGEST: usize = HEADER + MOST_BYTES + MOST_BYTES / GROUP;

/// Writes the message for the `bytes` from `offset` of a band, and returns its length.
pub fn write(band: u8, offset: usize, bytes: &[u8], message: &mut [u8; LONGEST]) -> usize {
    [message[0], message[1], message[2]] = [PIECE, band, (offset / GROUP) as u8];
    let (mut length, mut last) = (HEADER, 0);
    for group in bytes.chunks(GROUP) {
        let (mask_at, mut mask) = (length, 0);
        length += 1;
        for (bit, &byte) in group.iter().enumerate() {
            if byte != last
                && let Some(place) = message.get_mut(length)
            {
                (*place, last) = (byte, byte);
                mask |= 1 << bit;
                length += 1;
            }
        }
        if let Some(place) = message.get_mut(mask_at) {
            *place = mask;
        }
    }
    length
}

/// The band, the offset and the bytes of a piece. They fill whole groups, even past the band's end.
pub fn read(message: &[u8]) -> Option<(u8, usize, impl Iterator<Item = u8>)> {
    let [PIECE, band, group, packed @ ..] = message else { return None };
    let (mut packed, mut mask, mut last) = (packed.iter().copied(), 0, 0);
    let bytes = (0..GROUP).cycle().map_while(move |bit| {
        if bit == 0 {
            mask = packed.next()?;
        }
        if mask >> bit & 1 != 0 {
            last = packed.next()?;
        }
        Some(last)
    });
    Some((*band, usize::from(*group) * GROUP, bytes))
}
