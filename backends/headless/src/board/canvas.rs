//! The PC's copy of the glass, as the bytes of its bands.

use monoui_mirror::wire::{self, MOST_CELLS, MOST_DOTS, Status, cell, piece};
use monoui_sim::Bitmap;

use crate::picture::{Contents, Look};

const BANDS: usize = MOST_DOTS.height as usize / 8;
const BAND_BYTES: usize = MOST_CELLS.width as usize * cell::BYTES;
const _: () = assert!(MOST_CELLS.height as usize <= BANDS);
const _: () = assert!(MOST_DOTS.width as usize <= BAND_BYTES);

/// It has room for any glass, since pieces come before the status that gives the size.
#[derive(Debug)]
pub(super) struct Canvas(Vec<[u8; BAND_BYTES]>);

/// A size that is within the protocol's limits.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    width: usize,
    height: usize,
    has_cells: bool,
}

impl Extent {
    /// Fails with the reason if the size is absurd.
    pub(super) fn of(status: Status) -> Result<Self, String> {
        let (has_cells, width, height) =
            (status.has(Status::CELLS), status.size.width, status.size.height);
        let (most, unit) = if has_cells { (MOST_CELLS, "cells") } else { (MOST_DOTS, "dots") };
        if (1..=most.width).contains(&width) && (1..=most.height).contains(&height) {
            return Ok(Self { width: width as usize, height: height as usize, has_cells });
        }
        Err(format!(
            "the device claims a glass of {width}x{height} {unit}, and a mirror has 1x1 to {}x{}",
            most.width, most.height
        ))
    }

    /// How many bands it has, and how many bytes each.
    pub(super) fn bands(self) -> (usize, usize) {
        match self.has_cells {
            true => (self.height, self.width * cell::BYTES),
            false => (self.height.div_ceil(8), self.width),
        }
    }
}

impl Canvas {
    pub(super) fn new() -> Self {
        Self(vec![[0; BAND_BYTES]; BANDS])
    }

    /// Takes a message, and returns whether it is a piece. What lies outside any glass is dropped.
    pub(super) fn paint(&mut self, message: &[u8]) -> bool {
        let Some((band, offset, bytes)) = piece::read(message) else { return false };
        let places = self.0.get_mut(usize::from(band)).into_iter().flatten().skip(offset);
        places.zip(bytes).for_each(|(place, byte)| *place = byte);
        true
    }

    pub(super) fn check(&self, extent: Extent) -> u32 {
        wire::picture_check(&self.bands(extent).map(wire::band_checks).collect::<Vec<_>>())
    }

    pub(super) fn contents(&self, extent: Extent) -> Contents {
        if !extent.has_cells {
            let dot = |x: usize, y: usize| self.0[y / 8][x] >> (y % 8) & 1 != 0;
            return Contents::Dots(Bitmap::from_fn(extent.width, extent.height, dot));
        }
        let row = |band: &[u8]| {
            band.as_chunks().0.iter().map(|bytes| Look::of_cell(cell::read(*bytes))).collect()
        };
        Contents::Cells(self.bands(extent).map(row).collect())
    }

    fn bands(&self, extent: Extent) -> impl Iterator<Item = &[u8]> {
        let (count, bytes) = extent.bands();
        self.0[..count].iter().map(move |band| &band[..bytes])
    }
}
