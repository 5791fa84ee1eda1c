use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use monoui_drivers::bus::OpenDrain;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::sbn0064::{self, Selects};
use monoui_drivers::{Budget, Error, Sbn0064};
use monoui_sim::{
    Bus, Config, Layout, Line, Module, Pin, Rule, Sbn0064Layout, Sim, TransferKind, block_on,
};

use crate::rig::{AnyBus, Hal, Picture, Random, Rig, Rw, Setup, sbn0064_bus};

/// Each kind of module, as the driver and as the model describe it.
fn every_select_table(rw: Rw) -> impl Iterator<Item = Setup> {
    use monoui_sim::Selects as Model;
    let tables = [
        (Selects::TWO_ACTIVE_LOW, Model::TWO_ACTIVE_LOW),
        (Selects::TWO_ACTIVE_HIGH, Model::TWO_ACTIVE_HIGH),
        (Selects::ONE_LINE, Model::ONE_LINE),
        (Selects::THREE_ACTIVE_LOW, Model::THREE_ACTIVE_LOW),
        (Selects::THREE_ACTIVE_HIGH, Model::THREE_ACTIVE_HIGH),
        (Selects::ENCODED, Model::ENCODED),
        (Selects::ENCODED_SWAPPED, Model::ENCODED_SWAPPED),
    ];
    tables.into_iter().map(move |(selects, model)| {
        let layout = Layout::Sbn0064(Sbn0064Layout { selects: model, ..Sbn0064Layout::STANDARD });
        let width = 64 * model.0.len() as u8;
        Setup {
            config: Config::new(Module { name: "custom", layout }),
            module: AnyModule::Sbn0064(sbn0064::Module { width, selects, ..presets::G1906 }),
            rw,
            hal: Hal::Trusted,
            low_ram: false,
        }
    })
}

fn g1906(rw: Rw) -> (Sim, Sbn0064<AnyBus<sbn0064::Interface>, 192>, Picture) {
    let sim = Sim::new("g1906", Bus::EightBit).unwrap();
    let display = Sbn0064::new(presets::G1906, sbn0064_bus(&sim, rw));
    (sim, display, noise(192))
}

fn noise(width: usize) -> Picture {
    let mut picture = Picture::blank((width, 64));
    picture.fill(&mut Random::new(20));
    picture
}

#[test]
fn each_chip_shows_its_own_part_with_every_select_table_encoded_ones_too() {
    for setup in every_select_table(Rw::Grounded) {
        let mut random = Random::new(21);
        let mut rig = setup.running(&mut random);
        rig.picture.scribble(&mut random);
        rig.show();
        rig.assert_right();
    }
}

#[test]
fn polling_waits_while_busy_and_reads_one_chip_at_a_time_with_either_polarity() {
    for mut setup in every_select_table(Rw::Polled) {
        // Longer than the timed wait, so only the flag can pace the writes.
        setup.config.busy_ns = 19_000;
        let mut rig = setup.build();
        rig.sim.log_transfers(true);
        rig.show();
        rig.assert_right();
        let mut reads = rig.sim.take_transfers();
        reads.retain(|transfer| transfer.kind == TransferKind::Status);
        assert!(reads.iter().any(|read| read.byte & 0x80 != 0));
        assert!(reads.windows(2).all(|pair| pair[0].time_ns != pair[1].time_ns));
    }
}

#[test]
fn with_pins_that_take_no_time_no_byte_is_lost_and_a_slow_chip_needs_only_a_longer_wait() {
    let run = |busy_ns, busy_us| {
        let mut setup = Setup::new("g1906", Bus::EightBit);
        setup.config.busy_ns = busy_ns;
        setup.module = AnyModule::Sbn0064(sbn0064::Module { busy_us, ..presets::G1906 });
        let mut rig = Rig { picture: noise(192), ..setup.build() };
        rig.show();
        rig
    };
    run(12_000, presets::G1906.busy_us).assert_right();
    run(60_000, 60).assert_right();
    assert_eq!(run(60_000, 15).sim.take_faults()[0].rule, Rule::Busy);
}

#[test]
fn a_supplied_rw_pin_is_low_before_the_first_strobe() {
    use embedded_hal::digital::OutputPin;
    let (sim, mut display, mut picture) = g1906(Rw::Held);
    sim.pin(Pin::Rw).set_high().unwrap();
    display.show(&mut picture).unwrap();
    assert_eq!((sim.counts().reads, sim.take_faults()), (0, vec![]));
    assert!(picture.is_on(&sim.glass()));
}

#[test]
fn the_chips_are_busy_at_the_same_time_and_share_the_bytes_that_are_equal() {
    let mut random = Random::new(22);
    let mut rig =
        Setup { hal: Hal::Trusted, ..Setup::new("cv12864b", Bus::EightBit) }.running(&mut random);
    rig.picture.fill(&mut random);
    let different = rig.show();
    assert!(different.bytes() <= 8 * (2 + 128), "{different:?}");
    assert!(different.time_ns <= 9_000_000, "one after the other takes 16 ms: {different:?}");

    rig.picture.bytes.iter_mut().for_each(|page| page.fill(0));
    rig.show();
    rig.picture.bytes.iter_mut().for_each(|page| page.fill(0xAA));
    assert!(rig.show().bytes() <= 8 * (2 + 64));
    rig.assert_right();
}

