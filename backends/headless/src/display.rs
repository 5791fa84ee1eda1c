//! A real driver, wired to the model of its module, or a plain glass.

mod driver;
mod plain;
mod watched;
mod wiring;

use monoui::fonts::cells::GlyphSet;
use monoui_drivers::Repair;
use monoui_drivers::st7066::Placement;
use monoui_sim::{Bitmap, Config, Counts, Sim};

use self::driver::Driver;
use self::plain::Plain;
use self::watched::Watched;
use crate::any_panel::Digests;
use crate::device::{Device, Frame};
use crate::picture::Contents;
use crate::{Error, Picture, Setup};

pub(crate) struct Display {
    pub(crate) setup: Setup,
    pub(crate) sim: Sim,
    route: Route,
}

/// How a view gets to the glass.
enum Route {
    Pins(Driver, Repair),
    /// Straight from the view, with no driver. The model stays blank.
    Plain(Plain),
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

impl Flush {
    pub(crate) fn is_empty(&self) -> bool {
        self.counts.wire_bytes == 0 && !self.written.as_slice().contains(&true)
    }
}

/// What was sent for one view.
pub(crate) struct Round {
    pub(crate) frame: Flush,
    /// The piece of repair, if one was due, and the milliseconds until the next.
    pub(crate) repair: Option<(Flush, u32)>,
    pub(crate) digests: Digests,
}

impl Display {
    pub(crate) fn new(setup: Setup, glyphs: &'static [&'static GlyphSet]) -> Result<Self, Error> {
        let Setup { module, bus, rom, record_pins, .. } = setup;
        let config = Config::new(module);
        let sim = Config { bus, record_pins, rom: rom.unwrap_or(config.rom), ..config }.build()?;
        let route = match setup.is_plain() {
            true if record_pins => {
                let name = module.name;
                return Err(Error::new(format_args!("{name} is a plain glass, so it has no pins")));
            }
            true => Route::Plain(Plain::new(setup.glass())),
            false => Route::Pins(Driver::new(setup, &sim, glyphs)?, Repair::default()),
        };
        Ok(Self { setup, sim, route })
    }

    /// Shows one view of the device, as a round of firmware does, and then a piece of repair if
    /// `may_repair` and one is due.
    pub(crate) fn show(&mut self, device: &mut Device, may_repair: bool) -> Round {
        let (driver, repair) = match &mut self.route {
            Route::Pins(driver, repair) => (driver, repair),
            Route::Plain(plain) => {
                let mut view = Watched::new(device.view());
                let frame = Flush { counts: Counts::default(), written: plain.show(&mut view) };
                return Round { frame, repair: None, digests: view.into_digests() };
            }
        };
        let (sim, before, now_ms) = (&self.sim, self.sim.counts(), device.now_ms());
        let settings = driver.follow(device);
        let mut view = Watched::new(device.view());
        let mut frame = flush(driver, sim, &mut view);
        let repair = may_repair.then(|| {
            let next_in_ms = driver.plan_repair(repair, now_ms);
            (flush(driver, sim, &mut view), next_in_ms)
        });
        let digests = view.into_digests();
        // The view may have changed the settings, as when it dims the panel or gives up an edit.
        if driver.follow(device) != settings {
            driver.send_settings();
            let of_repair = repair.as_ref().map_or(Counts::default(), |(flush, _)| flush.counts);
            frame.counts = sim.counts() - before - of_repair;
        }
        Round { frame, repair, digests }
    }

    /// What is on the glass, given the frame last shown.
    pub(crate) fn picture(&self, frame: &Frame, is_dimmed: bool, now_ms: u32) -> Picture {
        let contents = |glass| match &self.route {
            Route::Pins(driver, _) => {
                Contents::of_model(glass, self.sim.config().rom, &driver.placements(frame))
            }
            Route::Plain(plain) => plain.contents(),
        };
        Picture::on_module(&self.sim, contents, is_dimmed, now_ms)
    }

    /// What became of each cell of the frame last shown. Only an ST7066 has any.
    pub(crate) fn placements(&self, frame: &Frame) -> Vec<Placement> {
        match &self.route {
            Route::Pins(driver, _) => driver.placements(frame),
            Route::Plain(_) => Vec::new(),
        }
    }
}

fn flush(driver: &mut Driver, sim: &Sim, view: &mut Watched) -> Flush {
    let before = sim.counts();
    sim.mark();
    driver.show(view);
    Flush { counts: sim.counts() - before, written: sim.written() }
}
