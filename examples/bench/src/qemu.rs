//! Runs an image on QEMU's `microbit`, an nRF51 with a Cortex-M0.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result, ensure};

/// Many times what the longest run takes.
const PATIENCE: Duration = Duration::from_secs(300);

/// Runs `image` until it resets the machine. Its serial port receives `serial`, and `take` each
/// line of the log.
pub(crate) fn run(
    image: &Path,
    options: &[&str],
    serial: &str,
    mut take: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let mut command = Command::new("qemu-system-arm");
    command.args([
        "-M",
        "microbit",
        "-display",
        "none",
        "-nic",
        "none",
        "-serial",
        "stdio",
        "-no-reboot",
    ]);
    if cfg!(unix) {
        // A log that QEMU opens itself is buffered, and several times as fast.
        command.args(["-D", "/dev/stderr"]);
    }
    command.args(options).arg("-kernel").arg(image);
    let child = command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn();
    let mut machine = child.context("cannot run qemu-system-arm: install QEMU")?;
    let mut port = machine.stdin.take().context("QEMU has no input")?;
    port.write_all(serial.as_bytes())?;
    let log = BufReader::new(machine.stderr.take().context("QEMU has no log")?);
    let watchdog = Watchdog::start(machine);
    let mut complaint = String::new();
    let read = log.lines().try_for_each(|line| {
        let line = line?;
        if line.starts_with("qemu") {
            complaint.clone_from(&line);
        }
        take(&line)
    });
    let succeeded = watchdog.finish(read.is_ok())?;
    read?;
    ensure!(succeeded, "QEMU failed: {complaint}");
    Ok(())
}

/// The options that make the log name every instruction. QEMU 8.1 renamed them.
pub(crate) fn single_step() -> &'static [&'static str] {
    let help = Command::new("qemu-system-arm").arg("-help").output();
    if help.is_ok_and(|help| String::from_utf8_lossy(&help.stdout).contains("one-insn-per-tb")) {
        &["-accel", "tcg,one-insn-per-tb=on"]
    } else {
        &["-singlestep"]
    }
}

/// The value of a `-device` option that loads `file` at `address`.
pub(crate) fn loader(file: &Path, address: usize) -> String {
    let file = file.display().to_string().replace(',', ",,");
    format!("loader,file={file},addr={address:#x},force-raw=on")
}

/// Ends a QEMU whose image hangs.
struct Watchdog {
    log_ended: Sender<bool>,
    thread: JoinHandle<Result<bool>>,
}

impl Watchdog {
    fn start(mut machine: Child) -> Self {
        let (log_ended, news) = mpsc::channel();
        let thread = thread::spawn(move || {
            let news = news.recv_timeout(PATIENCE);
            if news != Ok(true) {
                machine.kill()?;
            }
            let status = machine.wait()?;
            ensure!(news != Err(RecvTimeoutError::Timeout), "the image hangs");
            Ok(status.success())
        });
        Self { log_ended, thread }
    }

    /// Waits for QEMU to end, or else ends it, and returns whether it succeeded.
    fn finish(self, has_log_ended: bool) -> Result<bool> {
        self.log_ended.send(has_log_ended).ok();
        self.thread.join().ok().context("the watchdog panicked")?
    }
}
