//! The program `monoui-mirror`, against a device on a pseudo-terminal.

#![cfg(unix)]

use std::path::Path;
use std::process::{Command, Output};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use monoui::{Panel, Ui};
use monoui_headless::unstable::{Buffers, Port};
use monoui_headless::{App, Harness};
use monoui_mirror::wire::{self, frame};
use monoui_mirror::{Access, DotMirror};
use tempfile::tempdir;

fn screen(ui: &mut Ui, level: &mut u8) {
    ui.menu("Tank", |ui| {
        if ui.action("Drain").chosen() {
            *level = 0;
        }
        ui.number("Level", level, 0..=99);
    });
}

fn run(port: &Path, flags: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_monoui-mirror")).arg(port).args(flags).output().unwrap()
}

/// Runs the program while `answer` gets what it sends, and returns what to send back.
fn run_against(flags: &[&str], mut answer: impl FnMut(Vec<u8>) -> Vec<u8> + Send) -> Output {
    let (mut port, is_over) = (Port::pseudo_terminal().unwrap(), AtomicBool::new(false));
    let path = port.path().to_owned();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            while !is_over.load(Ordering::SeqCst) {
                let received = port.read(Duration::from_millis(5)).unwrap();
                port.write(&answer(received)).unwrap();
            }
        });
        let output = run(&path, flags);
        is_over.store(true, Ordering::SeqCst);
        output
    })
}

/// Firmware that also writes a log to the line.
fn firmware(access: Access, level: &mut u8) -> impl FnMut(Vec<u8>) -> Vec<u8> + Send {
    let (mut panel, mut mirror) = (Panel::new(), DotMirror::<128, 8>::new(access));
    let (mut line, started) = (Buffers::default(), Instant::now());
    move |received| {
        let now = started.elapsed().as_millis() as u32;
        line.receive(&received);
        panel.poll(&mut mirror, now, |ui| screen(ui, level));
        mirror.show(panel.view(now, |ui| screen(ui, level)), &mut line, now);
        [line.take_sent(), b"\x1b[31mtick\x1b[0m\r\n".to_vec()].concat()
    }
}

#[track_caller]
fn assert_refused(Output { status, stdout, stderr }: Output, cause: &str) {
    let complaint = String::from_utf8(stderr).unwrap();
    assert_eq!((status.code(), stdout.len(), complaint.lines().count()), (Some(2), 0, 1));
    assert!(complaint.contains(cause), "{complaint}");
}

#[test]
fn a_script_operates_the_firmware_and_the_outputs_are_those_of_the_preview() {
    let folder = tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    let (replay, record, png) = (path("first.txt"), path("all.txt"), path("glass.png"));
    std::fs::write(&replay, "down enter # Level\n").unwrap();
    let flags = ["--replay", &replay, "--keys", "up*3 wait:20 enter", "--record", &record];
    let (flags, mut level) = ([&flags[..], &["--print", "--png", &png]].concat(), 40);
    let output = run_against(&flags, firmware(Access::Control, &mut level));
    assert!(output.status.success(), "{output:?}");
    assert_eq!(level, 43);

    let mut harness = Harness::new(&App::new("tank", 40, screen), "cv12864b");
    let picture = harness.replay(&record).picture();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), picture.to_string());
    picture.save_png(path("preview.png")).unwrap();
    assert!(std::fs::read(png).unwrap() == std::fs::read(path("preview.png")).unwrap());
}

#[test]
fn a_view_only_device_gives_its_picture_and_refuses_a_key() {
    let mut level = 40;
    assert!(run_against(&["--print"], firmware(Access::View, &mut level)).status.success());
    let flags = ["--keys", "down enter up enter", "--print"];
    assert_refused(run_against(&flags, firmware(Access::View, &mut level)), "view-only");
    assert_eq!(level, 40);
}

#[test]
fn a_script_that_a_board_cannot_play_presses_no_key_at_all() {
    for word in ["noise", "lang:de", "jump"] {
        let (keys, mut level) = (format!("down enter up enter {word}"), 40);
        let flags = ["--keys", &keys, "--print"];
        assert_refused(run_against(&flags, firmware(Access::Control, &mut level)), "`");
        assert_eq!(level, 40, "{word}");
    }
}

#[test]
fn a_silent_device_is_given_up() {
    assert_refused(run_against(&["--print"], |_| Vec::new()), "does not answer");
}

#[test]
fn a_device_that_only_logs_is_told_apart_from_a_silent_one() {
    assert_refused(run_against(&["--print"], |_| b"hello\n".to_vec()), "none from a mirror");
}

#[test]
fn another_version_of_the_protocol_is_named() {
    let mut status = vec![0; 2 + frame::OVERHEAD];
    frame::write(&[wire::STATUS, 9], &mut status).unwrap();
    assert_refused(run_against(&["--print"], |_| status.clone()), "speaks version 9");
}

#[test]
fn a_wrong_port_or_call_gets_one_line() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("notes.txt");
    assert_refused(run(&file, &["--print"]), "there is no such port");
    std::fs::write(&file, "mine").unwrap();
    assert_refused(run(&file, &["--print"]), "it is not a serial port");
    assert_refused(run(&file, &["--baud", "300", "--print"]), "1200 baud or more");
    assert_refused(run(&file, &["--gif", "a.gif"]), "--gif");
    assert_eq!(std::fs::read_to_string(file).unwrap(), "mine");
    assert_refused(run_against(&[], firmware(Access::View, &mut 0)), "needs a terminal");
}
