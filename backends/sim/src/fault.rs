use std::fmt;

use crate::Pin;

/// A rule of a controller's data sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// From the start of one strobe or clock pulse to the start of the next.
    CycleTime,
    /// How long a strobe is active, or a serial clock high.
    PulseWidth,
    /// How long a strobe rests between pulses, or a serial clock is low.
    PulseGap,
    /// RS, R/W and the chip selects are stable before a strobe starts.
    AddressSetup,
    /// They stay so during the strobe and after it.
    AddressHold,
    /// The data is stable before the edge that latches it.
    DataSetup,
    /// It stays so after that edge.
    DataHold,
    /// From the fall of the SPI chip select to the first clock.
    SelectSetup,
    /// From the last SPI clock to the rise of the chip select.
    SelectHold,
    /// From the start of a read strobe to sampling. An early sample is wrong.
    ReadDelay,
    /// The controller is still executing. The access is dropped.
    Busy,
    /// An ST7066 moves its address after the busy flag clears (tADD). The access is dropped.
    AddressUpdate,
    /// An ST7066 needs 40 ms after power-on. The access is dropped.
    PowerUp,
    /// An ST7066 needs 4.1 ms and 100 us after the first two function sets that follow power-on.
    InitWait,
    /// How long reset is held low.
    ResetPulse,
    /// Reset is low or has not finished. The access is dropped.
    InReset,
    /// Two outputs drive the data bus. A controller lets go 10 to 50 ns after a read ends.
    Contention,
    /// A strobe sampled a pin that nothing drives.
    Floating,
    /// A command that the module does not have, or a factory test.
    UnknownCommand,
    /// An operand of a command is out of range.
    BadOperand,
    /// Data was written to an address with no RAM. It is lost.
    BadAddress,
    /// The setup or hold time of an I2C start or stop, or the rest between a stop and a start.
    StartStop,
    /// An OLED's I2C control byte has one of its six low bits set.
    BadControlByte,
    /// An SSD1306 gets data or a scroll setup while it scrolls, or is asked for its RAM. An
    /// SH1106's converter is switched while the display is on.
    NotAllowed,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::CycleTime => "cycle time",
            Self::PulseWidth => "pulse width",
            Self::PulseGap => "gap between pulses",
            Self::AddressSetup => "address setup time",
            Self::AddressHold => "address hold time",
            Self::DataSetup => "data setup time",
            Self::DataHold => "data hold time",
            Self::SelectSetup => "chip select setup time",
            Self::SelectHold => "chip select hold time",
            Self::ReadDelay => "read delay",
            Self::Busy => "busy time",
            Self::AddressUpdate => "address update time",
            Self::PowerUp => "power-up time",
            Self::InitWait => "initialisation wait",
            Self::ResetPulse => "reset pulse width",
            Self::InReset => "access during reset",
            Self::Contention => "bus contention",
            Self::Floating => "floating pin",
            Self::UnknownCommand => "unknown command",
            Self::BadOperand => "operand out of range",
            Self::BadAddress => "address outside the RAM",
            Self::StartStop => "start or stop time",
            Self::BadControlByte => "malformed control byte",
            Self::NotAllowed => "forbidden access",
        })
    }
}

/// A broken [`Rule`]. It prints as one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// When, since the model was built.
    pub time_ns: u64,
    /// What was broken.
    pub rule: Rule,
    /// Where.
    pub place: Place,
    /// For a time that was too short: what it was and what it must be, in nanoseconds.
    pub actual_and_needed_ns: Option<(u64, u64)>,
}

/// Where a [`Fault`] happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// On a pin.
    Pin(Pin),
    /// In a controller, counted from 0.
    Chip(usize),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Place::Pin(pin) => write!(f, "{} on {}", self.rule, pin.name())?,
            Place::Chip(chip) => write!(f, "{} in chip {chip}", self.rule)?,
        }
        write!(f, " at {} ns", self.time_ns)?;
        match self.actual_and_needed_ns {
            Some((actual, needed)) => write!(f, ": {actual} ns, needs {needed} ns"),
            None => Ok(()),
        }
    }
}
