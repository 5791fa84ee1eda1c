//! Reads and appends records, through sequential-storage.

mod rebuild;
mod survey;

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::Error as MapError;
use sequential_storage::cache::{Cache, CacheImpl};
use sequential_storage::map::{MapConfig, MapStorage};

pub(crate) use self::survey::Survey;
use crate::Error;
use crate::record::{Buffer, PREFIX_LEN, Record};
use crate::window::{Chunk, ERASED, Failure, Sight, Window};

/// A set of pages is the bits of a `u32`.
const MAX_PAGES: u32 = 32;
/// What sequential-storage puts before each record.
const ITEM_HEADER_LEN: u32 = 8;

pub(crate) struct Log<F> {
    flash: F,
    start: u32,
    pages: u32,
    buffer: Buffer,
}

/// The first or the last word of a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mark {
    Erased,
    Set,
    Garbled,
}

/// What the bytes of a page say, without a look at its records.
#[derive(Clone, Copy, Debug)]
struct Outline {
    marks: [Mark; 2],
    /// The end of the last word before the closing mark that is not erased.
    used: u32,
}

impl Outline {
    fn is_blank(self) -> bool {
        self.used == 0 && self.marks == [Mark::Erased; 2]
    }
}

impl<F: NorFlash> Log<F> {
    const WORD: u32 = Window::<F>::WORD;
    const PAGE: u32 = Window::<F>::PAGE;
    /// The bytes of a page that hold records.
    pub(crate) const ROOM: u32 = Self::PAGE - 2 * Self::WORD;

    pub(crate) fn new(flash: F, range: Range<u32>) -> Result<Self, Error<F::Error>> {
        let len = range.end.saturating_sub(range.start);
        let is_valid = range.start.is_multiple_of(F::ERASE_SIZE as u32)
            && len.is_multiple_of(Self::PAGE)
            && (2..=MAX_PAGES).contains(&(len / Self::PAGE))
            && range.end as usize <= flash.capacity();
        let log =
            Self { flash, start: range.start, pages: len / Self::PAGE, buffer: Buffer::EMPTY };
        if is_valid { Ok(log) } else { Err(Error::BadRange) }
    }

    /// The flash that a record takes, if its value has `len` bytes.
    pub(crate) const fn footprint(len: usize) -> u32 {
        ITEM_HEADER_LEN.next_multiple_of(Self::WORD)
            + ((PREFIX_LEN + len) as u32).next_multiple_of(Self::WORD)
    }

    /// Adds a record to a log that a [`Survey`] has found sound.
    pub(crate) async fn append(&mut self, record: Record<'_>) -> Result<(), Error<F::Error>> {
        self.store(0, Sight::Whole, record).await
    }

    async fn store(
        &mut self,
        page: u32,
        sight: Sight,
        record: Record<'_>,
    ) -> Result<(), Error<F::Error>> {
        let (mut map, buffer) = self.map(page, sight)?;
        map.store_item_generic(buffer, &record.id, &record).await.map_err(|error| match error {
            MapError::Storage { value: Failure(error), .. } => error,
            MapError::FullStorage | MapError::ItemTooBig => Error::Full,
            // The flash no longer holds what the survey saw.
            _ => Error::Worn,
        })
    }

    /// Visits what can be read of a page. Returns whether that accounts for all of its bytes.
    async fn read_page(
        &mut self,
        page: u32,
        used: u32,
        visit: &mut dyn FnMut(u32, Record),
    ) -> Result<bool, Error<F::Error>> {
        let mut accounted_for = Self::WORD;
        let (mut map, buffer) = self.map(page, Sight::Page { used })?;
        let mut items = map.fetch_all_items(buffer).await.map_err(|error| match error {
            MapError::Storage { value: Failure(error), .. } => error,
            _ => Error::Worn,
        })?;
        loop {
            match items.next::<Record>(buffer).await {
                Ok(Some((id, record))) => {
                    accounted_for += Self::footprint(record.bytes.len());
                    visit(page, Record { id, ..record });
                }
                Ok(None) => return Ok(accounted_for >= used),
                Err(MapError::Storage { value: Failure(error), .. }) => return Err(error),
                // An item that is too long or too short for a record, and is now behind us.
                Err(_) => {}
            }
        }
    }

    #[expect(clippy::type_complexity, reason = "the cache's type has no shorter name")]
    fn map(
        &mut self,
        page: u32,
        sight: Sight,
    ) -> Result<
        (MapStorage<u16, Window<'_, F>, impl CacheImpl<u16> + use<F>>, &mut [u8]),
        Error<F::Error>,
    > {
        let len = Self::PAGE * if let Sight::Whole = sight { self.pages } else { 2 };
        let window = Window { start: self.address(page), flash: &mut self.flash, len, sight };
        let config = MapConfig::try_new(0..len).map_err(|_| Error::BadRange)?;
        Ok((MapStorage::new(window, config, Cache::new_uncached()), &mut self.buffer.0))
    }

    async fn outline(&mut self, page: u32) -> Result<Outline, Error<F::Error>> {
        let (start, last_word) = (self.address(page), Self::PAGE - Self::WORD);
        let marks = [self.mark(start).await?, self.mark(start + last_word).await?];
        let (mut chunk, mut end) = (Chunk([0; 32]), last_word);
        while end > 0 {
            let from = end.saturating_sub(chunk.0.len() as u32);
            let bytes = chunk.0.get_mut(..(end - from) as usize).unwrap_or_default();
            self.flash.read(start + from, bytes).await.map_err(Error::Flash)?;
            if let Some(last) = bytes.iter().rposition(|&byte| byte != ERASED) {
                let used = (from + last as u32 + 1).next_multiple_of(Self::WORD);
                return Ok(Outline { marks, used });
            }
            end = from;
        }
        Ok(Outline { marks, used: 0 })
    }

    async fn mark(&mut self, address: u32) -> Result<Mark, Error<F::Error>> {
        let mut chunk = Chunk([0; 32]);
        let word = chunk.0.get_mut(..Self::WORD as usize).unwrap_or_default();
        self.flash.read(address, word).await.map_err(Error::Flash)?;
        let is_all = |value| word.iter().all(|&byte| byte == value);
        Ok(match (is_all(ERASED), is_all(0)) {
            (true, _) => Mark::Erased,
            (_, true) => Mark::Set,
            _ => Mark::Garbled,
        })
    }

    fn address(&self, page: u32) -> u32 {
        self.start + page * Self::PAGE
    }
}
