use std::fmt::Write;

use monoui_drivers::frame::{CellFrame, Cursor};
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::st7066::{self, Backpack, Pcf8574, Timing};
use monoui_drivers::{Budget, Error, Repair, St7066, rom};
use monoui_sim::{
    Bus, Config, Failure, InterfaceState, Layout, Module, Pin, Rule, Sim, St7066Layout, Upset,
};

use crate::rig::{Picture, Random, Rw, Setup, characters, commands};

fn with_module(setup: Setup, change: impl Fn(&mut st7066::Module<40, 4, 2>)) -> Setup {
    let AnyModule::St7066(mut module) = setup.module else { panic!("{setup:?} shows dots") };
    change(&mut module);
    Setup { module: AnyModule::St7066(module), ..setup }
}

#[test]
fn a_restarted_program_initialises_from_all_18_interface_states() {
    for bus in [Bus::EightBit, Bus::FourBit, Bus::I2c] {
        for state in InterfaceState::all() {
            let mut random = Random::new(40);
            let mut rig = Setup::new("char16x2", bus).running(&mut random);
            rig.sim.upset(Upset::ScrambleRegisters);
            rig.sim.upset(Upset::Interface(state));
            rig.driver.restart();
            rig.picture.fill(&mut random);
            rig.show();
            rig.assert_right();
        }
    }
}

#[test]
fn on_four_lines_the_start_is_exactly_the_single_nibbles_3_3_3_2() {
    let mut rig = Setup::new("char16x2", Bus::FourBit).build();
    rig.sim.log_transfers(true);
    let strobes = rig.show().wire_bytes;
    // The model's unused lines are pulled up, so a single nibble ends in F.
    assert_eq!(commands(&rig.sim), [0x3F, 0x3F, 0x3F, 0x2F, 0x28, 0x08, 0x01, 0x06, 0x0C]);
    assert_eq!(strobes, 4 + 2 * 5);
}

#[test]
fn all_glyphs_survive_an_upload_that_is_cut_off_after_one_nibble() {
    let mut halves = 0;
    for operation in 0..80 {
        let mut rig = Setup::new("char8x2", Bus::FourBit).build();
        rig.picture.bytes[0] = b"\x01\x02\x03\x04\x05\x06\x07 ".to_vec();
        let strobes = rig.show().wire_bytes;
        rig.picture.bytes[0][7] = 8;
        rig.sim.fail_at(operation, Failure::Lost);
        assert!(rig.try_show().is_err());
        halves += (rig.sim.counts().wire_bytes - strobes) % 2;
        rig.show();
        rig.assert_glass();
    }
    assert!(halves > 20);
}

#[test]
fn no_write_arrives_while_busy_at_190_khz_nor_at_122_khz_with_the_slow_timing() {
    let buses =
        [(Bus::EightBit, 0), (Bus::FourBit, 0), (Bus::I2c, 100), (Bus::I2c, 400), (Bus::I2c, 1000)];
    for (bus, i2c_khz) in buses {
        let run = |oscillator_hz, timing| {
            let mut setup = with_module(Setup::new("char20x4", bus), |it| it.timing = timing);
            setup.config = Config { oscillator_hz, i2c_hz: 1000 * i2c_khz.max(1), ..setup.config };
            let mut rig = setup.build();
            rig.picture.fill(&mut Random::new(41));
            rig.repair_for(2000, |_| {});
            rig
        };
        run(190_000, Timing::NORMAL).assert_right();
        run(122_000, Timing::SLOW).assert_right();
        assert_eq!(run(122_000, Timing::NORMAL).sim.take_faults()[0].rule, Rule::Busy);
    }
}

#[test]
fn polling_turns_the_bus_back_for_every_write_and_follows_the_real_oscillator() {
    for bus in [Bus::EightBit, Bus::FourBit] {
        let time_ns = |rw, oscillator_hz| {
            let (mut setup, mut random) = (Setup::new("dem40491", bus), Random::new(42));
            (setup.rw, setup.config.oscillator_hz) = (rw, oscillator_hz);
            let mut rig = setup.running(&mut random);
            rig.picture.fill(&mut random);
            let took = rig.show();
            rig.assert_right();
            assert_eq!(took.reads > 0, rw == Rw::Polled);
            took.time_ns
        };
        time_ns(Rw::Polled, 190_000);
        assert!(time_ns(Rw::Polled, 350_000) < time_ns(Rw::Held, 350_000) * 3 / 4);
    }
}

#[test]
fn a_busy_flag_that_is_stuck_is_an_error_in_bounded_time_and_a_later_start_succeeds() {
    for bus in [Bus::EightBit, Bus::FourBit] {
        let mut rig = Setup { rw: Rw::Polled, ..Setup::new("char16x2", bus) }.build();
        rig.picture.fill(&mut Random::new(43));
        rig.sim.stick(Pin::D7, Some(true));
        assert_eq!(rig.try_show(), Err(Error::Busy));
        assert!(rig.sim.now_ns() < 75_000_000, "{} ns with the power-up", rig.sim.now_ns());
        rig.sim.stick(Pin::D7, None);
        rig.show();
        rig.assert_glass();
    }
}

#[test]
fn a_40x4_on_a_backpack_fills_160_cells_with_a_custom_glyph_in_both_halves() {
    let mut rig = Setup::new("dem40491", Bus::I2c).build();
    for (row, letter) in rig.picture.bytes.iter_mut().zip(b'a'..) {
        row.fill(letter);
    }
    (rig.picture.bytes[0][0], rig.picture.bytes[3][39]) = (1, 1);
    assert_eq!(rig.show().data, 160 + 2 * 8);
    rig.assert_right();
}

