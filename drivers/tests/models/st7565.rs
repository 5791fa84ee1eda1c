use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::{Blank, Budget, St7565, st7565};
use monoui_sim::{
    Bus, Config, Dots, Layout, Module, Registers, Sim, St7565Layout, St7565Registers, Transfer,
    TransferKind,
};

use crate::rig::{AnyBus, Picture, Random, Rig, Rw, Setup, commands, st7565_bus};

fn shown(name: &str, module: st7565::Module) -> (Sim, St7565<AnyBus<st7565::Interface>>, Picture) {
    let sim = Sim::new(name, Bus::Spi).unwrap();
    let mut display = St7565::new(module, st7565_bus(&sim, Rw::Grounded));
    let mut picture = Picture::blank((128, 64));
    picture.fill(&mut Random::new(30));
    sim.log_transfers(true);
    display.show(&mut picture).unwrap();
    (sim, display, picture)
}

fn dots(sim: &Sim) -> Dots {
    sim.glass().into_dots().unwrap()
}

fn registers(sim: &Sim) -> St7565Registers {
    let Registers::St7565(registers) = sim.registers()[0] else { panic!("not an ST7565P") };
    registers
}

/// A border, and a mark that no mirroring maps onto itself.
fn assert_shows_border_and_mark(mut rig: Rig) {
    let pages = &mut rig.picture.bytes;
    pages[0].fill(0x01);
    pages.last_mut().unwrap().fill(0x80);
    for page in pages.iter_mut() {
        page[0] = 0xFF;
        *page.last_mut().unwrap() = 0xFF;
    }
    pages[1][3..6].copy_from_slice(&[0x7F, 0x09, 0x01]);
    rig.show();
    rig.assert_right();
}

#[test]
fn the_picture_is_upright_and_in_place_in_all_four_directions_from_either_first_segment() {
    let Layout::St7565(plain) = Module::CG12864B.layout else { unreachable!() };
    for (mirror_x, mirror_y) in [(false, false), (false, true), (true, false), (true, true)] {
        for first_segment in [0, 4] {
            let layout = Layout::St7565(St7565Layout {
                first_segment: first_segment.into(),
                segments_reversed: mirror_x,
                commons_reversed: mirror_y,
                ..plain
            });
            let column_offset = if mirror_x { 4 - first_segment } else { first_segment };
            let module = st7565::Module { mirror_x, mirror_y, column_offset, ..presets::CG12864B };
            let setup = Setup {
                config: Config::new(Module { name: "custom", layout }),
                module: AnyModule::St7565(module.with_buffers()),
                ..Setup::new("cg12864b", Bus::Spi)
            };
            assert_shows_border_and_mark(setup.build());
        }
    }
}

#[test]
fn every_preset_can_be_mounted_upside_down_and_has_its_nominal_voltage() {
    for preset in presets::ALL {
        let AnyModule::St7565(module) = preset.module else { continue };
        let mut setup = Setup::new(preset.name, Bus::Spi);
        setup.config.upside_down = true;
        setup.module = AnyModule::St7565(module.upside_down());
        let rig = setup.build();
        let sim = rig.sim.clone();
        assert_shows_border_and_mark(rig);
        assert_eq!(dots(&sim).v0, dots(&sim).nominal_v0, "{}", preset.name);
    }
}

#[test]
fn the_offset_carries_into_the_high_nibble_of_a_partial_update() {
    let mut rig = Setup::new("nhd-c12864", Bus::Spi).running(&mut Random::new(31));
    rig.sim.log_transfers(true);
    for (x, address) in
        [(127, [0x18, 0x03]), (12, [0x11, 0x00]), (11, [0x10, 0x0F]), (0, [0x10, 0x04])]
    {
        rig.picture.bytes[2][x] ^= 0xFF;
        rig.show();
        assert!(commands(&rig.sim).ends_with(&address), "at {x}");
        rig.assert_right();
    }
}

#[test]
fn the_adafruit_panel_starts_at_its_top_with_no_stray_dots_and_scrolls_from_there() {
    let (sim, mut display, mut picture) = shown("lm6059", presets::LM6059);
    assert!(picture.is_on(&sim.glass()));
    display.set_start_line(40);
    display.send_settings().unwrap();
    assert_eq!(registers(&sim).start_line, (32 + 40) % 64);
    picture.bytes.rotate_left(5);
    assert!(picture.is_on(&sim.glass()));
    display.show(Blank).unwrap();
    assert_eq!(dots(&sim).bitmap.points(), []);
}

#[test]
fn scrolling_a_half_height_module_brings_no_noise_onto_the_glass() {
    let sim = Sim::new("dogm132", Bus::Spi).unwrap();
    let mut display = St7565::new(presets::DOGM132, st7565_bus(&sim, Rw::Grounded));
    display.set_start_line(32);
    display.init().unwrap();
    assert!(dots(&sim).on);
    assert_eq!(dots(&sim).bitmap.points(), []);
}

#[test]
fn the_voltage_never_falls_as_the_contrast_rises_through_its_whole_range() {
    let (sim, mut display, _) = shown("cg12864b", presets::CG12864B);
    let mut last_v0 = Some(0.0);
    commands(&sim);
    for contrast in 0..=u8::MAX {
        display.set_contrast(contrast);
        display.send_settings().unwrap();
        let expected = if contrast <= 63 { vec![0x81, contrast] } else { vec![] };
        assert_eq!(commands(&sim), expected);
        if contrast <= 64 {
            assert!(std::mem::replace(&mut last_v0, dots(&sim).v0) <= last_v0);
        }
    }
}

