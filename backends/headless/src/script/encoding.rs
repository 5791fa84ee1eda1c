//! Text files as editors save them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Script;
use crate::Error;

/// The text of a file of at most 1 MiB, with `\n` for CRLF. What cannot be decoded becomes U+FFFD,
/// so that a comment in an old code page does no harm.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(Script::MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::file("read", path, error))?;
    if bytes.len() > Script::MAX_BYTES {
        return Err(Error::file("read", path, "it is longer than the limit of 1 MiB"));
    }
    let text = decode(&bytes);
    if text.contains('\0') {
        return Err(Error::file("read", path, "it is not text in UTF-8 or UTF-16"));
    }
    Ok(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n"))
}

fn decode(bytes: &[u8]) -> String {
    // With no byte-order mark, the zero byte of each ASCII character gives UTF-16 and its order
    // away.
    let zeros_from = |first| bytes.iter().skip(first).step_by(2).filter(|it| **it == 0).count();
    let unit: fn([u8; 2]) -> u16 = match (bytes, zeros_from(0), zeros_from(1)) {
        ([0xFF, 0xFE, ..], ..) => u16::from_le_bytes,
        ([0xFE, 0xFF, ..], ..) => u16::from_be_bytes,
        // Cyrillic or kana may have no ASCII but the line ends, whose zeros are all on one side.
        ([.., b'\n' | b'\r', 0], 0, 2..) => u16::from_le_bytes,
        ([.., 0, b'\n' | b'\r'], 2.., 0) => u16::from_be_bytes,
        (_, even, odd) if (even + odd) * 8 <= bytes.len() => {
            return String::from_utf8_lossy(bytes).into_owned();
        }
        (_, even, odd) if odd > even => u16::from_le_bytes,
        _ => u16::from_be_bytes,
    };
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::from_utf16_lossy(&pairs.iter().copied().map(unit).collect::<Vec<_>>());
    text.extend(rest.first().map(|_| char::REPLACEMENT_CHARACTER));
    text
}
