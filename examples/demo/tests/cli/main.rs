//! The real program, from outside.

mod batch;
mod preview;
#[cfg(unix)]
mod serve;
mod session;
mod settings;
#[cfg(unix)]
mod watch;
mod wrong_calls;

use std::path::Path;
use std::process::{Command, Output};

const PROGRAM: &str = env!("CARGO_BIN_EXE_monoui-demo");

fn run(folder: impl AsRef<Path>, flags: &[&str]) -> Output {
    Command::new(PROGRAM).current_dir(folder).args(flags).output().unwrap()
}

/// The output of a call that has to succeed.
#[track_caller]
fn printed(folder: impl AsRef<Path>, flags: &[&str]) -> String {
    let Output { status, stdout, stderr } = run(folder, flags);
    let (stdout, stderr) = (String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap());
    assert!(status.success() && stderr.is_empty(), "{flags:?}: {status}\n{stdout}{stderr}");
    stdout
}
