//! The drivers' buses on the models' pins.

use std::pin::Pin as Pinned;

use embedded_hal::digital::ErrorKind;
use monoui_drivers::bus::{AsyncBus, Bus, Link, Port, ReadPort, Step};
use monoui_drivers::{Error, ModuleError, sbn0064, ssd1306, st7066, st7565};
use monoui_sim::{Bus as Kind, Pin, Sim};

use super::Hal;

/// What a bus is built with, beside the model's own configuration.
#[derive(Clone, Copy)]
pub(crate) struct Wiring {
    pub(crate) rw: Rw,
    pub(crate) hal: Hal,
}

impl From<Rw> for Wiring {
    fn from(rw: Rw) -> Self {
        Self { rw, hal: Hal::Ideal }
    }
}

/// How the R/W line is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rw {
    Grounded,
    Held,
    Polled,
}

/// The top `N` data lines, written all at once.
struct WholePort<const N: u8>(monoui_sim::Port);

impl<const N: u8> Port for WholePort<N> {
    const LINES: u8 = N;

    fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
        self.0.write(bits << (8 - N)).map_err(|_| ErrorKind::Other)
    }
}

impl<const N: u8> ReadPort for WholePort<N> {
    fn listen(&mut self) -> Result<(), ErrorKind> {
        self.0.release().map_err(|_| ErrorKind::Other)
    }

    fn read(&mut self) -> Result<u8, ErrorKind> {
        self.0.read().map(|bits| bits >> (8 - N)).map_err(|_| ErrorKind::Other)
    }
}

type Sending<'a> = Pinned<Box<dyn Future<Output = Result<(), Error>> + 'a>>;

trait BothForms<I>: Bus<I> {
    fn send_boxed<'a>(&'a mut self, step: Step<'a>) -> Sending<'a>;
}

impl<I: 'static, B: Bus<I> + AsyncBus<I>> BothForms<I> for B {
    fn send_boxed<'a>(&'a mut self, step: Step<'a>) -> Sending<'a> {
        Box::pin(AsyncBus::send(self, step))
    }
}

/// Any bus of one controller. It also shows that a bus can be added from outside the crate.
pub(crate) struct AnyBus<I>(Box<dyn BothForms<I>>);

impl<I> Link<I> for AnyBus<I> {
    fn attach(&mut self, interface: I) -> Result<(), ModuleError> {
        self.0.attach(interface)
    }

    fn data_lines(&self) -> u8 {
        self.0.data_lines()
    }

    fn duration_ns(&self, chips: u8, bytes: u8) -> u32 {
        self.0.duration_ns(chips, bytes)
    }

    fn framing_bytes(&self) -> u8 {
        self.0.framing_bytes()
    }
}

impl<I> Bus<I> for AnyBus<I> {
    fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
        self.0.send(step)
    }
}

impl<I> AsyncBus<I> for AnyBus<I> {
    async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
        self.0.send_boxed(step).await
    }
}

macro_rules! parallel {
    ($bus:expr, $hal:expr) => {
        match $hal {
            Hal::Trusted => AnyBus(Box::new($bus.with_exact_delay())),
            _ => AnyBus(Box::new($bus)),
        }
    };
}

macro_rules! with_rw {
    ($bus:expr, $sim:expr, $wiring:expr) => {
        match $wiring.rw {
            Rw::Grounded => parallel!($bus, $wiring.hal),
            Rw::Held => parallel!($bus.with_rw($sim.pin(Pin::Rw)), $wiring.hal),
            Rw::Polled => parallel!($bus.with_polling($sim.pin(Pin::Rw)), $wiring.hal),
        }
    };
}

