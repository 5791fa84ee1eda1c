use monoui::{IntoRange, Range};

use super::rule::{Field, Rule};
use crate::format::record::{Kind, Value};

/// A day within a range of years. A row takes it in place of that [`Range`].
#[derive(Clone, Copy, Debug)]
pub struct Date {
    id: u16,
    default: monoui::Date,
    years: Range<u16>,
}

impl Date {
    /// Every day of these years is valid.
    pub const fn new(id: u16, default: monoui::Date, years: Range<u16>) -> Self {
        Self { id, default, years }
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.id
    }

    /// Its default.
    pub const fn default(&self) -> monoui::Date {
        self.default
    }

    /// Its range of years.
    pub const fn range(&self) -> Range<u16> {
        self.years
    }
}

fn encode(date: monoui::Date) -> Value<'static> {
    Value::Word(u32::from(date.year()) << 16 | u32::from(date.month()) << 8 | u32::from(date.day()))
}

fn decode(value: Value) -> Option<monoui::Date> {
    value
        .word()
        .and_then(|word| monoui::Date::new((word >> 16) as u16, (word >> 8) as u8, word as u8))
}

impl IntoRange<u16> for Date {
    fn into_range(self) -> Range<u16> {
        self.years
    }
}

impl Rule for Date {
    fn stored_default(&self) -> Option<Value<'static>> {
        Some(encode(self.default))
    }

    fn accepts(&self, value: Value) -> bool {
        decode(value).is_some_and(|date| self.years.contains(date.year()))
    }
}

impl Field<monoui::Date> for Date {
    const KIND: Kind = Kind::Date;

    fn get<'f>(&self, field: &'f monoui::Date) -> Option<Value<'f>> {
        Some(encode(*field))
    }

    fn set(&self, field: &mut monoui::Date, value: Value) {
        *field = decode(value).unwrap_or(*field);
    }
}
