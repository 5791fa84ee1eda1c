//! The drivers' buses on the models' pins.

use embedded_hal::digital::ErrorKind;
use monoui_drivers::bus::{Bus, Link, Port, Step};
use monoui_drivers::{Error, ModuleError, sbn0064, ssd1306, st7066, st7565};
use monoui_sim::{Bus as Kind, Pin, Sim};

/// Any bus of one controller.
pub(super) struct AnyBus<I>(Box<dyn Bus<I>>);

impl<I> AnyBus<I> {
    fn new(bus: impl Bus<I> + 'static) -> Self {
        Self(Box::new(bus))
    }
}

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

/// The top `N` data lines, written all at once.
struct DataLines<const N: u8>(monoui_sim::Port);

impl<const N: u8> Port for DataLines<N> {
    const LINES: u8 = N;

    fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
        self.0.write(bits << (8 - N)).map_err(|_| ErrorKind::Other)
    }
}

pub(super) fn sbn0064(sim: &Sim) -> AnyBus<sbn0064::Interface> {
    fn with(sim: &Sim, selects: impl Port + 'static) -> AnyBus<sbn0064::Interface> {
        let [rs, rw, e] = sim.pins([Pin::Rs, Pin::Rw, Pin::E]);
        let data = DataLines::<8>(sim.port());
        let bus = sbn0064::Parallel::new(data, rs, e, selects, sim.delay()).with_rw(rw);
        if sim.has_pin(Pin::Rst) {
            AnyBus::new(bus.with_reset(sim.pin(Pin::Rst)))
        } else {
            AnyBus::new(bus)
        }
    }
    if sim.has_pin(Pin::Cs3) {
        with(sim, sim.pins([Pin::Cs1, Pin::Cs2, Pin::Cs3]))
    } else {
        with(sim, sim.pins([Pin::Cs1, Pin::Cs2]))
    }
}

pub(super) fn st7565(sim: &Sim) -> AnyBus<st7565::Interface> {
    let (config, a0, reset) = (sim.config(), sim.pin(Pin::A0), sim.pin(Pin::Rst));
    if config.bus == Kind::Spi {
        let bus = st7565::Spi::new(sim.spi(), a0, sim.delay()).with_clock_hz(config.spi_hz);
        return AnyBus::new(bus.with_reset(reset));
    }
    let (data, cs) = (DataLines::<8>(sim.port()), sim.pin(Pin::Cs1));
    let (bus, rw) = if config.bus == Kind::Intel8080 {
        (st7565::Parallel::intel_8080(data, a0, sim.pin(Pin::Wr), cs, sim.delay()), Pin::Rd)
    } else {
        (st7565::Parallel::motorola_6800(data, a0, sim.pin(Pin::E), cs, sim.delay()), Pin::Rw)
    };
    AnyBus::new(bus.with_reset(reset).with_rw(sim.pin(rw)))
}

pub(super) fn ssd1306(sim: &Sim) -> AnyBus<ssd1306::Interface> {
    let config = sim.config();
    if config.bus == Kind::I2c {
        let (address, hz) = (config.i2c_address, config.i2c_hz);
        return AnyBus::new(ssd1306::I2c::new(sim.i2c(), address, hz, sim.delay()));
    }
    let bus = ssd1306::Spi::new(sim.spi(), sim.pin(Pin::A0), sim.delay());
    AnyBus::new(bus.with_clock_hz(config.spi_hz).with_reset(sim.pin(Pin::Rst)))
}

pub(super) fn st7066(sim: &Sim) -> AnyBus<st7066::Interface> {
    fn with(sim: &Sim, data: impl Port + 'static) -> AnyBus<st7066::Interface> {
        let [rs, rw, backlight] = sim.pins([Pin::Rs, Pin::Rw, Pin::Backlight]);
        let bus = st7066::Parallel::new(data, rs, sim.pins([Pin::E, Pin::E2]), sim.delay());
        AnyBus::new(bus.with_rw(rw).with_backlight(backlight))
    }
    let config = sim.config();
    match config.bus {
        Kind::EightBit => with(sim, DataLines::<8>(sim.port())),
        Kind::FourBit => with(sim, DataLines::<4>(sim.port())),
        _ => {
            let backpack = match config.module.chips() {
                1 => st7066::Backpack::COMMON,
                _ => st7066::Backpack::COMMON_40X4,
            };
            let (address, hz) = (config.i2c_address, config.i2c_hz);
            AnyBus::new(st7066::Pcf8574::new(sim.i2c(), address, hz, backpack, sim.delay()))
        }
    }
}
