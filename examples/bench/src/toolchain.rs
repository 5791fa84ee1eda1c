//! Finds a compiler for a microcontroller, and runs its cargo.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

pub(crate) const CORTEX_M0: &str = "thumbv6m-none-eabi";

const DEBIAN_BIN: &str = "/usr/bin";
const DEBIAN_PACKAGES: &str =
    "rustc-web rust-web-src cargo-web rust-web-clippy binutils-arm-none-eabi";

/// The top folder of the repository.
pub(crate) fn root() -> &'static Path {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    package.ancestors().nth(2).unwrap_or(package)
}

/// Every cross build shares this folder, so that `core` and the fonts are built once.
fn target_folder() -> PathBuf {
    root().join("target/cross")
}

pub(crate) struct Toolchain {
    target: String,
    /// Debian's compiler has no `core` for the target, but can build it.
    is_debian: bool,
}

impl Toolchain {
    /// The usual compiler if it has `target`, and otherwise Debian's.
    pub(crate) fn find(target: &str) -> Result<Self> {
        let has = |rustc: &str, print: &[&str], path: &str| {
            output(Command::new(rustc).arg("--print").args(print))
                .is_ok_and(|folder| Path::new(&folder).join(path).exists())
        };
        let is_debian = !has("rustc", &["target-libdir", "--target", target], "");
        let sources = "lib/rustlib/src/rust/library/core";
        if is_debian && !has(&format!("{DEBIAN_BIN}/rustc"), &["sysroot"], sources) {
            bail!(
                "no compiler for {target}: run `rustup target add {target}`, \
                 or on Debian `apt-get install {DEBIAN_PACKAGES}`"
            );
        }
        Ok(Self { target: target.into(), is_debian })
    }

    /// The compiler's name and version. Figures hold for one compiler only.
    pub(crate) fn name(&self) -> Result<String> {
        let version = output(Command::new(self.program("rustc")).arg("--version"))?;
        let number = version.split(' ').nth(1).unwrap_or(&version);
        Ok(format!("rustc {number}{}", if self.is_debian { " (Debian)" } else { "" }))
    }

    /// `cargo SUBCOMMAND` for the target, in the workspace at `folder`.
    pub(crate) fn cargo(&self, folder: &Path, subcommand: &str) -> Command {
        // Source paths reach flash, in panics and hashed in call sites, so they must be the same in
        // every checkout.
        let remap = |from: &Path, to| format!("--remap-path-prefix={}={to}", from.display());
        let mut flags = Vec::from_iter(std::env::home_dir().map(|home| remap(&home, "~")));
        flags.push(remap(root(), ""));
        let mut cargo = Command::new(self.program("cargo"));
        if subcommand == "clippy" {
            // By name, or cargo might find the clippy of another compiler.
            cargo = Command::new(self.program("cargo-clippy"));
        }
        cargo.current_dir(folder).args([subcommand, "--target", &self.target]);
        cargo.env("CARGO_TARGET_DIR", target_folder()).env("CARGO", self.program("cargo"));
        if self.is_debian {
            let mut path = OsString::from(format!("{DEBIAN_BIN}:"));
            path.push(std::env::var_os("PATH").unwrap_or_default());
            cargo.env("PATH", path).env("RUSTC", self.program("rustc")).env("RUSTC_BOOTSTRAP", "1");
            // These lead to rustup's compiler.
            cargo.env_remove("RUSTUP_TOOLCHAIN").env_remove("LD_LIBRARY_PATH");
            cargo.arg("-Zbuild-std=core,alloc");
            if self.target.starts_with("thumb") {
                flags.push("-Clinker=arm-none-eabi-ld".into());
            }
        }
        cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
        cargo
    }

    /// Builds one binary at an `opt-level`, and returns its file.
    pub(crate) fn build(&self, workspace: &str, binary: &str, level: &str) -> Result<PathBuf> {
        self.build_together(workspace, &[binary], level)?;
        Ok(self.image(binary, level))
    }

    /// Builds several binaries in one run of cargo, which links them on every core.
    pub(crate) fn build_together(
        &self,
        workspace: &str,
        binaries: &[&str],
        level: &str,
    ) -> Result<()> {
        let mut cargo = self.cargo(&root().join(workspace), "build");
        cargo.args(["--quiet", "--profile", &profile(level)]);
        cargo.args(binaries.iter().flat_map(|binary| ["--bin", binary]));
        let status = cargo.status().context("cannot run cargo")?;
        ensure!(status.success(), "cannot build `{}`", binaries.join("`, `"));
        Ok(())
    }

    /// Where [`build`](Self::build) puts a binary.
    pub(crate) fn image(&self, binary: &str, level: &str) -> PathBuf {
        target_folder().join(&self.target).join(profile(level)).join(binary)
    }

    fn program(&self, name: &str) -> PathBuf {
        Path::new(if self.is_debian { DEBIAN_BIN } else { "" }).join(name)
    }
}

fn profile(level: &str) -> String {
    if level == "s" { "release".into() } else { format!("opt-{level}") }
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.output()?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(String::from_utf8(output.stdout)?.trim().into())
}
