use monoui_fonts::{CellBitmap, rom};
use monoui_sim::{
    Bus, Cell, Config, Cursor, InterfaceState, Layout, Module, Pin, Registers, Rule, St7066Layout,
    Upset,
};

use crate::host::{Host, MS, US, broken, cells, rows};

const ARROW: [u8; 8] = [0x10, 0x18, 0x1C, 0x1E, 0x1C, 0x18, 0x10, 0x00];

fn started(module: Module, bus: Bus) -> Host {
    let host = Host::new(module, bus);
    host.start_st7066(true);
    host
}

fn interface(host: &Host) -> InterfaceState {
    let Registers::St7066(registers) = host.sim.registers()[0] else { panic!("not an ST7066") };
    registers.interface
}

#[test]
fn every_geometry_has_its_rows_at_the_sheets_addresses() {
    let geometries: [(&str, &[u8]); 9] = [
        ("char8x1", &[0]),
        ("char16x1-linear", &[0]),
        ("char8x2", &[0, 0x40]),
        ("char16x2", &[0, 0x40]),
        ("char20x2", &[0, 0x40]),
        ("char24x2", &[0, 0x40]),
        ("char40x2", &[0, 0x40]),
        ("char16x4", &[0, 0x40, 0x10, 0x50]),
        ("char20x4", &[0, 0x40, 0x14, 0x54]),
    ];
    for (name, starts) in geometries {
        for bus in [Bus::EightBit, Bus::FourBit] {
            let module = Module::named(name).unwrap();
            let host = Host::new(module, bus);
            host.start_st7066(starts.len() > 1);
            let text = |row| format!("{row:-<width$}|", width = module.size().0 - 1);
            for (row, start) in starts.iter().enumerate() {
                host.commands(&[0x80 + start]);
                host.data(text(row).as_bytes());
            }
            assert_eq!(rows(&host.sim), (0..starts.len()).map(text).collect::<Vec<_>>());
            assert_eq!(broken(&host.sim), []);
        }
    }
}

#[test]
fn the_right_half_of_a_split_row_is_the_second_line() {
    let host = started(Module::CHAR16X1, Bus::EightBit);
    host.data(b"left halF");
    host.commands(&[0xC0]);
    host.data(b"f, right");
    assert_eq!(rows(&host.sim), ["left half, right"]);
    host.commands(&[0x30]);
    assert_eq!(rows(&host.sim), ["left hal"]);
}

#[test]
fn each_half_of_a_40x4_is_a_controller_of_its_own() {
    let swapped =
        St7066Layout { columns: 40, rows: 4, swap_enables: true, ..St7066Layout::STANDARD };
    for (module, expected) in [
        (Module::DEM40491, ["both 1", "", "both 2", ""]),
        (Module { name: "swapped", layout: Layout::St7066(swapped) }, ["both 2", "", "both 1", ""]),
    ] {
        let mut host = Host::new(module, Bus::FourBit);
        host.enables = &[Pin::E1, Pin::E2];
        host.start_st7066(true);
        let before = host.sim.counts();
        host.data(b"both ");
        assert_eq!((host.sim.counts() - before).bytes(), 5);
        host.enables = &[Pin::E1];
        host.data(b"1");
        host.enables = &[Pin::E2];
        host.data(b"2");
        assert_eq!(rows(&host.sim), expected);
        assert_ne!(host.sim.cgram(0), host.sim.cgram(1));
        assert_eq!(broken(&host.sim), []);
        host.enables = &[Pin::E1, Pin::E2];
        host.status();
        assert_eq!(broken(&host.sim), [Rule::Contention]);
    }
}

