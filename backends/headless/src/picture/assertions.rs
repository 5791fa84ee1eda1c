//! Comparing a picture with text art, in a test.

use std::path::Path;

use super::Picture;
use crate::Error;
use crate::difference::{difference, unindented};
use crate::output::Output;
use crate::script::read_text;

/// Set it to make [`Picture::assert_snapshot`] write its file.
const UPDATE_VARIABLE: &str = "MONOUI_UPDATE";

impl Picture {
    /// Asserts that it is this text art, which is what `--print` writes.
    ///
    /// The art may be indented, and have blank lines around it. A row may stand between `|`s, to
    /// keep its spaces. Spaces at the end of a row do not count.
    #[track_caller]
    pub fn assert_picture(&self, art: &str) {
        self.assert_art_of("the glass", art);
    }

    /// Asserts that it is the text art in a file, in UTF-8 or UTF-16 and with any line ends. With
    /// the environment variable `MONOUI_UPDATE=1` it writes the file instead.
    #[track_caller]
    pub fn assert_snapshot(&self, path: impl AsRef<Path>) {
        let (path, actual) = (path.as_ref(), self.to_string());
        if std::env::var_os(UPDATE_VARIABLE).is_some_and(|it| !it.is_empty() && it != "0") {
            if let Err(error) = save(path, &actual) {
                panic!("{error}");
            }
            return;
        }
        let hint = format!("run with {UPDATE_VARIABLE}=1 to accept the glass as it is");
        let expected = match read_text(path) {
            Ok(expected) => expected,
            Err(error) => panic!("{error}; {hint}\nthe glass shows:\n{actual}"),
        };
        if let Some(difference) = difference(&expected, &actual) {
            // The glass has this character too, for a code of the ROM that has no name.
            let unknown = |art: &str| art.contains(char::REPLACEMENT_CHARACTER);
            let cause = if unknown(&expected) && !unknown(&actual) {
                ", which may not be UTF-8 or UTF-16"
            } else {
                ""
            };
            panic!("the glass differs from `{}`{cause}; {hint}\n{difference}", path.display());
        }
    }

    #[track_caller]
    pub(crate) fn assert_art_of(&self, subject: &str, art: &str) {
        if let Some(difference) = difference(&unindented(art), &self.to_string()) {
            panic!("{subject} differs\n{difference}");
        }
    }
}

fn save(path: &Path, art: &str) -> Result<(), Error> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder).map_err(|error| Error::file("create", folder, error))?;
    }
    Output::write(path, |file| file.write_all(art.as_bytes()))
}
