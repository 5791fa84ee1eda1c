use std::ffi::OsString;
use std::fmt;
use std::process::ExitCode;

use monoui_headless::{App, Error};
use monoui_settings::Schema;

use crate::flags::{self, Flags};
use crate::launch::launch;
use crate::run::{Verdict, exit_status};

type Launch = Box<dyn FnOnce(&Flags) -> Result<Verdict, Error>>;

/// A program of one or more applications. With several, `--app NAME` chooses, and the first is the
/// default.
#[must_use = "a preview does nothing until it is run"]
pub struct Preview {
    apps: Vec<(&'static str, Launch)>,
}

impl Preview {
    /// A program of this application.
    pub fn new<S: Clone + 'static>(app: App<S>) -> Self {
        Self::of(app, None)
    }

    /// The same for an application with stored settings, which `--settings FILE` keeps in a flash
    /// image.
    ///
    /// ```no_run
    /// use monoui_settings::{setting::Toggle, settings};
    /// use monoui_terminal::{App, Preview};
    ///
    /// #[derive(Clone, Default)]
    /// struct Oven {
    ///     fan: bool,
    /// }
    ///
    /// const FAN: Toggle = Toggle::new(1, false);
    /// settings! { const SETTINGS for Oven as "oven" { FAN => fan } }
    /// # fn screen(_: &mut monoui::Ui, _: &mut Oven) {}
    ///
    /// fn main() -> std::process::ExitCode {
    ///     Preview::with_settings(App::new("oven", Oven::default(), screen), SETTINGS).run()
    /// }
    /// ```
    pub fn with_settings<S: Clone + 'static>(app: App<S>, schema: Schema<S>) -> Self {
        Self::of(app, Some(schema))
    }

    fn of<S: Clone + 'static>(app: App<S>, schema: Option<Schema<S>>) -> Self {
        Self { apps: vec![(app.name(), Box::new(move |flags| launch(app, schema, flags)))] }
    }

    /// Adds the applications of another program.
    pub fn or(mut self, other: Self) -> Self {
        self.apps.extend(other.apps);
        self
    }

    /// Does what the command line says, and returns the exit status: 0; 1 if the audit or a model
    /// found a fault; or 2 for a wrong call, after one line that names the cause.
    #[must_use = "return it from `main`"]
    pub fn run(self) -> ExitCode {
        self.run_with(std::env::args_os().skip(1))
    }

    /// The same with these flags in place of the command line. A program with flags of its own
    /// passes on the rest.
    #[must_use = "return it from `main`"]
    pub fn run_with(self, flags: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
        let program = std::env::args_os().next().unwrap_or_default();
        exit_status(self.try_run([program].into_iter().chain(flags.into_iter().map(Into::into))))
    }

    fn try_run(mut self, line: impl Iterator<Item = OsString>) -> Result<Verdict, Error> {
        let names: Vec<_> = self.apps.iter().map(|(name, _)| *name).collect();
        let Some(matches) = flags::parse(flags::command(&names), line)? else {
            return Ok(Verdict::Clean);
        };
        let flags = Flags::new(&matches)?;
        let is_named = |name: &&str| flags.app.iter().any(|it| it.eq_ignore_ascii_case(name));
        let (_, launch) = self.apps.swap_remove(names.iter().position(is_named).unwrap_or(0));
        launch(&flags)
    }
}

impl fmt::Debug for Preview {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.apps.iter().map(|(name, _)| name)).finish()
    }
}
