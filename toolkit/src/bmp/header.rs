//! What a file says of itself, in any header of Windows or OS/2.

use embedded_graphics::prelude::Size;

use super::Error;

// Offsets in the file.
const DATA_START: usize = 10;
const HEADER: usize = 14;

// Offsets in every header but the first of OS/2.
const WIDTH: usize = 4;
const HEIGHT: usize = 8;
const BITS: usize = 14;
const COMPRESSION: usize = 16;
const COLOURS_USED: usize = 32;
const MASKS: usize = 40;

const FIRST_OS2_LENGTH: u32 = 12;
const LONGEST_SIDE: u32 = 32_767;
const MOST_COLOURS: u32 = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Storage {
    Plain,
    RunLength,
    /// Plain, with the bits of red, green and blue, and of alpha if the header has room for that.
    Masked([u32; 3], Option<u32>),
}

pub(super) struct Header<'a> {
    pub(super) size: Size,
    pub(super) is_top_down: bool,
    pub(super) bits: u8,
    pub(super) storage: Storage,
    pub(super) data: &'a [u8],
    /// From the header's end to the dots.
    palette: &'a [u8],
    colour_length: usize,
    colours_used: u32,
}

impl<'a> Header<'a> {
    pub(super) fn new(file: &'a [u8]) -> Result<Self, Error> {
        if !file.starts_with(b"BM") {
            return Err(Error::NotBmp);
        }
        let length = number(file, HEADER, 4).ok_or(Error::Truncated)?;
        let is_os2 = match length {
            40 | 52 | 56 | 108 | 124 => false,
            // The second header of OS/2 may stop after any field, and the rest count as zeros.
            FIRST_OS2_LENGTH..=64 if length % 4 == 0 || length == 42 || length == 46 => true,
            _ => return Err(Error::Header(length)),
        };
        let header = file.get(HEADER..HEADER + length as usize).ok_or(Error::Truncated)?;
        let field = |offset, bytes| number(header, offset, bytes).unwrap_or(0);
        let (width, height, bits, colour_length) = match length {
            FIRST_OS2_LENGTH => (field(4, 2), field(6, 2), field(10, 2), 3),
            _ => (field(WIDTH, 4), field(HEIGHT, 4), field(BITS, 2), 4),
        };
        let size = Size::new(width, height.cast_signed().unsigned_abs());
        if ![size.width, size.height].iter().all(|side| (1..=LONGEST_SIDE).contains(side)) {
            return Err(Error::Size);
        }

        let data_start = number(file, DATA_START, 4).ok_or(Error::Truncated)? as usize;
        let (before_data, data) = file.split_at_checked(data_start).ok_or(Error::Truncated)?;
        // The masks follow a header that is too short for them.
        let mask = |index: usize| number(before_data, HEADER + MASKS + 4 * index, 4);
        let storage = match (field(COMPRESSION, 4), bits) {
            (0, 1 | 4 | 8 | 16 | 24 | 32) => Storage::Plain,
            (1, 8) | (2, 4) => Storage::RunLength,
            (method @ (3 | 6), 16 | 32) if !is_os2 => {
                let mask = |index| mask(index).ok_or(Error::Damaged);
                let alpha = if method == 6 || length >= 56 { Some(mask(3)?) } else { None };
                Storage::Masked([mask(0)?, mask(1)?, mask(2)?], alpha)
            }
            (0, _) => return Err(Error::Depth(bits as u16)),
            (1 | 2, _) => return Err(Error::Damaged),
            (3 | 6, _) if !is_os2 => return Err(Error::Damaged),
            (method, _) => return Err(Error::Compression(method)),
        };
        let colours_used = field(COLOURS_USED, 4);
        let palette = before_data.get(HEADER + header.len()..);
        let palette = palette.filter(|_| colours_used <= MOST_COLOURS).ok_or(Error::Damaged)?;
        let (is_top_down, bits) = (height.cast_signed() < 0, bits as u8);
        Ok(Self { size, is_top_down, bits, storage, data, palette, colour_length, colours_used })
    }

    /// Each colour as `0xRRGGBB`. Only those before the dots count, whatever the header says.
    pub(super) fn palette(&self) -> impl Iterator<Item = u32> {
        let count = if self.colours_used == 0 { MOST_COLOURS } else { self.colours_used };
        let colour = |index| number(self.palette, index * self.colour_length, 3);
        (0..count as usize).map_while(colour)
    }
}

/// A number of up to four bytes, the lowest first.
pub(super) fn number(bytes: &[u8], offset: usize, length: usize) -> Option<u32> {
    let bytes = bytes.get(offset..)?.get(..length)?;
    Some(bytes.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte)))
}
