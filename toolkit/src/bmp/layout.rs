//! Where a file keeps its dots and what their values mean.
//!
//! tinybmp parses the header and the palette. The dots are read here, because it misses the masks
//! after a 40-byte header, and the data of a file with masks that declares no length.

use embedded_graphics::pixelcolor::raw::{RawU16, RawU24};
use embedded_graphics::pixelcolor::{Gray8, Rgb555, Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use tinybmp::{ChannelMasks, ColorTable, CompressionMethod, Header, RawBmp, RowOrder};

use super::Error;

// Offsets in the file.
const HEADER_LENGTH: usize = 14;
const WIDTH: usize = 18;
const HEIGHT: usize = 22;
const COLOURS_USED: usize = 46;
const MASKS: usize = 54;

const LONGEST_SIDE: u32 = 32_767;
const MOST_COLOURS: u32 = 1 << 16;
const SHORTEST_WINDOWS_HEADER: u32 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Layout<'a> {
    pub(super) size: Size,
    pub(super) bits: u8,
    pub(super) colours: Colours,
    pub(super) rows: Rows,
    pub(super) data: &'a [u8],
    top_down: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rows {
    Plain { stride: usize },
    RunLength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Colours {
    /// A bit for each of `count` entries.
    Palette {
        dark: [u8; 32],
        count: u32,
    },
    Rgb555,
    Rgb565,
    Rgb888,
}

impl<'a> Layout<'a> {
    pub(super) fn new(file: &'a [u8]) -> Result<Self, Error> {
        check_limits(file)?;
        let raw = RawBmp::from_slice(file).map_err(Error::from_parser)?;
        let header = raw.header();
        let (size, bits) = (header.image_size, header.bpp.bits() as u8);
        let headers_end = HEADER_LENGTH + word(file, HEADER_LENGTH)? as usize;
        let before_data = header.image_data_start.checked_sub(headers_end).ok_or(Error::Damaged)?;
        let data = file.get(header.image_data_start..).ok_or(Error::Truncated)?;
        let rows = match (header.compression_method, bits) {
            (CompressionMethod::Rle4, 4) | (CompressionMethod::Rle8, 8) => Rows::RunLength,
            (CompressionMethod::Rgb, _) | (CompressionMethod::Bitfields, 16 | 32) => {
                let stride = (size.width * u32::from(bits)).div_ceil(32) * 4;
                if data.len() < (stride * size.height) as usize {
                    return Err(Error::Truncated);
                }
                Rows::Plain { stride: stride as usize }
            }
            _ => return Err(Error::Damaged),
        };
        let colours = match raw.color_table() {
            Some(table) if bits <= 8 => Colours::palette(table, before_data / 4),
            _ => Colours::direct(file, header)?,
        };
        let top_down = header.row_order == RowOrder::TopDown;
        Ok(Self { size, bits, colours, rows, data, top_down })
    }

    /// Turns a row of the picture into its place in the file, and back.
    pub(super) fn flip(&self, row: u32) -> u32 {
        if self.top_down { row } else { (self.size.height - 1).wrapping_sub(row) }
    }

    /// The palette index or colour of a dot in plain rows.
    pub(super) fn value_at(&self, Point { x, y }: Point) -> Option<u32> {
        let Rows::Plain { stride } = self.rows else { return None };
        let row = self.data.get(self.flip(y as u32) as usize * stride..)?;
        value(row, x as u32, self.bits)
    }

    /// Checks that each dot of plain rows is in the palette, or is as opaque as the others.
    pub(super) fn check_dots(&self) -> Result<(), Error> {
        let points = Rectangle::new(Point::zero(), self.size).points();
        let mut values = points.filter_map(|point| self.value_at(point));
        match self.colours {
            Colours::Palette { count, .. } if count < 1 << self.bits => {
                values.all(|index| index < count).then_some(()).ok_or(Error::Damaged)
            }
            // Some programs keep alpha in the spare byte, with nothing in the header to say so.
            Colours::Rgb888 if self.bits == 32 => {
                let first = values.next().unwrap_or(0);
                values.all(|value| value >> 24 == first >> 24).then_some(()).ok_or(Error::Channels)
            }
            _ => Ok(()),
        }
    }
}

impl Colours {
    /// `None` for an index beyond the palette.
    pub(super) fn is_dark(&self, value: u32) -> Option<bool> {
        Some(match self {
            Self::Palette { dark, count } => {
                let byte = dark.get(value as usize / 8).filter(|_| value < *count)?;
                byte >> (value % 8) & 1 == 1
            }
            Self::Rgb555 => is_dark(Rgb555::from(RawU16::new(value as u16)).into()),
            Self::Rgb565 => is_dark(Rgb565::from(RawU16::new(value as u16)).into()),
            Self::Rgb888 => is_dark(RawU24::new(value).into()),
        })
    }

    /// Only `room` entries lie before the dots, whatever the header says.
    fn palette(table: &ColorTable<'_>, room: usize) -> Self {
        let bit = |index: usize| u8::from(table.get(index as u32).is_some_and(is_dark));
        let byte = |at: usize| (0..8).fold(0, |byte, index| byte | bit(at * 8 + index) << index);
        Self::Palette { dark: core::array::from_fn(byte), count: table.len().min(room) as u32 }
    }

    fn direct(file: &[u8], header: &Header) -> Result<Self, Error> {
        let masks = match header.compression_method {
            CompressionMethod::Bitfields if header.image_data_start < MASKS + 12 => {
                return Err(Error::Damaged);
            }
            CompressionMethod::Bitfields => Some(ChannelMasks {
                red: word(file, MASKS)?,
                green: word(file, MASKS + 4)?,
                blue: word(file, MASKS + 8)?,
                alpha: 0,
            }),
            _ => None,
        };
        match (header.bpp.bits(), masks) {
            (16, None | Some(ChannelMasks::RGB555)) => Ok(Self::Rgb555),
            (16, Some(ChannelMasks::RGB565)) => Ok(Self::Rgb565),
            (24 | 32, None | Some(ChannelMasks::RGB888)) => Ok(Self::Rgb888),
            _ => Err(Error::Channels),
        }
    }
}

/// The value at `index` among values of `bits` bits each.
pub(super) fn value(bytes: &[u8], index: u32, bits: u8) -> Option<u32> {
    let bits = u32::from(bits);
    let bytes = bytes.get((index * bits / 8) as usize..)?;
    if bits < 8 {
        Some(u32::from(*bytes.first()? << (index * bits % 8)) >> (8 - bits))
    } else {
        let bytes = bytes.get(..bits as usize / 8)?;
        Some(bytes.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte)))
    }
}

fn is_dark(colour: Rgb888) -> bool {
    Gray8::from(colour).luma() < 128
}

fn word(file: &[u8], offset: usize) -> Result<u32, Error> {
    file.get(offset..).and_then(|bytes| value(bytes, 0, 32)).ok_or(Error::Truncated)
}

/// Refuses the numbers that would overflow a 32-bit processor, in tinybmp or here.
fn check_limits(file: &[u8]) -> Result<(), Error> {
    if !file.starts_with(b"BM") {
        return Err(Error::NotBmp);
    }
    let header_length = word(file, HEADER_LENGTH)?;
    let side = |offset| word(file, offset).map(|side| side.cast_signed().unsigned_abs());
    if header_length < SHORTEST_WINDOWS_HEADER {
        Err(Error::Header(header_length))
    } else if side(WIDTH)?.max(side(HEIGHT)?) > LONGEST_SIDE {
        Err(Error::Size)
    } else if word(file, COLOURS_USED)? > MOST_COLOURS {
        Err(Error::Damaged)
    } else {
        Ok(())
    }
}
