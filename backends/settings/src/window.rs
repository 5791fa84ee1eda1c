//! The flash as sequential-storage gets to see it.
//!
//! Left alone with damaged flash it erases the pages whose marks it distrusts, whatever they hold.
//! So it sees the whole range only when that is sound, and otherwise one page at a time.

use embedded_storage_async::nor_flash::{
    ErrorType, NorFlash, NorFlashError, NorFlashErrorKind, ReadNorFlash,
};

use crate::Error;

pub(crate) const ERASED: u8 = 0xFF;

/// A piece of flash in RAM. It is whole words of any flash, and aligned for DMA.
#[repr(align(4))]
pub(crate) struct Chunk(pub(crate) [u8; 32]);

/// What a window shows, from its address 0 on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Sight {
    /// Every page as it is.
    Whole,
    /// One page, as the page in use whatever its marks say, and a blank one after it. Its free
    /// space begins at `used`.
    Page { used: u32 },
}

pub(crate) struct Window<'f, F> {
    pub(crate) flash: &'f mut F,
    pub(crate) start: u32,
    pub(crate) len: u32,
    pub(crate) sight: Sight,
}

impl<F: NorFlash> Window<'_, F> {
    /// At least 4, so that a chip's blocking and async drivers, which may differ in what they can
    /// read, agree on the format.
    pub(crate) const WORD: u32 = {
        let word = if F::WRITE_SIZE > F::READ_SIZE { F::WRITE_SIZE } else { F::READ_SIZE };
        assert!(
            word.is_power_of_two() && word <= 32,
            "the flash must read and write words of 1, 2, 4, 8, 16 or 32 bytes"
        );
        if word < 4 { 4 } else { word as u32 }
    };
    /// Small sectors are joined, since all settings must fit in one page.
    pub(crate) const PAGE: u32 = 1024_usize.next_multiple_of(F::ERASE_SIZE) as u32;

    fn is_made_up(&self, offset: u32) -> bool {
        matches!(self.sight, Sight::Page { .. }) && offset >= Self::PAGE - Self::WORD
    }
}

#[derive(Debug)]
pub(crate) struct Failure<E>(pub(crate) Error<E>);

impl<E: NorFlashError> NorFlashError for Failure<E> {
    fn kind(&self) -> NorFlashErrorKind {
        NorFlashErrorKind::Other
    }
}

fn failed<E>(error: E) -> Failure<E> {
    Failure(Error::Flash(error))
}

impl<F: NorFlash> ErrorType for Window<'_, F> {
    type Error = Failure<F::Error>;
}

impl<F: NorFlash> ReadNorFlash for Window<'_, F> {
    const READ_SIZE: usize = Self::WORD as usize;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        if self.is_made_up(offset) {
            bytes.fill(ERASED);
            return Ok(());
        }
        self.flash.read(self.start + offset, bytes).await.map_err(failed)?;
        // Zeros are the mark of a page in use. Elsewhere they are a bad header, which is stepped
        // over, where an erased hole would end the page.
        if let Sight::Page { used } = self.sight
            && offset < used
            && (offset == 0 || bytes.iter().all(|&byte| byte == ERASED))
        {
            bytes.fill(0);
        }
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.len as usize
    }
}

impl<F: NorFlash> NorFlash for Window<'_, F> {
    const WRITE_SIZE: usize = Self::WORD as usize;
    const ERASE_SIZE: usize = Self::PAGE as usize;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        match self.sight {
            Sight::Whole => {
                self.flash.erase(self.start + from, self.start + to).await.map_err(failed)
            }
            Sight::Page { .. } => Err(Failure(Error::Full)),
        }
    }

    /// Reads everything back, so that no page is erased after a bad copy of it was made.
    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        if self.is_made_up(offset) {
            return Err(Failure(Error::Full));
        }
        let (mut address, mut chunk) = (self.start + offset, Chunk([0; 32]));
        self.flash.write(address, bytes).await.map_err(failed)?;
        for written in bytes.chunks(chunk.0.len()) {
            let found = chunk.0.get_mut(..written.len()).unwrap_or_default();
            self.flash.read(address, found).await.map_err(failed)?;
            if found != written {
                return Err(Failure(Error::Worn));
            }
            address += written.len() as u32;
        }
        Ok(())
    }
}
