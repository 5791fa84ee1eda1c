//! Reads and writes the marks and the items of pages.

use core::ops::Range;

use super::{NorFlash, in_both_forms};
use crate::Error;
use crate::format::item::{Chunk, ERASED, Item};
use crate::format::layout::{Layout, MAX_WORD};
use crate::format::survey::{Contents, Mark, Position};

pub(super) struct Pages<'f, F> {
    flash: &'f mut F,
    start: u32,
    pub(super) count: u32,
    /// The item that was read last, or is to be written next.
    pub(super) item: Item,
}

/// How far a page has been read.
pub(super) struct Reading {
    pub(super) at: Position,
    pub(super) contents: Contents,
    /// From here to the last word the page is erased.
    erased_from: u32,
}

#[in_both_forms]
impl<'f, F: NorFlash> Pages<'f, F> {
    pub(super) const LAYOUT: Layout = {
        let word = if F::WRITE_SIZE > F::READ_SIZE { F::WRITE_SIZE } else { F::READ_SIZE };
        Layout::new(F::ERASE_SIZE, word)
            .expect("the flash must read and write words of 1, 2, 4, 8, 16 or 32 bytes")
    };

    pub(super) fn new(flash: &'f mut F, range: &Range<u32>) -> Option<Self> {
        let count = Self::LAYOUT.pages(range).filter(|_| range.end as usize <= flash.capacity())?;
        Some(Self { flash, start: range.start, count, item: Item::EMPTY })
    }

    /// Searches from the back of the page for the end of what was written, since from the front
    /// damage could look like that end.
    pub(super) async fn begin_reading(&mut self, page: u32) -> Result<Reading, Error<F::Error>> {
        let (first, mut erased_from) = (Self::LAYOUT.word, Self::LAYOUT.last_word());
        let (address, mut chunk) = (self.address(Position { page, offset: 0 }), Chunk([0; 64]));
        while erased_from > first {
            let bytes = chunk.first(erased_from - first);
            erased_from -= bytes.len() as u32;
            self.flash.read(address + erased_from, bytes).await.map_err(Error::Flash)?;
            if let Some(last) = bytes.iter().rposition(|&byte| byte != ERASED) {
                erased_from += last as u32 + 1;
                break;
            }
        }
        Ok(Reading {
            at: Position { page, offset: first },
            contents: Contents::Nothing,
            erased_from,
        })
    }

    /// Reads on to the next sound record, and returns whether there is one.
    pub(super) async fn read_next(&mut self, page: &mut Reading) -> Result<bool, Error<F::Error>> {
        let mut is_second_try = false;
        while page.at.offset < page.erased_from {
            let (len, is_sound) = self.read_item(page.at).await?;
            if is_sound {
                page.at.offset += len;
                page.contents = page.contents.max(Contents::Records);
                return Ok(true);
            }
            // An item is read twice before it counts as damage, since a bus can garble one read.
            if is_second_try {
                page.at.offset += len;
                page.contents = Contents::Damage;
            }
            is_second_try = !is_second_try;
        }
        Ok(false)
    }

    /// Returns how far on the next item may begin, and whether this is a sound record.
    async fn read_item(&mut self, at: Position) -> Result<(u32, bool), Error<F::Error>> {
        let (address, header_len) = (self.address(at), Self::LAYOUT.header_len());
        self.flash.read(address, self.item.header.first(header_len)).await.map_err(Error::Flash)?;
        let len = self.item_len();
        if !self.item.has_sound_len() || at.offset + len > Self::LAYOUT.last_word() {
            return Ok((Self::LAYOUT.word, false));
        }
        let body = self.item.body.first(len - header_len);
        if !body.is_empty() {
            self.flash.read(address + header_len, body).await.map_err(Error::Flash)?;
        }
        Ok((len, self.item.has_sound_record()))
    }

    /// The flash that the item takes.
    pub(super) fn item_len(&self) -> u32 {
        Self::LAYOUT.header_len() + Self::LAYOUT.padded(self.item.len().into())
    }

    pub(super) async fn write_item(&mut self, at: Position) -> Result<(), Error<F::Error>> {
        let (address, header_len) = (self.address(at), Self::LAYOUT.header_len());
        let body_len = self.item_len() - header_len;
        Self::write(self.flash, address, self.item.header.first(header_len)).await?;
        Self::write(self.flash, address + header_len, self.item.body.first(body_len)).await
    }

    pub(super) async fn mark(&mut self, page: u32, offset: u32) -> Result<Mark, Error<F::Error>> {
        let (address, mut chunk) = (self.address(Position { page, offset }), Chunk([0; MAX_WORD]));
        let word = chunk.first(Self::LAYOUT.word);
        self.flash.read(address, word).await.map_err(Error::Flash)?;
        Ok(match word.iter().fold((ERASED, 0), |(all, any), byte| (all & byte, any | byte)) {
            (ERASED, _) => Mark::Erased,
            (_, 0) => Mark::Set,
            _ => Mark::Garbled,
        })
    }

    /// Leaves a mark alone that is not erased, since no word may be written twice.
    pub(super) async fn set_mark(&mut self, page: u32, offset: u32) -> Result<(), Error<F::Error>> {
        if self.mark(page, offset).await? != Mark::Erased {
            return Ok(());
        }
        let address = self.address(Position { page, offset });
        Self::write(self.flash, address, Chunk([0; MAX_WORD]).first(Self::LAYOUT.word)).await
    }

    pub(super) async fn erase(&mut self, page: u32) -> Result<(), Error<F::Error>> {
        let address = self.address(Position { page, offset: 0 });
        self.flash.erase(address, address + Self::LAYOUT.page).await.map_err(Error::Flash)
    }

    /// Reads everything back, so that no page is erased after a bad copy of it was made.
    async fn write(flash: &mut F, mut address: u32, bytes: &[u8]) -> Result<(), Error<F::Error>> {
        flash.write(address, bytes).await.map_err(Error::Flash)?;
        let mut chunk = Chunk([0; MAX_WORD]);
        for written in bytes.chunks(MAX_WORD) {
            let found = chunk.first(written.len() as u32);
            flash.read(address, found).await.map_err(Error::Flash)?;
            if found != written {
                return Err(Error::Worn);
            }
            address += MAX_WORD as u32;
        }
        Ok(())
    }

    fn address(&self, at: Position) -> u32 {
        self.start + at.page * Self::LAYOUT.page + at.offset
    }
}
