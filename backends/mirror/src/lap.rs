//! Which bytes of the picture go next.
//!
//! A *lap* goes once over the bands that were due when it began, and ends with a status unless
//! there is nothing to tell. What changes meanwhile waits for the next, so no band starves however
//! slow the line is.

use core::mem::{replace, take};
use core::ops::Range;

use crate::wire::{self, piece};

#[derive(Debug)]
pub(crate) struct Lap<const BANDS: usize> {
    is_running: bool,
    /// The bands of the next lap, and of this one. Bit `n` also stands for band `n + 8` and so on.
    due: u8,
    bands: u8,
    /// Whether the next lap sends what has not changed too, and whether this one does.
    wants_all: bool,
    sends_all: bool,
    has_found_change: bool,
    next_band: u8,
    /// The bytes that are still to go of the band that was drawn last, which is `next_band - 1`.
    unsent: Range<u16>,
    /// The CRC of what the PC should have in each half of each band. A copy would take too much
    /// RAM.
    checks: [[u32; 2]; BANDS],
}

impl<const BANDS: usize> Lap<BANDS> {
    pub(crate) const NEW: Self = Self {
        is_running: false,
        due: 0,
        bands: 0,
        wants_all: false,
        sends_all: false,
        has_found_change: false,
        next_band: 0,
        unsent: 0..0,
        checks: [[0; 2]; BANDS],
    };

    pub(crate) fn note_changes(&mut self, bands: u8) {
        self.due |= bands;
    }

    pub(crate) fn want_all(&mut self) {
        (self.wants_all, self.due) = (true, u8::MAX);
    }

    /// Gives this lap up. The next sends everything.
    pub(crate) fn abandon(&mut self) {
        (self.is_running, self.unsent) = (false, 0..0);
        self.want_all();
    }

    pub(crate) fn is_running(&self) -> bool {
        self.is_running
    }

    pub(crate) fn is_due(&self) -> bool {
        self.due != 0
    }

    pub(crate) fn begin(&mut self) {
        (self.is_running, self.has_found_change, self.next_band) = (true, false, 0);
        (self.bands, self.sends_all) = (take(&mut self.due), take(&mut self.wants_all));
    }

    /// The next band to draw, of the first `count`.
    pub(crate) fn next_band(&mut self, count: u8) -> Option<u8> {
        let band = (self.next_band..count).find(|band| self.bands >> (band % 8) & 1 != 0)?;
        self.next_band = band + 1;
        Some(band)
    }

    /// Takes the bytes of the band that `next_band` gave, and queues the halves that have to be
    /// sent.
    pub(crate) fn compare(&mut self, bytes: &[u8]) {
        let Some(known) = self.checks.get_mut(usize::from(self.next_band.wrapping_sub(1))) else {
            return;
        };
        let [left, right] = wire::band_checks(bytes);
        let [known_left, known_right] = replace(known, [left, right]);
        let (middle, end) = (wire::middle(bytes.len()).min(bytes.len()), bytes.len());
        let start = if left != known_left || self.sends_all { 0 } else { middle };
        let end = if right != known_right || self.sends_all { end } else { middle };
        self.unsent = start as u16..end as u16;
        self.has_found_change |= start < end;
    }

    /// The band and the bytes of the next piece.
    pub(crate) fn next_piece(&mut self) -> Option<(u8, Range<usize>)> {
        let end = self.unsent.end.min(self.unsent.start + piece::MOST_BYTES as u16);
        let start = replace(&mut self.unsent.start, end);
        (start < end).then_some((self.next_band.wrapping_sub(1), start.into()..end.into()))
    }

    /// Ends the lap, and returns whether it has sent anything.
    pub(crate) fn finish(&mut self) -> bool {
        self.is_running = false;
        self.has_found_change
    }

    /// The check of the picture, which has `count` bands.
    pub(crate) fn check(&self, count: u8) -> u32 {
        wire::picture_check(self.checks.get(..count.into()).unwrap_or_default())
    }
}
