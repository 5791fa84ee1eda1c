use monoui::fonts::{cells, rom};
use monoui::{Event, Ui};
use monoui_headless::sim::{Module, Upset};
use monoui_headless::{App, Harness, Setup};

use crate::kiln::app;
use crate::panic_of;

#[test]
fn the_same_test_passes_on_every_module_and_bus() {
    for &module in Module::ALL {
        for &bus in module.buses() {
            let mut harness =
                Harness::with_setup(&app(), Setup::from(module).with_bus(bus)).unwrap();
            harness.choose("Target").keys("up*2 enter").choose("Fan").assert_shows("Fan On");
            assert_eq!((harness.state().target, harness.state().fan), (620, true), "{harness:?}");
            assert_eq!(harness.focused().as_deref(), Some("Fan"));
            assert_eq!(harness.faults(), [], "{harness:?}");
        }
    }
}

#[test]
fn the_text_of_a_graphic_module_comes_line_by_line() {
    let mut harness = Harness::new(&app(), "cg12864b");
    assert_eq!(harness.text(), "Kiln\nTarget 600°C\nFan Off\nMore\n");
    assert!(!harness.choose("More").shows("Target"));
}

#[test]
fn a_letter_that_the_rom_shows_with_its_latin_twin_is_still_found() {
    let app = App::new("twins", (), |ui, _| ui.label("ВЕС"));
    let setup = Setup::named("char8x1").unwrap().with_rom(&rom::CYRILLIC);
    let mut harness = Harness::with_setup(&app, setup).unwrap();
    harness.assert_shows("ВЕС").assert_picture("BEC");
}

#[test]
fn going_to_a_row_works_upwards_and_into_a_long_list() {
    fn screen(ui: &mut Ui, chosen: &mut usize) {
        ui.menu("Files", |ui| {
            ui.list(200, |ui, index| {
                if ui.action(&format!("File {index}")).chosen() {
                    *chosen = index;
                }
            });
        });
    }
    let mut harness = Harness::new(&App::new("files", 0, screen), "char16x2");
    assert_eq!(*harness.choose("File 150").state(), 150);
    assert_eq!(*harness.choose("File 15").state(), 15);
}

