//! `--watch`, with a stand-in for cargo.

mod application;
mod project;

use std::fs;
use std::process::Command;

use self::project::Project;
use crate::session::Session;

const UP: &str = "\x1B[A";
const DOWN: &str = "\x1B[B";

/// Waits for a row of the glass, whatever its spaces.
#[track_caller]
fn expect_row<'s>(session: &'s mut Session, row: &str) -> &'s mut Session {
    session.expect_that(row, |screen| screen.contents().replace(' ', "").contains(row))
}

#[track_caller]
fn quit(session: &mut Session) {
    assert_eq!(session.send("q").expect_restored(), 0);
}

/// Waits for the end of a process that has been killed. Nobody may be there to reap it.
#[track_caller]
fn expect_ended(process_id: &str) {
    let has_ended = |_| {
        let state = Command::new("ps").args(["-o", "stat=", "-p", process_id.trim()]).output();
        matches!(state.unwrap().stdout.trim_ascii(), [] | [b'Z', ..])
    };
    assert!((0..1000).any(has_ended), "process {process_id} is left behind");
}

#[test]
fn a_save_comes_back_with_the_same_module_language_view_time_and_open_edit() {
    application::run_if_asked();
    let project = Project::new("One");
    let mut session = project.watch(&["--module", "char20x2", "--keys", "wait:3600000"]);
    session.send(&format!("pml{DOWN}\r{UP}{UP}i")).expect("char20x4").expect("One de");
    expect_row(&mut session, "Speed>2").send("vvvv").expect("View: text").resize(200, 60);

    project.save("Two");
    session.expect("Two de").expect("Rebuilt in").expect("char20x4").expect("Faults");
    expect_row(session.send(UP), "Speed>3").expect("paused at 1:00:");
    assert!(!session.has_written("\x1B[?1049l"), "the shell showed through");
    quit(&mut session);
    assert_eq!(fs::read_dir(project.path("temporary")).unwrap().count(), 0);
}

#[test]
fn a_row_that_is_added_or_removed_above_does_not_lead_the_keys_astray() {
    let project = Project::new("One");
    let mut session = project.watch(&["--keys", "enter down", "--record", "run.txt"]);
    expect_row(session.send(&format!("\r{UP}")), "Speed>1");
    for (source, title) in [("Two about", "Two en"), ("Three", "Three en"), ("Four about", "Four")]
    {
        project.save(source);
        expect_row(expect_row(session.expect(title), "FanOn"), "Speed>1");
    }
    quit(expect_row(session.send("\r"), ">Speed1"));
    let replayed = project.printed(&["--replay", "run.txt"]).replace(' ', "");
    assert!(replayed.contains("FanOn") && replayed.contains(">Speed1"), "{replayed}");
}

#[test]
fn an_error_shows_under_the_old_ui_until_it_is_mended_even_in_a_new_file() {
    let project = Project::new("One");
    let mut session = project.watch(&[]);
    project.write("my ui/new.rs", "typo");
    project.save("Two");
    session.expect("error[E0425]: cannot find \\u{1b}[2J typo").expect(" failed ");
    assert!(!session.has_written("unused variable"));
    expect_row(session.send("\r"), "FanOn").expect("One en");
    session.send("e").expect_that("no glass", |it| !it.contents().contains("One en"));
    session.send("e").expect_that("no error", |it| !it.contents().contains("E0425"));

    project.write("my ui/new.rs", "");
    quit(expect_row(session.expect("Two en"), "FanOn"));
}

#[test]
fn new_code_that_panics_never_takes_over_but_can_be_tried_without_the_keys() {
    let project = Project::new("One");
    let mut session = project.watch(&["--keys", "enter"]);
    project.save("Two panic");
    session.expect("it broke at once").expect("One en");
    project.save("Three fragile");
    session.expect("the fan broke it").expect("One en");
    quit(expect_row(session.send("r").expect("Three en"), "FanOff"));
}

#[test]
fn a_key_that_panics_is_undone_and_time_that_panics_is_paused() {
    let project = Project::new("One fragile ageing");
    let mut session = project.watch(&["--keys", "down enter up enter up"]);
    session.send("\r").expect("the fan broke it");
    expect_row(expect_row(&mut session, ">FanOff"), "Speed1");
    session.send("fff").expect("it wore out").expect("paused at 0:00:");
    project.save("Two");
    quit(expect_row(session.expect("Two en").send("\r"), "FanOn"));
}

#[test]
fn a_word_that_the_new_code_lacks_is_left_out_and_stays_in_the_recording_as_a_comment() {
    let project = Project::new("One flood");
    project.write("run.txt", "# mine\ninput:flood\n");
    let mut session = project.watch(&["--replay", "run.txt", "--record", "run.txt"]);
    expect_row(session.send("\r"), "FanOn");
    project.save("Two");
    session.expect("as unknown: input:flood");
    quit(expect_row(expect_row(&mut session, "FanOn"), "Speed0"));
    assert!(project.read("run.txt").starts_with("# mine\n# input:flood\n"));
    assert!(project.printed(&["--replay", "run.txt"]).contains("On"));
}

