//! Starts the log afresh in one page. The power may fail at any point of it, because a page is
//! erased only when every record that counts is in another one.

use embedded_storage_async::nor_flash::NorFlash;

use super::Log;
use crate::Error;
use crate::record::{MAX_TEXT, Record};
use crate::window::Sight;

/// The record that counts for one id.
struct Newest {
    id: u16,
    serial: u32,
    kind: u8,
    bytes: heapless::Vec<u8, MAX_TEXT>,
    /// The pages that hold a copy of it.
    pages: u32,
}

impl<F: NorFlash> Log<F> {
    /// Makes the log sound, and keeps the newest record of every id, known or not.
    pub(crate) async fn repair(&mut self, name: &str) -> Result<(), Error<F::Error>> {
        // With no page to spare, the first round gathers the records in a damaged one.
        for _ in 0..2 {
            let (page, used) = self.make_room(name).await?;
            let mut from_id = 0;
            while let Some(newest) = self.newest(name, from_id).await? {
                let Newest { id, serial, kind, ref bytes, pages } = newest;
                if pages & 1 << page == 0 {
                    self.store(page, Sight::Page { used }, Record { id, serial, kind, bytes })
                        .await?;
                }
                from_id = u32::from(id) + 1;
            }
            self.erase_all_but(page).await?;
            if self.survey(name, &mut |_, _| {}).await?.is_sound {
                return Ok(());
            }
        }
        Err(Error::Worn)
    }

    /// Voids all records at once with a new label, and then erases them.
    pub(crate) async fn clear(&mut self, name: &str) -> Result<(), Error<F::Error>> {
        let label = Record::label(name, self.survey(name, &mut |_, _| {}).await?.next_serial());
        let (page, used) = self.make_room(name).await?;
        match self.store(page, Sight::Page { used }, label).await {
            // Another program has filled every page.
            Err(Error::Full) => {
                self.erase(page).await?;
                self.store(page, Sight::Page { used: 0 }, label).await?;
            }
            result => result?,
        }
        self.erase_all_but(page).await
    }

    /// Erases a page that can be spared, or else picks the emptiest. Returns it and its used bytes.
    async fn make_room(&mut self, name: &str) -> Result<(u32, u32), Error<F::Error>> {
        for page in 0..self.pages {
            // It has no record, which saves the search below.
            if self.outline(page).await?.used <= Self::WORD {
                return self.erase(page).await.map(|()| (page, 0));
            }
        }
        let (mut needed, mut from_id) = (0, 0);
        while let Some(Newest { id, pages, .. }) = self.newest(name, from_id).await? {
            if pages.is_power_of_two() {
                needed |= pages;
            }
            from_id = u32::from(id) + 1;
        }
        let mut best = (true, u32::MAX, 0);
        for page in 0..self.pages {
            best = best.min((needed & 1 << page != 0, self.outline(page).await?.used, page));
        }
        match best {
            (true, used, page) => Ok((page, used)),
            (false, _, page) => self.erase(page).await.map(|()| (page, 0)),
        }
    }

    /// The newest record of the least id from `from_id` on, unless a factory reset has voided it.
    async fn newest(
        &mut self,
        name: &str,
        mut from_id: u32,
    ) -> Result<Option<Newest>, Error<F::Error>> {
        loop {
            let mut found = None::<Newest>;
            let mut consider =
                |page: u32, Record { id, serial, kind, bytes }: Record| match &mut found {
                    _ if u32::from(id) < from_id => {}
                    Some(best) if (best.id, best.serial) == (id, serial) => best.pages |= 1 << page,
                    Some(best) if best.id < id || best.id == id && best.serial > serial => {}
                    _ => {
                        let bytes = bytes.try_into().unwrap_or_default();
                        found = Some(Newest { id, serial, kind, bytes, pages: 1 << page });
                    }
                };
            let least_serial = self.survey(name, &mut consider).await?.least_serial();
            match found {
                Some(void) if void.serial < least_serial => from_id = u32::from(void.id) + 1,
                _ => return Ok(found),
            }
        }
    }

    async fn erase_all_but(&mut self, kept: u32) -> Result<(), Error<F::Error>> {
        for page in (0..self.pages).filter(|&page| page != kept) {
            self.erase(page).await?;
        }
        Ok(())
    }

    async fn erase(&mut self, page: u32) -> Result<(), Error<F::Error>> {
        if !self.outline(page).await?.is_blank() {
            let start = self.address(page);
            self.flash.erase(start, start + Self::PAGE).await.map_err(Error::Flash)?;
        }
        Ok(())
    }
}
