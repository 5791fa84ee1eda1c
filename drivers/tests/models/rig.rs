//! Every driver wired to its model, behind one type.

mod delay;
mod picture;
mod wiring;

use std::fmt;

use monoui::{Ui, View};
use monoui_drivers::controller::Shows;
use monoui_drivers::presets::{self, AnyModule, Preset};
use monoui_drivers::{
    Budget, Display, Error, Repair, Sbn0064, Ssd1306, St7066, St7565, cells, st7066,
};
use monoui_sim::{Bus, Config, Counts, Module, Sim, TransferKind, poll_at_most};

pub(crate) use delay::Hal;
pub(crate) use picture::{Picture, Random, glyph};
pub(crate) use wiring::{AnyBus, Rw, Wiring, sbn0064_bus, ssd1306_bus, st7066_bus, st7565_bus};

/// One way to wire one module.
#[derive(Clone, Copy)]
pub(crate) struct Setup {
    pub(crate) config: Config,
    pub(crate) module: AnyModule,
    pub(crate) rw: Rw,
    pub(crate) hal: Hal,
    pub(crate) low_ram: bool,
}

impl fmt::Debug for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { config: Config { module, bus, i2c_hz, .. }, rw, hal, low_ram, .. } = self;
        write!(f, "{} on {bus} ({i2c_hz} Hz if I2C), ", module.name)?;
        write!(f, "R/W {rw:?}, {hal:?} delay, low RAM {low_ram}")
    }
}

impl Setup {
    pub(crate) fn new(name: &str, bus: Bus) -> Self {
        let config = Config { bus, ..Config::new(Module::named(name).unwrap()) };
        let module = presets::named(name).unwrap().module;
        Self { config, module, rw: Rw::Grounded, hal: Hal::Ideal, low_ram: false }
    }

    /// Every preset on each of its buses, and every variant of the buses, with every delay.
    pub(crate) fn all() -> Vec<Self> {
        let on_buses = |&Preset { name, .. }| {
            let buses = Module::named(name).unwrap().buses();
            buses.iter().map(move |&bus| Self::new(name, bus))
        };
        presets::ALL
            .iter()
            .flat_map(on_buses)
            .chain(Self::variants())
            .flat_map(Self::with_each_delay)
            .collect()
    }

    /// Each kind of bus and buffer, with every delay.
    pub(crate) fn kinds() -> Vec<Self> {
        let plain = [
            ("cv12864b", Bus::EightBit),
            ("cg12864b", Bus::Spi),
            ("cg12864b", Bus::Intel8080),
            ("cg12864b", Bus::Motorola6800),
            ("ssd1306", Bus::I2c),
            ("sh1106", Bus::Spi),
            ("ssd1306-64x48", Bus::Spi),
            ("char16x1", Bus::EightBit),
            ("char20x4", Bus::FourBit),
            ("char16x2", Bus::I2c),
            ("dem40491", Bus::I2c),
        ];
        plain
            .into_iter()
            .map(|(name, bus)| Self::new(name, bus))
            .chain(Self::variants())
            .flat_map(Self::with_each_delay)
            .collect()
    }

    /// With each HAL's delay, and with an exact one where the bus has that option.
    fn with_each_delay(self) -> impl Iterator<Item = Self> {
        let exact = (!matches!(self.config.bus, Bus::Spi | Bus::I2c)).then_some(Hal::Trusted);
        Hal::REAL.into_iter().chain(exact).map(move |hal| Self { hal, ..self })
    }