#[test]
fn the_address_counter_skips_the_gaps() {
    let host = started(Module::CHAR16X2, Bus::FourBit);
    let steps = [
        ([0x28, 0x06, 0xA7], 0x40),
        ([0x28, 0x06, 0xE7], 0x00),
        ([0x28, 0x04, 0xC0], 0x27),
        ([0x28, 0x04, 0x80], 0x67),
        ([0x20, 0x06, 0xA7], 0x28),
        ([0x20, 0x06, 0xCF], 0x00),
        ([0x20, 0x04, 0x80], 0x4F),
        ([0x28, 0x06, 0x7F], 0x00),
        ([0x28, 0x04, 0x40], 0x3F),
    ];
    for (commands, next) in steps {
        host.commands(&commands);
        host.data(b"x");
        assert_eq!(host.status(), next, "{commands:02X?}");
    }
    assert_eq!(broken(&host.sim), []);
    host.commands(&[0xA8]);
    host.data(b"x");
    assert_eq!(broken(&host.sim), [Rule::BadAddress]);
}

#[test]
fn a_display_shift_moves_text_between_rows_0_and_2_until_home() {
    let host = started(Module::CHAR20X4, Bus::EightBit);
    host.data(b"ab");
    host.commands(&[0x18]);
    assert_eq!(rows(&host.sim), ["b", "", "                   a", ""]);
    host.commands(&[0x1C, 0x1C]);
    assert_eq!(rows(&host.sim)[0], " ab");
    host.commands(&[0x02, 0x14, 0x14, 0x07]);
    host.data(b"c");
    assert_eq!(rows(&host.sim)[0], "bc");
    host.commands(&[0x04, 0x01]);
    host.data(b"de");
    assert_eq!(rows(&host.sim), ["de", "", "", ""]);
}

#[test]
fn cells_hold_codes_so_a_new_glyph_shows_at_once() {
    let host = started(Module::CHAR8X1, Bus::EightBit);
    host.data(&[0x02, 0x0A]);
    host.commands(&[0x50]);
    host.data(&ARROW);
    let bitmap = CellBitmap::from_rows(ARROW);
    assert_eq!(host.sim.cgram(0).unwrap()[2], bitmap);
    assert_eq!(cells(&host.sim).get(1, 0), Cell::Cgram { slot: 2, bitmap });
    assert_eq!(rows(&host.sim), ["₂₂"]);
    assert_eq!(cells(&host.sim).text_with(|_, _| '▶'), "▶▶      \n");
}

#[test]
fn the_rom_decides_what_a_code_shows() {
    for (rom, text) in [(&rom::A00, "¥ä"), (&rom::A02, "\\á")] {
        let host = Host::with(Config { rom, ..Config::new(Module::CHAR8X1) });
        host.start_st7066(false);
        host.data(&[0x5C, 0xE1]);
        assert_eq!(rows(&host.sim), [text]);
    }
}

#[test]
fn cursor_display_backlight_and_written_cells_can_be_read_out() {
    let host = started(Module::CHAR20X4, Bus::EightBit);
    host.sim.mark();
    host.commands(&[0xD5]);
    host.data(b" ");
    assert_eq!(host.sim.written().points(), [(1, 3)]);
    assert_eq!((cells(&host.sim).cursors, cells(&host.sim).backlight), (vec![], true));
    host.commands(&[0x0D]);
    assert_eq!(
        cells(&host.sim).cursors,
        [Cursor { column: 2, row: 3, underline: false, blink: true }]
    );
    host.commands(&[0x0B]);
    host.set(Pin::Backlight, false);
    let glass = cells(&host.sim);
    assert!(!glass.on && !glass.backlight && glass.cursors.is_empty());
    assert_eq!(glass.get(0, 0), Cell::Off);
}

#[test]
fn data_reads_back_after_an_address_is_set() {
    for bus in [Bus::EightBit, Bus::FourBit] {
        let host = started(Module::CHAR16X2, bus);
        host.data(b"ok");
        host.commands(&[0x48]);
        host.data(&ARROW);
        host.commands(&[0x80]);
        assert_eq!([host.read(), host.read(), host.status()], [b'o', b'k', 2]);
        host.commands(&[0x48]);
        assert_eq!([(); 8].map(|()| host.read()), ARROW);
        assert_eq!(broken(&host.sim), []);
    }
}