#[test]
fn reset_is_held_for_as_long_as_the_module_says() {
    for reset_ms in [1, presets::BG12864A.reset_ms, 40] {
        let sim = Config { record_pins: true, ..Config::new(Module::BG12864A) }.build().unwrap();
        let module = sbn0064::Module { reset_ms, ..presets::BG12864A };
        Sbn0064::new(module, sbn0064_bus(&sim, Rw::Grounded)).send_settings().unwrap();
        let edges = sim.pin_changes().into_iter().filter(|change| change.pin == Pin::Rst);
        let [.., fall, rise] = edges.collect::<Vec<_>>()[..] else { panic!("no pulse") };
        assert_eq!((rise.time_ns - fall.time_ns) / 1_000_000, reset_ms.into());
    }
}

#[test]
fn the_start_line_scrolls_and_switching_off_keeps_the_picture() {
    let (sim, mut display, mut picture) = g1906(Rw::Grounded);
    display.show(&mut picture).unwrap();
    display.set_on(false);
    display.set_start_line(64 + 8);
    display.send_settings().unwrap();
    assert_eq!(sim.glass().into_dots().unwrap().bitmap.points(), []);
    display.set_on(true);
    display.send_settings().unwrap();
    picture.bytes.rotate_left(1);
    assert!(picture.is_on(&sim.glass()));
}

fn readable_g1906(
    sim: &Sim,
) -> Sbn0064<impl sbn0064::ReadBus + sbn0064::AsyncReadBus + use<>, 192> {
    let data = OpenDrain(sim.pins(Pin::DATA).map(Line::open_drain));
    let [rs, e, rw] = sim.pins([Pin::Rs, Pin::E, Pin::Rw]);
    let selects = sim.pins([Pin::Cs1, Pin::Cs2, Pin::Cs3]);
    let bus = sbn0064::Parallel::new(data, rs, e, selects, sim.delay()).with_polling(rw);
    Sbn0064::new(presets::G1906, bus)
}

#[test]
fn ram_and_status_read_back_and_the_next_flush_is_still_right() {
    let sim = Sim::new("g1906", Bus::EightBit).unwrap();
    let (mut display, mut picture) = (readable_g1906(&sim), noise(192));
    assert!(!display.status(1).unwrap().on);
    display.show(&mut picture).unwrap();
    assert!(block_on(display.status_async(2)).unwrap().on);

    let mut bytes = [0; 100];
    display.read_ram(3, 50, &mut bytes).unwrap();
    assert_eq!(bytes, picture.bytes[3][50..150]);
    block_on(display.read_ram_async(7, 92, &mut bytes)).unwrap();
    assert_eq!(bytes, picture.bytes[7][92..]);
    assert_eq!(display.read_ram(7, 93, &mut bytes), Err(Error::OutOfRange));
    assert_eq!(display.read_ram(8, 0, &mut bytes), Err(Error::OutOfRange));
    assert_eq!(display.status(3), Err(Error::OutOfRange));

    picture.fill(&mut Random::new(23));
    display.show(&mut picture).unwrap();
    assert!(picture.is_on(&sim.glass()));
    assert_eq!(sim.take_faults(), []);
}

#[test]
fn a_read_in_the_middle_of_a_flush_misplaces_no_byte() {
    let sim = Sim::new("g1906", Bus::EightBit).unwrap();
    let (mut display, mut picture) = (readable_g1906(&sim), noise(192));
    display.init().unwrap();
    while !display.show_within(&mut picture, Budget::bytes(50)).unwrap() {
        display.read_ram(2, 60, &mut [0; 80]).unwrap();
    }
    assert!(picture.is_on(&sim.glass()));
    assert_eq!(sim.take_faults(), []);
}

#[test]
fn a_busy_flag_that_never_clears_is_an_error_within_milliseconds() {
    let mut random = Random::new(24);
    let setup = Setup { rw: Rw::Polled, ..Setup::new("bg12864a", Bus::EightBit) };
    let mut rig = setup.running(&mut random);
    rig.sim.stick(Pin::D7, Some(true));
    rig.picture.scribble(&mut random);
    let start_ns = rig.sim.now_ns();
    assert_eq!(rig.try_show(), Err(Error::Busy));
    assert!(rig.sim.now_ns() - start_ns < 2_000_000);
    rig.sim.stick(Pin::D7, None);
    rig.show();
    rig.assert_glass();
}

#[test]
fn with_no_widgets_it_is_a_draw_target_on_single_pins() {
    let sim = Sim::new("cv12864b", Bus::EightBit).unwrap();
    let [rs, e, cs1, cs2] = sim.pins([Pin::Rs, Pin::E, Pin::Cs1, Pin::Cs2]);
    let bus = sbn0064::Parallel::new(sim.pins(Pin::DATA), rs, e, [cs1, cs2], sim.delay());
    let mut display = Sbn0064::new(presets::CV12864B, bus).buffered();
    let square = Rectangle::new(Point::new(63, 7), Size::new(2, 2));
    let Ok(()) = square.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(&mut display);
    display.flush().unwrap();
    let dark = sim.glass().into_dots().unwrap().bitmap.points();
    assert_eq!(dark, [(63, 7), (64, 7), (63, 8), (64, 8)]);
    assert_eq!((display.size(), sim.take_faults()), (Size::new(128, 64), vec![]));
}
