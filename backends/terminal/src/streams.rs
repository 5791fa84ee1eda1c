//! The standard streams. A closed pipe is no failure.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use monoui_headless::Error;

pub(crate) fn has_terminal() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

pub(crate) fn print(text: impl Display) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    match output.write_all(text.to_string().as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format_args!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

pub(crate) fn complain(line: impl Display) {
    // There is nowhere left to report a failure.
    let _ = writeln!(io::stderr(), "{line}");
}
