use std::fs;
use std::path::Path;

use monoui::frame::{Cell, CellBitmap};
use monoui::{Area, Event, Metrics, Painter, Ui, Widget, Wish};
use monoui_terminal::{App, Preview};
use tempfile::tempdir;
use vt100::{Color, Screen};

use crate::session::Session;
use crate::{PROGRAM, printed};

const UP: &str = "\x1B[A";
const DOWN: &str = "\x1B[B";
const WHEEL_DOWN: &str = "\x1B[<65;10;10M";
const SHIFT_RIGHT: &str = "\x1B[1;2C";
const CONTROL_C: &str = "\x03";
const REFERENCE: [&str; 4] = ["--app", "reference", "--module", "char20x4"];

fn start(folder: impl AsRef<Path>, flags: &[&str]) -> Session {
    let mut session = Session::start(PROGRAM, folder.as_ref(), flags, &[]);
    session.expect("q quit");
    session
}

fn has_braille(screen: &Screen) -> bool {
    screen.contents().contains(|it| ('\u{2801}'..='\u{28FF}').contains(&it))
}

/// The text between the sides of the frame, of a character module that is shown as text.
fn framed(screen: &Screen) -> String {
    screen.rows(0, 200).filter_map(|row| Some(format!("{}\n", row.split('│').nth(1)?))).collect()
}

#[test]
fn it_takes_keys_follows_resizes_and_restores_the_terminal() {
    let mut session = start(".", &["--app", "reference"]);
    assert!(session.screen().alternate_screen() && has_braille(session.screen()));
    session.send(UP).expect("last flush: 0 bytes");
    session.resize(100, 40).expect("▛").resize(200, 60);

    // In half blocks, the frame holds exactly the dots that `--print` gives.
    let dots = printed(".", &["--app", "reference", "--keys", "enter cw enter down", "--print"]);
    let rows: Vec<_> = dots.lines().map(str::as_bytes).collect();
    let block = |(top, bottom): (&u8, &u8)| match (top, bottom) {
        (b'#', b'#') => '█',
        (b'#', _) => '▀',
        (_, b'#') => '▄',
        _ => ' ',
    };
    let line = |pair: &[&[u8]]| pair[0].iter().zip(pair[1]).map(block).collect::<String>() + "\n";
    let blocks: String = rows.chunks(2).map(line).collect();
    session.send(&format!("\r{WHEEL_DOWN}\r{DOWN}"));
    session.expect_that(&blocks, |screen| framed(screen) == blocks);

    session.resize(1, 1).resize(50, 24).expect("Too small, needs 66x20");
    session.send(&SHIFT_RIGHT.repeat(3)).expect("─╮");
    assert_eq!(session.send("q").expect_restored(), 0);
}

#[test]
fn a_recorded_run_replays_to_the_same_glass() {
    let folder = tempdir().unwrap();
    let mut session = start(&folder, &["--module", "char20x4", "--record", "run.txt"]);
    session
        .send("f")
        .expect("at 4x")
        .expect_that("the timer", |it| !it.contents().contains("30:00"));
    session.send("d").expect("Close the door").send("dll").expect("ru, which is meant for --rom");
    session.send(&format!("{UP}{UP}")).expect("190°").send("p").expect("paused");
    let glass = framed(session.screen());
    assert_eq!(session.send(CONTROL_C).expect_restored(), 0);

    let script = fs::read_to_string(folder.path().join("run.txt")).unwrap();
    assert!(script.contains("wait:") && script.contains("input:door"), "{script}");
    let flags = ["--module", "char20x4", "--replay", "run.txt", "--print"];
    assert_eq!(printed(&folder, &flags), glass, "{script}");
}

#[test]
fn a_text_editor_gets_the_letters_that_are_otherwise_commands() {
    let name = "enter down*8 enter down*4";
    let mut session = start(".", &["--module", "char40x2", "--keys", name]);
    session.expect("Kitchen").send("\r").expect("Typing:");
    session.send("\x7F\x7F\x7Fqm d\r").expect("q quit").expect("Kitcqm d");
    assert_eq!(session.send("q").expect_restored(), 0);
}

#[test]
fn modules_stand_side_by_side_and_one_can_be_switched_with_its_state() {
    let mut session = start(".", &[&REFERENCE[..], &["--module", "char16x2"]].concat());
    session.resize(90, 10).send(&format!("\r{UP}\r"));
    session.expect_that("185 twice", |screen| screen.contents().matches("185").count() == 2);
    session.send("m").expect("char16x4").expect("│↓Mode       Bake│");
    assert_eq!(session.screen().contents().matches("185").count(), 2);
}

