//! The driver of any preset, behind one type.

use monoui::fonts::cells::GlyphSet;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::st7066::Placement;
use monoui_drivers::{Repair, Sbn0064, Ssd1306, St7066, St7565, sbn0064, ssd1306, st7066, st7565};
use monoui_sim::Sim;

use super::watched::Watched;
use super::wiring::{self, AnyBus};
use crate::device::{Device, Frame};
use crate::{Error, Setup};

/// The `u8` beside a driver is the contrast of its module's preset.
pub(super) enum Driver {
    Sbn0064(Box<Sbn0064<AnyBus<sbn0064::Interface>, 192, 8>>),
    St7565(Box<St7565<AnyBus<st7565::Interface>, 132, 8>>, u8),
    Ssd1306(Box<Ssd1306<AnyBus<ssd1306::Interface>, 132, 8>>, u8),
    St7066(Box<St7066<AnyBus<st7066::Interface>, 40, 4, 2>>),
}

/// What a driver was last told, beside the picture.
#[derive(PartialEq)]
pub(super) enum Settings {
    None,
    Dots { contrast: u8, is_inverted: bool },
    Cells { is_lit: bool },
}

/// Makes a call that all drivers have.
macro_rules! on_any {
    ($self:ident, $driver:ident => $call:expr) => {
        match $self {
            Self::Sbn0064($driver) => $call,
            Self::St7565($driver, _) => $call,
            Self::Ssd1306($driver, _) => $call,
            Self::St7066($driver) => $call,
        }
    };
}

impl Driver {
    pub(super) fn new(
        setup: Setup,
        sim: &Sim,
        glyphs: &'static [&'static GlyphSet],
    ) -> Result<Self, Error> {
        let name = setup.module.name;
        let preset = presets::named(name).ok_or_else(|| {
            Error::unknown("module", name, presets::ALL.iter().map(|preset| preset.name))
        })?;
        Ok(match preset.module {
            AnyModule::Sbn0064(module) => {
                Self::Sbn0064(Sbn0064::new(module, wiring::sbn0064(sim)).into())
            }
            AnyModule::St7565(module) => {
                Self::St7565(St7565::new(module, wiring::st7565(sim)).into(), module.contrast)
            }
            AnyModule::Ssd1306(module) => {
                Self::Ssd1306(Ssd1306::new(module, wiring::ssd1306(sim)).into(), module.contrast)
            }
            AnyModule::St7066(module) => {
                let rom = setup.rom.unwrap_or(module.rom);
                let module = st7066::Module { rom, glyphs, ..module };
                Self::St7066(St7066::new(module, wiring::st7066(sim)).into())
            }
            _ => return Err(Error::new(format_args!("`{name}` has no simulated bus"))),
        })
    }

    // A bus fails only where a test injects an error, and the next flush is the retry.

    pub(super) fn show(&mut self, view: &mut Watched) {
        on_any!(self, driver => driver.show(view)).ok();
    }

    pub(super) fn send_settings(&mut self) {
        on_any!(self, driver => driver.send_settings()).ok();
    }

    /// Plans a piece of repair if one is due, and returns the milliseconds until the next.
    pub(super) fn plan_repair(&mut self, repair: &mut Repair, now_ms: u32) -> u32 {
        on_any!(self, driver => driver.repair(repair, now_ms))
    }

    /// Takes the settings that the device asks for, to send them with the next flush.
    pub(super) fn follow(&mut self, device: &Device) -> Settings {
        match self {
            Self::Sbn0064(_) => Settings::None,
            Self::St7565(driver, usual) => {
                let (contrast, is_inverted) = (device.contrast(*usual), device.is_inverted());
                driver.set_contrast(contrast);
                driver.set_inverted(is_inverted);
                Settings::Dots { contrast, is_inverted }
            }
            Self::Ssd1306(driver, usual) => {
                let (contrast, is_inverted) = (device.contrast(*usual), device.is_inverted());
                driver.set_contrast(contrast);
                driver.set_inverted(is_inverted);
                Settings::Dots { contrast, is_inverted }
            }
            Self::St7066(driver) => {
                let is_lit = !device.panel.is_dimmed();
                driver.set_backlight(is_lit);
                Settings::Cells { is_lit }
            }
        }
    }

    /// What became of each cell of the frame last shown. A graphic module has none.
    pub(super) fn placements(&self, frame: &Frame) -> Vec<Placement> {
        let mut placements = Vec::new();
        if let Self::St7066(driver) = self {
            driver.inspect(&mut *frame.replay().view(), |placement| placements.push(placement));
        }
        placements
    }
}