    fn variants() -> [Self; 10] {
        let wired = |name, bus, rw| Self { rw, ..Self::new(name, bus) };
        let mut fast = Self::new("char20x4", Bus::I2c);
        fast.config.i2c_hz = 400_000;
        [
            wired("g1906", Bus::EightBit, Rw::Polled),
            wired("dogm132", Bus::Intel8080, Rw::Held),
            wired("nhd-c12832", Bus::Motorola6800, Rw::Held),
            wired("char8x2", Bus::FourBit, Rw::Held),
            wired("char16x2", Bus::EightBit, Rw::Polled),
            wired("dem40491", Bus::FourBit, Rw::Polled),
            Self { low_ram: true, ..wired("bg12864a", Bus::EightBit, Rw::Held) },
            Self { low_ram: true, ..Self::new("lm6059", Bus::Spi) },
            Self { low_ram: true, ..Self::new("sh1106", Bus::I2c) },
            fast,
        ]
    }

    pub(crate) fn is_graphic(&self) -> bool {
        !matches!(self.module, AnyModule::St7066(_))
    }

    pub(crate) fn build(self) -> Rig {
        let sim = self.config.build().unwrap();
        let wiring = Wiring { rw: self.rw, hal: self.hal };
        let driver: Box<dyn Driver> = match (self.module, self.low_ram) {
            (AnyModule::Sbn0064(module), false) => {
                Box::new(Sbn0064::new(module, sbn0064_bus(&sim, wiring)))
            }
            (AnyModule::Sbn0064(module), true) => {
                Box::new(Sbn0064::new(module.low_ram(), sbn0064_bus(&sim, wiring)))
            }
            (AnyModule::St7565(module), false) => {
                Box::new(St7565::new(module, st7565_bus(&sim, wiring)))
            }
            (AnyModule::St7565(module), true) => {
                Box::new(St7565::new(module.low_ram(), st7565_bus(&sim, wiring)))
            }
            (AnyModule::Ssd1306(module), false) => {
                Box::new(Ssd1306::new(module, ssd1306_bus(&sim, wiring)))
            }
            (AnyModule::Ssd1306(module), true) => {
                Box::new(Ssd1306::new(module.low_ram(), ssd1306_bus(&sim, wiring)))
            }
            (AnyModule::St7066(module), _) => {
                Box::new(St7066::new(module, st7066_bus(&sim, wiring)))
            }
            (other, _) => panic!("{other:?} has no wiring"),
        };
        let picture = Picture::blank(self.config.module.size());
        Rig { setup: self, sim, driver, picture, repair: Repair::default(), now_ms: 0 }
    }

    /// A rig that shows a random picture.
    pub(crate) fn running(self, random: &mut Random) -> Rig {
        let mut rig = self.build();
        rig.picture.fill(random);
        rig.show();
        rig.assert_right();
        rig
    }
}

/// A character display with the largest buffers.
pub(crate) type Characters = St7066<AnyBus<st7066::Interface>, 40, 4, 2>;

/// A character display that is told its ROM and has the Latin-1 and Cyrillic glyphs.
pub(crate) fn characters(config: Config) -> (Sim, Characters) {
    static GLYPHS: [&cells::GlyphSet; 2] = [&cells::LATIN_1, &cells::CYRILLIC];
    let AnyModule::St7066(module) = presets::named(config.module.name).unwrap().module else {
        panic!("{} shows dots", config.module.name)
    };
    let sim = config.build().unwrap();
    let module = st7066::Module { rom: config.rom, glyphs: &GLYPHS, ..module };
    let display = St7066::new(module, st7066_bus(&sim, Rw::Grounded));
    (sim, display)
}

/// The command bytes since logging began, or since the last call.
pub(crate) fn commands(sim: &Sim) -> Vec<u8> {
    let transfers = sim.take_transfers().into_iter();
    transfers.filter(|transfer| transfer.kind == TransferKind::Command).map(|it| it.byte).collect()
}

type AnyView<'a> = View<'a, &'a mut dyn FnMut(&mut Ui)>;

