//! Which package, target, profile and features this program was built from.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use monoui_headless::Error;
use serde::{Deserialize, Serialize};

use super::{features, handover};

/// Cargo leaves it at the top of a target folder, and not in the folder of a target triple.
const TOP_MARK: &str = ".rustc_info.json";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Project {
    program: PathBuf,
    workspace: PathBuf,
    target_folder: PathBuf,
    /// Where the program was started, which decides what configuration cargo reads.
    current_folder: PathBuf,
    build_flags: Vec<OsString>,
}

/// What we need of `cargo metadata`.
#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
    workspace_root: PathBuf,
    target_directory: PathBuf,
    build_directory: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    manifest_path: PathBuf,
    targets: Vec<Target>,
    features: BTreeMap<String, Vec<String>>,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
}

impl Project {
    /// Fails if this program cannot be built again. `more_flags` are the user's, for cargo.
    pub(crate) fn find(more_flags: &[String]) -> Result<Self, Error> {
        let program = env::current_exe().and_then(fs::canonicalize).map_err(refusal)?;
        if !program.with_extension("d").is_file() {
            let program = program.display();
            return Err(refusal(format_args!("`{program}` has no sources; use `cargo run`")));
        }
        // `cargo run` sets it. Without it, the current folder says which workspace is meant.
        let manifest =
            env::var_os("CARGO_MANIFEST_DIR").map(|it| Path::new(&it).join("Cargo.toml"));
        let metadata = metadata(manifest.as_deref())?;
        let mut project = Self::of(program, &metadata, manifest.as_deref())?;
        project.build_flags.extend(more_flags.iter().map(Into::into));
        Ok(project)
    }

    /// A program is `TARGET/[TRIPLE/]PROFILE/[examples/]NAME`.
    fn of(program: PathBuf, metadata: &Metadata, manifest: Option<&Path>) -> Result<Self, Error> {
        let name_of = |path: &Path| path.file_name().unwrap_or_default().to_owned();
        let above = |path: &Path| path.parent().unwrap_or(path).to_owned();
        let name = program.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let (kind, profile_folder) = match above(&program) {
            folder if folder.ends_with("examples") => ("example", above(&folder)),
            folder => ("bin", folder),
        };
        let has_it = |package: &&Package| {
            package.targets.iter().any(|it| it.name == name && it.kind.iter().any(|it| it == kind))
        };
        let candidates = metadata.packages.iter().filter(has_it);
        let package = candidates.max_by_key(|it| Some(&*it.manifest_path) == manifest);
        let package = package.ok_or_else(|| {
            let workspace = metadata.workspace_root.display();
            refusal(format_args!("no package in `{workspace}` has the {kind} `{name}`"))
        })?;

        let usual_folder = fs::canonicalize(&metadata.target_directory).ok();
        let is_top = |it: &Path| it.join(TOP_MARK).exists() || Some(it) == usual_folder.as_deref();
        let (target_folder, triple) = match above(&profile_folder) {
            folder if !is_top(&folder) && is_top(&above(&folder)) => {
                (above(&folder), Some(name_of(&folder)))
            }
            folder => (folder, None),
        };
        let profile = name_of(&profile_folder);
        let mut build_flags: Vec<OsString> = vec![
            "--manifest-path".into(),
            package.manifest_path.clone().into(),
            format!("--{kind}").into(),
            name.clone().into(),
            "--profile".into(),
            if profile == "debug" { "dev".into() } else { profile },
        ];
        build_flags.extend(triple.into_iter().flat_map(|triple| ["--target".into(), triple]));

        // What is not a finished program may be kept apart from the target folder.
        let mut build_folder = profile_folder.clone();
        if Some(&target_folder) != usual_folder.as_ref() {
            build_flags.extend(["--target-dir".into(), target_folder.clone().into()]);
        } else if let Some(top) = &metadata.build_directory {
            build_folder = top.join(profile_folder.strip_prefix(&target_folder).map_err(refusal)?);
        }
        if let Some(enabled) = features::of_program(&program, kind, &package.name, &build_folder) {
            let flags = features::flags(enabled, &package.features);
            build_flags.extend(flags.into_iter().map(Into::into));
        }
        Ok(Self {
            program,
            workspace: metadata.workspace_root.clone(),
            target_folder,
            current_folder: env::current_dir().map_err(refusal)?,
            build_flags,
        })
    }

    pub(super) fn program(&self) -> &Path {
        &self.program
    }

    pub(super) fn workspace(&self) -> &Path {
        &self.workspace
    }

    pub(super) fn target_folder(&self) -> &Path {
        &self.target_folder
    }

    pub(super) fn build_command(&self) -> Command {
        let mut command = cargo("build");
        command.args(&self.build_flags).current_dir(&self.current_folder);
        command
    }
}

fn cargo(subcommand: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args([subcommand, "--color", "never"]).env_remove(handover::VARIABLE);
    // `cargo run` set these for us. A build script that depends on one would be run again.
    let is_ours =
        |name: &str| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_");
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_str().is_some_and(is_ours)) {
        command.env_remove(name);
    }
    command
}

fn metadata(manifest: Option<&Path>) -> Result<Metadata, Error> {
    let mut command = cargo("metadata");
    command.args(["--no-deps", "--format-version", "1"]);
    if let Some(manifest) = manifest {
        command.arg("--manifest-path").arg(manifest);
    }
    let output = command.output().map_err(|error| {
        refusal(format_args!("cannot run `{}`: {error}", command.get_program().display()))
    })?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        let cause = said.lines().find_map(|line| line.strip_prefix("error: "));
        return Err(refusal(cause.unwrap_or("`cargo metadata` failed")));
    }
    serde_json::from_slice(&output.stdout)
        .map_err(|error| refusal(format_args!("cannot read what `cargo metadata` says: {error}")))
}

fn refusal(cause: impl Display) -> Error {
    Error::new(format_args!("--watch cannot build this program again: {cause}"))
}
