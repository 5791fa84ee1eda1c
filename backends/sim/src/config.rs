use std::fmt;
use std::str::FromStr;

use monoui_fonts::rom::{self, Rom};

use crate::error::require;
use crate::from_preset::FromPreset;
use crate::{Backpack, Error, Layout, Module, Sim};

/// How a module is connected. It parses from, and prints as, its [name](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bus {
    /// ST7565P, SSD1306 or SH1106, serial with four wires.
    Spi,
    /// ST7565P, with /WR and /RD.
    Intel8080,
    /// ST7565P, with E and R/W.
    Motorola6800,
    /// SBN0064G or ST7066, with D0 to D7.
    EightBit,
    /// ST7066, with D4 to D7.
    FourBit,
    /// SSD1306 or SH1106, or an ST7066 behind a PCF8574.
    I2c,
    /// What a plain glass has, which is only a size.
    #[doc(hidden)]
    None,
}

impl Bus {
    /// Every bus that a controller can have.
    pub const ALL: &[Self] =
        &[Self::Spi, Self::Intel8080, Self::Motorola6800, Self::EightBit, Self::FourBit, Self::I2c];

    /// `spi`, `8080`, `6800`, `8bit`, `4bit`, `i2c` or `none`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Spi => "spi",
            Self::Intel8080 => "8080",
            Self::Motorola6800 => "6800",
            Self::EightBit => "8bit",
            Self::FourBit => "4bit",
            Self::I2c => "i2c",
            Self::None => "none",
        }
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Bus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().copied().find(|bus| bus.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| Error::UnknownBus(name.into()))
    }
}

/// All that is fixed when a model is built. Override fields with `Config { seed: 1,
/// ..Config::new(module) }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "a description does nothing until it is built"]
pub struct Config {
    /// The module.
    pub module: Module,
    /// Its bus. Default: the first of [`Module::buses`].
    pub bus: Bus,
    /// Seeds the contents at power-on, and noise. Default 0.
    pub seed: u64,
    /// A graphic module is mounted turned by 180 degrees. Default off.
    pub upside_down: bool,
    /// The ROM of an ST7066. Default A00.
    pub rom: &'static Rom,
    /// How long an SBN0064G is busy after each access. Default 12 000.
    pub busy_ns: u64,
    /// The oscillator of an ST7066. Default 190 000, the slowest that is specified.
    pub oscillator_hz: u32,
    /// The clock of [`Sim::spi`]. Default 4 000 000.
    pub spi_hz: u32,
    /// The clock of [`Sim::i2c`]. Default 100 000, or 400 000 for an OLED.
    pub i2c_hz: u32,
    /// The I2C address. Default `0x27` for a PCF8574. An OLED has `0x3C`, the default, or `0x3D`.
    pub i2c_address: u8,
    /// The PCF8574's wiring. Default [`Backpack::COMMON`], or [`Backpack::COMMON_40X4`] for two
    /// controllers.
    pub backpack: Backpack,
    /// Check times, and drop what comes while busy. Default on; off for a trace with no real time.
    pub check_timing: bool,
    /// Keep every pin change, for [`Sim::write_vcd`] and [`Sim::pin_changes`]. Default off.
    pub record_pins: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl Config {
    /// The defaults for this module.
    pub fn new(module: Module) -> Self {
        let is_oled = matches!(module.layout, Layout::Oled(_));
        Self {
            module,
            bus: module.buses()[0],
            seed: 0,
            upside_down: false,
            rom: &rom::A00,
            busy_ns: 12_000,
            oscillator_hz: 190_000,
            spi_hz: 4_000_000,
            i2c_hz: if is_oled { 400_000 } else { 100_000 },
            i2c_address: if is_oled { 0x3C } else { 0x27 },
            backpack: if module.chips() > 1 { Backpack::COMMON_40X4 } else { Backpack::COMMON },
            check_timing: true,
            record_pins: false,
            _rest_from_a_preset: FromPreset,
        }
    }

    /// Powers the module on, at time 0. Fails if the description cannot be right.
    pub fn build(self) -> Result<Sim, Error> {
        self.module.validate()?;
        if !self.module.buses().contains(&self.bus) {
            return Err(Error::UnsupportedBus(self.module, self.bus));
        }
        if self.has_expander() {
            self.backpack.validate(self.module.chips())?;
            require(self.i2c_address < 0x80, "an I2C address has seven bits")?;
        } else if self.bus == Bus::I2c {
            require(matches!(self.i2c_address, 0x3C | 0x3D), "an OLED's address is 0x3C or 0x3D")?;
        }
        require(
            self.oscillator_hz.min(self.spi_hz).min(self.i2c_hz) > 0,
            "a clock cannot be 0 Hz",
        )?;
        require(
            !(self.upside_down && matches!(self.module.layout, Layout::St7066(_))),
            "a character module cannot be mounted upside down",
        )?;
        Ok(Sim::power_on(self))
    }

    /// Whether a PCF8574 stands between the bus and the controller.
    pub(crate) fn has_expander(&self) -> bool {
        self.bus == Bus::I2c && matches!(self.module.layout, Layout::St7066(_))
    }
}
