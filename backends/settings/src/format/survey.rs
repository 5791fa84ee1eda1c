//! What one pass over all pages finds.

use super::record::{FORMAT_VERSION, LABEL_ID, Record};
use crate::{Condition, Error};

/// The first word of a page is set once the page is in use, and the last once it is full.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Erased,
    Set,
    Garbled,
}

/// A place in the range.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub(crate) page: u32,
    pub(crate) offset: u32,
}

/// The pages, which are used in a ring.
#[derive(Clone, Copy, Default)]
pub(crate) struct Ring {
    pub(crate) pages: u32,
    /// A bit for each page.
    pub(crate) blank: u32,
    /// Where the next item goes.
    pub(crate) head: Position,
}

impl Ring {
    pub(crate) fn after(&self, page: u32) -> u32 {
        if page + 1 < self.pages { page + 1 } else { 0 }
    }

    pub(crate) fn is_blank(&self, page: u32) -> bool {
        self.blank >> page & 1 == 1
    }

    /// Whether all blank pages, of which there is one at least, come next after the head.
    fn is_in_order(&self) -> bool {
        let (mut rest, mut page) = (*self, self.after(self.head.page));
        while rest.is_blank(page) {
            rest.blank ^= 1 << page;
            page = self.after(page);
        }
        self.blank != 0 && rest.blank == 0
    }
}

#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) ring: Ring,
    /// Where the items end in the page that has the most room.
    pub(crate) emptiest: Position,
    /// The greatest serial number.
    pub(crate) newest_serial: u32,
    /// The label's serial number. Records with a lower one are from before a factory reset.
    pub(crate) least_serial: u32,
    /// The label's format, and whether it is this application's.
    label: Option<(u8, bool)>,
    pages_in_use: u8,
    has_records: bool,
    has_damage: bool,
}

impl Survey {
    pub(crate) fn note_record(&mut self, record: &Record, name: &str) {
        (self.newest_serial, self.has_records) = (self.newest_serial.max(record.serial), true);
        if record.id == LABEL_ID && record.serial >= self.least_serial {
            let is_ours = record.kind == FORMAT_VERSION && record.bytes == name.as_bytes();
            (self.label, self.least_serial) = (Some((record.kind, is_ours)), record.serial);
        }
    }

    /// Call it for each page, in order. `end` is where that page's items end.
    pub(crate) fn note_page(&mut self, end: Position, marks: [Mark; 2], contents: Contents) {
        match (marks, contents) {
            ([Mark::Erased, Mark::Erased], Contents::Nothing) => self.ring.blank |= 1 << end.page,
            (_, Contents::Damage) => self.has_damage = true,
            ([Mark::Set, Mark::Erased], _) => {
                (self.ring.head, self.pages_in_use) = (end, self.pages_in_use + 1);
            }
            ([Mark::Set, Mark::Set], _) => {}
            _ => self.has_damage = true,
        }
        if self.ring.pages == 0 || end.offset < self.emptiest.offset {
            self.emptiest = end;
        }
        self.ring.pages += 1;
    }

    /// Whether the pages are as a finished save leaves them, so that the next can go on from there.
    pub(crate) fn is_sound(&self) -> bool {
        !self.has_damage && self.pages_in_use == 1 && self.ring.is_in_order()
    }

    pub(crate) fn has_label(&self) -> bool {
        self.label.is_some()
    }

    pub(crate) fn condition(&self) -> Condition {
        if self.ring.blank == u32::MAX >> (32 - self.ring.pages) {
            Condition::Blank
        } else if !self.has_records {
            Condition::Unreadable
        } else if self.is_sound() && self.has_label() {
            Condition::Sound
        } else {
            Condition::Damaged
        }
    }

    /// Refuses a log that is not ours to read or write.
    pub(crate) fn check_label<E>(&self) -> Result<(), Error<E>> {
        match self.label {
            Some((version, _)) if version > FORMAT_VERSION => Err(Error::NewerFormat(version)),
            Some((_, false)) => Err(Error::OtherApplication),
            _ => Ok(()),
        }
    }
}

/// What lies between the marks of a page.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Contents {
    Nothing,
    Records,
    /// Something that is no record, with or without records.
    Damage,
}
