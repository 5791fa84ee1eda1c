//! NOR flash in memory, which is read from a file and written back whole.

use std::ops::Range;
use std::path::Path;
use std::{fs, io};

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use monoui_headless::Error;
use monoui_headless::unstable::Output;

const SECTOR: usize = 4096;
const SIZE: usize = 2 * SECTOR;
const ERASED: u8 = 0xFF;

/// Two sectors of the flash that an RP2040 or an nRF52 has.
#[derive(Clone)]
pub(super) struct Image([u8; SIZE]);

impl Image {
    pub(super) const RANGE: Range<u32> = 0..SIZE as u32;

    /// `None` if there is no such file.
    pub(super) fn read(path: &Path) -> io::Result<Option<Self>> {
        let wrong_size =
            |len: u64| io::Error::other(format!("it has {len} bytes, and an image has {SIZE}"));
        match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error),
            // To open a pipe would wait for ever.
            Ok(found) if !found.is_file() => Err(io::Error::other("it is not a regular file")),
            Ok(found) if found.len() != SIZE as u64 => Err(wrong_size(found.len())),
            Ok(_) => match fs::read(path)?.try_into() {
                Ok(bytes) => Ok(Some(Self(bytes))),
                Err(bytes) => Err(wrong_size(bytes.len() as u64)),
            },
        }
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        bytes.try_into().ok().map(Self)
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub(super) fn write_to(&self, path: &Path) -> Result<(), Error> {
        Output::write(path, |file| file.write_all(&self.0))
    }
}

impl Default for Image {
    fn default() -> Self {
        Self([ERASED; SIZE])
    }
}

impl ErrorType for Image {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Image {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len())?;
        bytes.copy_from_slice(&self.0[offset as usize..][..bytes.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        SIZE
    }
}

impl NorFlash for Image {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = SECTOR;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        self.0[from as usize..to as usize].fill(ERASED);
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        self.0[offset as usize..].iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte);
        Ok(())
    }
}
