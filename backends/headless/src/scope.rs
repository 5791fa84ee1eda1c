//! The modules and languages that an audit or a manual covers.

use crate::{App, Error, Setup};

#[derive(Debug)]
pub(crate) struct Scope<'a, S> {
    pub(crate) app: &'a App<S>,
    /// Empty for the application's own.
    pub(crate) setups: Vec<Setup>,
    pub(crate) language: Option<String>,
}

impl<'a, S> Scope<'a, S> {
    pub(crate) fn new(app: &'a App<S>) -> Self {
        Self { app, setups: Vec::new(), language: None }
    }

    /// Those that were chosen, or else the first `most` of the application. There is at least one.
    pub(crate) fn setups(&self, most: usize) -> Result<Vec<Setup>, Error> {
        if !self.setups.is_empty() {
            return Ok(self.setups.clone());
        }
        self.app.module_names().iter().take(most).map(|name| Setup::named(name)).collect()
    }

    /// The one that was chosen, or else all. An application that names none has one `None`.
    pub(crate) fn languages(&self) -> Result<Vec<Option<&'static str>>, Error> {
        Ok(match (&self.language, self.app.languages()) {
            (Some(code), _) => vec![Some(self.app.language_named(code)?)],
            (None, all) if all.is_empty() => vec![None],
            (None, all) => all.into_iter().map(Some).collect(),
        })
    }

    /// The setup with the ROM that this language is meant for, unless it names one.
    pub(crate) fn fitted(&self, setup: Setup, language: Option<&str>) -> Setup {
        Setup { rom: setup.rom.or_else(|| self.app.rom_for(language?)), ..setup }
    }
}