#[test]
fn the_supply_is_set_up_within_5_ms_of_reset_and_the_glass_comes_on_last() {
    let module = st7565::Module {
        bias: st7565::Bias::Seventh,
        booster: Some(st7565::Booster::Five),
        ..presets::CG12864B
    };
    let (sim, ..) = shown("cg12864b", module);
    let transfers = sim.take_transfers();
    let power = transfers.iter().find(|transfer| transfer.byte == 0x2F).unwrap();
    assert!(power.time_ns < 5_000_000);
    assert_eq!(transfers.last().unwrap().byte, 0xAF);
    let St7565Registers { bias_one_seventh, booster, ratio, contrast, .. } = registers(&sim);
    assert_eq!((bias_one_seventh, booster, ratio, contrast), (true, 1, 6, 0x12));

    let (sim, ..) = shown("jlx12864", presets::JLX12864);
    assert!(!commands(&sim).contains(&0xF8), "this relative gets no booster command");
}

#[test]
fn a_module_gets_its_own_wait_after_reset() {
    let (sim, ..) = shown("mini12864", presets::MINI12864);
    let times_ms: Vec<_> = sim.take_transfers().iter().map(|it| it.time_ns / 1_000_000).collect();
    // The pulse and a wait, then a NOP and the reset command, and a wait again.
    assert_eq!(times_ms[..3], [12, 12, 18]);
}

#[test]
fn staged_supplies_start_in_turn_and_repair_does_not_lower_them_again() {
    let (sim, mut display, mut picture) = shown("jlx12864", presets::JLX12864);
    let supplies = || {
        let is_power = |it: &Transfer| it.kind == TransferKind::Command && it.byte & 0xF8 == 0x28;
        let transfers = sim.take_transfers().into_iter().filter(is_power);
        transfers.map(|it| (it.byte, it.time_ns / 1_000_000)).collect::<Vec<_>>()
    };
    assert_eq!(supplies(), [(0x2C, 3), (0x2E, 53), (0x2F, 103)]);
    display.repair(&mut monoui_drivers::Repair::every(0), 0);
    display.show(&mut picture).unwrap();
    assert_eq!(supplies(), [(0x2F, 155)]);
}

#[test]
fn without_a_reset_pin_it_starts_from_any_registers() {
    for seed in 0..12 {
        let sim = Config { seed, ..Config::new(Module::NHD_C12832) }.build().unwrap();
        let bus = st7565::Spi::new(sim.spi(), sim.pin(monoui_sim::Pin::A0), sim.delay());
        let mut picture = Picture::blank((128, 32));
        picture.fill(&mut Random::new(32));
        St7565::new(presets::NHD_C12832, bus).show(&mut picture).unwrap();
        assert!(picture.is_on(&sim.glass()));
    }
}

#[test]
fn inversion_all_on_and_off_leave_the_picture_in_ram() {
    let (sim, mut display, mut picture) = shown("cg12864b", presets::CG12864B);
    let data_before = sim.counts().data;
    display.set_all_on(true);
    display.send_settings().unwrap();
    assert_eq!(dots(&sim).bitmap.points().len(), 128 * 64);
    display.set_on(false);
    display.send_settings().unwrap();
    assert_eq!((registers(&sim).on, registers(&sim).all_on), (false, false), "off is not asleep");
    display.set_on(true);
    display.set_all_on(false);
    display.set_inverted(true);
    display.show(&mut picture).unwrap();
    picture.bytes.iter_mut().flatten().for_each(|byte| *byte = !*byte);
    assert!(picture.is_on(&sim.glass()));
    assert_eq!(sim.counts().data, data_before);
}

#[test]
fn it_sleeps_takes_a_picture_meanwhile_and_wakes_with_it() {
    let (sim, mut display, mut picture) = shown("cg12864b", presets::CG12864B);
    commands(&sim);
    display.set_asleep(true);
    display.send_settings().unwrap();
    assert_eq!(commands(&sim), [0xAE, 0xA5]);
    picture.fill(&mut Random::new(33));
    let mut repair = monoui_drivers::Repair::every(0);
    display.repair(&mut repair, 0);
    display.show(&mut picture).unwrap();
    assert!(!commands(&sim).contains(&0xAF), "neither drawing nor repair wakes it");
    display.set_asleep(false);
    display.send_settings().unwrap();
    assert_eq!(commands(&sim), [0xA4, 0xAF]);
    assert!(picture.is_on(&sim.glass()));
}

#[test]
fn waking_before_the_first_frame_does_not_uncover_the_noise_in_ram() {
    let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
    let mut display = St7565::new(presets::CG12864B, st7565_bus(&sim, Rw::Grounded));
    display.set_asleep(true);
    display.send_settings().unwrap();
    display.set_asleep(false);
    while !display.show_within(Blank, Budget::bytes(100)).unwrap() {
        assert_eq!(dots(&sim).bitmap.points(), []);
    }
    let mut picture = Picture::blank((128, 64));
    picture.fill(&mut Random::new(31));
    display.show(&mut picture).unwrap();
    assert!(picture.is_on(&sim.glass()));
}