#[test]
fn the_inspector_noise_screenshots_and_help_are_a_key_each() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("reference-1.png"), "mine").unwrap();
    let mut session = start(&folder, &REFERENCE);
    session
        .send(&format!("i\r{UP}"))
        .expect("Flush   2 bytes")
        .expect("0:↓×1")
        .expect("Faults  none");
    let glass = framed(session.screen());
    session.send("pn").expect("Noise").expect_that("damage", |screen| framed(screen) != glass);
    session.send("ff").expect_that("repair", |screen| framed(screen) == glass);
    session.send("s").expect("Saved reference-2.png").send("?").expect("next language");
    assert_eq!(fs::read(folder.path().join("reference-1.png")).unwrap(), b"mine");
    assert_eq!(session.send("q").expect_restored(), 0);
}

#[test]
fn it_uses_no_more_colours_than_the_terminal_has() {
    let colours = |variables: &[(&str, &str)]| {
        let mut session = Session::start(PROGRAM, Path::new("."), &REFERENCE, variables);
        let screen = session.expect("q quit").screen();
        let cells = (0..24).flat_map(|row| (0..80).filter_map(move |at| screen.cell(row, at)));
        let colours = cells.flat_map(|cell| [cell.fgcolor(), cell.bgcolor()]);
        colours.filter(|colour| *colour != Color::Default).collect::<Vec<_>>()
    };
    assert_eq!(colours(&[("NO_COLOR", "1")]), []);
    let basic = colours(&[("TERM", "xterm")]);
    assert!(basic.len() == 160 && basic.iter().all(|colour| matches!(colour, Color::Idx(..16))));
    assert!(matches!(colours(&[("COLORTERM", "truecolor")])[0], Color::Rgb(..)));

    let mut session = Session::start(PROGRAM, Path::new("."), &REFERENCE, &[("TERM", "xterm")]);
    assert!(session.expect("q quit").has_written("[30;42m") && !session.has_written("8;5;"));
}

#[cfg(unix)]
#[test]
fn a_signal_restores_the_terminal_and_saves_the_recording() {
    let folder = tempdir().unwrap();
    let mut session = start(&folder, &[&REFERENCE[..], &["--record", "run.txt"]].concat());
    session.send(DOWN).expect(">Fan");
    let kill = format!("kill -TERM {}", session.process_id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    session.expect_restored();
    assert!(fs::read_to_string(folder.path().join("run.txt")).unwrap().contains("down"));
}

#[cfg(unix)]
#[test]
fn closing_the_terminal_ends_the_program_and_saves_the_recording() {
    use portable_pty::{CommandBuilder, PtySize, native_pty_system};
    use std::io::Read;

    let folder = tempdir().unwrap();
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(PROGRAM);
    command.args(["--record", "run.txt"]);
    command.cwd(folder.path());
    let mut child = pair.slave.spawn_command(command).unwrap();
    pair.master.try_clone_reader().unwrap().read_exact(&mut [0; 500]).unwrap();
    drop(pair);
    child.wait().unwrap();
    assert!(folder.path().join("run.txt").is_file());
}

/// Cells that are named by the characters of an escape sequence.
#[derive(Hash)]
struct Escapes;

impl Widget for Escapes {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, _: &mut Painter, _: Area) {}

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        for (x, name) in (0..).zip("\x1B[?1049l".chars()) {
            let dots = CellBitmap::from_columns([x as u8 + 1; 5]);
            painter.put(x, area.y(), Cell::picture(name, dots, b'*'));
        }
    }
}

fn unruly(ui: &mut Ui, _: &mut ()) {
    ui.label("\x1B[?1049l");
    ui.add(Escapes);
    assert!(!ui.pressed(Event::Enter), "the screen function broke");
}

/// The test program runs itself in the terminal, to have an application that misbehaves.
#[test]
fn text_is_never_an_escape_and_a_panic_restores_the_terminal_and_keeps_the_recording() {
    const INSIDE: &str = "MONOUI_TEST_IS_INSIDE";
    if std::env::var_os(INSIDE).is_some() {
        let app = App::new("unruly", (), unruly).modules(&["char20x4"]);
        _ = Preview::new(app).run_with(["--record", "crash.txt"]);
        return;
    }
    let (folder, program) = (tempdir().unwrap(), std::env::current_exe().unwrap());
    let flags = ["text_is_never_an_escape", "--nocapture"];
    let variables = [(INSIDE, "1"), ("RUST_BACKTRACE", "0")];
    let mut session = Session::start(program, folder.path(), &flags, &variables);
    session.expect("q quit").send("i").expect("Faults");
    assert_eq!(framed(session.screen()).matches("[?1049l").count(), 2);
    assert!(session.screen().alternate_screen());

    assert_ne!(session.send("\r").expect_restored(), 0);
    session.expect("the screen function broke");
    assert!(fs::read_to_string(folder.path().join("crash.txt")).unwrap().ends_with("enter\n"));
}
