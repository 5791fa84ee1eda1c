use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::i2c::{ErrorKind, I2c};
use monoui_drivers::bus::{Bus as _, Step};
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::{Blank, Error, Repair, Ssd1306, TestPattern, ssd1306};
use monoui_sim::{Bus, Config, Dots, Module, Pin, Sim, Upset};

use crate::rig::{AnyBus, Picture, Random, Rw, Setup, commands, ssd1306_bus};

type Oled = Ssd1306<AnyBus<ssd1306::Interface>, 132>;

fn oleds() -> impl Iterator<Item = (&'static str, ssd1306::Module<132>)> {
    presets::ALL.iter().filter_map(|preset| match preset.module {
        AnyModule::Ssd1306(module) => Some((preset.name, module)),
        _ => None,
    })
}

/// Each preset on I2C, with a random picture.
fn each_shown() -> impl Iterator<Item = (Sim, Oled, Picture)> {
    oleds().map(|(name, module)| {
        let sim = Sim::new(name, Bus::I2c).unwrap();
        let mut display = Ssd1306::new(module, ssd1306_bus(&sim, Rw::Grounded));
        let mut picture = Picture::blank(sim.config().module.size());
        picture.fill(&mut Random::new(60));
        display.show(&mut picture).unwrap();
        sim.log_transfers(true);
        (sim, display, picture)
    })
}

fn dots(sim: &Sim) -> Dots {
    sim.glass().into_dots().unwrap()
}

#[test]
fn every_preset_can_be_mounted_upside_down() {
    assert_eq!(oleds().count(), 7);
    for (name, module) in oleds() {
        let mut setup = Setup::new(name, Bus::I2c);
        (setup.config.upside_down, setup.config.i2c_address) = (true, 0x3D);
        setup.module = AnyModule::Ssd1306(module.upside_down());
        setup.running(&mut Random::new(61));
    }
}

#[test]
fn without_a_reset_pin_it_starts_from_whatever_another_program_has_left() {
    for (name, _) in oleds() {
        for seed in 0..8 {
            let mut setup = Setup::new(name, Bus::I2c);
            setup.config.seed = seed;
            let mut rig = setup.build();
            rig.sim.upset(Upset::ScrambleRegisters);
            rig.picture.fill(&mut Random::new(62));
            rig.show();
            rig.assert_right();
        }
    }
}

#[test]
fn a_narrow_window_in_horizontal_mode_is_undone() {
    let mut rig = Setup::new("ssd1306", Bus::I2c).build();
    rig.sim.i2c().write(0x3C, &[0x00, 0x20, 0x00, 0x21, 8, 15, 0x22, 2, 3]).unwrap();
    rig.picture.fill(&mut Random::new(63));
    rig.show();
    rig.assert_right();
}

#[test]
fn settings_cost_two_commands_each_and_leave_the_picture_in_ram() {
    for (sim, mut display, mut picture) in each_shown() {
        display.set_contrast(7);
        display.set_all_on(true);
        display.send_settings().unwrap();
        assert_eq!(commands(&sim), [0x81, 7, 0xA5, 0xAF]);
        let Size { width, height } = display.size();
        assert_eq!(dots(&sim).contrast, Some(7));
        assert_eq!(dots(&sim).bitmap.points().len() as u32, width * height);

        let data_before = sim.counts().data;
        display.set_contrast(7);
        display.set_all_on(false);
        display.set_inverted(true);
        display.show(&mut picture).unwrap();
        assert_eq!(
            (commands(&sim), sim.counts().data),
            (vec![0x40, 0xA7, 0xA4, 0xAF], data_before)
        );
        picture.bytes.iter_mut().flatten().for_each(|byte| *byte = !*byte);
        assert!(picture.is_on(&sim.glass()), "{sim:?}");
    }
}

#[test]
fn it_sleeps_takes_a_picture_meanwhile_and_wakes_with_it() {
    for (sim, mut display, mut picture) in each_shown() {
        display.set_on(false);
        picture.fill(&mut Random::new(64));
        display.show(&mut picture).unwrap();
        display.repair(&mut Repair::every(0), 0);
        display.show(&mut picture).unwrap();
        assert!(!dots(&sim).on, "neither drawing nor repair wakes it");
        display.set_on(true);
        display.send_settings().unwrap();
        assert!(picture.is_on(&sim.glass()), "{sim:?}");
        assert_eq!(sim.take_faults(), []);
    }
}

