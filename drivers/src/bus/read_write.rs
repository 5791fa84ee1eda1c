use embedded_hal::digital::OutputPin;

use super::{NoPin, ReadPort, set_pin};
use crate::{Error, Signal};

/// How the R/W line of a parallel bus on the port `P` is wired: to ground ([`NoPin`]), [`Held`] or
/// [`Polled`]. There are no other implementations.
pub trait ReadWrite<P>: Turn<P> {
    /// The pin, as the bus's `release` gives it back.
    type Pin;

    #[doc(hidden)]
    fn release(self) -> Self::Pin;
}

/// What a bus does with the line. Other crates cannot name it, which seals [`ReadWrite`].
pub trait Turn<P> {
    /// Whether the bus can read.
    const READS: bool = false;

    /// Turns the bus towards the module.
    fn write(&mut self) -> Result<(), Error>;

    /// Stops driving the port, and turns the bus towards the microcontroller.
    fn listen(&mut self, _port: &mut P) -> Result<(), Error> {
        Err(Error::Pin(Signal::ReadWrite))
    }

    /// The levels on the port.
    fn sample(&mut self, _port: &mut P) -> Result<u8, Error> {
        Err(Error::Pin(Signal::Data))
    }
}

/// An R/W pin that stays at its level for writing.
#[derive(Debug)]
pub struct Held<P> {
    pub(crate) pin: P,
    pub(crate) high: bool,
}

/// An R/W pin that turns the bus round to read the busy flag.
#[derive(Debug)]
pub struct Polled<P>(pub(crate) P);

impl<P> Turn<P> for NoPin {
    fn write(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

impl<P, RW: OutputPin> Turn<P> for Held<RW> {
    fn write(&mut self) -> Result<(), Error> {
        set_pin(&mut self.pin, self.high, Signal::ReadWrite)
    }
}

impl<P: ReadPort, RW: OutputPin> Turn<P> for Polled<RW> {
    const READS: bool = true;

    fn write(&mut self) -> Result<(), Error> {
        set_pin(&mut self.0, false, Signal::ReadWrite)
    }

    fn listen(&mut self, port: &mut P) -> Result<(), Error> {
        port.listen().map_err(|_| Error::Pin(Signal::Data))?;
        set_pin(&mut self.0, true, Signal::ReadWrite)
    }

    fn sample(&mut self, port: &mut P) -> Result<u8, Error> {
        port.read().map_err(|_| Error::Pin(Signal::Data))
    }
}

impl<P> ReadWrite<P> for NoPin {
    type Pin = Self;

    fn release(self) -> Self {
        self
    }
}

impl<P, RW: OutputPin> ReadWrite<P> for Held<RW> {
    type Pin = RW;

    fn release(self) -> RW {
        self.pin
    }
}

impl<P: ReadPort, RW: OutputPin> ReadWrite<P> for Polled<RW> {
    type Pin = RW;

    fn release(self) -> RW {
        self.0
    }
}
