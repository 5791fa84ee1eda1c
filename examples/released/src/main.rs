//! Compares the glass of a release's programs on its own crates and on today's.
//!
//! `.ci/released` builds this twice, so it keeps to the API that every release has. The release's
//! build makes up the scripts, and today's reads them from it and plays them again.

mod glass;
mod keys;
mod programs;
mod transcript;

use std::io;
use std::process::ExitCode;

fn main() -> ExitCode {
    let outcome = match std::env::args().nth(1).as_deref() {
        Some("record") => transcript::record(&mut io::stdout().lock()),
        Some("compare") => {
            transcript::compare(io::stdin().lock()).map(|summary| println!("{summary}"))
        }
        _ => Err("give `record` or `compare`, or run `.ci/run released`".into()),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
