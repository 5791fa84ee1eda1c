//! A real driver, wired to the model of its module.

mod wiring;

use monoui::fonts::cells::GlyphSet;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::st7066::Placement;
use monoui_drivers::{Repair, Sbn0064, St7066, St7565, sbn0064, st7066, st7565};
use monoui_sim::{Config, Counts, Sim};
use wiring::AnyBus;

use crate::device::Device;
use crate::{Error, Picture, Setup};

pub(crate) struct Display {
    pub(crate) setup: Setup,
    pub(crate) sim: Sim,
    driver: Driver,
    repair: Repair,
}

enum Driver {
    Sbn0064(Box<Sbn0064<AnyBus<sbn0064::Interface>, 192, 8>>),
    /// With the contrast of its preset.
    St7565(Box<St7565<AnyBus<st7565::Interface>, 132, 8>>, u8),
    St7066(Box<St7066<AnyBus<st7066::Interface>, 40, 4, 2>>),
}

impl Display {
    pub(crate) fn new(setup: Setup, glyphs: &'static [&'static GlyphSet]) -> Result<Self, Error> {
        let Setup { module, bus, rom, record_pins, .. } = setup;
        let preset = presets::named(module.name).ok_or_else(|| {
            Error::unknown("module", module.name, presets::ALL.iter().map(|preset| preset.name))
        })?;
        let config = Config::new(module);
        let sim = Config { bus, record_pins, rom: rom.unwrap_or(config.rom), ..config }.build()?;
        let driver = match preset.module {
            AnyModule::Sbn0064(module) => {
                Driver::Sbn0064(Sbn0064::new(module, wiring::sbn0064(&sim)).into())
            }
            AnyModule::St7565(module) => {
                Driver::St7565(St7565::new(module, wiring::st7565(&sim)).into(), module.contrast)
            }
            AnyModule::St7066(module) => {
                let module = st7066::Module { rom: rom.unwrap_or(module.rom), glyphs, ..module };
                Driver::St7066(St7066::new(module, wiring::st7066(&sim)).into())
            }
            _ => return Err(Error::new(format_args!("`{}` has no simulated bus", preset.name))),
        };
        Ok(Self { setup, sim, driver, repair: Repair::default() })
    }

    /// Sends the device's frame and settings, and returns what that took.
    pub(crate) fn show(&mut self, device: &mut Device) -> Counts {
        let before = self.sim.counts();
        // Contrast and backlight follow from what the screen function makes of this moment.
        device.settle();
        // A bus fails only where a test injects an error, and the next flush is the retry.
        let _ = match &mut self.driver {
            Driver::Sbn0064(driver) => driver.show(&mut *device.view()),
            Driver::St7565(driver, usual_contrast) => {
                driver.set_contrast(device.contrast(*usual_contrast));
                driver.set_inverted(device.is_inverted());
                driver.show(&mut *device.view())
            }
            Driver::St7066(driver) => {
                driver.set_backlight(!device.panel.is_dimmed());
                driver.show(&mut *device.view())
            }
        };
        self.sim.counts() - before
    }

    /// Plans a piece of repair if one is due, and returns the milliseconds until the next.
    pub(crate) fn plan_repair(&mut self, now_ms: u32) -> u32 {
        match &mut self.driver {
            Driver::Sbn0064(driver) => driver.repair(&mut self.repair, now_ms),
            Driver::St7565(driver, _) => driver.repair(&mut self.repair, now_ms),
            Driver::St7066(driver) => driver.repair(&mut self.repair, now_ms),
        }
    }

    /// What became of each cell of the frame last shown. A graphic module has none.
    pub(crate) fn placements(&self, device: &Device) -> Vec<Placement> {
        let mut placements = Vec::new();
        if let Driver::St7066(driver) = &self.driver {
            driver.inspect(&mut *device.clone().view(), |placement| placements.push(placement));
        }
        placements
    }

    pub(crate) fn picture(&self, device: &Device) -> Picture {
        Picture::of_frame(
            &self.sim,
            &self.placements(device),
            device.panel.is_dimmed(),
            device.now_ms(),
        )
    }
}
