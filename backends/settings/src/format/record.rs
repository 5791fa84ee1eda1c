//! What one item of the log holds.

pub(crate) const FORMAT_VERSION: u8 = 1;
/// The id of the record that names the format and the application.
pub(crate) const LABEL_ID: u16 = 0;
pub(crate) const MAX_TEXT: usize = 255;
/// The id, the serial number and the kind.
pub(crate) const PREFIX_LEN: usize = 7;

/// The type of a stored value. The numbers are part of the format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    U8 = 1,
    I8 = 2,
    U16 = 3,
    I16 = 4,
    U32 = 5,
    I32 = 6,
    Toggle = 7,
    Choice = 8,
    MultiChoice = 9,
    Text = 10,
    Time = 11,
    Date = 12,
    Duration = 13,
    Ipv4 = 14,
    Pin = 15,
    F32 = 16,
}

/// A setting's value as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Word(u32),
    /// A setting of text checks that it is UTF-8, so that only firmware with one links that check.
    Text(&'a [u8]),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Record<'a> {
    pub(crate) id: u16,
    /// Of the records with one id the greatest counts, wherever it lies. So damage to the marks
    /// that order the pages cannot bring an old value back.
    pub(crate) serial: u32,
    /// In the label it is the format's version.
    pub(crate) kind: u8,
    pub(crate) bytes: &'a [u8],
}

impl<'a> Record<'a> {
    pub(crate) fn label(name: &'a str, serial: u32) -> Self {
        Self { id: LABEL_ID, serial, kind: FORMAT_VERSION, bytes: name.as_bytes() }
    }

    /// Its value, if it is of this kind.
    pub(crate) fn value(&self, kind: Kind) -> Option<Value<'a>> {
        match kind {
            _ if self.kind != kind as u8 => None,
            Kind::Text => Some(Value::Text(self.bytes)),
            _ => self.bytes.try_into().ok().map(|word| Value::Word(u32::from_le_bytes(word))),
        }
    }
}
