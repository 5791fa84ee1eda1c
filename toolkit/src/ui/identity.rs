use core::panic::Location;

use crate::Ui;
use crate::digest::Digest;

impl Ui<'_> {
    /// Gives the next row an identity of its own, so that the focus follows it when the rows of a
    /// loop are added, removed or sorted. [`open`](Self::open) finds rows by this key too.
    ///
    /// Without a key, a row is known by its place in the source, and in a loop by its turn.
    pub fn key(&mut self, key: u32) -> &mut Self {
        self.next.key = key.wrapping_add(1);
        self
    }

    /// Like [`key`](Self::key) for all that `body` adds, such as a function with several rows.
    pub fn group<R>(&mut self, key: u32, body: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.salt;
        // The rows of a list are known by their position alone.
        if self.scope != super::Scope::ListRow {
            self.salt = Digest::SEED.mixed(outer).mixed(key).0;
        }
        let result = body(self);
        self.salt = outer;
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
        self.next.site ^ self.salt ^ Digest(0).mixed(self.next.key).0
    }
}

/// Inlined, this is a constant, and no file name is linked.
#[track_caller]
#[inline(always)]
pub(crate) fn call_site() -> u32 {
    let location = Location::caller();
    let site = Digest::SEED.mixed(location.line()).mixed(location.column());
    site.mixed(location.file().len() as u32).0
}
