//! A serial port of the PC.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serial2::SerialPort;

use crate::Error;

/// Below this, requests would be too far apart to keep a device's attention.
const LEAST_BAUD: u32 = 1200;
/// After this long, nobody is reading at the other end.
const WRITE_PATIENCE: Duration = Duration::from_millis(500);

/// A port with 8 data bits, no parity, one stop bit and no flow control.
#[derive(Debug)]
pub struct Port {
    path: PathBuf,
    serial: SerialPort,
    /// The far end of a pseudo-terminal, which hangs up whenever nobody has it open.
    _far_end: Option<SerialPort>,
}

impl Port {
    /// The ports of this computer. None is opened.
    pub fn list() -> Result<Vec<PathBuf>, Error> {
        let mut ports = SerialPort::available_ports()
            .map_err(|cause| Error::new(format_args!("cannot list the serial ports: {cause}")))?;
        ports.sort();
        Ok(ports)
    }

    /// Opens a port that no other mirror has, and drops what was waiting in it.
    pub fn open(path: &Path, baud: u32) -> Result<Self, Error> {
        if baud < LEAST_BAUD {
            return Err(Error::new(format_args!("a mirror needs {LEAST_BAUD} baud or more")));
        }
        let failure = |cause| Error::file("open", path, explained(cause));
        let mut serial = SerialPort::open(path, serial2::KeepSettings).map_err(failure)?;
        lock(&serial).map_err(failure)?;
        configure(&mut serial, baud).map_err(failure)?;
        // Some USB devices send nothing without these, and a pseudo-terminal has neither.
        let _ = (serial.set_dtr(true), serial.set_rts(true));
        Ok(Self { path: path.into(), serial, _far_end: None })
    }

    /// The same for a port that had gone. A pseudo-terminal's name goes to the next that is made,
    /// which may be a window that somebody types in. That is left alone.
    pub(super) fn reopen(path: &Path, baud: u32) -> Result<Self, Error> {
        match is_window(path) {
            true => Err(Error::file("open", path, "its name has gone to a terminal's window")),
            false => Self::open(path, baud),
        }
    }

    /// Makes a pseudo-terminal, which another program can open by its [`path`](Self::path).
    #[cfg(unix)]
    pub fn pseudo_terminal() -> Result<Self, Error> {
        use std::os::unix::ffi::OsStringExt;

        use rustix::{fs, io::FdFlags, pty};

        let make = || {
            let near_end = pty::openpt(pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY)?;
            rustix::io::fcntl_setfd(&near_end, FdFlags::CLOEXEC)?;
            fs::fcntl_setfl(&near_end, fs::OFlags::NONBLOCK)?;
            pty::grantpt(&near_end)?;
            pty::unlockpt(&near_end)?;
            let name = pty::ptsname(&near_end, Vec::new())?.into_bytes();
            let path = PathBuf::from(std::ffi::OsString::from_vec(name));
            let far_end = SerialPort::open(&path, 115_200)?;
            let mut serial = SerialPort::from(near_end);
            serial.set_write_timeout(WRITE_PATIENCE)?;
            io::Result::Ok(Self { path, serial, _far_end: Some(far_end) })
        };
        make().map_err(|cause| Error::new(format_args!("cannot make a pseudo-terminal: {cause}")))
    }

    /// This system has none.
    #[cfg(not(unix))]
    pub fn pseudo_terminal() -> Result<Self, Error> {
        Err(Error::new("this system has no pseudo-terminals: name one port of a pair"))
    }

    /// The name by which it is opened.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What has arrived, or arrives within this time.
    pub fn read(&mut self, time: Duration) -> Result<Vec<u8>, Error> {
        let mut bytes = [0; 4096];
        match self.serial.set_read_timeout(time).and_then(|()| self.serial.read(&mut bytes)) {
            Ok(0) => Err(Error::file("read", &self.path, "the port has gone")),
            Ok(count) => Ok(bytes[..count].into()),
            Err(cause) if is_passing(&cause) => Ok(Vec::new()),
            Err(cause) => Err(Error::file("read", &self.path, cause)),
        }
    }

    /// Sends these bytes, or drops them if the port stays full.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        match self.serial.write_all(bytes) {
            Err(cause) if is_passing(&cause) => self.serial.discard_output_buffer(),
            written => written,
        }
        .map_err(|cause| Error::file("write to", &self.path, cause))
    }
}

fn configure(serial: &mut SerialPort, baud: u32) -> io::Result<()> {
    let mut settings = serial.get_configuration()?;
    settings.set_raw();
    settings.set_baud_rate(baud)?;
    serial.set_configuration(&settings)?;
    serial.set_write_timeout(WRITE_PATIENCE)?;
    serial.discard_input_buffer()
}

/// Whether it is a terminal's window: a pseudo-terminal with a size, which a serial line lacks.
#[cfg(unix)]
fn is_window(path: &Path) -> bool {
    use rustix::fs::{Mode, OFlags, open};
    let name = path.to_string_lossy();
    let size = || {
        let file = open(
            path,
            OFlags::RDONLY | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC,
            Mode::empty(),
        )?;
        rustix::termios::tcgetwinsize(file)
    };
    (name.starts_with("/dev/pts/") || name.starts_with("/dev/ttys"))
        && size().is_ok_and(|it| it.ws_col > 0)
}

#[cfg(not(unix))]
fn is_window(_: &Path) -> bool {
    false
}

/// Two programs on one port would each get some of its bytes.
#[cfg(unix)]
fn lock(serial: &SerialPort) -> io::Result<()> {
    use rustix::fs::{FlockOperation, flock};
    match flock(serial, FlockOperation::NonBlockingLockExclusive) {
        Err(rustix::io::Errno::WOULDBLOCK) => Err(io::Error::other("another program has it open")),
        // Not every kind of port can be locked.
        _ => Ok(()),
    }
}

/// The system lets only one program open a port.
#[cfg(not(unix))]
fn lock(_: &SerialPort) -> io::Result<()> {
    Ok(())
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted)
}

fn explained(cause: io::Error) -> String {
    match cause.kind() {
        ErrorKind::NotFound => "there is no such port".into(),
        #[cfg(unix)]
        _ if rustix::io::Errno::from_io_error(&cause) == Some(rustix::io::Errno::NOTTY) => {
            "it is not a serial port".into()
        }
        _ => cause.to_string(),
    }
}

#[cfg(all(test, unix))]
mod tests {
    use rustix::termios::{Winsize, tcsetwinsize};

    use super::*;

    #[test]
    fn a_pseudo_terminal_is_opened_again_unless_it_is_a_window() {
        let port = Port::pseudo_terminal().unwrap();
        assert!(Port::reopen(port.path(), 9600).is_ok());
        let size = Winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 };
        tcsetwinsize(&port.serial, size).unwrap();
        assert!(Port::reopen(port.path(), 9600).unwrap_err().to_string().contains("window"));
    }
}
