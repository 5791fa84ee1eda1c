use std::fs::{self, File};
use std::io::BufReader;
use std::process::{Command, Stdio};

use monoui_demo::apps;
use monoui_demo::oven::Preferences;
use monoui_headless::sim::{Config, Glass, Module, TransferKind};
use monoui_headless::{App, Harness};
use tempfile::tempdir;

use crate::{PROGRAM, printed, run};

const SEVEN: [&str; 7] =
    ["cv12864b", "bg12864a", "g1906", "cg12864b", "dem40491", "char16x2", "char20x4"];
const KEYS: &str = "enter up enter down";

fn wires(vcd: &str) -> String {
    let names = vcd.lines().filter_map(|line| line.strip_prefix("$var wire 1 ")?.split(' ').nth(1));
    let mut names: Vec<_> = names.collect();
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn on_each_module_and_bus_the_waveform_decodes_to_the_printed_picture() {
    let folder = tempdir().unwrap();
    for name in SEVEN {
        let mut harness = Harness::new(&apps::reference(), name);
        harness.keys(KEYS).assert_shows("185");
        assert_eq!(harness.state().temperature, 185);
        assert_eq!(harness.focused().as_deref(), Some("Fan"));

        let module = Module::named(name).unwrap();
        for &bus in module.buses() {
            // The wait lets the repair take its turn on the bus.
            let keys = format!("{KEYS} wait:1100");
            let flags = ["--app", "reference", "--module", name, "--bus", bus.name()];
            let outputs = ["--keys", &keys, "--print", "--vcd", "out.vcd"];
            let picture = printed(&folder, &[&flags[..], &outputs].concat());
            assert_eq!(picture, harness.picture().to_string(), "{name} on {bus}");

            let decoder = Config { bus, seed: 99, ..Config::new(module) }.build().unwrap();
            decoder.replay_vcd(File::open(folder.path().join("out.vcd")).unwrap()).unwrap();
            assert_eq!(decoder.glass(), harness.sim().glass(), "{name} on {bus}");
            assert_eq!(decoder.take_faults(), [], "{name} on {bus}");
        }
    }
}

#[test]
fn an_unchanged_frame_sends_nothing_and_no_update_clears_the_display() {
    const CLEAR_DISPLAY: u8 = 0x01;
    for name in SEVEN {
        let mut harness = Harness::new(&apps::reference(), name);
        harness.sim().log_transfers(true);
        assert_eq!(harness.keys("up").last_flush().counts.wire_bytes, 0, "{name}");
        for key in KEYS.split(' ') {
            let written = harness.keys(key).last_flush().written.as_slice();
            assert!(written.contains(&true) && written.contains(&false), "{name} after {key}");
        }
        let sent = harness.keys("down*6 home wait:10000").sim().take_transfers();
        let clears =
            sent.iter().any(|it| (it.kind, it.byte) == (TransferKind::Command, CLEAR_DISPLAY));
        assert!(!(clears && harness.setup().is_character()), "{name}");
    }
}

#[test]
fn a_waveform_has_the_wires_of_its_module_and_bus() {
    let folder = tempdir().unwrap();
    let data = "d0 d1 d2 d3 d4 d5 d6 d7";
    for (module, bus, expected) in [
        ("cv12864b", "8bit", format!("cs1 cs2 {data} e rs rw")),
        ("g1906", "8bit", format!("cs1 cs2 cs3 {data} e rs rst rw")),
        ("cg12864b", "spi", "a0 cs1 rst sck si".into()),
        ("cg12864b", "8080", format!("a0 cs1 {data} rd rst wr")),
        ("cg12864b", "6800", format!("a0 cs1 {data} e rst rw")),
        ("dem40491", "8bit", format!("{data} e1 e2 rs rw")),
        ("char16x2", "4bit", "d4 d5 d6 d7 e rs rw".into()),
        ("char16x2", "i2c", "d4 d5 d6 d7 e rs rw".into()),
    ] {
        printed(&folder, &["--module", module, "--bus", bus, "--vcd", "out.vcd"]);
        assert_eq!(wires(&fs::read_to_string(folder.path().join("out.vcd")).unwrap()), expected);
    }
}

#[test]
fn without_repair_a_wait_puts_nothing_on_the_bus() {
    let folder = tempdir().unwrap();
    let changes = |flags: &[&str]| {
        printed(&folder, &[&["--app", "reference", "--vcd", "out.vcd"], flags].concat());
        let vcd = fs::read_to_string(folder.path().join("out.vcd")).unwrap();
        vcd.lines().filter(|line| !line.starts_with('#')).count()
    };
    assert_eq!(changes(&["--keys", "wait:3000", "--no-repair"]), changes(&[]));
    assert!(changes(&["--keys", "wait:3000"]) > changes(&[]));
}

#[test]
fn every_listed_module_prints_a_glass_of_its_size() {
    let list = printed(".", &["--list"]);
    assert_eq!(list.lines().count(), Module::ALL.len());
    for line in list.lines() {
        let words: Vec<_> = line.split_whitespace().collect();
        let picture = printed(".", &["--module", &words[0].to_uppercase(), "--print"]);
        let rows = picture.lines().count();
        assert!(picture.lines().all(|row| format!("{}x{rows}", row.chars().count()) == words[1]));
    }
}

#[test]
fn the_language_and_the_rom_reach_the_glass() {
    let flags = ["--module", "char20x4", "--lang", "RU", "--keys", "enter", "--print"];
    assert!(printed(".", &[&flags[..], &["--rom", "cyrillic"]].concat()).contains("Meню"));
}

#[test]
fn the_oven_starts_at_the_contrast_that_suits_each_glass() {
    for module in Module::ALL {
        let Glass::Dots(dots) = Harness::new(&apps::oven(), module.name).sim().glass() else {
            continue;
        };
        assert_eq!(dots.v0, dots.nominal_v0, "{}", module.name);
    }
}

#[test]
fn the_firmwares_contrast_keeps_a_cg12864b_within_its_sheet_and_uses_all_that_it_allows() {
    let volts = |contrast| {
        let setting = Preferences { contrast, ..Preferences::default() }.contrast_for_cg12864b();
        let app = App::new("blank", (), |_, _| {}).contrast(move |_, _| setting);
        let dots = Harness::new(&app, "cg12864b").sim().glass().into_dots().unwrap();
        (dots.v0.unwrap() * 100.0).round() as u32
    };
    let mut hundredths: Vec<_> = (0..=255).step_by(4).map(volts).collect();
    hundredths.dedup();
    assert!(hundredths.iter().all(|it| (880..=920).contains(it)), "{hundredths:?}");
    assert!(hundredths.is_sorted() && hundredths.len() == 5, "{hundredths:?}");
}

#[test]
fn the_outputs_combine_and_show_several_modules() {
    let folder = tempdir().unwrap();
    let flags = ["--app", "reference", "--module", "char8x1", "--module", "char8x2"];
    let outputs = ["--keys", "down", "--print", "--png", "a.png", "--gif", "a.gif"];
    let text = printed(&folder, &[&flags[..], &outputs].concat());
    assert!(text.starts_with("char8x1\nFan  Off\n\nchar8x2\n"), "{text}");
    let open = |name| BufReader::new(File::open(folder.path().join(name)).unwrap());
    let png = png::Decoder::new(open("a.png")).read_info().unwrap();
    let gif = gif::Decoder::new(open("a.gif")).unwrap();
    assert_eq!((png.info().width, gif.width()), (558, 558));
    assert_eq!(gif.into_iter().count(), 2);
}

#[test]
fn recording_onto_the_replayed_file_keeps_it_and_carries_it_on() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("run.txt");
    fs::write(&path, "\u{FEFF}# Warmer\r\nenter up # one step").unwrap();
    let flags = ["--app", "reference", "--module", "char16x2", "--replay", "run.txt", "--print"];
    let first = printed(&folder, &[&flags[..], &["--record", "run.txt", "--keys", "up"]].concat());
    assert_eq!(fs::read_to_string(&path).unwrap(), "# Warmer\nenter up # one step\nup\n");
    assert!(first.contains("190") && printed(&folder, &flags) == first);
}