/// The calls that all displays share.
pub(crate) trait Driver {
    fn show(&mut self, picture: &mut Picture, budget: Option<Budget>) -> Result<bool, Error>;
    /// `None` if the future was dropped after `polls`.
    fn show_async(
        &mut self,
        picture: &mut Picture,
        budget: Option<Budget>,
        polls: usize,
    ) -> Option<Result<bool, Error>>;
    fn show_view(&mut self, view: AnyView, budget: Option<Budget>);
    fn repair(&mut self, repair: &mut Repair, now_ms: u32) -> u32;
    fn restart(&mut self);
}

impl<C, I> Driver for Display<C, AnyBus<I>>
where
    C: for<'a> Shows<&'a mut Picture, Interface = I> + for<'a> Shows<AnyView<'a>>,
{
    fn show(&mut self, picture: &mut Picture, budget: Option<Budget>) -> Result<bool, Error> {
        match budget {
            Some(budget) => self.show_within(picture, budget),
            None => self.show(picture).map(|()| true),
        }
    }

    fn show_async(
        &mut self,
        picture: &mut Picture,
        budget: Option<Budget>,
        polls: usize,
    ) -> Option<Result<bool, Error>> {
        match budget {
            Some(budget) => poll_at_most(polls, self.show_within_async(picture, budget)),
            None => Some(poll_at_most(polls, self.show_async(picture))?.map(|()| true)),
        }
    }

    fn show_view(&mut self, view: AnyView, budget: Option<Budget>) {
        match budget {
            Some(budget) => _ = self.show_within(view, budget).unwrap(),
            None => self.show(view).unwrap(),
        }
    }

    fn repair(&mut self, repair: &mut Repair, now_ms: u32) -> u32 {
        self.repair(repair, now_ms)
    }

    fn restart(&mut self) {
        self.restart();
    }
}

/// A driver, its model and the picture that it is to show.
pub(crate) struct Rig {
    pub(crate) setup: Setup,
    pub(crate) sim: Sim,
    pub(crate) driver: Box<dyn Driver>,
    pub(crate) picture: Picture,
    pub(crate) repair: Repair,
    pub(crate) now_ms: u32,
}

impl Rig {
    pub(crate) fn try_show(&mut self) -> Result<bool, Error> {
        self.driver.show(&mut self.picture, None)
    }

    /// Shows the picture, and returns what that took.
    pub(crate) fn show(&mut self) -> Counts {
        let before = self.sim.counts();
        assert_eq!(self.try_show(), Ok(true), "{:?}", self.setup);
        self.sim.counts() - before
    }

    /// Returns whether the picture is complete, and what the call took.
    pub(crate) fn show_within(&mut self, budget: Budget) -> (bool, Counts) {
        let before = self.sim.counts();
        let done = self.driver.show(&mut self.picture, Some(budget)).unwrap();
        (done, self.sim.counts() - before)
    }

    /// Runs as a program would for this long, waking whenever the repair asks. `look` sees each step.
    pub(crate) fn repair_for(&mut self, duration_ms: u32, mut look: impl FnMut(&Self)) {
        let mut left_ms = duration_ms;
        loop {
            let sleep_ms = self.driver.repair(&mut self.repair, self.now_ms);
            // A module that is out of step can fail a poll. The next call recovers.
            self.try_show().ok();
            look(self);
            let Some(rest_ms) = left_ms.checked_sub(sleep_ms) else { return };
            self.sim.advance_ns(u64::from(sleep_ms) * 1_000_000);
            (left_ms, self.now_ms) = (rest_ms, self.now_ms.wrapping_add(sleep_ms));
        }
    }

    pub(crate) fn is_right(&self) -> bool {
        self.picture.is_on(&self.sim.glass())
    }

    #[track_caller]
    pub(crate) fn assert_glass(&self) {
        assert!(self.is_right(), "{:?} shows\n{}", self.setup, self.sim.glass());
    }

    /// The glass shows the picture, and no rule was broken on the way.
    #[track_caller]
    pub(crate) fn assert_right(&self) {
        assert_eq!(self.sim.take_faults(), [], "{:?}", self.setup);
        self.assert_glass();
    }
}