pub(crate) fn sbn0064_bus(sim: &Sim, wiring: impl Into<Wiring>) -> AnyBus<sbn0064::Interface> {
    fn on(sim: &Sim, selects: impl Port + 'static, wiring: Wiring) -> AnyBus<sbn0064::Interface> {
        let [rs, e, reset] = sim.pins([Pin::Rs, Pin::E, Pin::Rst]);
        let bus = sbn0064::Parallel::new(
            WholePort::<8>(sim.port()),
            rs,
            e,
            selects,
            wiring.hal.delay(sim),
        );
        with_rw!(bus.with_reset(reset), sim, wiring)
    }
    let wiring = wiring.into();
    match (sim.has_pin(Pin::Cs2), sim.has_pin(Pin::Cs3)) {
        (_, true) => on(sim, sim.pins([Pin::Cs1, Pin::Cs2, Pin::Cs3]), wiring),
        (true, _) => on(sim, (sim.pin(Pin::Cs1), sim.pin(Pin::Cs2)), wiring),
        _ => on(sim, [sim.pin(Pin::Cs1)], wiring),
    }
}

pub(crate) fn st7565_bus(sim: &Sim, wiring: impl Into<Wiring>) -> AnyBus<st7565::Interface> {
    let wiring = wiring.into();
    let (a0, reset, delay) = (sim.pin(Pin::A0), sim.pin(Pin::Rst), wiring.hal.delay(sim));
    if sim.config().bus == Kind::Spi {
        let bus = st7565::Spi::new(sim.spi(), a0, delay).with_clock_hz(sim.config().spi_hz);
        return AnyBus(Box::new(bus.with_reset(reset)));
    }
    let (data, cs) = (WholePort::<8>(sim.port()), sim.pin(Pin::Cs1));
    let (bus, rw_pin) = if sim.config().bus == Kind::Intel8080 {
        (st7565::Parallel::intel_8080(data, a0, sim.pin(Pin::Wr), cs, delay), Pin::Rd)
    } else {
        (st7565::Parallel::motorola_6800(data, a0, sim.pin(Pin::E), cs, delay), Pin::Rw)
    };
    match wiring.rw {
        Rw::Grounded => parallel!(bus.with_reset(reset), wiring.hal),
        _ => parallel!(bus.with_reset(reset).with_rw(sim.pin(rw_pin)), wiring.hal),
    }
}

/// On I2C it has no reset pin, as the usual boards have none.
pub(crate) fn ssd1306_bus(sim: &Sim, wiring: impl Into<Wiring>) -> AnyBus<ssd1306::Interface> {
    let (config, delay) = (sim.config(), wiring.into().hal.delay(sim));
    if config.bus == Kind::I2c {
        let bus = ssd1306::I2c::new(sim.i2c(), config.i2c_address, config.i2c_hz, delay);
        return AnyBus(Box::new(bus));
    }
    let bus = ssd1306::Spi::new(sim.spi(), sim.pin(Pin::A0), delay).with_clock_hz(config.spi_hz);
    AnyBus(Box::new(bus.with_reset(sim.pin(Pin::Rst))))
}

pub(crate) fn st7066_bus(sim: &Sim, wiring: impl Into<Wiring>) -> AnyBus<st7066::Interface> {
    fn on(sim: &Sim, data: impl ReadPort + 'static, wiring: Wiring) -> AnyBus<st7066::Interface> {
        let (rs, enables) = (sim.pin(Pin::Rs), sim.pins([Pin::E, Pin::E2]));
        let bus = st7066::Parallel::new(data, rs, enables, wiring.hal.delay(sim));
        with_rw!(bus.with_backlight(sim.pin(Pin::Backlight)), sim, wiring)
    }
    let (config, wiring) = (sim.config(), wiring.into());
    match config.bus {
        Kind::EightBit => on(sim, WholePort::<8>(sim.port()), wiring),
        Kind::FourBit => on(sim, WholePort::<4>(sim.port()), wiring),
        _ => {
            let backpack = match config.module.chips() {
                1 => st7066::Backpack::COMMON,
                _ => st7066::Backpack::COMMON_40X4,
            };
            let bus = st7066::Pcf8574::new(
                sim.i2c(),
                0x27,
                config.i2c_hz,
                backpack,
                wiring.hal.delay(sim),
            );
            AnyBus(Box::new(bus))
        }
    }
}
