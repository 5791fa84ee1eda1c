//! What an image and the benchmark agree on. Both compile this file.

/// Where QEMU loads the script, one [`Cue`] a byte.
pub const SCRIPT: usize = 0x3_F000;

/// The RAM above the stack, for an image that has a heap. Only what is in use counts.
pub const HEAP: core::ops::Range<usize> = 0x2000_8000..0x2001_0000;

/// A page of I/O that QEMU does not emulate, so that it logs each write.
pub const REGISTERS: usize = 0x4000_4000;

/// What an image does before it updates the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Cue {
    /// The script is over.
    End,
    Nothing,
    Up,
    Down,
    Enter,
    Back,
    /// The application changes a value by itself.
    Change,
}

/// The offset of each register.
pub mod register {
    pub const SPI: usize = 0;
    /// The data lines of a parallel bus.
    pub const DATA: usize = 1;
    pub const RS: usize = 2;
    pub const E: usize = 3;
    pub const E2: usize = 4;
    pub const CS1: usize = 5;
    pub const CS2: usize = 6;
    pub const CS3: usize = 7;
    pub const RESET: usize = 8;
    /// A step ends, and the next begins.
    pub const MARK: usize = 9;
    pub const PANIC: usize = 10;
    /// A byte of an I2C transaction, after its address.
    pub const I2C: usize = 11;
    pub const DELAY_NS: usize = 12;
    /// The most bytes of stack that were in use.
    pub const STACK: usize = 16;
    /// The bytes of heap that are in use.
    pub const HEAP: usize = 20;
    /// The first of the data lines as single pins, which have a register each.
    pub const D0: usize = 24;
    pub const D7: usize = D0 + 7;
    /// The bytes that `main` owns for the whole run.
    pub const OWNED: usize = 32;
    /// Ends an I2C transaction, and says its address.
    pub const I2C_END: usize = 36;
    /// A byte for a PC.
    pub const SERIAL: usize = 37;
}
