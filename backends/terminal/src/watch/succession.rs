//! How one program makes way for the next.

use std::convert::Infallible;
use std::path::Path;
use std::{fs, io, process};

use monoui_headless::Error;

use super::Handover;

/// Starts the new program in place of this one. It returns only if that fails.
pub(super) fn run_successor(handover: &Handover) -> Error {
    let Err(error) = make_way(handover);
    Error::new(format_args!("cannot start `{}`: {error}", handover.project.program().display()))
}

/// The process stays the same, so the shell and signals still find it.
#[cfg(unix)]
fn make_way(handover: &Handover) -> io::Result<Infallible> {
    use std::os::unix::process::CommandExt;

    let (mut command, _file) = handover.send()?;
    Err(command.exec())
}

/// A process cannot change its program here. The first one stays, since the shell waits for it, and
/// starts each of the others in turn.
#[cfg(not(unix))]
fn make_way(handover: &Handover) -> io::Result<Infallible> {
    const START_THE_NEXT: i32 = 75;

    if let Some(path) = Handover::received_in() {
        handover.write_to(&path)?;
        process::exit(START_THE_NEXT);
    }
    let (mut command, file) = handover.send()?;
    loop {
        let status = command.status()?.code();
        if status != Some(START_THE_NEXT) {
            drop(file);
            process::exit(status.unwrap_or(1));
        }
    }
}

/// Windows lets a program that is running be renamed, but not replaced. Call it before a build.
pub(super) fn step_aside(program: &Path) {
    if cfg!(windows) {
        let folder = program.with_file_name("monoui-replaced");
        let aside = folder.join(format!("{}.exe", process::id()));
        if !aside.exists() {
            // Those that still run cannot be removed. If the renaming fails, cargo says why.
            let _ = fs::read_dir(&folder)
                .map(|files| files.flatten().for_each(|file| _ = fs::remove_file(file.path())));
            let _ = fs::create_dir_all(&folder).and_then(|()| fs::rename(program, aside));
        }
    }
}
