use monoui_sim::{Bus, Config, Layout, Module, Pin, Rule, Sbn0064Layout, Selects, TransferKind};

use crate::host::{Host, US, broken, dark, dots};

fn clear(host: &Host) {
    host.commands(&[0x3F, 0xC0]);
    for page in 0..8 {
        host.commands(&[0xB8 + page, 0x40]);
        host.data(&[0; 64]);
    }
}

/// Blank, with the left chip selected at page 0, column 0.
fn started(config: Config) -> Host {
    let host = Host::with(config);
    host.select("LL");
    clear(&host);
    host.commands(&[0xB8]);
    host.select("LH");
    host
}

fn bg12864a() -> Host {
    started(Config::new(Module::BG12864A))
}

#[test]
fn it_starts_off_with_random_ram_that_the_seed_decides() {
    let shown = |seed| {
        let host = Host::with(Config { seed, ..Config::new(Module::CV12864B) });
        assert_eq!((dots(&host.sim).on, dark(&host.sim)), (false, vec![]));
        host.select("LL");
        host.commands(&[0x3F]);
        dark(&host.sim)
    };
    assert!((3800..4400).contains(&shown(1).len()));
    assert_eq!(shown(1), shown(1));
    assert_ne!(shown(1), shown(2));
}

#[test]
fn bit_0_is_on_top_and_the_column_wraps_within_the_page() {
    let host = bg12864a();
    host.commands(&[0xBA, 0x7F]);
    host.data(&[0x01, 0x80]);
    assert_eq!(dark(&host.sim), [(63, 16), (0, 23)]);
    assert_eq!(broken(&host.sim), []);
}

#[test]
fn the_start_line_scrolls_one_chip() {
    let host = bg12864a();
    host.select("LL");
    host.data(&[0x01]);
    host.select("HL");
    host.commands(&[0xC1]);
    assert_eq!(dark(&host.sim), [(0, 0), (64, 63)]);
}

#[test]
fn every_select_variant_reaches_each_chip_and_none() {
    let table: [(Selects, &[&str], Option<&str>); 7] = [
        (Selects::TWO_ACTIVE_LOW, &["LH", "HL"], Some("HH")),
        (Selects::TWO_ACTIVE_HIGH, &["HL", "LH"], Some("LL")),
        (Selects::ONE_LINE, &["L", "H"], None),
        (Selects::THREE_ACTIVE_LOW, &["LHH", "HLH", "HHL"], Some("HHH")),
        (Selects::THREE_ACTIVE_HIGH, &["HLL", "LHL", "LLH"], Some("LLL")),
        (Selects::ENCODED, &["LL", "LH", "HL"], Some("HH")),
        (Selects::ENCODED_SWAPPED, &["LL", "HL", "LH"], Some("HH")),
    ];
    for (selects, chips, none) in table {
        let layout =
            Layout::Sbn0064(Sbn0064Layout { selects, has_reset: false, ..Sbn0064Layout::STANDARD });
        let host = Host::new(Module { name: "custom", layout }, Bus::EightBit);
        for (chip, levels) in chips.iter().enumerate() {
            host.select(levels);
            clear(&host);
            host.data(&[1 << chip]);
        }
        if let Some(levels) = none {
            host.select(levels);
            host.data(&[0xFF]);
        }
        assert_eq!(dark(&host.sim), [(0, 56), (64, 57), (128, 58)][..chips.len()], "{selects:?}");
        assert_eq!(broken(&host.sim), []);
    }
}

#[test]
fn a_write_while_busy_is_dropped_but_the_other_chip_is_free() {
    for busy_ns in [12_000, 60_000] {
        let mut host = started(Config { busy_ns, ..Config::new(Module::BG12864A) });
        host.rest_ns = busy_ns - 2 * US;
        host.data(&[1, 1]);
        assert_eq!(broken(&host.sim), []);
        host.rest_ns -= 1;
        host.sim.log_transfers(true);
        host.data(&[1, 0xFF]);
        assert_eq!(host.sim.take_faults()[0].actual_and_needed_ns, Some((busy_ns - 1, busy_ns)));
        assert!(host.sim.take_transfers()[1].dropped);
        host.rest_ns = 0;
        host.data(&[1]);
        host.select("HL");
        host.data(&[1]);
        assert_eq!(dark(&host.sim), [(0, 0), (1, 0), (2, 0), (3, 0), (64, 0)]);
        assert_eq!(broken(&host.sim), []);
    }
    assert_eq!(Config::new(Module::G1906).busy_ns, 12_000);
}

#[test]
fn the_status_shows_busy_off_and_reset() {
    let mut host = bg12864a();
    assert_eq!(host.status(), 0x00);
    host.rest_ns = 0;
    host.commands(&[0x3E]);
    assert_eq!(host.status(), 0xA0);
    host.sim.advance_ns(12 * US);
    host.set(Pin::Rst, false);
    assert_eq!(host.status(), 0x30);
    host.commands(&[0x3F]);
    assert_eq!(broken(&host.sim), [Rule::InReset]);
    host.set(Pin::Rst, true);
    assert_eq!(host.status(), 0x20);
}

#[test]
fn reset_keeps_the_ram_and_does_not_reach_a_module_without_the_pin() {
    for (module, after) in [(Module::BG12864A, (0, 0)), (Module::CV12864B, (0, 63))] {
        let host = started(Config::new(module));
        host.data(&[1]);
        host.commands(&[0xC1]);
        host.reset();
        host.commands(&[0x3F]);
        assert_eq!(dark(&host.sim), [after]);
    }
}

#[test]
fn the_first_read_after_an_address_is_a_dummy() {
    let host = bg12864a();
    host.data(&[0x11, 0x22, 0x33]);
    host.commands(&[0x40]);
    host.read();
    assert_eq!([host.read(), host.read()], [0x11, 0x22]);
    host.commands(&[0x40]);
    assert_eq!([host.read(), host.read()], [0x33, 0x11]);
    assert_eq!(broken(&host.sim), []);
}

#[test]
fn reading_two_chips_and_unknown_commands_are_faults() {
    let host = bg12864a();
    host.commands(&[0xAF]);
    assert_eq!(broken(&host.sim), [Rule::UnknownCommand]);
    host.select("LL");
    host.status();
    assert_eq!(broken(&host.sim), [Rule::Contention]);
}

#[test]
fn a_broadcast_is_logged_for_each_chip_and_counted_once() {
    let host = started(Config { upside_down: true, ..Config::new(Module::BG12864A) });
    let before = host.sim.counts();
    host.sim.log_transfers(true);
    host.sim.mark();
    host.select("LL");
    host.data(&[1]);
    let log: Vec<_> = host.sim.take_transfers().iter().map(|t| (t.chip, t.kind, t.byte)).collect();
    assert_eq!(log, [(0, TransferKind::Data, 1), (1, TransferKind::Data, 1)]);
    let counts = host.sim.counts() - before;
    assert_eq!((counts.bytes(), counts.wire_bytes), (1, 1));
    assert_eq!(dark(&host.sim), [(63, 63), (127, 63)]);
    let bytes: Vec<_> = (56..64).flat_map(|y| [(63, y), (127, y)]).collect();
    assert_eq!(host.sim.written().points(), bytes);
}
