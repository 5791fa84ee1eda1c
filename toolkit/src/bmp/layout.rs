//! Where a file keeps its dots.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::Error;
use super::header::{Header, Storage, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Layout<'a> {
    pub(super) size: Size,
    pub(super) bits: u8,
    pub(super) rows: Rows,
    pub(super) data: &'a [u8],
    is_top_down: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rows {
    Plain { stride: usize },
    RunLength,
}

impl<'a> Layout<'a> {
    pub(super) fn new(header: &Header<'a>) -> Result<Self, Error> {
        let &Header { size, bits, data, is_top_down, .. } = header;
        let stride = (size.width * u32::from(bits)).div_ceil(32) * 4;
        let rows = match header.storage {
            Storage::RunLength => Rows::RunLength,
            _ if data.len() < (stride * size.height) as usize => return Err(Error::Truncated),
            _ => Rows::Plain { stride: stride as usize },
        };
        Ok(Self { size, bits, rows, data, is_top_down })
    }

    /// Turns a row of the picture into its place in the file, and back.
    pub(super) fn flip(&self, row: u32) -> u32 {
        if self.is_top_down { row } else { (self.size.height - 1).wrapping_sub(row) }
    }

    /// The palette index or colour of a dot in plain rows.
    pub(super) fn value_at(&self, Point { x, y }: Point) -> Option<u32> {
        let Rows::Plain { stride } = self.rows else { return None };
        let row = self.data.get(self.flip(y as u32) as usize * stride..)?;
        value(row, x as u32, self.bits)
    }

    /// The value of every dot, or nothing if the rows are run-length encoded.
    pub(super) fn values(&self) -> impl Iterator<Item = u32> {
        Rectangle::new(Point::zero(), self.size).points().map_while(|point| self.value_at(point))
    }
}

/// The value at `index` among values of `bits` bits each.
pub(super) fn value(bytes: &[u8], index: u32, bits: u8) -> Option<u32> {
    let bits = u32::from(bits);
    let offset = (index * bits / 8) as usize;
    if bits < 8 {
        Some(u32::from(*bytes.get(offset)? << (index * bits % 8)) >> (8 - bits))
    } else {
        number(bytes, offset, bits as usize / 8)
    }
}
