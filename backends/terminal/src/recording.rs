//! `--record`: a run as a script.

use std::path::{Path, PathBuf};

use monoui_headless::unstable::{Output, Script, Word};
use monoui_headless::{App, Error};
use serde::{Deserialize, Serialize};

use crate::flags::Flags;
use crate::streams::print;

/// Room for the heading and for the wait that is still growing.
const SPARE_BYTES: usize = 4096;

/// The script that ran first, comments and all, and then what the user did. So recording onto the
/// file that is replayed carries it on.
pub(crate) struct Recording {
    path: Option<PathBuf>,
    draft: Draft,
    /// The words of the text, which keep it within the limits of a script.
    script: Script,
}

/// What has been recorded. It outlives a rebuild.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Draft {
    /// The start of the first line, unless the replayed file has its own.
    heading: Option<String>,
    text: String,
    waiting_ms: u32,
    is_full: bool,
}

impl Recording {
    /// Reads the script of `--replay` and `--keys`, and starts a recording with it.
    pub(crate) fn begin<S>(
        flags: &Flags,
        language: Option<&'static str>,
        app: &App<S>,
    ) -> Result<(Script, Self), Error> {
        let (mut script, mut text) = match &flags.replay {
            Some(path) => Script::read_with_text(path, app)?,
            None => Default::default(),
        };
        let chosen = flags.app.as_ref().map(|name| format!(" --app {name}")).unwrap_or_default();
        let heading = text.is_empty().then(|| format!("# Recorded with{chosen}"));
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        for keys in &flags.keys {
            let in_keys = |error| Error::new(format_args!("--keys, {error}"));
            script.append(&Script::parse(keys, app).map_err(in_keys)?)?;
            text += &format!("{keys}\n");
        }
        if let Some(code) = language {
            let word = Word::Language(code);
            if script.words().next() != Some(&word) {
                text.insert_str(0, &format!("{word}\n"));
            }
        }
        let mut recorded = Script::default();
        if let Some(path) = &flags.record {
            recorded = Script::parse(&text, app)?;
            // A device or a pipe must be opened only once.
            if !path.exists() || path.is_file() || path.is_dir() {
                drop(Output::create(path)?);
            }
        }
        let draft = Draft { heading, text, ..Draft::default() };
        Ok((script, Self { path: flags.record.clone(), draft, script: recorded }))
    }

    /// Carries on after a rebuild. If the new code does not know a word of it, a rewrite follows.
    pub(crate) fn resume<S>(flags: &Flags, draft: Draft, app: &App<S>) -> Self {
        let script = Script::parse(&draft.text, app).unwrap_or_default();
        Self { path: flags.record.clone(), draft, script }
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.draft
    }

    /// Turns all that it has into comments, and goes on with these words in its place.
    pub(crate) fn rewrite<S>(&mut self, words: impl Iterator<Item = String>, app: &App<S>) {
        if !self.is_on() {
            return;
        }
        let comment = |line: &str| match line.starts_with('#') {
            true => format!("{line}\n"),
            false => format!("# {line}\n"),
        };
        let lines = self.draft.text.split(['\n', '\r', '\u{85}', '\u{2028}']);
        let mut text: String = lines.filter(|line| !line.is_empty()).map(comment).collect();
        text += "# The keys above no longer lead here.\n";
        text.extend(words.map(|word| word + "\n"));
        match Script::parse(&text, app) {
            Ok(script) if text.len() + SPARE_BYTES <= Script::MAX_BYTES => {
                (self.script, self.draft.text, self.draft.waiting_ms) = (script, text, 0);
            }
            _ => self.draft.is_full = true,
        }
    }

    pub(crate) fn is_on(&self) -> bool {
        self.path.is_some() && !self.draft.is_full
    }

    /// Adds a word. Fails once, when a script can hold no more, and keeps what it has.
    pub(crate) fn add(&mut self, word: &Word) -> Result<(), Error> {
        if !self.is_on() {
            return Ok(());
        }
        let added = self.try_add(word);
        self.draft.is_full = added.is_err();
        added.map_err(|error| Error::new(format_args!("Recording stopped: {error}")))
    }

    fn try_add(&mut self, word: &Word) -> Result<(), Error> {
        if let Word::Wait(ms) = word {
            let waiting_ms = self.draft.waiting_ms.saturating_add(*ms);
            if self.script.waited_ms() + u64::from(waiting_ms) > Script::MAX_WAIT_MS {
                return Err(Error::new("a script waits for a day at most"));
            }
            self.draft.waiting_ms = waiting_ms;
            return Ok(());
        }
        if self.draft.text.len() + SPARE_BYTES > Script::MAX_BYTES {
            self.draft.waiting_ms = 0;
            return Err(Error::new("a script has 1 MiB at most"));
        }
        if self.draft.waiting_ms > 0 {
            let wait = Word::Wait(std::mem::take(&mut self.draft.waiting_ms));
            self.script.push(wait.clone())?;
            self.draft.text += &format!("{wait} ");
        }
        self.script.push(word.clone())?;
        self.draft.text += &format!("{word}\n");
        Ok(())
    }

    /// `made_with` ends the heading: the flags or the program to play it with.
    pub(crate) fn save(&self, made_with: &str) -> Result<(), Error> {
        let Some(path) = &self.path else { return Ok(()) };
        self.write_to(path, made_with).or_else(|error| {
            print(format_args!("{}\n", self.with_last_wait().as_ref().unwrap_or(&self.script)))?;
            Err(Error::new(format_args!("{error}; the script is printed instead")))
        })
    }

    /// Saves it ahead of time. A failure is left to the last save to report, and so is a device or
    /// a pipe, which must be opened only once.
    pub(crate) fn save_quietly(&self, made_with: &str) {
        if let Some(path) = self.path.as_ref().filter(|path| path.is_file() || !path.exists()) {
            let _ = self.write_to(path, made_with);
        }
    }

    fn write_to(&self, path: &Path, made_with: &str) -> Result<(), Error> {
        Output::write(path, |file| file.write_all(self.text(made_with).as_bytes()))
    }

    /// The script with the time since its last word. `None` if there is none, or no room for it.
    fn with_last_wait(&self) -> Option<Script> {
        let (mut script, ms) = (self.script.clone(), self.draft.waiting_ms);
        (ms > 0 && script.push(Word::Wait(ms)).is_ok()).then_some(script)
    }

    fn text(&self, made_with: &str) -> String {
        let mut text = self.draft.text.clone();
        if let Some(heading) = &self.draft.heading {
            text.insert_str(0, &format!("{heading} {made_with}\n"));
        }
        let last_line = format!("{}\n", Word::Wait(self.draft.waiting_ms));
        let fits = text.len() + last_line.len() <= Script::MAX_BYTES;
        if fits && self.with_last_wait().is_some() {
            text += &last_line;
        }
        text
    }
}
