//! An operator's manual, from the same walk as the audit.

mod markdown;
mod page;

use std::convert::Infallible;
use std::path::{Path, PathBuf};

use crate::app::ChangeKind;
use crate::walk::walk;
use crate::{App, Error, Harness, Output, Picture, Script, Setup, Unreached};

const PAGE: &str = "manual.md";

/// The menu tree, each setting's range and default, and a picture of each screen, in Markdown.
#[derive(Clone, Debug)]
pub struct Manual {
    markdown: String,
    /// For each screen, what each module shows.
    pictures: Vec<Vec<Picture>>,
    unreached: Vec<Unreached>,
}

impl Manual {
    /// Walks the application in a language, or in the one that it starts in. Each picture shows
    /// these modules side by side.
    pub fn new<S: Clone + 'static>(
        app: &App<S>,
        setups: &[Setup],
        language: Option<&str>,
    ) -> Result<Self, Error> {
        let first = setups.first().ok_or_else(|| Error::new("a manual needs a module"))?;
        let language = match language {
            Some(code) => Some(app.find(ChangeKind::Language, code)?.name),
            None => app.names(ChangeKind::Language).next(),
        };
        let atlas = walk(app, first.glass(), language, &mut ());
        let (markdown, scripts) = page::write(app.name(), &atlas);
        let picture = |script: &Script, setup: &Setup| {
            let mut harness = Harness::with_setup(app, app.setup_for(*setup, language))?;
            let Ok(()) = harness.play(script, |_, _| Ok::<_, Infallible>(()));
            Ok(harness.picture())
        };
        let pictures = scripts.iter().map(|it| setups.iter().map(|on| picture(it, on)).collect());
        let pictures = pictures.collect::<Result<_, Error>>()?;
        Ok(Self { markdown, pictures, unreached: atlas.unreached() })
    }

    /// Its text.
    pub fn markdown(&self) -> &str {
        &self.markdown
    }

    /// How many screens and dialogs it shows.
    pub fn screens(&self) -> usize {
        self.pictures.len()
    }

    /// What it lacks, because the walk could not get there.
    pub fn unreached(&self) -> &[Unreached] {
        &self.unreached
    }

    /// Writes `manual.md` and `screen-N.png` into a folder, which it creates, and returns the path
    /// of the former. Other files stay as they are.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<PathBuf, Error> {
        let folder = folder.as_ref();
        if folder.as_os_str().is_empty() || folder.is_file() {
            return Err(Error::file("write", folder, "it is not a directory"));
        }
        std::fs::create_dir_all(folder).map_err(|error| Error::file("create", folder, error))?;
        let path = folder.join(PAGE);
        let page = Output::create(&path)?.fill(|file| file.write_all(self.markdown.as_bytes()))?;
        let paths = (0..self.screens()).map(|index| folder.join(page::picture_name(index)));
        // Nothing is replaced unless everything can be.
        paths.clone().try_for_each(|path| Output::create(path).map(drop))?;
        for (path, pictures) in paths.zip(&self.pictures) {
            Output::create(path)?.fill(|file| Picture::write_png(pictures, file))?.commit()?;
        }
        page.commit().map(|()| path)
    }
}
