mod plain;

use std::fmt;

use monoui::fonts::rom::{self, Rom};
use monoui::inspect::Glass;
use monoui_sim::{Bus, Layout, Module};

use crate::Error;

/// A module and how it is fitted. It prints as the flags that choose it.
///
/// ```
/// use monoui::fonts::rom;
/// use monoui_headless::{Setup, sim::Bus};
///
/// let setup = Setup::named("char16x2")?.with_bus(Bus::I2c).with_rom(&rom::A02);
/// assert_eq!(setup.to_string(), "--module char16x2 --bus i2c --rom a02");
/// # Ok::<(), monoui_headless::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Setup {
    pub(crate) module: Module,
    pub(crate) bus: Bus,
    pub(crate) rom: Option<&'static Rom>,
    pub(crate) repair: bool,
    pub(crate) record_pins: bool,
}

impl Setup {
    /// The character ROMs, by the names that `--rom` takes.
    #[doc(hidden)]
    pub const ROMS: [(&str, &Rom); 4] = [
        ("a00", &rom::A00),
        ("a02", &rom::A02),
        ("0b", &rom::ST7066_0B),
        ("cyrillic", &rom::CYRILLIC),
    ];

    /// The defaults for the module of this name, in any letter case. Its driver is the preset of
    /// the same name.
    ///
    /// A size, such as `250x122` or `char24x4`, gives a plain glass with no controller and no pins.
    /// It has up to 1024x512 dots or 80x25 characters.
    pub fn named(name: &str) -> Result<Self, Error> {
        let unknown = || Error::unknown("module", name, Module::ALL.iter().map(|it| it.name));
        let module = Module::named(name).or_else(|_| plain::named(name).ok_or_else(unknown)?);
        module.map(Self::from)
    }

    /// On this bus. The default is SPI for an ST7565P, I2C for an OLED, and otherwise 8 bits.
    pub fn with_bus(self, bus: Bus) -> Self {
        Self { bus, ..self }
    }

    /// With this character ROM, which the driver is told too. By default the model has A00 and the
    /// driver is not told.
    pub fn with_rom(self, rom: &'static Rom) -> Self {
        Self { rom: Some(rom), ..self }
    }

    /// Whether the background repair runs while time passes. By default it does.
    pub fn with_repair(self, repair: bool) -> Self {
        Self { repair, ..self }
    }

    /// Whether every pin change is kept, for [`Sim::write_vcd`](monoui_sim::Sim::write_vcd). By
    /// default none is.
    pub fn with_waveform(self, record_pins: bool) -> Self {
        Self { record_pins, ..self }
    }

    /// The model of the module.
    pub fn module(&self) -> Module {
        self.module
    }

    /// The bus.
    pub fn bus(&self) -> Bus {
        self.bus
    }

    /// The character ROM, if one was named.
    pub fn rom(&self) -> Option<&'static Rom> {
        self.rom
    }

    /// Whether the background repair runs. A plain glass has none.
    pub fn has_repair(&self) -> bool {
        self.repair && !self.is_plain()
    }

    /// Whether the module shows cells, and not dots.
    pub fn is_character(&self) -> bool {
        matches!(self.module.layout, Layout::St7066(_) | Layout::Plain { has_cells: true, .. })
    }

    /// Whether it is only a size, with no controller and no pins.
    #[doc(hidden)]
    pub fn is_plain(&self) -> bool {
        matches!(self.module.layout, Layout::Plain { .. })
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
