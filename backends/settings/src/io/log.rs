//! The records in a ring of pages. The power may fail at any point, because a page is erased only
//! when every record in it that counts is in another one too.

use super::pages::Pages;
use super::{NorFlash, in_both_forms};
use crate::Error;
use crate::format::index::{Index, Slot};
use crate::format::layout::Layout;
use crate::format::record::Record;
use crate::format::survey::{Position, Survey};

/// Is called with an id and a record of it, perhaps several times. The last call for an id gives
/// the record that counts, or `None` if a factory reset has voided them all.
type Listener<'l> = &'l mut (dyn FnMut(u16, Option<&Record>) + 'l);

pub(super) struct Log<'a, F> {
    pages: Pages<'a, F>,
    name: &'static str,
    index: Index<'a>,
    /// What the last read found. Its ring is kept up to date with each write and erase.
    survey: Survey,
}

#[in_both_forms]
impl<'a, F: NorFlash> Log<'a, F> {
    const LAYOUT: Layout = Pages::<F>::LAYOUT;

    pub(super) fn new(pages: Pages<'a, F>, name: &'static str, slots: &'a mut [Slot]) -> Self {
        Self { pages, name, index: Index::new(slots), survey: Survey::default() }
    }

    /// Reads all pages. It comes before any other call.
    pub(super) async fn read(
        &mut self,
        listener: Listener<'_>,
    ) -> Result<&Survey, Error<F::Error>> {
        let mut next_id = Some(0);
        while let Some(first_id) = next_id {
            self.survey = self.scan(first_id, listener).await?;
            self.index.void_ids(self.survey.least_serial).for_each(|id| listener(id, None));
            next_id = self.index.next_id();
        }
        Ok(&self.survey)
    }

    /// Makes the log sound, and gives it a label if it has none.
    pub(super) async fn prepare(&mut self) -> Result<(), Error<F::Error>> {
        // If no page can be spared, the first round gathers records in the emptiest page. That may
        // be a damaged one, which a second round then empties.
        let mut rounds = 0..2;
        while !self.survey.is_sound() {
            rounds.next().ok_or(Error::Worn)?;
            self.start_afresh().await?;
            // Each page that this empties has room for the records of the next.
            let mut page = self.survey.ring.head.page;
            for _ in 1..self.pages.count {
                page = self.survey.ring.after(page);
                self.reclaim(page).await?;
            }
            self.read(&mut |_, _| {}).await?;
        }
        if self.survey.has_label() {
            Ok(())
        } else {
            self.append(&Record::label(self.name, 0)).await
        }
    }

    pub(super) fn take_serial(&mut self) -> u32 {
        self.survey.newest_serial += 1;
        self.survey.newest_serial
    }

    /// Adds a record to a sound log.
    pub(super) async fn append(&mut self, record: &Record<'_>) -> Result<(), Error<F::Error>> {
        let mut turns = 1..self.pages.count;
        while !self.has_room(Self::LAYOUT.footprint(record.bytes.len())) {
            turns.next().ok_or(Error::Full)?;
            self.turn_page().await?;
            self.reclaim(self.survey.ring.after(self.survey.ring.head.page)).await?;
        }
        self.pages.item.set(record);
        self.write_item().await
    }

    /// Voids all records at once with a new label, and then erases them.
    pub(super) async fn clear(&mut self) -> Result<(), Error<F::Error>> {
        self.start_afresh().await?;
        let kept = self.survey.ring.head.page;
        if !self.has_room(Self::LAYOUT.footprint(self.name.len())) {
            // Another program has filled every page.
            self.begin_page(kept).await?;
        }
        let label = Record::label(self.name, self.take_serial());
        self.append(&label).await?;
        for page in (0..self.pages.count).filter(|&page| page != kept) {
            self.erase(page).await?;
        }
        Ok(())
    }