#[test]
fn scrolling_brings_blank_rows_and_no_noise_onto_a_short_glass() {
    for (sim, mut display, mut picture) in each_shown() {
        display.set_start_line(64 + 8);
        display.send_settings().unwrap();
        if picture.bytes.len() < 8 {
            picture.bytes[0].fill(0);
        }
        picture.bytes.rotate_left(1);
        assert!(picture.is_on(&sim.glass()), "{sim:?}");
    }
}

#[test]
fn an_sh1106_that_is_taken_for_an_ssd1306_lights_up_and_lacks_two_teeth() {
    let sim = Sim::new("sh1106", Bus::I2c).unwrap();
    let mut display = Ssd1306::new(presets::SSD1306, ssd1306_bus(&sim, Rw::Grounded));
    display.show(TestPattern::new()).unwrap();
    let glass = dots(&sim).bitmap;
    assert_eq!((9..26).filter(|&y| glass.get(0, y)).count(), 6);
}

#[test]
fn a_wrong_address_is_an_error() {
    let sim = Config { i2c_address: 0x3D, ..Config::new(Module::named("ssd1306").unwrap()) };
    let sim = sim.build().unwrap();
    let bus = ssd1306::I2c::new(sim.i2c(), 0x3C, 400_000, sim.delay());
    let result = Ssd1306::new(presets::SSD1306, bus).show(Blank);
    assert!(matches!(result, Err(Error::I2c(ErrorKind::NoAcknowledge(_)))), "{result:?}");
}

#[test]
fn the_i2c_bus_loses_nothing_of_a_write_that_is_longer_than_a_page() {
    let sim = Sim::new("ssd1306", Bus::I2c).unwrap();
    sim.log_transfers(true);
    let data: Vec<u8> = (0..=255).collect();
    let mut bus = ssd1306::I2c::new(sim.i2c(), 0x3C, 400_000, sim.delay());
    bus.send(Step::Write { chips: 1, commands: &[0x20, 0x00], data: &data }).unwrap();
    let arrived: Vec<_> = sim.take_transfers().iter().map(|transfer| transfer.byte).collect();
    assert_eq!((&arrived[..2], &arrived[2..]), (&[0x20, 0x00][..], &data[..]));
}

#[test]
fn with_no_widgets_it_is_a_draw_target() {
    let sim = Sim::new("ssd1306-72x40", Bus::Spi).unwrap();
    let bus = ssd1306::Spi::new(sim.spi(), sim.pin(Pin::A0), sim.delay());
    let mut oled =
        Ssd1306::new(presets::SSD1306_72X40, bus.with_reset(sim.pin(Pin::Rst))).buffered();
    let corners = [Point::zero(), Point::new(71, 39)];
    let Ok(()) = oled.draw_iter(corners.map(|point| Pixel(point, BinaryColor::On)));
    oled.flush().unwrap();
    assert_eq!((dots(&sim).bitmap.points(), sim.take_faults()), (vec![(0, 0), (71, 39)], vec![]));
}

#[test]
fn a_picture_in_the_middle_rows_stays_on_them_when_it_is_turned() {
    let upright = ssd1306::Module { height: 40, row_offset: 12, ..presets::SSD1306 };
    let lit_rows = |module: ssd1306::Module| {
        let sim = Sim::new("ssd1306", Bus::I2c).unwrap();
        let mut display = Ssd1306::new(module, ssd1306_bus(&sim, Rw::Grounded)).buffered();
        let Ok(()) = DrawTarget::clear(&mut display, BinaryColor::On);
        display.flush().unwrap();
        dots(&sim).bitmap.points().into_iter().filter(|&(x, _)| x == 0).collect::<Vec<_>>()
    };
    assert_eq!(lit_rows(upright), Vec::from_iter((12..52).map(|y| (0, y))));
    assert_eq!(lit_rows(upright.upside_down()), lit_rows(upright));
}
