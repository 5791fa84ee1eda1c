use std::fmt;

use monoui::fonts::rom::{self, Rom};
use monoui::inspect::Glass;
use monoui_sim::{Bus, Layout, Module};

use crate::Error;

/// A module and how it is fitted. Override fields with `Setup { .., ..Setup::named(name)? }`.
///
/// It prints as the flags that choose it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    /// The model. Its driver is the preset of the same name.
    pub module: Module,
    /// Default: SPI for an ST7565P, and otherwise 8 bits.
    pub bus: Bus,
    /// The ROM of a character module, which the driver is told too. By default the model has A00
    /// and the driver is not told.
    pub rom: Option<&'static Rom>,
    /// Run the background repair while time passes. Default on.
    pub repair: bool,
    /// Keep every pin change, for [`Sim::write_vcd`](monoui_sim::Sim::write_vcd). Default off.
    pub record_pins: bool,
}

impl Setup {
    /// The character ROMs, by the names that `--rom` takes.
    pub const ROMS: [(&str, &Rom); 4] = [
        ("a00", &rom::A00),
        ("a02", &rom::A02),
        ("0b", &rom::ST7066_0B),
        ("cyrillic", &rom::CYRILLIC),
    ];

    /// The defaults for the module of this name, in any letter case.
    pub fn named(name: &str) -> Result<Self, Error> {
        let names = Module::ALL.iter().map(|module| module.name);
        Module::named(name).map(Self::from).map_err(|_| Error::unknown("module", name, names))
    }

    /// Whether the module shows cells, and not dots.
    pub fn is_character(&self) -> bool {
        matches!(self.module.layout, Layout::St7066(_))
    }

    pub(crate) fn glass(&self) -> Glass {
        let (width, height) = self.module.size();
        let size = (width as u32, height as u32).into();
        if self.is_character() { Glass::Cells(size) } else { Glass::Dots(size) }
    }
}

impl From<Module> for Setup {
    fn from(module: Module) -> Self {
        Self { module, bus: module.buses()[0], rom: None, repair: true, record_pins: false }
    }
}

impl fmt::Display for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "--module {}", self.module.name)?;
        if self.bus != Self::from(self.module).bus {
            write!(f, " --bus {}", self.bus)?;
        }
        let rom = Self::ROMS.iter().find(|rom| self.rom == Some(rom.1) && self.is_character());
        if let Some((name, _)) = rom {
            write!(f, " --rom {name}")?;
        }
        if self.repair { Ok(()) } else { f.write_str(" --no-repair") }
    }
}
