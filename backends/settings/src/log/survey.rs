//! One pass over the whole log, which changes nothing.

use embedded_storage_async::nor_flash::NorFlash;

use super::{Log, Mark};
use crate::record::{FORMAT_VERSION, LABEL_ID, Record};
use crate::{Condition, Error};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Survey {
    /// The pages are as sequential-storage leaves them after a finished write.
    pub(crate) is_sound: bool,
    is_blank: bool,
    /// The greatest serial number, if any record can be read.
    newest: Option<u32>,
    label: Option<Label>,
}

#[derive(Clone, Copy, Debug)]
struct Label {
    serial: u32,
    version: u8,
    is_ours: bool,
}

impl Survey {
    pub(crate) fn next_serial(&self) -> u32 {
        self.newest.unwrap_or(0) + 1
    }

    pub(crate) fn has_label(&self) -> bool {
        self.label.is_some()
    }

    /// Records below this serial number are from before a factory reset.
    pub(crate) fn least_serial(&self) -> u32 {
        self.label.map_or(0, |label| label.serial)
    }

    pub(crate) fn condition(&self) -> Condition {
        match self.newest {
            _ if self.is_blank => Condition::Blank,
            None => Condition::Unreadable,
            Some(_) if self.is_sound && self.has_label() => Condition::Sound,
            Some(_) => Condition::Damaged,
        }
    }

    /// Refuses a log that is not ours to read or write.
    pub(crate) fn check_label<E>(&self) -> Result<(), Error<E>> {
        match self.label {
            Some(Label { version, .. }) if version > FORMAT_VERSION => {
                Err(Error::NewerFormat(version))
            }
            Some(Label { is_ours: false, .. }) => Err(Error::OtherApplication),
            _ => Ok(()),
        }
    }
}

impl<F: NorFlash> Log<F> {
    /// Visits every record that can be read, with its page, in no order of age.
    pub(crate) async fn survey(
        &mut self,
        name: &str,
        visit: &mut dyn FnMut(u32, Record),
    ) -> Result<Survey, Error<F::Error>> {
        let (mut newest, mut label) = (None, None::<Label>);
        let mut note = |page, record: Record| {
            let Record { id, serial, kind: version, bytes } = record;
            newest = newest.max(Some(serial));
            if id == LABEL_ID && label.is_none_or(|label| serial >= label.serial) {
                let is_ours = version == FORMAT_VERSION && bytes == name.as_bytes();
                label = Some(Label { serial, version, is_ours });
            }
            visit(page, record);
        };
        let (mut blank, mut in_use, mut is_whole) = (0_u32, 0_u32, true);
        for page in 0..self.pages {
            let outline = self.outline(page).await?;
            match outline.marks {
                _ if outline.is_blank() => blank |= 1 << page,
                [Mark::Set, Mark::Erased] => in_use |= 1 << page,
                [Mark::Set, Mark::Set] => {}
                _ => is_whole = false,
            }
            if outline.used > 0 {
                is_whole &= self.read_page(page, outline.used, &mut note).await?;
            }
        }
        let is_blank = blank.count_ones() == self.pages;
        let is_sound = is_blank || is_whole && is_ring(self.pages, in_use, blank);
        Ok(Survey { is_sound, is_blank, newest, label })
    }
}

/// Whether one page is in use, and all blank pages, of which there is one at least, come next.
fn is_ring(pages: u32, in_use: u32, blank: u32) -> bool {
    if !in_use.is_power_of_two() || blank == 0 {
        return false;
    }
    (in_use.trailing_zeros() + 1..)
        .take(blank.count_ones() as usize)
        .all(|page| blank & 1 << page.checked_sub(pages).unwrap_or(page) != 0)
}
