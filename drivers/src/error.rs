use core::fmt;

use embedded_hal::{i2c, spi};

/// What went wrong. Nothing is lost: the next call that succeeds puts the glass right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The SPI device failed.
    Spi(spi::ErrorKind),
    /// The I2C bus failed, or the expander or the OLED did not answer.
    I2c(i2c::ErrorKind),
    /// A GPIO pin failed.
    Pin(Signal),
    /// The controller's busy flag did not clear.
    Busy,
    /// The module's description cannot be right, or does not match the bus.
    Module(ModuleError),
    /// A read named a controller, page or column that the module does not have.
    OutOfRange,
}

/// A line, or a group of lines, between the microcontroller and the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Signal {
    /// D0 to D7.
    Data,
    /// RS, also called D/I, D/C or A0.
    RegisterSelect,
    /// R/W, or /RD on an 8080 bus.
    ReadWrite,
    /// E, or /WR on an 8080 bus.
    Enable,
    /// CS1 to CS3.
    ChipSelect,
    /// /RST.
    Reset,
    /// The backlight's switch.
    Backlight,
}

/// Why a module's description cannot be right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ModuleError {
    /// The glass is empty, or reaches beyond the controller's RAM.
    Size,
    /// The glass is larger than the buffers in the module's type.
    Buffer,
    /// A value does not fit its register.
    Register,
    /// Two rows share an address.
    RowsOverlap,
    /// The chip-select table does not tell the controllers apart.
    Selects,
    /// The bus has not as many select or enable lines as the module needs.
    Lines,
    /// Two signals are on one expander bit, or one is beyond bit 7.
    ExpanderBit,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(kind) => write!(formatter, "the SPI device failed: {kind}"),
            Self::I2c(kind) => write!(formatter, "the I2C device failed: {kind}"),
            Self::Pin(signal) => write!(formatter, "the {signal} pin failed"),
            Self::Busy => formatter.write_str("the controller stayed busy: check R/W and D7"),
            Self::Module(error) => write!(formatter, "the module is described wrongly: {error}"),
            Self::OutOfRange => formatter.write_str("the read is outside the module's RAM"),
        }
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Data => "data",
            Self::RegisterSelect => "register select",
            Self::ReadWrite => "read/write",
            Self::Enable => "enable",
            Self::ChipSelect => "chip select",
            Self::Reset => "reset",
            Self::Backlight => "backlight",
        })
    }
}

impl fmt::Display for ModuleError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Size => "the glass is empty or reaches beyond the controller's RAM",
            Self::Buffer => "the glass is larger than the buffers: use `with_buffers`",
            Self::Register => "the contrast or another setting does not fit its register",
            Self::RowsOverlap => "two rows share an address",
            Self::Selects => "the chip-select table does not tell the controllers apart",
            Self::Lines => "the number of select or enable pins is not what the module needs",
            Self::ExpanderBit => "two signals are on one expander bit, or one is beyond bit 7",
        })
    }
}

impl core::error::Error for Error {}

impl core::error::Error for ModuleError {}

impl From<ModuleError> for Error {
    fn from(error: ModuleError) -> Self {
        Self::Module(error)
    }
}
