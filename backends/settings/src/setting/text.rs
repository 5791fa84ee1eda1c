use heapless::{LenType, String};

use super::rule::{Field, Rule};
use crate::format::record::{Kind, Value};

/// A text of at most 255 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    id: u16,
    default: &'static str,
    charset: &'static str,
}

impl Text {
    /// A text is valid if it fits in its field and has only characters of `charset`.
    pub const fn new(id: u16, default: &'static str, charset: &'static str) -> Self {
        Self { id, default, charset }
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.id
    }

    /// Its default.
    pub const fn default(&self) -> &'static str {
        self.default
    }

    /// Its characters, for the row.
    pub const fn charset(&self) -> &'static str {
        self.charset
    }
}

impl Rule for Text {
    fn stored_default(&self) -> Option<Value<'static>> {
        Some(Value::Text(self.default.as_bytes()))
    }

    fn accepts(&self, value: Value) -> bool {
        let is_offered = |character| self.charset.chars().any(|offered| offered == character);
        value.text().is_some_and(|text| text.chars().all(is_offered))
    }
}

impl<const N: usize, L: LenType> Field<String<N, L>> for Text {
    const KIND: Kind = Kind::Text;
    const MAX_LEN: usize = N;

    fn get<'f>(&self, field: &'f String<N, L>) -> Option<Value<'f>> {
        Some(Value::Text(field.as_bytes()))
    }

    fn set(&self, field: &mut String<N, L>, value: Value) {
        if let Some(Ok(text)) = value.text().map(String::try_from) {
            *field = text;
        }
    }
}
