//! A set of settings, by their places in the list.

/// More numbers than fit in a page of 4 KiB. Each 32 cost a [`Report`](crate::Report) 8 bytes.
pub(crate) const MAX_SETTINGS: usize = 256;

#[derive(Clone, Copy, Default)]
pub(crate) struct Places([u32; MAX_SETTINGS / 32]);

impl Places {
    pub(crate) fn insert(&mut self, place: usize) {
        if let Some(word) = self.0.get_mut(place / 32) {
            *word |= 1 << (place % 32);
        }
    }

    pub(crate) fn contains(&self, place: usize) -> bool {
        self.0.get(place / 32).is_some_and(|word| word >> (place % 32) & 1 == 1)
    }
}
