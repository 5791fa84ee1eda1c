//! The one place that reads input files.

use std::{env, fs, path::Path};

use crate::Error;

/// The file's text, with `\n` line ends and U+FFFD for each byte that is not valid. It is UTF-8
/// unless a byte-order mark says UTF-16. Cargo is told to build again when the file changes.
pub(crate) fn read(path: &Path) -> Result<String, Error> {
    if env::var_os("OUT_DIR").is_some() {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    let bytes = fs::read(path).map_err(|cause| Error::File { path: path.to_owned(), cause })?;
    let text = match bytes.as_slice() {
        [0xFF, 0xFE, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest).into_owned(),
    };
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&Vec::from_iter(bytes.as_chunks().0.iter().copied().map(unit)))
}
