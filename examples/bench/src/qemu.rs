//! Runs an image on QEMU's `microbit`, an nRF51 with a Cortex-M0.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Runs `image` until it resets the machine, and hands `take` each line of the log.
pub(crate) fn run(
    image: &Path,
    options: &[&str],
    mut take: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let mut command = Command::new("qemu-system-arm");
    command.args(["-M", "microbit", "-display", "none", "-nic", "none", "-no-reboot"]);
    if cfg!(unix) {
        // A log that QEMU opens itself is buffered, and several times as fast.
        command.args(["-D", "/dev/stderr"]);
    }
    command.args(options).arg("-kernel").arg(image);
    let child = command.stdin(Stdio::null()).stderr(Stdio::piped()).spawn();
    let mut machine = Machine(child.context("cannot run qemu-system-arm: install QEMU")?);
    let mut log = BufReader::new(machine.0.stderr.take().context("QEMU has no log")?);
    let (mut line, mut complaint) = (String::new(), String::new());
    while log.read_line(&mut line)? > 0 {
        take(line.trim_end())?;
        if line.starts_with("qemu") {
            complaint.clone_from(&line);
        }
        line.clear();
    }
    ensure!(machine.0.wait()?.success(), "QEMU failed: {}", complaint.trim_end());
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

/// Ends QEMU if the reader gives up first.
struct Machine(Child);

impl Drop for Machine {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
