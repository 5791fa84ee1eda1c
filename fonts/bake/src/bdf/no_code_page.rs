//! Stands in for `code_page.rs` without the feature `character-sets`, and knows no set.

#[derive(Clone, Copy)]
pub(super) enum CodePage {}

impl CodePage {
    pub(super) fn labelled(_: &str) -> Option<Self> {
        None
    }

    pub(super) fn has_one_byte(self) -> bool {
        match self {}
    }

    pub(super) fn character(self, _: u32) -> Option<char> {
        match self {}
    }
}
