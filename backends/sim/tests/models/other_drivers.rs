//! Drivers that this project did not write draw on the models.

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal_02::blocking::{delay, i2c};
use embedded_hal_02::digital::v2;
use hd44780_driver::HD44780;
use hd44780_driver::bus::DataBus;
use monoui_sim::{Bitmap, Bus, BusError, Line, Pin, Rule, Sim};
use st7565::displays::DOGM132W5;
use st7565::{GraphicsPageBuffer, ST7565};

use crate::host::{MS, US, cells, dots, rows};

#[test]
fn the_st7565_crate_draws_on_a_dogm132() {
    let sim = Sim::new("dogm132", Bus::Spi).unwrap();
    let mut buffer = GraphicsPageBuffer::new();
    let interface = SPIInterface::new(sim.spi(), sim.pin(Pin::A0));
    let mut display = ST7565::new(interface, DOGM132W5).into_graphics_mode(&mut buffer);
    display.reset(&mut sim.pin(Pin::Rst), &mut sim.delay()).unwrap();
    let outline = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    Rectangle::new(Point::zero(), Size::new(132, 32))
        .into_styled(outline)
        .draw(&mut display)
        .unwrap();
    display.flush().unwrap();
    display.set_display_on(true).unwrap();
    Pixel(Point::new(21, 10), BinaryColor::On).draw(&mut display).unwrap();
    display.flush().unwrap();

    let glass = dots(&sim);
    let expected = |x, y| x == 0 || x == 131 || y == 0 || y == 31 || (x, y) == (21, 10);
    assert_eq!(glass.bitmap, Bitmap::from_fn(132, 32, expected));
    assert_eq!(glass.v0, glass.nominal_v0);
    assert_eq!(sim.take_faults(), []);
}

/// A handle under the traits of embedded-hal 0.2, which hd44780-driver and sh1106 use.
pub(crate) struct Old<T>(pub(crate) T);

impl v2::OutputPin for Old<Line> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl i2c::Write for Old<Sim> {
    type Error = BusError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        self.0.i2c().write(address, bytes)
    }
}

impl delay::DelayUs<u16> for Old<Sim> {
    fn delay_us(&mut self, us: u16) {
        self.0.advance_ns(u64::from(us) * US);
    }
}

impl delay::DelayMs<u8> for Old<Sim> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.advance_ns(u64::from(ms) * MS);
    }
}

/// The driver waits 15 ms, the HD44780's figure at 5 V, so the rest of the 40 ms passes here.
fn powered(bus: Bus) -> (Sim, Old<Sim>) {
    let sim = Sim::new("char20x4", bus).unwrap();
    sim.advance_ns(25 * MS);
    (sim.clone(), Old(sim))
}

/// Returns each broken rule with the shortest time that it got.
fn draw(sim: &Sim, mut display: HD44780<impl DataBus>) -> Vec<(Rule, (u64, u64))> {
    let delay = &mut Old(sim.clone());
    for (address, text) in [(0x00, "Oven"), (0x41, "180 C"), (0x16, "Fan on"), (0x57, "Bake")] {
        display.set_cursor_pos(address, delay).unwrap();
        display.write_str(text, delay).unwrap();
    }
    assert_eq!(rows(sim), ["Oven", " 180 C", "  Fan on", "   Bake"]);
    assert_eq!(
        cells(sim).cursors.iter().map(|at| (at.column, at.row)).collect::<Vec<_>>(),
        [(7, 3)]
    );
    let faults = sim.take_faults().into_iter();
    let mut times: Vec<_> =
        faults.map(|fault| (fault.rule, fault.actual_and_needed_ns.unwrap())).collect();
    times.sort();
    times.dedup_by_key(|(rule, _)| *rule);
    times
}

// The driver changes RS next to E with no delay, and relies on the CPU being slow.
const RS_SETUP: (Rule, (u64, u64)) = (Rule::AddressSetup, (0, 60));
const RS_HOLD: (Rule, (u64, u64)) = (Rule::AddressHold, (0, 20));

#[test]
fn hd44780_driver_draws_over_8_bits() {
    let (sim, mut delay) = powered(Bus::EightBit);
    let [rs, e] = sim.pins([Pin::Rs, Pin::E]).map(Old);
    let [d0, d1, d2, d3, d4, d5, d6, d7] = sim.pins(Pin::DATA).map(Old);
    let display = HD44780::new_8bit(rs, e, d0, d1, d2, d3, d4, d5, d6, d7, &mut delay).unwrap();
    // It leaves 2.1 ms after a clear. That is enough at the typical 270 kHz, but not at 190 kHz.
    let clear = (Rule::Busy, (2_100_000, 2_157_895));
    assert_eq!(draw(&sim, display), [RS_SETUP, RS_HOLD, clear]);
}

#[test]
fn hd44780_driver_draws_over_4_bits() {
    let (sim, mut delay) = powered(Bus::FourBit);
    let [rs, e, d4, d5, d6, d7] =
        sim.pins([Pin::Rs, Pin::E, Pin::D4, Pin::D5, Pin::D6, Pin::D7]).map(Old);
    let display = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut delay).unwrap();
    // It puts the low nibble out as E falls, and sends the first two `3`s as one byte.
    let data_hold = (Rule::DataHold, (0, 10));
    let clear = (Rule::Busy, (2_100_000, 2_157_895));
    let first_wait = (Rule::InitWait, (2_000_000, 4_100_000));
    assert_eq!(draw(&sim, display), [RS_SETUP, RS_HOLD, data_hold, clear, first_wait]);
}

#[test]
fn hd44780_driver_draws_over_i2c() {
    let (sim, mut delay) = powered(Bus::I2c);
    let display = HD44780::new_i2c(Old(sim.clone()), 0x27, &mut delay).unwrap();
    // The first two `3`s are 2 ms and five bytes apart.
    assert_eq!(draw(&sim, display), [(Rule::InitWait, (2_490_000, 4_100_000))]);
}
