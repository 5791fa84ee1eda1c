//! The files that a program is built from, and whether one has been saved.
//!
//! They are looked up by name, several times a second. So it does not matter how an editor saves,
//! nor whether the file system reports changes, as those of containers and networks often do not.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use walkdir::{DirEntry, WalkDir};

use super::Project;

/// When a file was written, and its length.
pub(super) type Stamp = (SystemTime, u64);

pub(super) fn stamp(path: &Path) -> Option<Stamp> {
    let file = fs::metadata(path).ok()?;
    Some((file.modified().ok()?, file.len()))
}

#[derive(Default)]
pub(super) struct Sources {
    /// Files that need not exist, and the folders that a build script reads.
    listed: BTreeSet<PathBuf>,
    /// The folders of packages in which any Rust file counts.
    searched: BTreeSet<PathBuf>,
    stamps: BTreeMap<PathBuf, Stamp>,
}

impl Sources {
    /// Takes the list that cargo wrote with the last good build, which began at `began`. It has the
    /// files of every package with a path, those that they include and those of build scripts.
    ///
    /// A build that failed with `errors` may have met files that are not in that list.
    pub(super) fn list(&mut self, project: &Project, began: SystemTime, errors: Option<&str>) {
        let workspace = project.workspace();
        let rule = fs::read_to_string(project.program().with_extension("d")).unwrap_or_default();
        let files = prerequisites(&rule).map(|path| workspace.join(path));
        let is_built = |path: &PathBuf| {
            fs::canonicalize(path).is_ok_and(|path| path.starts_with(project.target_folder()))
        };
        let files: Vec<_> = files.filter(|path| !is_built(path)).collect();
        let package_of = |file: &PathBuf| {
            file.ancestors().find(|it| it.join("Cargo.toml").is_file()).map(Path::to_owned)
        };
        let packages: BTreeSet<_> = files.iter().filter_map(package_of).collect();

        // The list is gone after `cargo clean`, but the sources are not.
        if !files.is_empty() {
            self.listed = files.into_iter().collect();
        }
        self.listed.extend(packages.iter().map(|folder| folder.join("Cargo.toml")));
        self.listed.extend(["Cargo.toml", "Cargo.lock"].map(|name| workspace.join(name)));
        let named = errors.into_iter().flat_map(files_named).map(|path| workspace.join(path));
        self.listed.extend(named.filter(|path| !is_built(path)));
        self.searched = if errors.is_some() { packages } else { BTreeSet::new() };

        // A file that was saved during the build is left to look changed.
        let during_build = began..=SystemTime::now();
        let before = std::mem::take(&mut self.stamps);
        let as_built = |(path, stamp): (PathBuf, Stamp)| match before.get(&path) {
            Some(known) => Some((path, *known)),
            None => (!during_build.contains(&stamp.0)).then_some((path, stamp)),
        };
        self.stamps = self.look().into_iter().filter_map(as_built).collect();
    }

    /// Whether any has been written, made or removed since the last call.
    pub(super) fn have_changed(&mut self) -> bool {
        let stamps = self.look();
        std::mem::replace(&mut self.stamps, stamps) != self.stamps
    }

    fn look(&self) -> BTreeMap<PathBuf, Stamp> {
        let is_rust = |path: &PathBuf| path.extension().is_some_and(|it| it == "rs");
        let searched = self.searched.iter().flat_map(|folder| files_in(folder)).filter(is_rust);
        let files = self.listed.iter().flat_map(|path| files_in(path)).chain(searched);
        files.filter_map(|path| stamp(&path).map(|stamp| (path, stamp))).collect()
    }
}

/// The file itself, or those in the folder that are neither hidden nor in a target folder.
fn files_in(path: &Path) -> impl Iterator<Item = PathBuf> {
    let is_skipped = |entry: &DirEntry| {
        entry.file_name().as_encoded_bytes().starts_with(b".")
            || entry.file_type().is_dir() && entry.path().join("CACHEDIR.TAG").exists()
    };
    let entries = WalkDir::new(path).into_iter();
    let entries = entries.filter_entry(move |entry| entry.depth() == 0 || !is_skipped(entry));
    entries.flatten().filter(|entry| !entry.file_type().is_dir()).map(DirEntry::into_path)
}

/// The files after the colon of a rule for make, where a backslash keeps a space in a name.
fn prerequisites(rule: &str) -> impl Iterator<Item = String> {
    let files = rule.lines().next().and_then(|line| line.split_once(": ")).unwrap_or_default().1;
    let files = files.replace("\\ ", "\0");
    let files = files.split(' ').filter(|file| !file.is_empty());
    files.map(|file| file.replace('\0', " ")).collect::<Vec<_>>().into_iter()
}

/// The files that the compiler's errors point at, or that it could not read.
fn files_named(errors: &str) -> impl Iterator<Item = &str> {
    errors.lines().filter_map(|line| match line.trim_start().strip_prefix("--> ") {
        Some(place) => place.rsplitn(3, ':').last(),
        None => line.split_once("couldn't read `")?.1.split('`').next(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_keep_their_spaces_and_the_backslashes_and_drives_of_windows() {
        let rule = "C:\\my\\ ui\\ui.exe: C:\\my\\ ui\\main.rs /home/a\\ b/logo.bmp\r\n";
        let files: Vec<_> = prerequisites(rule).collect();
        assert_eq!(files, ["C:\\my ui\\main.rs", "/home/a b/logo.bmp"]);

        let errors = "error: couldn't read `ui/a b.bmp`: not found\n  --> C:\\my ui\\lib.rs:12:5\n";
        assert_eq!(files_named(errors).collect::<Vec<_>>(), ["ui/a b.bmp", "C:\\my ui\\lib.rs"]);
    }
}
