use std::ffi::OsString;
use std::fmt;
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command};
use monoui_headless::{App, Error};

use crate::launch::{Verdict, launch};
use crate::streams::{complain, print};
use crate::{Extension, flags};

type Launch = Box<dyn FnOnce(&ArgMatches) -> Result<Verdict, Error>>;

/// A program of one or more applications. With several, `--app NAME` chooses, and the first is the
/// default.
pub struct Preview {
    entries: Vec<Entry>,
}

struct Entry {
    name: &'static str,
    flags: Vec<Arg>,
    launch: Launch,
}

impl Preview {
    /// A program of this application.
    pub fn new<S: Clone + 'static>(app: App<S>) -> Self {
        Self::extended(app, ())
    }

    /// A program of this application, with flags and hooks of its own.
    pub fn extended<S: Clone + 'static>(
        app: App<S>,
        mut extension: impl Extension<S> + 'static,
    ) -> Self {
        let (name, flags) = (app.name(), extension.flags());
        let launch = Box::new(move |matches: &ArgMatches| launch(app, &mut extension, matches));
        Self { entries: vec![Entry { name, flags, launch }] }
    }

    /// Adds the applications of another program.
    #[must_use]
    pub fn or(mut self, other: Self) -> Self {
        self.entries.extend(other.entries);
        self
    }

    /// Does what the command line says, and returns the exit status: 0; 1 if the audit or a model
    /// found a fault; or 2 for a wrong call, after one line that names the cause.
    pub fn run(self) -> ExitCode {
        self.run_with(std::env::args_os().skip(1))
    }

    /// The same with these flags in place of the command line.
    pub fn run_with(self, flags: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
        let program = std::env::args_os().next().unwrap_or_default();
        match self.try_run([program].into_iter().chain(flags.into_iter().map(Into::into))) {
            Ok(Verdict::Clean) => ExitCode::SUCCESS,
            Ok(Verdict::Faulty) => ExitCode::from(1),
            Err(error) => {
                complain(format_args!("error: {error}"));
                ExitCode::from(2)
            }
        }
    }

    fn try_run(mut self, line: impl Iterator<Item = OsString>) -> Result<Verdict, Error> {
        let matches = match self.command().try_get_matches_from(line) {
            Ok(matches) => matches,
            Err(help) if help.kind() == ErrorKind::DisplayHelp => {
                return print(help).map(|()| Verdict::Clean);
            }
            Err(error) => return Err(one_line(&error)),
        };
        let name = matches.try_get_one::<String>("app").ok().flatten();
        let is_named = |entry: &Entry| name.is_some_and(|it| it.eq_ignore_ascii_case(entry.name));
        let chosen = self.entries.remove(self.entries.iter().position(is_named).unwrap_or(0));
        for flag in self.entries.iter().flat_map(|entry| &entry.flags) {
            let source = matches.value_source(flag.get_id().as_str());
            if source == Some(clap::parser::ValueSource::CommandLine)
                && chosen.flags.iter().all(|own| own.get_id() != flag.get_id())
            {
                let flag = flag.get_long().unwrap_or(flag.get_id().as_str());
                return Err(Error::new(format_args!("`--app {}` has no `--{flag}`", chosen.name)));
            }
        }
        (chosen.launch)(&matches)
    }

    fn command(&self) -> Command {
        let names: Vec<_> = self.entries.iter().map(|entry| entry.name).collect();
        let mut command = flags::command(&names);
        for flag in self.entries.iter().flat_map(|entry| &entry.flags) {
            if command.get_arguments().all(|known| known.get_id() != flag.get_id()) {
                command = command.arg(flag);
            }
        }
        command
    }
}

/// The cause and the tip of an error of several paragraphs, without the usage.
fn one_line(error: &clap::Error) -> Error {
    let text = error.to_string();
    let is_rest = |part: &&str| part.starts_with("Usage:") || part.starts_with("For more");
    let parts = text.trim_start_matches("error: ").split("\n\n").take_while(|it| !is_rest(it));
    let parts = parts.map(|part| part.split_whitespace().collect::<Vec<_>>().join(" "));
    Error::new(parts.collect::<Vec<_>>().join("; "))
}

impl fmt::Debug for Preview {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.entries.iter().map(|entry| entry.name)).finish()
    }
}
