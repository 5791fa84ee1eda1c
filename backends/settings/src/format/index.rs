//! Where the newest record of each id lies.

use super::record::Record;

/// What the index knows of one id.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    id: u16,
    serial: u32,
    /// Two pages that hold this record. They are the same unless it has been copied.
    pages: [u8; 2],
}

impl Slot {
    pub(crate) const EMPTY: Self = Self { id: 0, serial: 0, pages: [0; 2] };

    /// The page that has the record's only copy, as a bit. It is 0 if there are two copies, or if a
    /// factory reset has voided the record.
    fn needed_page(&self, least_serial: u32) -> u32 {
        let [page, other] = self.pages;
        u32::from(page == other && self.serial >= least_serial) << page
    }
}

/// A slot for each id from `first_id` on, as far as the slots go. If the flash has more ids than
/// that, it is read again for the rest.
pub(crate) struct Index<'s> {
    /// The first `len` are filled, in the order of their ids.
    slots: &'s mut [Slot],
    len: usize,
    first_id: u16,
    has_overflowed: bool,
}

impl<'s> Index<'s> {
    pub(crate) fn new(slots: &'s mut [Slot]) -> Self {
        Self { slots, len: 0, first_id: 0, has_overflowed: false }
    }

    pub(crate) fn restart(&mut self, first_id: u16) {
        (self.len, self.first_id, self.has_overflowed) = (0, first_id, false);
    }

    pub(crate) fn first_id(&self) -> u16 {
        self.first_id
    }

    /// Where the ids begin that found no slot.
    pub(crate) fn next_id(&self) -> Option<u16> {
        self.slots.last().filter(|_| self.has_overflowed)?.id.checked_add(1)
    }

    /// Takes note of a record in a page. Returns its slot, if it is the newest of its id so far.
    fn note(&mut self, &Record { id, serial, .. }: &Record, page: u8) -> Option<&Slot> {
        if id < self.first_id {
            return None;
        }
        let new = Slot { id, serial, pages: [page; 2] };
        let at = self.filled().partition_point(|slot| slot.id < id);
        if self.filled().get(at).is_none_or(|slot| slot.id != id) {
            self.has_overflowed |= self.len == self.slots.len();
            self.len = self.slots.len().min(self.len + 1);
            // The later slots move up by one. If all were filled, the greatest id falls off.
            let later = self.slots.get_mut(at..self.len)?;
            later.iter_mut().fold(new, |carried, slot| core::mem::replace(slot, carried));
        }
        let slot = self.slots.get_mut(at)?;
        if serial > slot.serial {
            *slot = new;
        } else if serial == slot.serial && page != slot.pages[0] {
            slot.pages[1] = page;
        }
        (serial == slot.serial).then_some(slot)
    }

    /// Takes note of a record in a page. Returns whether it is the newest of its id so far.
    pub(crate) fn insert(&mut self, record: &Record, page: u32) -> bool {
        self.note(record, page as u8).is_some()
    }

    /// Whether the record counts, and no other page has it.
    pub(crate) fn is_needed(&mut self, record: &Record, page: u32, least_serial: u32) -> bool {
        self.note(record, page as u8).is_some_and(|slot| slot.needed_page(least_serial) != 0)
    }

    /// A bit for each page that has the only copy of a record that counts.
    pub(crate) fn needed_pages(&self, least_serial: u32) -> u32 {
        self.filled().iter().fold(0, |pages, slot| pages | slot.needed_page(least_serial))
    }

    /// The ids whose newest record a factory reset has voided.
    pub(crate) fn void_ids(&self, least_serial: u32) -> impl Iterator<Item = u16> {
        self.filled().iter().filter(move |slot| slot.serial < least_serial).map(|slot| slot.id)
    }

    /// Drops the copies in a page that has been erased.
    pub(crate) fn forget(&mut self, page: u32) {
        for Slot { pages: [one, other], .. } in self.slots.iter_mut() {
            if u32::from(*one) == page {
                *one = *other;
            } else if u32::from(*other) == page {
                *other = *one;
            }
        }
    }

    fn filled(&self) -> &[Slot] {
        self.slots.get(..self.len).unwrap_or_default()
    }
}
