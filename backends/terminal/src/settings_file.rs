//! `--settings`: the real store, on a flash image in a file.

mod image;
mod interruption;

use std::fmt::Display;
use std::path::{Path, PathBuf};

use monoui::Panel;
use monoui_headless::unstable::Output;
use monoui_headless::{App, Error, Harness};
use monoui_settings::{Condition, Report, Schema, Store};

use self::image::Image;
use self::interruption::Interruption;
use crate::flags::Flags;
use crate::streams::complain;

pub(crate) struct SettingsFile<S: 'static> {
    path: PathBuf,
    schema: Schema<S>,
    store: Store<Image, S>,
    /// The state when no row was last being edited, which has no unconfirmed live edit in it.
    confirmed: Option<S>,
    interruption: Interruption,
}

impl<S: Clone + 'static> SettingsFile<S> {
    /// Loads the file that the flags name, if any, into the state that the application starts in.
    pub(crate) fn open(
        flags: &Flags,
        schema: Option<Schema<S>>,
        app: &mut App<S>,
    ) -> Result<Option<Self>, Error> {
        let Some(path) = &flags.settings else { return Ok(None) };
        let has_none = || failure(path, format_args!("`{}` has no stored settings", app.name()));
        let schema = schema.ok_or_else(has_none)?;
        let image = Image::read(path).map_err(|cause| failure(path, cause))?;
        // If the file cannot be written, fail at the start, and not after the user's edits.
        drop(Output::create(path)?);

        let is_new = image.is_none();
        let loaded = image.unwrap_or_default().load(schema, app.state_mut());
        let (mut store, report) = loaded.map_err(|cause| failure(path, cause))?;
        if report.condition() == Condition::Unreadable {
            return Err(failure(path, "it is not a flash image with settings"));
        }
        warn(path, &report);
        if is_new {
            // This labels the image as this application's.
            store.factory_reset(app.state_mut()).map_err(|cause| failure(path, cause))?;
            store.flash_mut().write_to(path)?;
        }
        // The live preview has signal handlers of its own.
        let interruption =
            if flags.is_batch() { Interruption::defer()? } else { Default::default() };
        Ok(Some(Self { path: path.clone(), schema, store, confirmed: None, interruption }))
    }

    /// Saves as firmware would. Call it after each flush.
    pub(crate) fn follow(&mut self, harness: &Harness<S>) -> Result<(), Error> {
        if !harness.panel().is_editing() {
            self.confirmed = Some(harness.state().clone());
            // The store asks a panel only whether a row is being edited.
            let saved = self.store.poll(harness.state(), &Panel::new(), harness.now_ms());
            self.write(saved)?;
        }
        if self.interruption.has_come() { self.finish(harness) } else { Ok(()) }
    }

    /// Saves what is pending.
    pub(crate) fn finish(&mut self, harness: &Harness<S>) -> Result<(), Error> {
        let is_editing = harness.panel().is_editing();
        let confirmed = if is_editing { self.confirmed.as_ref() } else { Some(harness.state()) };
        let saved = confirmed.map_or(Ok(false), |state| self.store.save(state));
        self.write(saved)?;
        self.interruption.resume();
        Ok(())
    }

    /// Saves what was pending when the application was last seen in order.
    pub(crate) fn save_confirmed(&mut self) -> Result<(), Error> {
        let saved = self.confirmed.as_ref().map_or(Ok(false), |state| self.store.save(state));
        self.write(saved)
    }

    pub(crate) fn image(&mut self) -> Vec<u8> {
        self.store.flash_mut().bytes().to_vec()
    }

    /// Loads what the [`image`](Self::image) once was, so that keys can be played on it again.
    pub(crate) fn load_earlier(&self, image: &[u8], state: &mut S) -> Result<(), Error> {
        let image =
            Image::from_bytes(image).ok_or_else(|| failure(&self.path, "its size is new"))?;
        self.load_copy(image, state).map(drop)
    }

    /// Keys that are played again on other code may set other values than the user did. Then each
    /// module gets the stored values instead, and this returns true.
    pub(crate) fn overrule_replay(
        &mut self,
        mut confirmed: S,
        harnesses: &mut [Harness<S>],
    ) -> Result<bool, Error> {
        let image = self.store.flash_mut().clone();
        let mut store = self.load_copy(image.clone(), &mut confirmed.clone())?;
        let differs = !matches!(store.save(&confirmed), Ok(false));
        if differs {
            self.load_copy(image.clone(), &mut confirmed)?;
            for harness in harnesses {
                let mut state = harness.state().clone();
                self.load_copy(image.clone(), &mut state)?;
                harness.change(|replayed| *replayed = state);
            }
        }
        self.confirmed = Some(confirmed);
        Ok(differs)
    }

    /// Loads an image that never reaches the file.
    fn load_copy(&self, image: Image, state: &mut S) -> Result<Store<Image, S>, Error> {
        let loaded = image.load(self.schema, state);
        loaded.map(|(store, _)| store).map_err(|cause| failure(&self.path, cause))
    }

    /// A save that fails may still have written some settings.
    fn write(&mut self, saved: Result<bool, impl Display>) -> Result<(), Error> {
        if !matches!(saved, Ok(false)) {
            self.store.flash_mut().write_to(&self.path)?;
        }
        saved.map(drop).map_err(|cause| failure(&self.path, cause))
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
