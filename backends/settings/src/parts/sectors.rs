use embedded_storage::nor_flash::{ErrorType, NorFlash, ReadNorFlash};

/// Flash whose driver declares the size of its largest sector, where a store uses smaller ones.
///
/// Every sector in the store's range must have `SIZE` bytes. A larger one would be erased whole,
/// with whatever else it holds.
///
/// ```
/// use embedded_storage::nor_flash::NorFlash;
/// use monoui_settings::{Schema, Sectors, Store};
///
/// // Sectors 1 and 2 of an STM32F4.
/// fn store<F: NorFlash, S>(flash: F, schema: Schema<S>) -> Store<Sectors<F, 0x4000>, S> {
///     Store::new(Sectors(flash), 0x4000..0xC000, schema)
/// }
/// ```
#[derive(Debug)]
pub struct Sectors<F, const SIZE: usize>(pub F);

impl<F: ErrorType, const SIZE: usize> ErrorType for Sectors<F, SIZE> {
    type Error = F::Error;
}

impl<F: ReadNorFlash, const SIZE: usize> ReadNorFlash for Sectors<F, SIZE> {
    const READ_SIZE: usize = F::READ_SIZE;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), F::Error> {
        self.0.read(offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: NorFlash, const SIZE: usize> NorFlash for Sectors<F, SIZE> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = SIZE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), F::Error> {
        self.0.erase(from, to)
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), F::Error> {
        self.0.write(offset, bytes)
    }
}
