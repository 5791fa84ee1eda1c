//! The nRF51's own flash, whose controller QEMU emulates.

use core::ops::Range;

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};

const READY: *const u32 = 0x4001_E400 as _;
const CONFIG: *mut u32 = 0x4001_E504 as _;
const ERASEPAGE: *mut u32 = 0x4001_E508 as _;

// The values of `CONFIG`.
const READ_ONLY: u32 = 0;
const WRITE: u32 = 1;
const ERASE: u32 = 2;

/// Where the flash that `memory.x` leaves free begins.
const START: u32 = 0x3_E800;

/// The two sectors between the program and the script.
pub struct Flash;

impl Flash {
    /// All of it, as offsets.
    pub const FREE: Range<u32> = 0..2048;
}

/// Writes a word while the controller allows it, and waits until it has finished.
///
/// # Safety
///
/// It must change only free flash.
unsafe fn operate(config: u32, address: *mut u32, word: u32) {
    // SAFETY: these are the controller's registers, and the caller answers for the rest.
    unsafe {
        CONFIG.write_volatile(config);
        address.write_volatile(word);
        while READY.read_volatile() == 0 {}
        CONFIG.write_volatile(READ_ONLY);
    }
}

impl ErrorType for Flash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len())?;
        for (byte, address) in bytes.iter_mut().zip(START + offset..) {
            // SAFETY: the address was checked to be in the flash.
            *byte = unsafe { (address as *const u8).read_volatile() };
        }
        Ok(())
    }

    fn capacity(&self) -> usize {
        Self::FREE.len()
    }
}

impl NorFlash for Flash {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 1024;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        for sector in from / 1024..to / 1024 {
            // SAFETY: the sector was checked to be free.
            unsafe { operate(ERASE, ERASEPAGE, START + sector * 1024) };
        }
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        for (&word, index) in bytes.as_chunks().0.iter().zip(0..) {
            let address = START + offset + 4 * index;
            // SAFETY: the word was checked to be free and aligned.
            unsafe { operate(WRITE, address as *mut u32, u32::from_le_bytes(word)) };
        }
        Ok(())
    }
}
