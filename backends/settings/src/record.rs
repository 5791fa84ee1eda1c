//! What one item of the log holds.

use sequential_storage::map::{self, SerializationError};

pub(crate) const FORMAT_VERSION: u8 = 1;
/// The id of the record that names the format and the application.
pub(crate) const LABEL_ID: u16 = 0;
pub(crate) const MAX_TEXT: usize = 255;
/// The id, the serial number and the kind.
pub(crate) const PREFIX_LEN: usize = 7;
/// No flash lasts for so many saves, so a greater number is not ours.
const MAX_SERIAL: u32 = i32::MAX as u32;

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
}

/// A setting's value as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Word(u32),
    Text(&'a str),
}

/// Room for the longest record, in whole words of any flash, and aligned for DMA.
#[repr(align(4))]
pub(crate) struct Buffer(pub(crate) [u8; Buffer::LEN]);

impl Buffer {
    const LEN: usize = (PREFIX_LEN + MAX_TEXT).next_multiple_of(32);
    pub(crate) const EMPTY: Self = Self([0; Self::LEN]);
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

    /// From the key and the value of an item.
    pub(crate) fn parse(id: u16, item: &'a [u8]) -> Option<Self> {
        let (&serial, rest) = item.split_first_chunk()?;
        let (serial, (&kind, bytes)) = (u32::from_le_bytes(serial), rest.split_first()?);
        (serial <= MAX_SERIAL && bytes.len() <= MAX_TEXT).then_some(Self {
            id,
            serial,
            kind,
            bytes,
        })
    }

    /// Its value, if it is of this kind.
    pub(crate) fn value(&self, kind: Kind) -> Option<Value<'a>> {
        match kind {
            _ if self.kind != kind as u8 => None,
            Kind::Text => str::from_utf8(self.bytes).ok().map(Value::Text),
            _ => self.bytes.try_into().ok().map(|word| Value::Word(u32::from_le_bytes(word))),
        }
    }
}

/// The id is the item's key, so it is not written here.
impl<'a> map::Value<'a> for Record<'a> {
    fn serialize_into(&self, buffer: &mut [u8]) -> Result<usize, SerializationError> {
        let [a, b, c, d] = self.serial.to_le_bytes();
        let prefix = [a, b, c, d, self.kind];
        let len = prefix.len() + self.bytes.len();
        let room = buffer.get_mut(..len).ok_or(SerializationError::BufferTooSmall)?;
        room.iter_mut().zip(prefix.iter().chain(self.bytes)).for_each(|(to, from)| *to = *from);
        Ok(len)
    }

    fn deserialize_from(buffer: &'a [u8]) -> Result<(Self, usize), SerializationError> {
        let record = Self::parse(LABEL_ID, buffer).ok_or(SerializationError::InvalidFormat)?;
        Ok((record, buffer.len()))
    }
}