    /// One pass over all pages, which fills the index from `first_id` on.
    async fn scan(
        &mut self,
        first_id: u16,
        listener: Listener<'_>,
    ) -> Result<Survey, Error<F::Error>> {
        let mut survey = Survey::default();
        self.index.restart(first_id);
        for page in 0..self.pages.count {
            let mut reading = self.pages.begin_reading(page).await?;
            while self.pages.read_next(&mut reading).await? {
                let record = self.pages.item.record();
                survey.note_record(&record, self.name);
                if self.index.insert(&record, page) {
                    listener(record.id, Some(&record));
                }
            }
            let first = self.pages.mark(page, 0).await?;
            let last = self.pages.mark(page, Self::LAYOUT.last_word()).await?;
            survey.note_page(reading.at, [first, last], reading.contents);
        }
        Ok(survey)
    }

    /// Makes the index begin at `first_id`. That takes a read only if there are more ids than
    /// slots.
    async fn index_from(&mut self, first_id: u16) -> Result<(), Error<F::Error>> {
        if self.index.first_id() != first_id {
            self.scan(first_id, &mut |_, _| {}).await?;
        }
        Ok(())
    }

    /// Moves the head to a page that can be spared, or else to the end of the emptiest.
    async fn start_afresh(&mut self) -> Result<(), Error<F::Error>> {
        let (mut needed, mut next_id) = (0, Some(0));
        while let Some(first_id) = next_id {
            self.index_from(first_id).await?;
            needed |= self.index.needed_pages(self.survey.least_serial);
            next_id = self.index.next_id();
        }
        let spare = if self.survey.ring.blank == 0 { !needed } else { self.survey.ring.blank };
        self.survey.ring.head = self.survey.emptiest;
        match (0..self.pages.count).find(|page| spare >> page & 1 == 1) {
            Some(page) => self.begin_page(page).await,
            None => Ok(()),
        }
    }

    /// Copies to the head each record that counts and is in no other page, even if this firmware
    /// does not know its id. Then erases the page.
    async fn reclaim(&mut self, page: u32) -> Result<(), Error<F::Error>> {
        let least_serial = self.survey.least_serial;
        let mut next_id = (!self.survey.ring.is_blank(page)).then_some(0);
        while let Some(first_id) = next_id {
            self.index_from(first_id).await?;
            let mut reading = self.pages.begin_reading(page).await?;
            while self.pages.read_next(&mut reading).await? {
                if self.index.is_needed(&self.pages.item.record(), page, least_serial) {
                    if !self.has_room(self.pages.item_len()) {
                        self.turn_page().await?;
                    }
                    self.write_item().await?;
                }
            }
            if self.index.needed_pages(least_serial) >> page & 1 == 1 {
                // A record that could be read a moment ago no longer can.
                return Err(Error::Worn);
            }
            next_id = self.index.next_id();
        }
        self.erase(page).await
    }

    fn has_room(&self, len: u32) -> bool {
        self.survey.ring.head.offset + len <= Self::LAYOUT.last_word()
    }

    async fn write_item(&mut self) -> Result<(), Error<F::Error>> {
        let head = self.survey.ring.head;
        self.pages.write_item(head).await?;
        self.survey.ring.head.offset += self.pages.item_len();
        self.index.insert(&self.pages.item.record(), head.page);
        Ok(())
    }

    /// Marks the head's page as full, and begins the next.
    async fn turn_page(&mut self) -> Result<(), Error<F::Error>> {
        let ring = self.survey.ring;
        let next = ring.after(ring.head.page);
        if !ring.is_blank(next) {
            return Err(Error::Full);
        }
        self.pages.set_mark(ring.head.page, Self::LAYOUT.last_word()).await?;
        self.begin_page(next).await
    }

    async fn begin_page(&mut self, page: u32) -> Result<(), Error<F::Error>> {
        self.erase(page).await?;
        self.survey.ring.blank &= !(1 << page);
        self.survey.ring.head = Position { page, offset: Self::LAYOUT.word };
        self.pages.set_mark(page, 0).await
    }

    async fn erase(&mut self, page: u32) -> Result<(), Error<F::Error>> {
        if !self.survey.ring.is_blank(page) {
            self.pages.erase(page).await?;
            self.survey.ring.blank |= 1 << page;
            self.index.forget(page);
        }
        Ok(())
    }
}