/// Every later release must replay this file as it is.
#[test]
fn a_recording_of_the_first_release_ends_on_the_same_values() {
    let flags = ["--app", "reference", "--module", "char20x4", "--print", "--replay"];
    let flags = [&flags[..], &["tests/cli/recording-0.1.txt"]].concat();
    let shown = |keys| {
        let glass = printed(".", &[&flags[..], &["--keys", keys]].concat());
        glass.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let (end, top) = (shown(""), shown("home"));
    assert!(["Fan On", "Mode Bake", ">Timer 29"].iter().all(|it| end.contains(it)), "{end}");
    assert!(top.contains("Temperature 190"), "{top}");
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for flag in ["--print", "--list", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(PROGRAM);
        let output = command.arg(flag).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{flag}");
    }
}

#[test]
fn the_oven_passes_its_audit_on_six_modules_in_three_languages() {
    let report = printed(".", &["--audit"]);
    let heading = "on cg12864b, cv12864b, bg12864a, g1906, dem40491, char20x4 in en, de, ru";
    assert!(report.contains(heading) && !report.contains("Not reached"), "{report}");
}

#[test]
fn a_finding_gives_status_1_and_flags_that_reproduce_it() {
    let output = run(".", &["--audit", "--module", "char8x2", "--lang", "de"]);
    assert_eq!(output.status.code(), Some(1));
    let report = String::from_utf8(output.stdout).unwrap();
    let mut lines = report.lines().skip_while(|line| !line.ends_with("is cut off"));
    let (flags, keys) = lines.nth(1).unwrap().split_once('"').unwrap();
    let flags = flags.split_whitespace().chain([keys.trim_end_matches('"'), "--print"]);
    assert!(printed(".", &flags.collect::<Vec<_>>()).contains(['…', '#']), "{report}");
}

#[test]
fn the_manual_is_in_the_language_that_is_asked_for() {
    let folder = tempdir().unwrap();
    printed(&folder, &["--manual", "docs/de", "--lang", "de"]);
    let manual = fs::read_to_string(folder.path().join("docs/de/manual.md")).unwrap();
    assert!(manual.contains("| Temperatur | 50°C to 250°C, in steps of 5°C | 180°C |"), "{manual}");
    assert!(folder.path().join("docs/de/screen-2.png").is_file());
}
