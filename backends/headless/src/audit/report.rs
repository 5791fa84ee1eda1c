use std::fmt;

use crate::Setup;
use crate::error::printable;
use crate::walk::Atlas;

/// What an [`Audit`](crate::Audit) found. It prints as `--audit` does.
#[derive(Clone, Debug)]
#[must_use = "an audit with findings is no error: look at them, or use `assert_clean`"]
pub struct Report {
    heading: String,
    /// What comes before the flags that reproduce a finding.
    flags: String,
    findings: Vec<Finding>,
    unreached: Vec<Unreached>,
    first_language: Option<&'static str>,
    screens: usize,
    frames: usize,
}

/// One fault on one module, in one language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What sort of fault it is.
    pub kind: FindingKind,
    /// What is wrong, in a few words.
    pub detail: String,
    /// The module, and the ROM that it was checked with.
    pub setup: Setup,
    /// The language, if the application has any.
    pub language: Option<&'static str>,
    /// The rows and screens that lead to it. It is empty on the first screen.
    pub path: Vec<String>,
    /// Brings it onto the glass from power-on, language and all: give it to `--keys` or to
    /// [`Harness::keys`](crate::Harness::keys).
    pub script: String,
}

/// The faults that an audit looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FindingKind {
    /// Text or a number does not fit, and nothing that the user does shows it whole.
    Cut,
    /// A part with no priority is left out for lack of room.
    LeftOut,
    /// The font lacks a character, or the ROM and the glyph sets do.
    MissingGlyph,
    /// A frame needs more than the eight CGRAM slots, so that a letter or an icon falls back.
    CgramOverflow,
    /// Text is drawn over other text.
    Overlap,
    /// No run of the product's [controls](crate::App::controls) leaves a screen or ends a dialog.
    NoWayBack,
    /// A submenu or a screen lies past the panel's depth.
    TooDeep,
    /// The toolkit refuses a row or a menu for another reason.
    Refused,
    /// An editor's range has its greatest value first, so that it lets a value pass its limits.
    ReversedRange,
    /// A screen has other controls on a character module than on a graphic one. Keys act on those
    /// of the graphic one.
    OtherControls,
    /// The glass keeps an old picture, most likely because a widget's `Hash` misses a field.
    Stale,
}

/// Something that the walk knows of and could not look at. It prints as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unreached {
    /// The rows and screens that lead to it.
    pub path: Vec<String>,
    /// What it is, or why.
    pub detail: String,
}

/// What one walk found.
pub(super) struct Walked {
    findings: Vec<Finding>,
    unreached: Vec<Unreached>,
    screens: usize,
    frames: usize,
}

impl Walked {
    pub(super) fn new(findings: Vec<Finding>, atlas: &Atlas) -> Self {
        let screens = atlas.screens.len() + atlas.dialogs.len();
        Self { findings, unreached: atlas.unreached(), screens, frames: atlas.frames }
    }
}

impl Report {
    pub(super) fn new(name: &str, setups: &[Setup], languages: &[Option<&'static str>]) -> Self {
        let modules: Vec<_> = setups.iter().map(|setup| setup.module.name).collect();
        let codes: Vec<_> = languages.iter().flatten().copied().collect();
        let mut heading = format!("Audit of {} on {}", printable(name), modules.join(", "));
        if !codes.is_empty() {
            heading += &format!(" in {}", codes.join(", "));
        }
        Self {
            heading,
            flags: String::new(),
            findings: Vec::new(),
            unreached: Vec::new(),
            first_language: languages.first().copied().flatten(),
            screens: 0,
            frames: 0,
        }
    }

    /// Takes in one walk, which stands for all these modules.
    pub(super) fn add(&mut self, setups: &[Setup], language: Option<&str>, walked: Walked) {
        let Walked { findings, unreached, screens, frames } = walked;
        for finding in findings {
            self.findings.extend(setups.iter().map(|&setup| Finding { setup, ..finding.clone() }));
        }
        // Other languages mostly miss the same things, under other names.
        if language == self.first_language || unreached.len() > self.unreached.len() {
            for missed in unreached {
                if !self.unreached.contains(&missed) {
                    self.unreached.push(missed);
                }
            }
        }
        self.screens = self.screens.max(screens);
        self.frames += frames;
    }

    /// The faults, by language and module.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// What was not checked. It is no fault.
    pub fn unreached(&self) -> &[Unreached] {
        &self.unreached
    }

    /// Prints these flags before those that reproduce each finding.
    #[doc(hidden)]
    pub fn with_flags(self, flags: &str) -> Self {
        Self { flags: format!("{flags} "), ..self }
    }
}

impl Unreached {
    pub(crate) fn new(path: Vec<String>, detail: String) -> Self {
        Self { path, detail }
    }
}

fn spelled(path: &[String]) -> String {
    if path.is_empty() { "first screen".into() } else { printable(&path.join(" > ")) }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl fmt::Display for Unreached {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", spelled(&self.path), printable(&self.detail))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.heading)?;
        let is_same = |one: &Finding, other: &Finding| {
            *one == Finding { setup: one.setup, ..other.clone() } && !one.setup.is_character()
        };
        for alike in self.findings.chunk_by(is_same) {
            let Finding { detail, setup, language, path, script, .. } = &alike[0];
            let modules: Vec<_> = alike.iter().map(|it| it.setup.module.name).collect();
            let language = language.map(|code| format!(" [{code}]")).unwrap_or_default();
            writeln!(f, "\n{}{language} {}: {detail}", modules.join(", "), spelled(path))?;
            writeln!(f, "    {}{setup} --keys \"{script}\"", self.flags)?;
        }
        if !self.unreached.is_empty() {
            writeln!(f, "\nNot reached:")?;
            self.unreached.iter().try_for_each(|missed| writeln!(f, "    {missed}"))?;
        }
        let findings = match (self.findings.len(), self.unreached.len()) {
            (0, 0) => "Clean: no findings".into(),
            (0, _) => "No findings".into(),
            (count, _) => counted(count, "finding"),
        };
        let (screens, frames) = (counted(self.screens, "screen"), counted(self.frames, "frame"));
        write!(f, "\n{findings} in {screens} and {frames}")?;
        match self.unreached.len() {
            0 => writeln!(f, "."),
            count => writeln!(f, "; {} not reached.", counted(count, "part")),
        }
    }
}
