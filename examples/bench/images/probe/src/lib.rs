//! The board that every measured image runs on: cues in, bus traffic and marks out.
//!
//! A pin, a bus byte and a delay are each one volatile write. The script comes from outside the
//! image, so the compiler cannot drop the code for a key that the measured steps leave out.

#![no_std]

mod protocol;

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c;
use embedded_hal::spi::{self, Operation, SpiDevice};

pub use protocol::{Cue, HEAP, register};

/// Writes one of the [`register`]s.
#[inline(always)]
pub fn write<const REGISTER: usize, T>(value: T) {
    // SAFETY: the page is I/O space that nothing else uses, and wide registers are aligned.
    unsafe { ((protocol::REGISTERS + REGISTER) as *mut T).write_volatile(value) }
}

/// The cues, in order.
pub struct Script(*const Cue);

impl Script {
    /// `owned` is the size of what `main` keeps for the whole run, which counts as static RAM.
    #[inline(always)]
    pub fn start(owned: usize) -> Self {
        write::<{ register::OWNED }, usize>(owned);
        Self(protocol::SCRIPT as *const Cue)
    }

    /// Ends a step and begins the next. After the last, it stops the machine.
    #[inline(never)]
    pub fn next_cue(&mut self) -> Cue {
        write::<{ register::MARK }, u8>(0);
        // SAFETY: the benchmark loads valid cues here, and the last is `End`.
        let cue = unsafe { self.0.read_volatile() };
        if cue == Cue::End {
            write::<{ register::STACK }, usize>(peak_stack());
            stop();
        }
        self.0 = self.0.wrapping_add(1);
        cue
    }
}

/// A clock that stands still, which the compiler cannot know.
#[inline(always)]
pub fn now_ms() -> u32 {
    black_box(0)
}

fn peak_stack() -> usize {
    unsafe extern "C" {
        static _stack_end: u32;
        static _stack_start: u32;
    }
    let mut word = &raw const _stack_end;
    // SAFETY: the start-up code painted from here up, and the frames in use end the paint.
    while unsafe { word.read_volatile() } == cortex_m_rt::STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    (&raw const _stack_start).addr() - word.addr()
}

/// QEMU runs with `-no-reboot`, so a reset ends it.
fn stop() -> ! {
    cortex_m::peripheral::SCB::sys_reset()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    panicked()
}

/// The linker keeps this symbol if, and only if, some code can panic.
#[inline(never)]
fn panicked() -> ! {
    write::<{ register::PANIC }, u8>(0);
    stop()
}

/// An output pin.
pub struct Pin<const REGISTER: usize>;

impl<const REGISTER: usize> digital::ErrorType for Pin<REGISTER> {
    type Error = Infallible;
}

impl<const REGISTER: usize> OutputPin for Pin<REGISTER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write::<REGISTER, u8>(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write::<REGISTER, u8>(1);
        Ok(())
    }
}

/// One of the data lines D0 to D7. It knows its number at run time, as a HAL's pins in an array do.
pub struct DataPin(pub u8);

impl DataPin {
    fn write(&self, level: u8) {
        let register = register::D0 + usize::from(self.0);
        // SAFETY: the page is I/O space that nothing else uses, and no `u8` leads past its end.
        unsafe { ((protocol::REGISTERS + register) as *mut u8).write_volatile(level) }
    }
}

impl digital::ErrorType for DataPin {
    type Error = Infallible;
}

impl OutputPin for DataPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.write(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.write(1);
        Ok(())
    }
}

/// An SPI device that is only written to.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        operations.iter().try_for_each(|operation| match operation {
            Operation::Write(bytes) => self.write(bytes),
            _ => Ok(()),
        })
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            write::<{ register::SPI }, u8>(byte);
        }
        Ok(())
    }
}

/// An I2C bus that is only written to.
pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = Infallible;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, parts: &mut [i2c::Operation]) -> Result<(), Infallible> {
        for part in parts {
            if let i2c::Operation::Write(bytes) = part {
                bytes.iter().for_each(|&byte| write::<{ register::I2C }, u8>(byte));
            }
        }
        write::<{ register::I2C_END }, u8>(address);
        Ok(())
    }
}

/// A delay that passes on the model's clock, and costs the image no waiting.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        write::<{ register::DELAY_NS }, u32>(ns);
    }
}