#[test]
fn settings_and_the_recording_get_each_key_once() {
    let project = Project::new("One");
    project.printed(&["--settings", "flash", "--keys", "down enter up*5 enter"]);
    let mut session = project.watch(&["--settings", "flash", "--record", "run.txt"]);
    expect_row(session.send(&format!("\r{DOWN}\r{UP}\r\r{UP}")), "Speed>7");
    for title in ["Two", "Three"] {
        project.save(title);
        expect_row(expect_row(session.expect(title), "FanOn"), "Speed>7");
    }
    quit(&mut session);

    // The second edit was never confirmed.
    let stored = project.printed(&["--settings", "flash"]).replace(' ', "");
    assert!(stored.contains("FanOn") && stored.contains("Speed6"), "{stored}");
    let script = project.read("run.txt");
    let words = script.lines().skip(1).flat_map(str::split_whitespace);
    let keys: Vec<_> = words.filter(|word| !word.starts_with("wait:")).collect();
    assert_eq!(keys, ["enter", "down", "enter", "up", "enter", "enter", "up"]);
}

#[test]
fn stored_settings_survive_keys_that_now_mean_another_value_and_a_restart() {
    let project = Project::new("One");
    let mut session = project.watch(&["--settings", "flash", "--keys", "down enter up*3 enter"]);
    project.save("Two coarse");
    expect_row(session.expect("The stored settings overruled the keys."), ">Speed3");
    expect_row(expect_row(session.send("r"), ">Fan"), "Speed3");
    project.save("Three");
    quit(expect_row(session.expect("Three en"), "Speed3"));
    assert!(project.printed(&["--settings", "flash"]).replace(' ', "").contains("Speed3"));
}

#[test]
fn a_build_ends_with_all_its_processes_at_the_next_save_and_on_quitting() {
    let project = Project::new("One");
    let mut session = project.watch(&[]);
    project.save("slow");
    session.expect(" building, ").expect("Compiling slow");
    expect_row(session.send("\r"), "FanOn");
    for source in ["typo", "Two", "panic", "Three"] {
        project.save(source);
    }
    session.expect("Three en");
    expect_ended(&project.read("compiler.pid"));

    project.save("slow");
    quit(session.send(DOWN).expect("Compiling slow"));
    expect_ended(&project.read("compiler.pid"));
}

#[test]
fn the_build_has_the_target_profile_and_features_of_the_running_program() {
    let built = "target/some-triple/release";
    let project = Project::built_as("target/some-triple/release/examples/try", "One");
    let original = project.path(&format!("{built}/examples/try-ours"));
    fs::hard_link(std::env::current_exe().unwrap(), original).unwrap();
    for (hash, features) in [("ours", r#"\"big\", \"fonts\""#), ("other", r#"\"default\""#)] {
        let notes = format!("{built}/.fingerprint/pumps-{hash}/example-try.json");
        project.write(&notes, &format!(r#"{{"features": "[{features}]"}}"#));
    }
    let mut session = project.watch(&["--cargo-flag", "--offline"]);
    project.write("built.txt", "out of date");
    project.write("Cargo.toml", "# An edit of the manifest counts too.");
    quit(session.expect("Rebuilt in"));

    let manifest = project.path("Cargo.toml");
    let expected = format!(
        "build --color never --manifest-path {} --example try --profile release \
         --target some-triple --no-default-features --features=big --offline",
        manifest.display()
    );
    assert_eq!(project.read("builds.log").lines().last(), Some(&*expected));
}

#[test]
fn a_save_from_before_the_start_is_not_missed() {
    let project = Project::new("One");
    project.save("Two");
    quit(project.watch(&[]).expect("Two en"));
}

#[test]
fn a_signal_after_a_rebuild_restores_the_terminal_and_saves_the_recording() {
    let project = Project::new("One");
    let mut session = project.watch(&["--record", "run.txt"]);
    project.save("Two");
    expect_row(session.expect("Two en").send(DOWN), ">Speed");
    let kill = format!("kill -TERM {}", session.process_id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    assert_eq!(session.expect_restored(), 0);
    assert!(project.read("run.txt").contains("down"));
}

#[test]
fn what_is_in_the_target_folder_is_no_source() {
    let project = Project::new("One");
    project.write("target/generated.rs", "old");
    let mut session = project.watch(&[]);
    project.write("target/generated.rs", "newer");
    // The sources are looked at before each picture is drawn.
    expect_row(expect_row(session.send("\r"), "FanOn").send("\r"), "FanOff").expect("watching");
    assert_eq!(project.read("builds.log").lines().count(), 1, "only the first, which is a check");
    quit(&mut session);
}

#[test]
fn without_cargo_or_sources_or_a_terminal_it_is_refused() {
    let project = Project::new("One");
    let refusal = |command: &mut Command| {
        let output = command.output().unwrap();
        let error = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), error.lines().count()), (Some(2), 1), "{error}");
        assert!(!project.path("flash").exists());
        error
    };
    let watch = || project.command(&["--watch", "--settings", "flash"]);
    assert!(refusal(&mut watch()).contains("needs a terminal"));
    assert!(refusal(watch().env("CARGO", "no-cargo")).contains("cannot run `no-cargo`"));
    project.write("metadata.json", &project.read("metadata.json").replace("\"pump\"", "\"fan\""));
    assert!(refusal(&mut watch()).contains("has the bin `pump`"));
    fs::remove_file(project.path("target/debug/pump.d")).unwrap();
    assert!(refusal(&mut watch()).contains("has no sources; use `cargo run`"));
}
