//! A size in place of a module.

use monoui::{Event, Ui};
use monoui_headless::sim::Bus;
use monoui_headless::{App, Audit, FindingKind, Harness, Manual, Setup};

fn tanks() -> App<[u8; 40]> {
    App::new("tanks", [0; 40], |ui: &mut Ui, levels| {
        ui.menu("Tanks", |ui| {
            for (number, level) in (1..).zip(levels) {
                ui.number(&format!("Water tank {number}"), level, 0..=9);
            }
        });
    })
}

#[test]
fn it_shows_what_a_module_of_its_size_shows() {
    for (size, module) in
        [("128x64", "cg12864b"), ("192x64", "g1906"), ("128X32", "ssd1306-128x32")]
    {
        let [mut plain, mut real] = [size, module].map(|name| Harness::new(&tanks(), name));
        for key in ["", "down*9", "enter up", "enter down*40"] {
            let [plain, real] =
                [&mut plain, &mut real].map(|it| it.keys(key).picture().to_string());
            assert_eq!(plain, real, "{size} after `{key}`");
        }
    }
}

#[test]
fn one_of_characters_has_its_cells_and_marks_those_that_changed() {
    let mut harness = Harness::new(&tanks(), "char24x6");
    harness.keys("down*2 enter up enter");
    let lines: Vec<_> = harness.text().lines().map(|line| line.chars().count()).collect();
    assert_eq!(lines, [24; 6]);
    assert!(harness.text().lines().any(|it| it.contains("tank 3 ") && it.contains(" 1")));

    harness.change(|levels| levels[4] = 7);
    assert_eq!(harness.last_flush().written.points().len(), 1);
}

#[test]
fn every_band_of_a_high_glass_follows_the_state() {
    for name in ["400x300", "1024x512", "char80x25"] {
        let mut harness = Harness::new(&tanks(), name);
        for tank in 0..24 {
            harness.change(|levels| levels[tank] = 8).press(Event::Down);
            let fresh = harness.moved_to(harness.setup()).unwrap();
            assert!(harness.picture() == fresh.picture(), "{name}, tank {tank}");
        }
    }
}

#[test]
fn the_least_sizes_and_noise_do_no_harm() {
    for name in ["1x1", "char1x1", "7x300"] {
        let mut harness = Harness::new(&tanks(), name);
        harness.keys("enter up noise wait:5000 enter");
        assert_eq!((harness.state()[0], harness.faults()), (1, &[][..]), "{name}");
    }
}

#[test]
fn the_audit_and_the_manual_take_it() {
    let app = App::new("tank", 0_u8, |ui: &mut Ui, level| {
        ui.label("Level of the water");
        ui.menu("Tank", |ui| _ = ui.number("Level", level, 0..=9));
    });
    let setups = |name| [Setup::named(name).unwrap()];
    let kinds = |name| {
        let report = Audit::new(&app).setups(setups(name)).run().unwrap();
        report.findings().iter().map(|finding| finding.kind).collect::<Vec<_>>()
    };
    assert_eq!([kinds("250x122"), kinds("char24x6")], [[], []]);
    assert_eq!(kinds("char10x6"), [FindingKind::Cut]);

    let folder = tempfile::tempdir().unwrap();
    assert_eq!(Manual::new(&app).setups(setups("250x122")).write(&folder).unwrap().screens, 1);
}

#[test]
fn what_it_cannot_be_or_do_is_refused() {
    for name in ["0x8", "1025x64", "128x513", "char81x2", "char20x26", "99999999999999999999x1"] {
        let error = Setup::named(name).unwrap_err().to_string();
        assert!(error.contains("is no size for a plain glass"), "{error}");
    }
    for name in ["128x", "x64", "-1x8", "12 x 8", "charx"] {
        assert!(Setup::named(name).unwrap_err().to_string().contains("unknown module"), "{name}");
    }
    let plain = Setup::named("250x122").unwrap();
    for setup in [plain.with_bus(Bus::Spi), plain.with_waveform(true)] {
        let error = Harness::with_setup(&tanks(), setup).unwrap_err().to_string();
        assert!(error.contains("250x122 is a plain glass") && error.contains("no pins"), "{error}");
    }
}

#[test]
fn a_preset_keeps_its_name() {
    assert!(!Setup::named("char016x2").unwrap().is_plain());
}
