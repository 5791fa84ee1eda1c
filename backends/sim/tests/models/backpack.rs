use embedded_hal::i2c::I2c;
use monoui_sim::{Backpack, Bus, BusError, Config, InterfaceState, Module, Rule, Sim, Upset};

use crate::host::{MS, broken, cells, rows};

/// RS, E, the lowest data bit, and the byte that lights the backlight.
#[derive(Clone, Copy)]
struct Bits(u8, u8, u8, u8);

const COMMON: Bits = Bits(0x01, 0x04, 4, 0x08);

fn nibble(Bits(rs, e, shift, light): Bits, is_data: bool, nibble: u8) -> [u8; 3] {
    let byte = nibble << shift | light | if is_data { rs } else { 0 };
    [byte, byte | e, byte]
}

fn send(sim: &Sim, bits: Bits, is_data: bool, nibbles: &[u8]) {
    for &value in nibbles {
        sim.i2c().write(0x27, &nibble(bits, is_data, value)).unwrap();
        sim.advance_ns(5 * MS);
    }
}

fn started(config: Config, bits: Bits) -> Sim {
    let sim = Config { bus: Bus::I2c, ..config }.build().unwrap();
    sim.advance_ns(40 * MS);
    send(&sim, bits, false, &[3, 3, 3, 2, 2, 8, 0, 1, 0, 0xC]);
    sim
}

fn char16x2(i2c_hz: u32) -> Sim {
    started(Config { i2c_hz, ..Config::new(Module::CHAR16X2) }, COMMON)
}

#[test]
fn every_board_has_its_signals_on_the_listed_bits() {
    let boards = [
        (Backpack::COMMON, COMMON, Some(0x00)),
        (Backpack::LCM1602, Bits(0x01, 0x04, 4, 0), Some(0x08)),
        (Backpack::MJKDZ, Bits(0x40, 0x10, 0, 0), Some(0x80)),
        (Backpack::LCDXIO, Bits(0x10, 0x40, 0, 0), Some(0x80)),
        (Backpack::LCDPROC, Bits(0x10, 0x40, 0, 0), None),
        (Backpack::JOY_IT, Bits(0x10, 0x80, 0, 0), None),
    ];
    for (backpack, bits, dark) in boards {
        let sim = started(Config { backpack, ..Config::new(Module::CHAR16X2) }, bits);
        send(&sim, bits, true, &[4, 8, 6, 9]);
        assert_eq!(rows(&sim), ["Hi", ""]);
        assert!(cells(&sim).backlight);
        sim.i2c().write(0x27, &[dark.unwrap_or(0)]).unwrap();
        assert_eq!((cells(&sim).backlight, broken(&sim)), (dark.is_none(), vec![]));
    }
}

#[test]
fn a_40x4_has_e2_on_bit_1() {
    let sim = started(Config::new(Module::DEM40491), Bits(0x01, 0x06, 4, 0x08));
    send(&sim, COMMON, true, &[3, 1]);
    send(&sim, Bits(0x01, 0x02, 4, 0x08), true, &[3, 2]);
    assert_eq!(rows(&sim), ["1", "", "2", ""]);
    assert_eq!(broken(&sim), []);
}

#[test]
fn four_bytes_a_character_are_too_fast_at_400_khz() {
    let stream = [0x09, 0x4D, 0x49, 0x8D, 0x89, 0x6D, 0x69, 0x9D, 0x99];
    for (hz, text, rules, ns) in
        [(100_000, "Hi", vec![], 920_000), (400_000, "H", vec![Rule::Busy], 230_000)]
    {
        let sim = char16x2(hz);
        let before = sim.counts();
        sim.i2c().write(0x27, &stream).unwrap();
        let counts = sim.counts() - before;
        assert_eq!((counts.wire_bytes, counts.data, counts.time_ns), (10, 2, ns));
        assert_eq!((rows(&sim)[0].as_str(), broken(&sim)), (text, rules));
    }
}

#[test]
fn a_change_in_the_same_byte_as_e_breaks_setup_or_hold() {
    let cases = [
        ([0x4D, 0x49], Rule::AddressSetup),
        ([0x4C, 0x49], Rule::AddressHold),
        ([0x4C, 0x88], Rule::DataHold),
    ];
    for (bytes, rule) in cases {
        let sim = char16x2(100_000);
        sim.i2c().write(0x27, &bytes).unwrap();
        assert_eq!(broken(&sim), [rule]);
    }
}

#[test]
fn the_status_can_be_read_once_the_data_bits_are_ones() {
    let sim = char16x2(100_000);
    send(&sim, COMMON, false, &[0xC, 5]);
    let nibbles = [(); 2].map(|()| {
        let mut seen = [0];
        sim.i2c().write_read(0x27, &[0xFA, 0xFE], &mut seen).unwrap();
        seen[0]
    });
    assert_eq!((nibbles, broken(&sim)), ([0x4E, 0x5E], vec![]));
    sim.i2c().write(0x27, &[0xFA, 0x0A, 0x0E]).unwrap();
    assert_eq!(broken(&sim), [Rule::Contention]);
}

#[test]
fn a_wrong_address_or_an_unplugged_module_is_not_acknowledged() {
    let sim = char16x2(100_000);
    assert_eq!(sim.i2c().write(0x3F, &[0]), Err(BusError::NoAcknowledge));
    sim.upset(Upset::Unplug);
    assert_eq!(sim.i2c().write(0x27, &[0]), Err(BusError::NoAcknowledge));
    assert!(!cells(&sim).backlight);
    sim.upset(Upset::Replug);
    sim.upset(Upset::Interface(InterfaceState::EightBit));
    let mut outputs = [0];
    sim.i2c().read(0x27, &mut outputs).unwrap();
    assert_eq!(outputs, [0xFF]);
}
