//! What every description can do.

use crate::format::record::{Kind, Value};

/// The part of a description that does not depend on the field's type.
pub trait Rule: Sync {
    /// `None` if it has no stored form.
    fn stored_default(&self) -> Option<Value<'static>>;

    /// Whether the value is valid.
    fn accepts(&self, value: Value) -> bool;
}

/// A description whose value can be kept in a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "the setting `{Self}` cannot be kept in a field of type `{T}`",
    label = "the setting and its field differ in type",
    note = "the documentation of `monoui_settings::setting` lists the setting for each type"
)]
pub trait Field<T> {
    /// The type that is stored with the value.
    const KIND: Kind;
    /// The most bytes of a value.
    const MAX_LEN: usize = 4;

    /// The field as it is stored, or `None` if it has no such form.
    fn get<'f>(&self, field: &'f T) -> Option<Value<'f>>;

    /// Takes a value that the rule accepts.
    fn set(&self, field: &mut T, value: Value);
}

impl<'a> Value<'a> {
    pub(crate) fn text(self) -> Option<&'a str> {
        if let Self::Text(bytes) = self { str::from_utf8(bytes).ok() } else { None }
    }

    pub(crate) fn word(self) -> Option<u32> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }
}
