//! An operator's manual, from the same walk as the audit.

mod markdown;
mod page;

use std::path::{Path, PathBuf};

use crate::output::Output;
use crate::scope::Scope;
use crate::script::Script;
use crate::walk::walk;
use crate::{App, Error, Harness, Limits, Picture, Setup, Unreached};

const PAGE: &str = "manual.md";

/// The menu tree, each setting's range and default, and a picture of each screen, in Markdown.
///
/// ```
/// use monoui_headless::{App, Manual};
///
/// let app = App::new("fan", false, |ui, fan| ui.menu("Fan", |ui| _ = ui.toggle("Boost", fan)));
/// # let folder = tempfile::tempdir()?;
/// let written = Manual::new(&app).write(&folder)?;
/// assert!(std::fs::read_to_string(written.page)?.contains("| Boost | Off, On | Off |"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use = "a manual does nothing until it is written"]
pub struct Manual<'a, S>(Scope<'a, S>);

/// What [`Manual::write`] made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The Markdown file.
    pub page: PathBuf,
    /// How many screens and dialogs it shows.
    pub screens: usize,
    /// What it lacks, because the walk could not get there.
    pub unreached: Vec<Unreached>,
}

impl<'a, S: Clone + 'static> Manual<'a, S> {
    /// A manual in the application's first language, with pictures of its first module.
    pub fn new(app: &'a App<S>) -> Self {
        Self(Scope::new(app))
    }

    /// Shows these modules instead, side by side in each picture.
    pub fn setups(self, setups: impl IntoIterator<Item = Setup>) -> Self {
        Self(Scope { setups: setups.into_iter().collect(), ..self.0 })
    }

    /// Shows this language instead.
    pub fn language(self, code: &str) -> Self {
        Self(Scope { language: Some(code.into()), ..self.0 })
    }

    /// Writes `manual.md` and `screen-N.png` into a folder, which it creates. Other files stay as
    /// they are.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<Written, Error> {
        let (app, folder) = (self.0.app, folder.as_ref());
        if folder.as_os_str().is_empty() || folder.is_file() {
            return Err(Error::file("write", folder, "it is not a directory"));
        }
        let (setups, language) = (self.0.setups(1)?, self.0.languages()?[0]);
        let limits = app.limits.unwrap_or(Limits::FOR_MANUAL);
        let atlas = walk(app, (setups[0].glass(), language), limits, &mut ());
        let (markdown, scripts) = page::write(app.name(), &atlas);
        let picture = |script: &Script, setup: &Setup| {
            let mut harness = Harness::with_setup(app, self.0.fitted(*setup, language))?;
            Ok(harness.play_through(script).picture())
        };
        let pictures = scripts.iter().map(|it| setups.iter().map(|on| picture(it, on)).collect());
        let page = save(folder, &markdown, &pictures.collect::<Result<Vec<_>, Error>>()?)?;
        Ok(Written { page, screens: scripts.len(), unreached: atlas.unreached() })
    }
}

/// Each screen has a picture for each module. Returns the path of the page.
fn save(folder: &Path, markdown: &str, screens: &[Vec<Picture>]) -> Result<PathBuf, Error> {
    std::fs::create_dir_all(folder).map_err(|error| Error::file("create", folder, error))?;
    let path = folder.join(PAGE);
    let page = Output::create(&path)?.fill(|file| file.write_all(markdown.as_bytes()))?;
    let paths = (0..screens.len()).map(|index| folder.join(page::picture_name(index)));
    // Nothing is replaced unless everything can be.
    paths.clone().try_for_each(|path| Output::create(path).map(drop))?;
    for (path, pictures) in paths.zip(screens) {
        Output::write(path, |file| Picture::write_png(pictures, file))?;
    }
    page.commit().map(|()| path)
}
