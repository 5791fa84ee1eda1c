//! The sizes of things on one kind of flash.

use core::ops::Range;

use super::record::PREFIX_LEN;

/// A set of pages is kept as the bits of a `u32`, so there can be no more.
const MAX_PAGES: u32 = 32;
pub(crate) const MAX_WORD: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    sector: u32,
    pub(crate) word: u32,
    pub(crate) page: u32,
}

impl Layout {
    /// `sector` is how many bytes the flash erases at once, and `word` how many it reads and
    /// writes.
    pub(crate) const fn new(sector: usize, word: usize) -> Option<Self> {
        // Small sectors are joined, so that a page holds several of the longest records.
        match 1024_usize.checked_next_multiple_of(sector) {
            Some(page) if word.is_power_of_two() && word <= MAX_WORD => {
                // At least 4, so that a chip's blocking and async drivers, which may differ in what
                // they can read, agree on the format.
                let word = if word < 4 { 4 } else { word as u32 };
                Some(Self { sector: sector as u32, word, page: page as u32 })
            }
            _ => None,
        }
    }

    /// How many pages the range has, if a store can use it.
    pub(crate) const fn pages(self, range: &Range<u32>) -> Option<u32> {
        let len = range.end.saturating_sub(range.start);
        let is_whole = range.start.is_multiple_of(self.sector) && len.is_multiple_of(self.page);
        match len.checked_div(self.page) {
            Some(pages @ 2..=MAX_PAGES) if is_whole => Some(pages),
            _ => None,
        }
    }

    /// Where in a page the items end, and the mark of a full page lies.
    pub(crate) const fn last_word(self) -> u32 {
        self.page - self.word
    }

    pub(crate) const fn header_len(self) -> u32 {
        self.padded(8)
    }

    /// The flash that a record takes, if its value has `len` bytes.
    pub(crate) const fn footprint(self, len: usize) -> u32 {
        self.header_len() + self.padded((PREFIX_LEN + len) as u32)
    }

    /// Rounds up to whole words.
    pub(crate) const fn padded(self, len: u32) -> u32 {
        (len + self.word - 1) & !(self.word - 1)
    }

    /// The bytes of items that fit if one page stays blank, and each other keeps `spare` free.
    pub(crate) const fn capacity(self, pages: u32, spare: u32) -> u32 {
        (pages - 1) * (self.last_word() - self.word).saturating_sub(spare)
    }
}
