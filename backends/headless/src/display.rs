//! A real driver, wired to the model of its module.

mod watched;
mod wiring;

use monoui::fonts::cells::GlyphSet;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::st7066::Placement;
use monoui_drivers::{Repair, Sbn0064, St7066, St7565, sbn0064, st7066, st7565};
use monoui_sim::{Bitmap, Config, Counts, Sim};
use wiring::AnyBus;

use self::watched::Watched;
use crate::any_panel::Digests;
use crate::device::{Device, Frame};
use crate::{Error, Setup};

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

/// What a driver was last told, beside the picture.
#[derive(PartialEq)]
enum Settings {
    None,
    St7565 { contrast: u8, is_inverted: bool },
    St7066 { is_lit: bool },
}

/// What one flush sent, as the model saw it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flush {
    /// Its bytes and its bus time.
    pub counts: Counts,
    /// The dots or cells whose RAM it wrote.
    pub written: Bitmap,
}

/// What was sent for one view.
pub(crate) struct Round {
    pub(crate) frame: Flush,
    /// With the milliseconds until the next piece.
    pub(crate) repair: Option<(Flush, u32)>,
    pub(crate) digests: Digests,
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

    /// Shows one view of the device, as a round of firmware does, and then a piece of repair if
    /// `may_repair` and one is due.
    pub(crate) fn show(&mut self, device: &mut Device, may_repair: bool) -> Round {
        let (before, now_ms) = (self.sim.counts(), device.now_ms());
        let settings = self.driver.follow(device);
        let mut view = Watched::new(device.view());
        let mut frame = self.flush(&mut view);
        let repair = may_repair.then(|| {
            let next_in_ms = self.driver.plan_repair(&mut self.repair, now_ms);
            (self.flush(&mut view), next_in_ms)
        });
        let digests = view.into_digests();
        // The view may have changed them, as when it dims the panel or gives up an edit.
        if self.driver.follow(device) != settings {
            self.driver.send_settings();
            let of_repair = repair.as_ref().map_or(Counts::default(), |(flush, _)| flush.counts);
            frame.counts = self.sim.counts() - before - of_repair;
        }
        Round { frame, repair, digests }
    }

    fn flush(&mut self, view: &mut Watched) -> Flush {
        let before = self.sim.counts();
        self.sim.mark();
        self.driver.show(view);
        Flush { counts: self.sim.counts() - before, written: self.sim.written() }
    }

    /// What became of each cell of the frame last shown. A graphic module has none.
    pub(crate) fn placements(&self, frame: &Frame) -> Vec<Placement> {
        let mut placements = Vec::new();
        if let Driver::St7066(driver) = &self.driver {
            driver.inspect(&mut *frame.replay().view(), |placement| placements.push(placement));
        }
        placements
    }
}

/// A bus fails only where a test injects an error, and the next flush is the retry.
impl Driver {
    fn show(&mut self, view: &mut Watched) {
        let _ = match self {
            Self::Sbn0064(driver) => driver.show(view),
            Self::St7565(driver, _) => driver.show(view),
            Self::St7066(driver) => driver.show(view),
        };
    }

    fn send_settings(&mut self) {
        let _ = match self {
            Self::Sbn0064(driver) => driver.send_settings(),
            Self::St7565(driver, _) => driver.send_settings(),
            Self::St7066(driver) => driver.send_settings(),
        };
    }

    /// Takes the settings that the device asks for, to send them with the next flush.
    fn follow(&mut self, device: &Device) -> Settings {
        match self {
            Self::Sbn0064(_) => Settings::None,
            Self::St7565(driver, usual_contrast) => {
                let (contrast, is_inverted) =
                    (device.contrast(*usual_contrast), device.is_inverted());
                driver.set_contrast(contrast);
                driver.set_inverted(is_inverted);
                Settings::St7565 { contrast, is_inverted }
            }
            Self::St7066(driver) => {
                let is_lit = !device.panel.is_dimmed();
                driver.set_backlight(is_lit);
                Settings::St7066 { is_lit }
            }
        }
    }

    /// Plans a piece of repair if one is due, and returns the milliseconds until the next.
    fn plan_repair(&mut self, repair: &mut Repair, now_ms: u32) -> u32 {
        match self {
            Self::Sbn0064(driver) => driver.repair(repair, now_ms),
            Self::St7565(driver, _) => driver.repair(repair, now_ms),
            Self::St7066(driver) => driver.repair(repair, now_ms),
        }
    }
}
