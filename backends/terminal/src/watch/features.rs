//! The features that a program was built with, which cargo tells nobody but notes for itself.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use serde::Deserialize;

#[derive(Deserialize)]
struct Fingerprint {
    /// A list in JSON, inside a string.
    features: String,
}

/// `None` if cargo keeps its notes in a way that we do not know.
///
/// Each set of features has a folder `.fingerprint/PACKAGE-HASH`, and a program `NAME-HASH` that is
/// linked or copied to where it is run. Where programs have no hash, the last one built counts.
pub(super) fn of_program(
    program: &Path,
    kind: &str,
    package: &str,
    build_folder: &Path,
) -> Option<BTreeSet<String>> {
    let name = program.file_stem()?.to_str()?;
    let programs = build_folder.join(if kind == "example" { "examples" } else { "deps" });
    let modified = |path: &Path| fs::metadata(path).and_then(|it| it.modified()).ok();
    let builds = fs::read_dir(build_folder.join(".fingerprint")).ok()?.filter_map(|folder| {
        let folder = folder.ok()?.path();
        let hash = folder.file_name()?.to_str()?.strip_prefix(package)?.strip_prefix('-')?;
        let notes = folder.join(format!("{kind}-{name}.json"));
        let original = programs.join(format!("{}-{hash}", name.replace('-', "_")));
        let is_ours = modified(&original.with_extension(program.extension().unwrap_or_default()))
            == modified(program);
        Some((is_ours, modified(&notes)?, notes))
    });
    let (_, _, notes) = builds.max()?;
    let notes: Fingerprint = serde_json::from_slice(&fs::read(notes).ok()?).ok()?;
    serde_json::from_str(&notes.features).ok()
}

/// The fewest flags that enable these, so that an edit of what one feature implies takes effect.
pub(super) fn flags(
    enabled: BTreeSet<String>,
    declared: &BTreeMap<String, Vec<String>>,
) -> Vec<String> {
    let implied: BTreeSet<_> = enabled.iter().filter_map(|it| declared.get(it)).flatten().collect();
    let is_chosen = |it: &&String| *it != "default" && !implied.contains(it);
    let chosen = enabled.iter().filter(is_chosen).map(|it| format!("--features={it}"));
    let lacks_default = declared.contains_key("default") && !enabled.contains("default");
    lacks_default.then(|| "--no-default-features".into()).into_iter().chain(chosen).collect()
}
