//! `--settings`: the real store, on a flash image in a file.

mod image;
mod interruption;

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use monoui::Panel;
use monoui_headless::{Error, Output};
use monoui_settings::{Condition, Report, Schema, Store};

use self::image::Image;
use self::interruption::Interruption;
use crate::Extension;
use crate::flags::Flags;
use crate::streams::complain;

const FLAG: &str = "settings";

/// Gives an application `--settings FILE`, which keeps its settings in a flash image.
///
/// ```no_run
/// use monoui_settings::{setting::Toggle, settings};
/// use monoui_terminal::{App, Preview, SettingsFile};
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
/// let app = App::new("oven", Oven::default(), screen);
/// Preview::extended(app, SettingsFile::new(SETTINGS)).run();
/// ```
pub struct SettingsFile<S: 'static> {
    schema: Schema<S>,
    open: Option<Open<S>>,
}

struct Open<S: 'static> {
    path: PathBuf,
    store: Store<Image, S>,
    /// The state when no row was last being edited, which has no unconfirmed live edit in it.
    confirmed: Option<S>,
    interruption: Interruption,
}

impl<S> SettingsFile<S> {
    /// For the settings that `schema` lists.
    pub fn new(schema: Schema<S>) -> Self {
        Self { schema, open: None }
    }
}

impl<S: Clone> Extension<S> for SettingsFile<S> {
    fn flags(&self) -> Vec<Arg> {
        let flag = Arg::new(FLAG).long(FLAG).value_name("FILE");
        vec![
            flag.value_parser(value_parser!(PathBuf)).help("Keep the settings in this flash image"),
        ]
    }

    fn start(&mut self, matches: &ArgMatches, state: &mut S) -> Result<(), Error> {
        let Some(path) = matches.get_one::<PathBuf>(FLAG) else { return Ok(()) };
        let flags = Flags::new(matches)?;
        let image = Image::read(path).map_err(|cause| failure(path, cause))?;
        check_writable(path, &flags)?;

        let is_new = image.is_none();
        let mut store = Store::new(image.unwrap_or_default(), Image::RANGE, self.schema);
        let report = store.load(state).map_err(|cause| failure(path, cause))?;
        if report.condition() == Condition::Unreadable {
            return Err(failure(path, "it is not a flash image with settings"));
        }
        warn(path, &report);
        if is_new {
            // This labels the image as this application's.
            store.factory_reset(state).map_err(|cause| failure(path, cause))?;
            store.flash().write_to(path)?;
        }
        // The live preview has signal handlers of its own.
        let interruption =
            if flags.is_batch() { Interruption::defer()? } else { Default::default() };
        self.open = Some(Open { path: path.clone(), store, confirmed: None, interruption });
        Ok(())
    }

    fn after_step(&mut self, state: &S, panel: &Panel, now_ms: u32) -> Result<(), Error> {
        let Some(open) = &mut self.open else { return Ok(()) };
        if !panel.is_editing() {
            open.confirmed = Some(state.clone());
        }
        let saved = open.store.poll(state, panel, now_ms);
        open.write(saved)?;
        if open.interruption.has_come() { self.exit(state, panel, now_ms) } else { Ok(()) }
    }

    fn exit(&mut self, state: &S, panel: &Panel, _now_ms: u32) -> Result<(), Error> {
        let Some(mut open) = self.open.take() else { return Ok(()) };
        let confirmed = if panel.is_editing() { open.confirmed.as_ref() } else { Some(state) };
        let saved = confirmed.map_or(Ok(false), |state| open.store.save(state));
        open.write(saved)?;
        open.interruption.resume();
        Ok(())
    }
}

impl<S> Open<S> {
    /// A save that fails may still have written some settings.
    fn write(&mut self, saved: Result<bool, impl Display>) -> Result<(), Error> {
        if !matches!(saved, Ok(false)) {
            self.store.flash().write_to(&self.path)?;
        }
        saved.map(drop).map_err(|cause| failure(&self.path, cause))
    }
}

/// Fails now, and not after the user's edits.
fn check_writable(path: &Path, flags: &Flags) -> Result<(), Error> {
    let output = Output::create(path)?;
    let others = [
        ("--png", &flags.png),
        ("--gif", &flags.gif),
        ("--vcd", &flags.vcd),
        ("--record", &flags.record),
    ];
    match others.iter().find(|(_, other)| other.iter().any(|other| output.replaces(other))) {
        Some((flag, _)) => Err(failure(path, format_args!("{flag} names the same file"))),
        None => Ok(()),
    }
}

fn warn<S>(path: &Path, report: &Report<S>) {
    let warn =
        |what: &str| complain(Error::new(format_args!("warning: `{}` {what}", path.display())));
    if report.condition() == Condition::Damaged {
        warn("is damaged; what could be read is kept");
    }
    for id in report.rejected() {
        warn(&format!("has a value for setting {id} that is not valid; it takes its default"));
    }
}

fn failure(path: &Path, cause: impl Display) -> Error {
    Error::new(format_args!("cannot keep settings in `{}`: {cause}", path.display()))
}

impl<S> fmt::Debug for SettingsFile<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SettingsFile").field("schema", &self.schema).finish_non_exhaustive()
    }
}