#[test]
fn every_backpack_draws_and_switches_its_backlight_at_100_and_400_khz() {
    use monoui_sim::Backpack as Model;
    let boards = [
        (Backpack::COMMON, Model::COMMON),
        (Backpack::LCM1602, Model::LCM1602),
        (Backpack::MJKDZ, Model::MJKDZ),
        (Backpack::LCDXIO, Model::LCDXIO),
        (Backpack::LCDXIO, Model::LCDPROC),
        (Backpack::JOY_IT, Model::JOY_IT),
    ];
    for ((board, backpack), i2c_hz) in boards.into_iter().flat_map(|b| [(b, 100_000), (b, 400_000)])
    {
        let plain = Config::new(Module::CHAR20X4);
        let sim = Config { bus: Bus::I2c, backpack, i2c_hz, ..plain }.build().unwrap();
        let bus = Pcf8574::new(sim.i2c(), 0x27, i2c_hz, board, sim.delay());
        let (mut lcd, mut picture) = (St7066::new(presets::CHAR20X4, bus), Picture::blank((20, 4)));
        for (lit, seed) in [(true, 1), (false, 2), (true, 3)] {
            lcd.set_backlight(lit);
            picture.fill(&mut Random::new(seed));
            lcd.show(&mut picture).unwrap();
            let backlight = sim.glass().into_cells().unwrap().backlight;
            assert_eq!(backlight, lit || backpack.backlight.is_none());
        }
        assert!(picture.is_on(&sim.glass()));
        assert_eq!(sim.take_faults(), []);
    }
}

#[test]
fn the_enables_can_be_swapped() {
    for bus in [Bus::FourBit, Bus::I2c] {
        let mut setup = with_module(Setup::new("dem40491", bus), |it| it.swap_enables = true);
        let layout =
            St7066Layout { columns: 40, rows: 4, swap_enables: true, ..St7066Layout::STANDARD };
        setup.config.module.layout = Layout::St7066(layout);
        setup.running(&mut Random::new(44));
    }
}

#[test]
fn one_controller_shows_the_cursor_and_it_stays_put_through_updates_and_repair() {
    let (sim, mut lcd) = characters(Config::new(Module::DEM40491));
    let cursors = || {
        let cursors = sim.glass().into_cells().unwrap().cursors;
        cursors.iter().map(|it| (it.column, it.row, it.underline, it.blink)).collect::<Vec<_>>()
    };
    let (mut frame, mut repair) = (CellFrame::<40, 4>::new(), Repair::every(0));
    frame.set_cursor(Cursor::Underline);
    frame.print("\nName: ");
    lcd.show(&mut frame).unwrap();
    assert_eq!(cursors(), [(6, 1, true, false)]);

    frame.set_cursor(Cursor::Blink);
    frame.move_to(39, 3);
    for letter in "abcdéfghijk".chars() {
        frame.set(0, 2, letter);
        lcd.repair(&mut repair, 0);
        while !lcd.show_within(&mut frame, Budget::bytes(2)).unwrap() {}
        assert_eq!(cursors(), [(39, 3, false, true)]);
    }
    let before = sim.counts();
    lcd.show(&mut frame).unwrap();
    assert_eq!(sim.counts(), before);

    frame.set_cursor(Cursor::Hidden);
    lcd.show(&mut frame).unwrap();
    assert_eq!((cursors(), sim.take_faults()), (vec![], vec![]));
}

#[test]
fn an_underline_also_blinks_on_the_rom_whose_letters_would_hide_it() {
    for rom in [&rom::COMMON, &rom::A00, &rom::A02, &rom::ST7066_0B, &rom::CYRILLIC] {
        let (sim, mut lcd) = characters(Config { rom, ..Config::new(Module::CHAR16X2) });
        let mut frame = CellFrame::<16, 2>::new();
        frame.print("12");
        frame.move_to(1, 0);
        frame.set_cursor(Cursor::Underline);
        lcd.show(&mut frame).unwrap();
        let cursor = sim.glass().into_cells().unwrap().cursors[0];
        assert_eq!((cursor.column, cursor.underline, cursor.blink), (1, true, rom == &rom::A02));
    }
}

#[test]
fn with_no_widgets_it_takes_formatted_text_and_keeps_it_while_off() {
    let sim = Sim::new("char16x2", Bus::FourBit).unwrap();
    let [d4, d5, d6, d7] = sim.pins([Pin::D4, Pin::D5, Pin::D6, Pin::D7]);
    let [rs, e, light] = sim.pins([Pin::Rs, Pin::E, Pin::Backlight]);
    let bus = st7066::Parallel::new((d4, d5, d6, d7), rs, [e], sim.delay()).with_backlight(light);
    let mut lcd = St7066::new(presets::CHAR16X2, bus).buffered();
    write!(lcd, "Oven {}°C\nFan {:>12}", 180, "on").unwrap();
    lcd.flush().unwrap();
    for on in [false, true] {
        lcd.display_mut().set_on(on);
        lcd.display_mut().set_backlight(on);
        lcd.display_mut().send_settings().unwrap();
        let cells = sim.glass().into_cells().unwrap();
        assert_eq!((cells.on, cells.backlight), (on, on));
    }
    assert_eq!(sim.glass().to_string(), "Oven 180₀C      \nFan           on\n");
    assert_eq!(sim.take_faults(), []);
}
