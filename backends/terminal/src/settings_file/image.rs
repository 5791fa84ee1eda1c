//! NOR flash in memory, which is read from a file and written back whole.

use std::ops::RangeInclusive;
use std::path::Path;
use std::{fs, io};

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use monoui_headless::Error;
use monoui_headless::unstable::Output;
use monoui_settings::{Error as StoreError, Report, Schema, Store};

const SECTOR: usize = 4096;
/// How many sectors a store can use.
const SECTORS: RangeInclusive<usize> = 2..=32;
const ERASED: u8 = 0xFF;

type Loaded<S> = (Store<Image, S>, Report<S>);

/// Sectors of the flash that an RP2040 or an nRF52 has.
#[derive(Clone)]
pub(super) struct Image(Vec<u8>);

impl Image {
    /// `None` if there is no such file.
    pub(super) fn read(path: &Path) -> io::Result<Option<Self>> {
        let wrong_size = |len: u64| {
            io::Error::other(format!("it has {len} bytes, and an image has 2 to 32 times {SECTOR}"))
        };
        match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error),
            // To open a pipe would wait for ever.
            Ok(found) if !found.is_file() => Err(io::Error::other("it is not a regular file")),
            Ok(found) if !is_size(found.len()) => Err(wrong_size(found.len())),
            Ok(_) => {
                let bytes = fs::read(path)?;
                Self::from_bytes(&bytes).map(Some).ok_or_else(|| wrong_size(bytes.len() as u64))
            }
        }
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        is_size(bytes.len() as u64).then(|| Self(bytes.to_vec()))
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub(super) fn write_to(&self, path: &Path) -> Result<(), Error> {
        Output::write(path, |file| file.write_all(&self.0))
    }

    /// Loads the settings, with as many blank sectors added as they need.
    pub(super) fn load<S>(
        mut self,
        schema: Schema<S>,
        state: &mut S,
    ) -> Result<Loaded<S>, StoreError<NorFlashErrorKind>> {
        loop {
            let len = self.0.len();
            let mut store = Store::new(self, 0..len as u32, schema);
            match store.load(state) {
                Err(StoreError::Full) if len / SECTOR < *SECTORS.end() => self = store.release(),
                loaded => return loaded.map(|report| (store, report)),
            }
            self.0.resize(len + SECTOR, ERASED);
        }
    }
}

fn is_size(len: u64) -> bool {
    usize::try_from(len).is_ok_and(|len| len % SECTOR == 0 && SECTORS.contains(&(len / SECTOR)))
}

impl Default for Image {
    fn default() -> Self {
        Self(vec![ERASED; SECTORS.start() * SECTOR])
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
        self.0.len()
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
