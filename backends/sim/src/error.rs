use std::fmt;

use embedded_hal::{digital, i2c, spi};

use crate::{Bus, Module};

/// Why a model could not be built, or a waveform not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// No module has this name.
    UnknownModule(String),
    /// No bus has this name.
    UnknownBus(String),
    /// The module's controller does not have this bus.
    UnsupportedBus(Module, Bus),
    /// The description cannot be right, for the reason given.
    Impossible(&'static str),
    /// The VCD file cannot be replayed, for the reason given.
    Vcd(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |buses: &[Bus]| buses.iter().map(|bus| bus.name()).collect::<Vec<_>>().join(", ");
        match self {
            Self::UnknownModule(name) => write!(f, "unknown module `{name}`"),
            Self::UnknownBus(name) => write!(f, "unknown bus `{name}`: use {}", list(Bus::ALL)),
            Self::UnsupportedBus(module, bus) if module.chips() == 0 => {
                write!(f, "{} is a plain glass, so it has no {bus} bus and no pins", module.name)
            }
            Self::UnsupportedBus(module, bus) => {
                write!(f, "{} has no {bus} bus: use {}", module.name, list(module.buses()))
            }
            Self::Impossible(reason) => f.write_str(reason),
            Self::Vcd(reason) => write!(f, "cannot replay the VCD file: {reason}"),
        }
    }
}

impl std::error::Error for Error {}

/// Why an operation on a pin or a bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// A test asked for it with [`Sim::fail_at`](crate::Sim::fail_at).
    Injected,
    /// Nothing answers at this I2C address, or the module is unplugged.
    NoAcknowledge,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected bus error",
            Self::NoAcknowledge => "no I2C acknowledge",
        })
    }
}

impl std::error::Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Bus,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Unknown),
        }
    }
}

/// Fails with [`Error::Impossible`] unless the condition holds.
pub(crate) fn require(condition: bool, reason: &'static str) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(Error::Impossible(reason)) }
}
