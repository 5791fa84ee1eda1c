//! The `ssd1306` and `sh1106` crates draw on the models.

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::spi::SpiDevice;
use embedded_hal_02::blocking::spi;
use monoui_sim::{
    Bitmap, Bus, BusError, Config, Layout, Module, OledController, OledLayout, Pin, Sim, block_on,
};
use sh1106::interface::DisplayInterface;
use ssd1306::prelude::*;
use ssd1306::size::DisplaySizeAsync;
use ssd1306::{I2CDisplayInterface, Ssd1306, Ssd1306Async};

use crate::host::{Host, dots};
use crate::other_drivers::Old;

/// A picture that no shift or mirror leaves the same.
fn speckles(module: Module) -> Bitmap {
    let (width, height) = module.size();
    Bitmap::from_fn(width, height, |x, y| (x * x + 3 * y * y + x * y + 5 * x + y) % 131 < 50)
}

fn pixels(picture: &Bitmap) -> impl Iterator<Item = Pixel<BinaryColor>> {
    let points = picture.points().into_iter();
    points.map(|(x, y)| Pixel(Point::new(x as i32, y as i32), BinaryColor::On))
}

/// Runs a driver on both buses and both ways up, and checks that it shows the picture.
fn check(module: Module, draw: impl Fn(&Sim, &Bitmap)) {
    let picture = speckles(module);
    for &bus in module.buses() {
        for upside_down in [false, true] {
            let host = Host::with(Config { bus, upside_down, ..Config::new(module) });
            if bus == Bus::Spi {
                host.reset();
            }
            draw(&host.sim, &picture);
            assert_eq!(dots(&host.sim).bitmap, picture, "{:?}, turned: {upside_down}", host.sim);
            assert_eq!(host.sim.take_faults(), []);
        }
    }
}

fn rotation(sim: &Sim) -> DisplayRotation {
    if sim.config().upside_down { DisplayRotation::Rotate180 } else { DisplayRotation::Rotate0 }
}

fn draw_ssd1306(
    sim: &Sim,
    interface: impl WriteOnlyDataCommand,
    size: impl DisplaySize,
    picture: &Bitmap,
) {
    let mut display = Ssd1306::new(interface, size, rotation(sim)).into_buffered_graphics_mode();
    display.init().unwrap();
    display.flush().unwrap();
    // The driver sends only what changed, so each piece takes a window of its own.
    for piece in pixels(picture).collect::<Vec<_>>().chunks(23) {
        display.draw_iter(piece.iter().copied()).unwrap();
        display.flush().unwrap();
    }
}

fn check_ssd1306(module: Module, size: impl DisplaySize + Copy) {
    check(module, |sim, picture| match sim.config().bus {
        Bus::I2c => draw_ssd1306(sim, I2CDisplayInterface::new(sim.i2c()), size, picture),
        _ => draw_ssd1306(sim, SPIInterface::new(sim.spi(), sim.pin(Pin::A0)), size, picture),
    });
}

#[test]
fn the_ssd1306_crate_draws_on_every_glass() {
    check_ssd1306(Module::SSD1306, DisplaySize128x64);
    check_ssd1306(Module::SSD1306_128X32, DisplaySize128x32);
    check_ssd1306(Module::SSD1306_96X16, DisplaySize96x16);
    check_ssd1306(Module::SSD1306_72X40, DisplaySize72x40);
    check_ssd1306(Module::SSD1306_64X48, DisplaySize64x48);
    check_ssd1306(Module::SSD1306_64X32, DisplaySize64x32);
}

#[test]
fn the_ssd1306_crate_draws_through_the_async_handles() {
    async fn draw(
        sim: &Sim,
        interface: impl display_interface::AsyncWriteOnlyDataCommand,
        size: impl DisplaySizeAsync,
        picture: &Bitmap,
    ) {
        sim.set_pending(true);
        let mut display =
            Ssd1306Async::new(interface, size, rotation(sim)).into_buffered_graphics_mode();
        display.init().await.unwrap();
        display.draw_iter(pixels(picture)).unwrap();
        display.flush().await.unwrap();
    }
    check(Module::SSD1306, |sim, picture| {
        if sim.config().bus == Bus::I2c {
            block_on(draw(sim, I2CDisplayInterface::new(sim.i2c()), DisplaySize128x64, picture));
        } else {
            let interface = SPIInterface::new(sim.spi(), sim.pin(Pin::A0));
            block_on(draw(sim, interface, DisplaySize128x64, picture));
        }
    });
}

impl spi::Write<u8> for Old<Sim> {
    type Error = BusError;

    fn write(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.0.spi().write(bytes)
    }
}

impl spi::Transfer<u8> for Old<Sim> {
    type Error = BusError;

    fn transfer<'a>(&mut self, bytes: &'a mut [u8]) -> Result<&'a [u8], BusError> {
        self.0.spi().transfer_in_place(bytes)?;
        Ok(bytes)
    }
}

fn draw_sh1106(sim: &Sim, size: sh1106::displaysize::DisplaySize, picture: &Bitmap) {
    use sh1106::displayrotation::DisplayRotation::{Rotate0, Rotate180};

    fn draw(mut display: sh1106::mode::GraphicsMode<impl DisplayInterface>, picture: &Bitmap) {
        assert!(display.init().is_ok());
        display.draw_iter(pixels(picture)).unwrap();
        assert!(display.flush().is_ok());
    }
    let rotation = if sim.config().upside_down { Rotate180 } else { Rotate0 };
    let builder = sh1106::Builder::new().with_size(size).with_rotation(rotation);
    if sim.config().bus == Bus::I2c {
        draw(builder.connect_i2c(Old(sim.clone())).into(), picture);
    } else {
        // The SPI handle selects the chip itself, so the driver's select leads nowhere.
        let [dc, select] = sim.pins([Pin::A0, Pin::Cs2]).map(Old);
        draw(builder.connect_spi(Old(sim.clone()), dc, select).into(), picture);
    }
}

#[test]
fn the_sh1106_crate_draws_on_every_glass() {
    use sh1106::displaysize::DisplaySize::*;

    let plain = OledLayout { controller: OledController::Sh1106, ..OledLayout::STANDARD };
    let custom = |layout| Module { name: "custom", layout: Layout::Oled(layout) };
    let low = OledLayout { height: 32, first_segment: 2, alternating_commons: false, ..plain };
    check(Module::SH1106, |sim, picture| draw_sh1106(sim, Display128x64, picture));
    check(custom(low), |sim, picture| draw_sh1106(sim, Display128x32, picture));

    // On I2C the driver always sends 128 bytes from column 2, and it never moves its offset for
    // a turned glass. So it has these only on SPI, and the second only upright.
    for (layout, size, upside_down) in [
        (OledLayout { width: 132, ..plain }, Display132x64, false),
        (OledLayout { width: 132, ..plain }, Display132x64, true),
        (OledLayout { first_segment: 4, ..plain }, Display128x64NoOffset, false),
    ] {
        let host = Host::with(Config { bus: Bus::Spi, upside_down, ..Config::new(custom(layout)) });
        host.reset();
        let picture = speckles(custom(layout));
        draw_sh1106(&host.sim, size, &picture);
        assert_eq!((dots(&host.sim).bitmap, host.sim.take_faults()), (picture, vec![]));
    }
}
