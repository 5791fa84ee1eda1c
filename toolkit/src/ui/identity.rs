use super::Scope;
use crate::engine::identity::{Identifier, call_site};
use crate::ui::Ui;

impl Ui<'_> {
    /// Gives the next row an identity of its own, so that the focus follows it when the rows of a
    /// loop are added, removed or sorted. [`open`](Self::open) finds rows by this key too.
    ///
    /// Without a key, a row is known by its place in the source, and in a loop by its turn.
    pub fn key(&mut self, key: u32) -> &mut Self {
        if self.is_before_list_row() {
            self.key_row(key);
        } else {
            self.next.set_key(key);
        }
        self
    }

    /// Like [`key`](Self::key) for all that `body` adds, such as a function with several rows.
    /// After [`enabled(false)`](Self::enabled), all of them are disabled.
    pub fn group<R>(&mut self, key: u32, body: impl FnOnce(&mut Self) -> R) -> R {
        let was_disabled = self.next.disable_all(self.next.is_disabled());
        let outer = self.identifier.enter_group(key);
        if self.is_before_list_row() {
            // A group around a list's one row is that row's key.
            self.key_row(key);
        }
        let result = body(self);
        self.next.clear();
        self.identifier.leave(outer);
        self.next.disable_all(was_disabled);
        result
    }

    fn key_row(&mut self, key: u32) {
        self.identifier.key_row(key);
        self.offer_row_to_route(key);
    }

    /// Notes the application's call site.
    #[track_caller]
    #[inline(always)]
    pub(crate) fn here(&mut self) -> &mut Self {
        self.identifier.set_site(call_site());
        self
    }

    pub(super) fn is_before_list_row(&self) -> bool {
        Identifier::are_lists_in_use() && self.scope == Scope::ListRow
    }
}
