//! A record with the header that frames it in flash.

use super::layout::MAX_WORD;
use super::record::{MAX_TEXT, PREFIX_LEN, Record};

pub(crate) const ERASED: u8 = 0xFF;
const MAX_LEN: usize = PREFIX_LEN + MAX_TEXT;
/// No flash lasts for so many saves, so a greater number is not ours.
const MAX_SERIAL: u32 = i32::MAX as u32;

/// A buffer for reads and writes. It holds whole words of any flash, and is aligned for DMA.
#[repr(align(4))]
pub(crate) struct Chunk<const LEN: usize = MAX_WORD>(pub(crate) [u8; LEN]);

impl<const LEN: usize> Chunk<LEN> {
    /// Its first `len` bytes, or all of them.
    pub(crate) fn first(&mut self, len: u32) -> &mut [u8] {
        self.0.get_mut(..LEN.min(len as usize)).unwrap_or_default()
    }
}

pub(crate) struct Item {
    pub(crate) header: Chunk,
    pub(crate) body: Chunk<{ MAX_LEN.next_multiple_of(MAX_WORD) }>,
}

impl Item {
    pub(crate) const EMPTY: Self =
        Self { header: Chunk([0; MAX_WORD]), body: Chunk([0; MAX_LEN.next_multiple_of(MAX_WORD)]) };

    /// The length of the body, without its padding.
    pub(crate) fn len(&self) -> u16 {
        let [_, _, _, _, low, high, ..] = self.header.0;
        u16::from_le_bytes([low, high])
    }

    pub(crate) fn has_sound_len(&self) -> bool {
        let [_, _, _, _, _, _, low, high, ..] = self.header.0;
        u16::from_le_bytes([low, high]) == checksum_of_len(self.len())
    }

    pub(crate) fn has_sound_record(&self) -> bool {
        let [a, b, c, d, ..] = self.header.0;
        (PREFIX_LEN..=MAX_LEN).contains(&self.len().into())
            && u32::from_le_bytes([a, b, c, d]) == self.checksum()
            && self.record().serial <= MAX_SERIAL
    }

    pub(crate) fn record(&self) -> Record<'_> {
        let [low, high, a, b, c, d, kind, ..] = self.body.0;
        let bytes = self.body.0.get(PREFIX_LEN..self.len().into()).unwrap_or_default();
        let (id, serial) = (u16::from_le_bytes([low, high]), u32::from_le_bytes([a, b, c, d]));
        Record { id, serial, kind, bytes }
    }

    pub(crate) fn set(&mut self, record: &Record) {
        self.body.0.fill(0);
        self.body.0[..2].copy_from_slice(&record.id.to_le_bytes());
        self.body.0[2..6].copy_from_slice(&record.serial.to_le_bytes());
        self.body.0[6] = record.kind;
        self.body.0[PREFIX_LEN..].iter_mut().zip(record.bytes).for_each(|(to, from)| *to = *from);
        let len = (PREFIX_LEN + record.bytes.len()) as u16;
        self.header.0.fill(ERASED);
        self.header.0[4..6].copy_from_slice(&len.to_le_bytes());
        self.header.0[6..8].copy_from_slice(&checksum_of_len(len).to_le_bytes());
        let checksum = self.checksum();
        self.header.0[..4].copy_from_slice(&checksum.to_le_bytes());
    }

    /// The CRC of the record. Its first byte is never that of erased or zeroed flash.
    fn checksum(&self) -> u32 {
        let bytes = self.body.0.get(..self.len().into()).unwrap_or_default();
        let sum = crc(bytes, 0xEEEE_EEEE, 0x82F6_3B78);
        if matches!(sum as u8, 0 | ERASED) { sum ^ 1 } else { sum }
    }
}

fn checksum_of_len(len: u16) -> u16 {
    (crc(&len.to_le_bytes(), 0xFFFF, 0x1A2E) as u16).min(0xFFFE)
}

/// Bit by bit, since a table would be a kilobyte.
fn crc(bytes: &[u8], initial: u32, polynomial: u32) -> u32 {
    let shift = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { polynomial } else { 0 };
    !bytes.iter().fold(initial, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}