#[test]
fn a_row_that_is_not_there_fails_with_those_that_are_and_moves_nothing() {
    let mut harness = Harness::new(&app(), "char20x4");
    let message = panic_of(|| _ = harness.go_to("Fun"));
    assert!(message.contains(r#""Fun", only to ["Target", "Fan", "More"]"#), "{message}");
    assert_eq!(harness.focused().as_deref(), Some("Target"));
    assert!(panic_of(|| _ = harness.keys("enter").go_to("Fan")).contains("editor"));
    assert!(panic_of(|| _ = harness.assert_shows("Fan On")).contains("Off"));
}

#[test]
fn a_wrong_picture_shows_both_and_marks_the_difference() {
    let mut harness = Harness::new(&app(), "char16x2");
    harness.assert_picture(
        "
        |>Target    600°C|
        |↓Fan         Off|
        ",
    );
    let message = panic_of(|| _ = harness.assert_picture(">Target    650°C\n↓Fan         Off"));
    let expected = "the glass of char16x2 differs
expected:
|>Target    650°C|
|↓Fan         Off|
actual:
|>Target    600°C|
|↓Fan         Off|
difference, first at column 12 of row 0:
|            X   |
|                |
";
    assert_eq!(message, expected);
    assert!(panic_of(|| _ = harness.assert_picture(">Target    600°C")).contains("row 1"));
}

/// The test program runs itself, to choose the environment.
#[test]
fn a_snapshot_is_a_file_of_text_art_that_only_the_variable_writes() {
    const KEYS: &str = "MONOUI_TEST_KEYS";
    if let Ok(keys) = std::env::var(KEYS) {
        Harness::new(&app(), "cv12864b").keys(&keys).assert_snapshot("new/first.txt");
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let failure = |keys, update| {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        test.arg("a_snapshot_is_a_file").arg("--nocapture").current_dir(&folder);
        let output = test.envs([(KEYS, keys), ("MONOUI_UPDATE", update)]).output().unwrap();
        (!output.status.success()).then(|| String::from_utf8(output.stderr).unwrap())
    };
    assert!(failure("up", "0").unwrap().contains("MONOUI_UPDATE=1"));
    assert_eq!(failure("up", "1"), None);

    let path = folder.path().join("new/first.txt");
    let art = std::fs::read_to_string(&path).unwrap();
    assert_eq!(art, Harness::new(&app(), "cv12864b").picture().to_string());
    std::fs::write(&path, art.replace('\n', "\r\n")).unwrap();
    assert_eq!(failure("up", "0"), None);
    assert!(failure("down", "0").unwrap().contains("XXXX"));
}

#[test]
fn an_unchanged_frame_sends_nothing_and_a_change_marks_only_its_cells() {
    let mut harness = Harness::new(&app(), "char20x4");
    assert_eq!(harness.press(Event::Up).last_flush().counts.wire_bytes, 0);
    let flush = harness.keys("down enter").last_flush();
    assert_eq!(
        (flush.counts.bytes(), flush.written.points()),
        (4, vec![(17, 2), (18, 2), (19, 2)])
    );
}

#[test]
fn a_cgram_cell_is_named_by_the_dots_that_the_model_holds() {
    static GLYPHS: [&cells::GlyphSet; 1] = [&cells::LATIN_1];
    let app = App::new("glyphs", (), |ui, _| ui.label("éàé")).glyphs(&GLYPHS);
    let mut harness = Harness::new(&app, "char8x1");
    harness.assert_picture("éàé");
    let slots = &harness.slots()[0];
    let slot = slots.iter().position(|slot| slot.character == Some('à')).unwrap();
    assert_eq!(slots.iter().map(|slot| slot.cells).sum::<usize>(), 3);

    harness.sim().upset(Upset::FlipCgram { chip: 0, index: slot * 8, bits: 1 });
    harness.assert_picture("é\u{FFFD}é").wait(5000).assert_picture("éàé");
}

#[test]
fn the_driver_is_told_the_rom_only_when_it_is_named() {
    let setup = Setup::named("char16x2").unwrap();
    let mut unnamed = Harness::with_setup(&app(), setup).unwrap();
    let mut named = Harness::with_setup(&app(), setup.with_rom(&rom::A00)).unwrap();
    unnamed.keys("lang:de").assert_shows("Geblase");
    named.keys("lang:de").assert_shows("Gebläse");
}

#[test]
fn the_repair_mends_noise_unless_it_is_off() {
    for name in ["cv12864b", "cg12864b", "dem40491"] {
        let setup = Setup::named(name).unwrap();
        for repair in [true, false] {
            let mut harness = Harness::with_setup(&app(), setup.with_repair(repair)).unwrap();
            let right = harness.picture();
            assert_ne!(harness.keys("noise").picture(), right, "{name}");
            assert_eq!(harness.wait(15_000).picture() == right, repair, "{name}");
        }
    }
}

#[test]
fn another_module_carries_on_from_the_same_screen() {
    let mut first = Harness::new(&app(), "g1906");
    first.choose("More").choose("Name").keys("type:Ab");
    let mut second = first.moved_to(Setup::named("char16x2").unwrap()).unwrap();
    assert!(second.is_editing_text());
    assert_eq!(second.keys("enter").state().name, "Ab");
    assert_eq!(first.state().name, "");
}

#[test]
fn a_fault_of_the_model_fails_the_test() {
    let mut harness = Harness::new(&app(), "char16x2");
    harness.sim().upset(Upset::Replug);
    assert!(panic_of(|| _ = harness.keys("down")).contains("power-up time"));
}
