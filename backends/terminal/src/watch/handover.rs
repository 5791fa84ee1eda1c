//! What a program tells the one that is built to replace it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;
use std::{env, fs, io};

use monoui_headless::Error;
use serde::{Deserialize, Serialize};
use tempfile::{NamedTempFile, TempPath};

use super::Project;
use crate::journal::Journal;
use crate::live::view::View;
use crate::recording::Draft;

/// The environment variable that names the handover's file. The command line stays as it is, for
/// the program may have flags of its own.
pub(super) const VARIABLE: &str = "MONOUI_HANDOVER";

#[derive(Serialize, Deserialize)]
pub(crate) struct Handover {
    pub(super) project: Project,
    pub(super) build_began: SystemTime,
    /// The new program is only to show that it can replay the journal, with no terminal.
    pub(super) is_trial: bool,
    pub(super) modules: Vec<String>,
    pub(super) journal: Journal,
    pub(super) recording: Draft,
    pub(super) first_image: Option<Vec<u8>>,
    pub(super) view: View,
}

impl Handover {
    /// `None` in the program that the user started. It removes the file, which tells the sender
    /// that it has arrived.
    pub(crate) fn receive() -> Result<Option<Self>, Error> {
        let read = |path: PathBuf| -> io::Result<Self> {
            let handover = serde_json::from_slice(&fs::read(&path)?)?;
            fs::remove_file(path).map(|()| handover)
        };
        Self::received_in().map(read).transpose().map_err(|error| {
            Error::new(format_args!("cannot take over from the last build: {error}; start again"))
        })
    }

    pub(super) fn received_in() -> Option<PathBuf> {
        env::var_os(VARIABLE).map(PathBuf::from)
    }

    pub(super) fn write_to(&self, path: &Path) -> io::Result<()> {
        fs::write(path, serde_json::to_vec(self)?)
    }

    /// The command that starts the new program with this, and the file that it will read.
    pub(super) fn send(&self) -> io::Result<(Command, TempPath)> {
        let path = NamedTempFile::with_prefix("monoui-")?.into_temp_path();
        self.write_to(&path)?;
        let mut command = Command::new(self.project.program());
        command.args(env::args_os().skip(1)).env(VARIABLE, &path);
        Ok((command, path))
    }
}
