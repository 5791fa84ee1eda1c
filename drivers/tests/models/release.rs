//! A bus gives its parts back in the order of its type, so a second bus built from them works.

use monoui_drivers::bus::OpenDrain;
use monoui_drivers::{Blank, Sbn0064, Ssd1306, St7066, St7565, TestPattern, presets};
use monoui_drivers::{sbn0064, ssd1306, st7066, st7565};
use monoui_sim::{Bus, Line, Pin, Sim};

/// Shows the pattern through `$bus`, blanks it, and shows it again through what `$again` builds.
macro_rules! assert_works_again {
    ($sim:expr, $display:ident, $preset:expr, $bus:expr, $parts:pat => $again:expr) => {
        let mut display = $display::new($preset, $bus);
        display.show(TestPattern::new()).unwrap();
        let pattern = $sim.glass();
        display.show(Blank).unwrap();
        assert_ne!($sim.glass(), pattern);
        let $parts = display.release().release();
        $display::new($preset, $again).show(TestPattern::new()).unwrap();
        assert_eq!(($sim.glass(), $sim.take_faults()), (pattern, vec![]));
    };
}

#[test]
fn an_sbn0064_bus_gives_every_pin_back() {
    let sim = Sim::new("bg12864a", Bus::EightBit).unwrap();
    let data = OpenDrain(sim.pins(Pin::DATA).map(Line::open_drain));
    let [rs, e, reset, rw] = sim.pins([Pin::Rs, Pin::E, Pin::Rst, Pin::Rw]);
    let bus = |data, rs, e, selects, delay, reset, rw| {
        sbn0064::Parallel::new(data, rs, e, selects, delay).with_reset(reset).with_polling(rw)
    };
    let first = bus(data, rs, e, sim.pins([Pin::Cs1, Pin::Cs2]), sim.delay(), reset, rw);
    assert_works_again!(sim, Sbn0064, presets::BG12864A, first,
        (data, rs, e, selects, delay, reset, rw) => bus(data, rs, e, selects, delay, reset, rw));
}

#[test]
fn an_st7565_bus_gives_every_pin_back() {
    let sim = Sim::new("cg12864b", Bus::Intel8080).unwrap();
    let [a0, wr, cs, reset, rd] = sim.pins([Pin::A0, Pin::Wr, Pin::Cs1, Pin::Rst, Pin::Rd]);
    let bus = |data, a0, wr, cs, delay, reset, rd| {
        st7565::Parallel::intel_8080(data, a0, wr, cs, delay).with_reset(reset).with_rw(rd)
    };
    let first = bus(sim.pins(Pin::DATA), a0, wr, cs, sim.delay(), reset, rd);
    assert_works_again!(sim, St7565, presets::CG12864B, first,
        (data, a0, wr, cs, delay, reset, rd) => bus(data, a0, wr, cs, delay, reset, rd));
}

#[test]
fn an_oleds_i2c_bus_gives_every_part_back() {
    let sim = Sim::new("ssd1306", Bus::I2c).unwrap();
    let bus = |i2c, delay, reset| ssd1306::I2c::new(i2c, 0x3C, 400_000, delay).with_reset(reset);
    assert_works_again!(sim, Ssd1306, presets::SSD1306, bus(sim.i2c(), sim.delay(), sim.pin(Pin::Rst)),
        (i2c, delay, reset) => bus(i2c, delay, reset));
}

#[test]
fn an_st7066_bus_gives_every_pin_back() {
    let sim = Sim::new("char16x2", Bus::EightBit).unwrap();
    let [rs, e, rw, light] = sim.pins([Pin::Rs, Pin::E, Pin::Rw, Pin::Backlight]);
    let bus = |data, rs, enables, delay, rw, light| {
        st7066::Parallel::new(data, rs, enables, delay).with_rw(rw).with_backlight(light)
    };
    let first = bus(sim.pins(Pin::DATA), rs, [e], sim.delay(), rw, light);
    assert_works_again!(sim, St7066, presets::CHAR16X2, first,
        (data, rs, enables, delay, rw, light) => bus(data, rs, enables, delay, rw, light));
}
