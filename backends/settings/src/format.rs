//! The stored bytes, as `docs/settings-format.md` describes them. Nothing here touches the flash.

pub(crate) mod index;
pub(crate) mod item;
pub(crate) mod layout;
pub(crate) mod record;
pub(crate) mod survey;
