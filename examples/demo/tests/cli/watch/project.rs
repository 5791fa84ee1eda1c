//! A folder that looks like a package which cargo has built.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::session::Session;

/// The test that turns into the application.
const ARGUMENTS: [&str; 2] = ["watch::a_save_comes_back", "--nocapture"];
const CARGO: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/watch/cargo.sh");

pub(super) struct Project {
    folder: TempDir,
    program: PathBuf,
    source: &'static str,
}

impl Project {
    pub(super) fn new(source: &'static str) -> Self {
        Self::built_as("target/debug/pump", source)
    }

    pub(super) fn built_as(program: &str, source: &'static str) -> Self {
        // A hard link needs the file system of the test program.
        let folder = tempfile::tempdir_in(fs::canonicalize(env!("CARGO_TARGET_TMPDIR")).unwrap());
        let folder = folder.unwrap();
        let project = Self { program: folder.path().join(program), folder, source };
        let root = project.folder.path().to_str().unwrap();
        let targets =
            r#"[{"name": "pump", "kind": ["bin"]}, {"name": "try", "kind": ["example"]}]"#;
        let features = r#"{"default": ["small"], "small": [], "big": ["fonts"], "fonts": []}"#;
        let metadata = format!(
            r#"{{"workspace_root": "{root}", "target_directory": "{root}/target", "packages": [
                {{"name": "other", "manifest_path": "none", "targets": [], "features": {{}}}},
                {{"name": "pumps", "manifest_path": "{root}/Cargo.toml",
                  "targets": {targets}, "features": {features}}}]}}"#
        );
        project.write("metadata.json", &metadata);
        project.write("Cargo.toml", "");
        project.write("my ui/source.txt", source);
        project.write("built.txt", source);
        let files = ["my ui/source.txt", "target/generated.rs"];
        let files = files.map(|file| format!("{root}/{file}").replace(' ', "\\ "));
        project.write(&format!("{program}.d"), &format!("{program}: {}\n", files.join(" ")));
        fs::hard_link(std::env::current_exe().unwrap(), &project.program).unwrap();
        project
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(super) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(super) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// Saves as many editors do: another file takes the name.
    pub(super) fn save(&self, source: &str) {
        self.write("my ui/.swap", source);
        fs::rename(self.path("my ui/.swap"), self.path("my ui/source.txt")).unwrap();
    }

    /// Starts the preview with `--watch` and these flags.
    pub(super) fn watch(&self, flags: &[&str]) -> Session {
        let variables = self.variables(&[&["--watch"], flags].concat());
        let variables: Vec<_> = variables.iter().map(|(name, it)| (*name, it.as_str())).collect();
        let mut session = Session::start(&self.program, self.folder.path(), &ARGUMENTS, &variables);
        session.expect("watching");
        session
    }

    /// The program as it was last built, without a terminal.
    pub(super) fn command(&self, flags: &[&str]) -> Command {
        let mut command = Command::new(&self.program);
        command.args(ARGUMENTS).envs(self.variables(flags)).current_dir(&self.folder);
        command
    }

    #[track_caller]
    pub(super) fn printed(&self, flags: &[&str]) -> String {
        let output = self.command(&[&["--print"], flags].concat()).output();
        let Output { status, stdout, stderr } = output.unwrap();
        assert!(status.success(), "{}", String::from_utf8_lossy(&stderr));
        String::from_utf8(stdout).unwrap()
    }

    fn variables(&self, flags: &[&str]) -> [(&'static str, String); 8] {
        let text = |path: &Path| path.to_str().unwrap().to_owned();
        fs::create_dir_all(self.path("temporary")).unwrap();
        [
            ("CARGO", CARGO.into()),
            ("CARGO_MANIFEST_DIR", text(self.folder.path())),
            ("TMPDIR", text(&self.path("temporary"))),
            ("RUST_BACKTRACE", "0".into()),
            ("TEST_PROGRAM", text(&std::env::current_exe().unwrap())),
            ("PROGRAM", text(&self.program)),
            ("SOURCE", self.source.into()),
            ("FLAGS", flags.join("|")),
        ]
    }
}
