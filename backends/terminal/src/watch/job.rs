//! A command that runs in the background, and ends with all that it started when it is dropped.

use std::fs::File;
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};

use tempfile::NamedTempFile;

pub(super) struct Job {
    child: Child,
    /// Its standard error. Unlike a pipe, a file never makes either side wait.
    log: File,
    logged: Vec<u8>,
}

impl Job {
    pub(super) fn start(mut command: Command) -> io::Result<Self> {
        let file = NamedTempFile::with_prefix("monoui-")?;
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let log = file.reopen()?;
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(file.into_file());
        Ok(Self { child: command.spawn()?, log, logged: Vec::new() })
    }

    /// How it ended, once it has.
    pub(super) fn poll(&mut self) -> io::Result<Option<ExitStatus>> {
        let status = self.child.try_wait()?;
        self.log.read_to_end(&mut self.logged)?;
        Ok(status)
    }

    /// What it had said by the last poll.
    pub(super) fn output(&self) -> String {
        String::from_utf8_lossy(&self.logged).into()
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            // These fail only if it has ended meanwhile.
            let _ = kill_with_descendants(&self.child);
            let _ = self.child.kill();
            let _ = self.child.wait();
        }
    }
}

#[cfg(unix)]
fn kill_with_descendants(child: &Child) -> io::Result<()> {
    use rustix::process::{Pid, Signal, kill_process_group};

    Ok(kill_process_group(Pid::from_child(child), Signal::KILL)?)
}

#[cfg(not(unix))]
fn kill_with_descendants(child: &Child) -> io::Result<()> {
    Command::new("taskkill").args(["/T", "/F", "/PID", &child.id().to_string()]).output().map(drop)
}
