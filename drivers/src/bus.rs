//! What carries a controller's steps to the module.
//!
//! The ready-made buses are in each controller's module. To add one, such as a shift register,
//! implement [`Link`], and [`Bus`] or [`AsyncBus`]. To write eight GPIO lines at once, implement
//! [`Port`].

mod byte;
pub(crate) mod lines;
mod port;
mod read_write;
mod spi;
pub(crate) mod waits;

pub(crate) use byte::Byte;
pub(crate) use port::set_pin;
pub use port::{NoPin, OpenDrain, Port, ReadPort};
pub use read_write::{Held, Polled, ReadWrite};
pub use spi::Spi;

use crate::{Error, ModuleError};

/// One thing for a bus to do. A bus ignores the steps that are for other controllers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Step<'a> {
    /// Returns the lines to rest from an unknown state, which may be the middle of a strobe.
    Rest,
    /// Holds the module in reset, or releases it. Does nothing where the pin is not wired.
    Reset(bool),
    /// Waits at least this many microseconds.
    Wait(u32),
    /// Writes commands and then data, leaving each byte the time that the controller needs.
    Write {
        /// One bit for each controller that takes the bytes.
        chips: u8,
        /// Bytes to send with RS low. A budget never splits them.
        commands: &'a [u8],
        /// Bytes to send with RS high.
        data: &'a [u8],
    },
    /// ST7066 only: one strobe of a command to every controller, with no busy poll. A 4-bit bus
    /// carries only the high nibble.
    Strobe(u8),
    /// ST7066 only: switches the backlight.
    Backlight(bool),
}

impl Step<'_> {
    pub(crate) fn data_bytes(&self) -> u8 {
        match self {
            Self::Write { data, .. } => data.len() as u8,
            _ => 0,
        }
    }
}

/// The bytes of a [`Step::Write`] in turn, each with the level of RS.
pub(crate) fn each_byte<'a>(
    commands: &'a [u8],
    data: &'a [u8],
) -> impl Iterator<Item = (u8, bool)> {
    let (mut commands, mut data) = (commands.iter(), data.iter());
    // Far less code than `chain`, which also keeps track of which half has ended.
    core::iter::from_fn(move || match commands.next() {
        Some(&command) => Some((command, false)),
        None => Some((*data.next()?, true)),
    })
}

/// The time of eight bits and the acknowledge on I2C.
#[inline(always)]
pub(crate) fn i2c_byte_ns(clock_hz: u32) -> u32 {
    9 * (1_000_000_000 / clock_hz.clamp(10_000, 1_000_000))
}

pub(crate) fn i2c_failed(error: impl embedded_hal::i2c::Error) -> Error {
    Error::I2c(error.kind())
}

/// The facts about a bus that its blocking and async forms share.
///
/// `I` is what a module asks of its bus, and so names the controller that the bus is for.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for this controller",
    note = "wrap the pins in a bus from the controller's module, such as `st7565::Spi::new`"
)]
pub trait Link<I> {
    /// Takes in the module's needs, once, before any step.
    fn attach(&mut self, interface: I) -> Result<(), ModuleError>;

    /// How many bits the controller takes at a strobe: 1, 4 or 8.
    fn data_lines(&self) -> u8;

    /// The longest that the next write of `bytes` to `chips` can take, in nanoseconds.
    fn duration_ns(&self, chips: u8, bytes: u8) -> u32;

    /// The bytes that go before each group of commands and each group of data, such as an I2C
    /// address and a control byte. An OLED's driver counts them when it plans its writes.
    fn framing_bytes(&self) -> u8 {
        0
    }
}

/// A bus that blocks.
pub trait Bus<I>: Link<I> {
    /// Carries out one step.
    fn send(&mut self, step: Step<'_>) -> Result<(), Error>;

    /// For a bus that has a shorter way than `send`.
    #[doc(hidden)]
    fn send_byte(&mut self, byte: Byte) -> Result<(), Error> {
        self.send(byte.to_step(&mut 0))
    }
}

/// A bus that awaits its transfers and delays.
#[expect(async_fn_in_trait, reason = "the HAL's futures that it wraps are not `Send` either")]
pub trait AsyncBus<I>: Link<I> {
    /// Carries out one step. If the future is dropped, the next step is [`Step::Rest`].
    async fn send(&mut self, step: Step<'_>) -> Result<(), Error>;

    /// For a bus that has a shorter way than `send`.
    #[doc(hidden)]
    async fn send_byte(&mut self, byte: Byte) -> Result<(), Error> {
        self.send(byte.to_step(&mut 0)).await
    }
}

/// Compiles async items twice: as they stand, and with `async` and `.await` taken out.
///
/// In each form, `Bus`, `DelayNs`, `I2c`, `SpiDevice`, `lines` and `waits` name that form's own. To
/// treat another trait so, begin with `use AsyncName as Name;`, which holds in the async form only.
macro_rules! blocking_and_async {
    (use $async_name:ident as $name:ident; $($item:item)*) => {
        blocking_and_async!([$async_name as $name] $($item)*);
    };
    ([$($async_name:ident as $name:ident)?] $($item:item)*) => {
        #[allow(unused_imports, reason = "each bus uses a few of the names")]
        pub(crate) mod blocking {
            use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};

            use super::*;
            use crate::bus::{Bus, lines::blocking as lines, waits::blocking as waits};

            $(#[maybe_async::must_be_sync] $item)*
        }

        #[allow(unused_imports, reason = "each bus uses a few of the names")]
        pub(crate) mod asynchronous {
            use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};

            use super::*;
            use crate::bus::{AsyncBus as Bus, lines::asynchronous as lines};
            use crate::bus::waits::asynchronous as waits;
            $(use super::$async_name as $name;)?

            $($item)*
        }
    };
    ($($item:item)*) => {
        blocking_and_async!([] $($item)*);
    };
}

pub(crate) use blocking_and_async;
