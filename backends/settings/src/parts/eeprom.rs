use core::fmt::Debug;

use embedded_storage::Storage;
use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashError, NorFlashErrorKind, ReadNorFlash,
};

use crate::format::item::ERASED;

/// A byte-wise EEPROM of 2 KiB or more, such as a 24C32, as flash with pages of 1 KiB.
///
/// `WORD` is the size of the aligned group of bytes that a power cut in a write can spoil: 1, 2, 4,
/// 8, 16 or 32. No two records share one. It is part of the stored format, so never change it.
///
/// ```
/// use embedded_storage::Storage;
/// use monoui_settings::{Eeprom, Schema, Store};
///
/// fn store<E: Storage, S>(chip: E, schema: Schema<S>) -> Store<Eeprom<E, 4>, S> {
///     Store::new(Eeprom(chip), 0..4096, schema)
/// }
/// ```
#[derive(Debug)]
pub struct Eeprom<E, const WORD: usize>(pub E);

/// The error of an [`Eeprom`]'s driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EepromError<E>(pub E);

impl<E: Debug> NorFlashError for EepromError<E> {
    fn kind(&self) -> NorFlashErrorKind {
        NorFlashErrorKind::Other
    }
}

impl<E: Storage<Error: Debug>, const WORD: usize> ErrorType for Eeprom<E, WORD> {
    type Error = EepromError<E::Error>;
}

impl<E: Storage<Error: Debug>, const WORD: usize> ReadNorFlash for Eeprom<E, WORD> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.0.read(offset, bytes).map_err(EepromError)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

/// What a 24C32 writes in one cycle.
const BLOCK: usize = 32;

impl<E: Storage<Error: Debug>, const WORD: usize> NorFlash for Eeprom<E, WORD> {
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = BLOCK;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        (from..to).step_by(BLOCK).try_for_each(|offset| self.write(offset, &[ERASED; BLOCK]))
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.write(offset, bytes).map_err(EepromError)
    }
}
