use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::Error;

/// A file that is written whole or not at all.
///
/// What it is [filled](Self::fill) with goes to a file beside it, which takes its place on
/// [`commit`](Self::commit). A device or a pipe is written directly.
#[derive(Debug)]
#[must_use = "the file changes only on `commit`"]
pub struct Output {
    path: PathBuf,
    sink: Sink,
}

#[derive(Debug)]
enum Sink {
    /// A temporary file, and the path whose place it takes.
    Beside(NamedTempFile, PathBuf),
    Direct(File),
}

impl Output {
    /// Fails now if the file cannot be written, and changes nothing.
    pub fn create(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::open(path).map_err(|error| Error::file("write", path, error))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        let ends_in_separator = path.to_string_lossy().ends_with(std::path::is_separator);
        if ends_in_separator || existing.as_ref().is_some_and(|it| it.is_dir()) {
            return Err(io::Error::other("it is a directory"));
        }
        if let Some(existing) = &existing {
            // Renaming would get round a file's write protection, so ask first.
            let file = OpenOptions::new().write(true).open(path)?;
            if !existing.is_file() {
                return Ok(Self { path: path.into(), sink: Sink::Direct(file) });
            }
        }
        let target = resolved(path)?;
        let folder = target.parent().unwrap_or(Path::new("."));
        let mut builder = tempfile::Builder::new();
        // Unlike a file that `tempfile` makes itself, this one gets the usual permissions, and
        // errors do not name it.
        let beside = builder.prefix(".monoui").make_in(folder, |path| File::create_new(path))?;
        if let Some(existing) = existing {
            beside.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self { path: path.into(), sink: Sink::Beside(beside, target) })
    }

    /// Creates, fills and commits a file.
    pub fn write(
        path: impl AsRef<Path>,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Error> {
        Self::create(path)?.fill(write)?.commit()
    }

    /// Whether an output at `path` would replace the file at `other`, by whatever name.
    pub fn replaces(path: &Path, other: &Path) -> bool {
        (path.is_file() || !path.exists())
            && resolved(path).is_ok_and(|path| resolved(other).is_ok_and(|other| other == path))
    }

    /// Writes the contents.
    pub fn fill(self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Self, Error> {
        let mut writer = BufWriter::new(match &self.sink {
            Sink::Beside(beside, _) => beside.as_file(),
            Sink::Direct(file) => file,
        });
        let written = write(&mut writer).and_then(|()| writer.flush());
        drop(writer);
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::file("write", &self.path, error))
            }
            _ => Ok(self),
        }
    }

    /// Puts the file in its place.
    pub fn commit(self) -> Result<(), Error> {
        let Sink::Beside(beside, target) = self.sink else { return Ok(()) };
        let fail = |error| Error::file("write", &self.path, error);
        beside.as_file().sync_all().map_err(fail)?;
        beside.persist(target).map(drop).map_err(|error| fail(error.error))
    }
}

/// The one name of a file that need not exist, with links followed.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    path.canonicalize().or_else(|error| {
        let name = path.file_name().filter(|_| error.kind() == io::ErrorKind::NotFound);
        let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new(".")).canonicalize()?;
        match fs::read_link(path) {
            Ok(target) if name.is_some() => resolved(&folder.join(target)),
            _ => Ok(folder.join(name.ok_or(error)?)),
        }
    })
}
