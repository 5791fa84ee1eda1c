//! A real driver, wired to the model of its module.

mod driver;
mod watched;
mod wiring;

use monoui::fonts::cells::GlyphSet;
use monoui_drivers::Repair;
use monoui_drivers::st7066::Placement;
use monoui_sim::{Bitmap, Config, Counts, Sim};

use self::driver::Driver;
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
        let config = Config::new(module);
        let sim = Config { bus, record_pins, rom: rom.unwrap_or(config.rom), ..config }.build()?;
        let driver = Driver::new(setup, &sim, glyphs)?;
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
        self.driver.placements(frame)
    }
}
