//! A message on the line: a zero, the message and its CRC-32 in COBS, and a zero.

use cobs::{CobsEncoder, DecodeResult, DecoderState};
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};

/// The bytes of the CRC.
pub const CHECK: usize = 4;
/// What a frame has beside a message of up to 249 bytes: the CRC, one byte of COBS and two zeros.
pub const OVERHEAD: usize = CHECK + 3;

/// The CRC-32 of Ethernet and zlib. A table for it would take 1 KiB of flash.
#[inline(never)]
pub fn check(bytes: &[u8]) -> u32 {
    const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);
    CRC.checksum(bytes)
}

/// Writes the frame of a message, and returns its length, unless there is no room.
pub fn write(message: &[u8], frame: &mut [u8]) -> Option<usize> {
    let (first, rest) = frame.split_first_mut()?;
    // This zero ends whatever else was on the line, such as a log's text.
    *first = 0;
    let mut encoder = CobsEncoder::new(rest);
    encoder.push(message).ok()?;
    encoder.push(&check(message).to_le_bytes()).ok()?;
    let length = encoder.finalize();
    *rest.get_mut(length)? = 0;
    Some(length + 2)
}

/// Finds the messages in a stream of bytes. With its CRC, each may have up to `WORDS` words.
#[derive(Debug)]
pub struct Reader<const WORDS: usize> {
    state: DecoderState,
    length: u8,
    words: [u32; WORDS],
}

impl<const WORDS: usize> Reader<WORDS> {
    /// One that has seen nothing.
    pub const NEW: Self = Self { state: DecoderState::Idle, length: 0, words: [0; WORDS] };

    /// Takes a byte, and returns the message that it ends, if that is whole.
    pub fn take(&mut self, byte: u8) -> Option<&[u8]> {
        const { assert!(WORDS * 4 < u8::MAX as usize) };
        let bytes: &mut [u8] = bytemuck::try_cast_slice_mut(&mut self.words).ok()?;
        match self.state.feed(byte).ok()? {
            DecodeResult::NoData => {}
            DecodeResult::DataStart => self.length = 0,
            DecodeResult::DataContinue(byte) => {
                if let Some(place) = bytes.get_mut(usize::from(self.length)) {
                    *place = byte;
                }
                self.length = self.length.saturating_add(1);
            }
            DecodeResult::DataComplete => {
                let (message, sum) = bytes.get(..self.length.into())?.split_last_chunk()?;
                return (check(message) == u32::from_le_bytes(*sum)).then_some(message);
            }
        }
        None
    }
}