#[test]
fn execution_times_follow_the_oscillator() {
    // In microseconds, rounded up: command, data, clear.
    for (oscillator_hz, times) in
        [(270_000, [38, 43, 1519]), (190_000, [53, 61, 2158]), (122_000, [82, 95, 3361])]
    {
        let accesses = [
            (false, 0x80, Rule::Busy),
            (true, b' ', Rule::AddressUpdate),
            (false, 0x01, Rule::Busy),
        ];
        for ((rs, byte, rule), us) in accesses.into_iter().zip(times) {
            for (us, rules, shown) in [(us, vec![], "x"), (us - 1, vec![rule], "")] {
                let host = Host::with(Config { oscillator_hz, ..Config::new(Module::CHAR8X1) });
                host.sim.upset(Upset::Interface(InterfaceState::EightBit));
                [0x01, 0x0C]
                    .map(|byte| Upset::Command { chip: 0, byte })
                    .into_iter()
                    .for_each(|upset| host.sim.upset(upset));
                host.strobe(rs, Some(byte));
                host.sim.advance_ns((us - 2) * US);
                host.data(b"x");
                assert_eq!((broken(&host.sim), rows(&host.sim)[0].trim()), (rules, shown), "{us}");
            }
        }
    }
}

#[test]
fn the_busy_flag_clears_before_the_address_moves() {
    let mut host = started(Module::CHAR16X2, Bus::EightBit);
    host.rest_ns = 0;
    host.data(b"x");
    host.sim.advance_ns(50 * US);
    assert_eq!([(); 6].map(|()| host.status()), [0x80, 0, 0, 0, 0, 1]);
}

#[test]
fn the_waits_of_power_on_are_checked() {
    let cases = [
        ([40_000, 4100, 100], vec![]),
        ([39_999, 4100, 4100], vec![Rule::PowerUp]),
        ([40_000, 4099, 100], vec![Rule::InitWait]),
        ([40_000, 4100, 99], vec![Rule::InitWait]),
    ];
    for (waits_us, rules) in cases {
        let host = Host::new(Module::CHAR16X2, Bus::EightBit);
        host.sim.advance_ns(100);
        for us in waits_us {
            host.sim.advance_ns((us - 2) * US);
            host.strobe(false, Some(0x30));
        }
        assert_eq!(broken(&host.sim), rules);
    }
}

#[test]
fn the_full_initialisation_works_from_all_18_states_and_the_short_one_fails_from_3() {
    let mut out_of_step = vec![];
    for state in InterfaceState::all() {
        let host = Host::new(Module::CHAR16X2, Bus::FourBit);
        host.sim.upset(Upset::Interface(state));
        host.start_st7066(true);
        host.data(b"ok");
        assert_eq!((rows(&host.sim)[0].as_str(), broken(&host.sim)), ("ok", vec![]));

        host.sim.upset(Upset::Interface(state));
        for nibble in [3, 2, 8, 2, 8] {
            host.strobe(false, Some(nibble << 4));
            host.sim.advance_ns(5 * MS);
        }
        if interface(&host) != InterfaceState::FourBit {
            out_of_step.push(state);
        }
    }
    assert_eq!(InterfaceState::all().count(), 18);
    assert_eq!(out_of_step.len(), 3);
    assert!(out_of_step.contains(&InterfaceState::EightBit));
}

#[test]
fn a_lost_nibble_is_not_healed_by_rs_or_by_busy_drops() {
    let host = started(Module::CHAR16X2, Bus::FourBit);
    host.sim.upset(Upset::ExtraPulse { chip: 0 });
    host.commands(&[0x80]);
    host.data(b"text");
    host.commands(&[0x80]);
    host.status();
    assert!(matches!(interface(&host), InterfaceState::Pending(_)));
    assert!(!rows(&host.sim)[0].contains("text"));
}

#[test]
fn resynchronising_after_half_a_glyph_row_damages_it() {
    let host = started(Module::CHAR16X2, Bus::FourBit);
    host.commands(&[0x40]);
    host.strobe(true, Some(0x10));
    host.start_st7066(true);
    assert_eq!(host.sim.cgram(0).unwrap()[0].rows()[0], 0x13);
}
