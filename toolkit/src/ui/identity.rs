use core::panic::Location;

use super::Scope;
use crate::in_use;
use crate::paint::Digest;
use crate::ui::Ui;

impl Ui<'_> {
    /// Gives the next row an identity of its own, so that the focus follows it when the rows of a
    /// loop are added, removed or sorted. [`open`](Self::open) finds rows by this key too,
    /// unless it is `u32::MAX`.
    ///
    /// Without a key, a row is known by its place in the source, and in a loop by its turn.
    pub fn key(&mut self, key: u32) -> &mut Self {
        // No route leads to a list's row, and its group is in its key.
        self.next.key = match self.scope {
            Scope::ListRow if in_use::LISTS.is_set() => Digest(self.next.key).mixed(key).0,
            _ => key.wrapping_add(1),
        };
        self
    }

    /// Like [`key`](Self::key) for all that `body` adds, such as a function with several rows.
    /// After [`enabled(false)`](Self::enabled), all of them are disabled.
    pub fn group<R>(&mut self, key: u32, body: impl FnOnce(&mut Self) -> R) -> R {
        in_use::SALT.set();
        let outer = (self.salt, self.scan.is_disabled);
        self.scan.is_disabled = self.is_next_disabled();
        if self.scope == Scope::ListRow {
            // There is one row, and the salt is the list's.
            self.key(key);
        } else {
            self.salt = Digest::SEED.mixed(self.salt).mixed(key).0;
        }
        let result = body(self);
        self.next.clear();
        (self.salt, self.scan.is_disabled) = outer;
        result
    }

    /// Notes the application's call site.
    #[track_caller]
    #[inline(always)]
    pub(crate) fn here(&mut self) -> &mut Self {
        self.next.site = call_site();
        self
    }

    /// The call site of the next row or part, with its key and its groups.
    pub(crate) fn site(&self) -> u32 {
        self.salted(self.next.site) ^ Digest(0).mixed(self.next.key).0
    }

    #[inline(always)]
    pub(crate) fn salted(&self, site: u32) -> u32 {
        if in_use::SALT.is_set() { site ^ self.salt } else { site }
    }
}

/// Inlined, this is a constant, and no file name is linked.
#[track_caller]
#[inline(always)]
pub(crate) fn call_site() -> u32 {
    let location = Location::caller();
    let file = location.file().as_bytes();
    // A loop over the whole name would not fold, so its length and 16 bytes before `.rs` stand for it.
    (Digest::SEED.mixed(location.line()).mixed(location.column()).mixed(file.len() as u32))
        .mixed(word_from_end(file, 7))
        .mixed(word_from_end(file, 11))
        .mixed(word_from_end(file, 15))
        .mixed(word_from_end(file, 19))
        .0
}

#[inline(always)]
const fn word_from_end(bytes: &[u8], distance: usize) -> u32 {
    match bytes.split_at_checked(bytes.len().saturating_sub(distance)) {
        Some((_, &[a, b, c, d, ..])) => u32::from_le_bytes([a, b, c, d]),
        _ => 0,
    }
}
