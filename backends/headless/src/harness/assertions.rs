//! The calls that a test makes. Each panics where it fails, and shows the glass.

use std::collections::HashSet;
use std::path::Path;

use monoui::Event;

use super::Harness;
use crate::Error;
use crate::error::printable;
use crate::script::Script;

impl<S: Clone + 'static> Harness<S> {
    /// Plays a script such as `"enter up*3 enter wait:500"`.
    ///
    /// # Panics
    ///
    /// If the script is wrong, or the driver breaks a rule of the data sheet.
    #[track_caller]
    pub fn keys(&mut self, script: &str) -> &mut Self {
        self.play_checked(Script::parse(script, &self.app))
    }

    /// Plays the script in a file, such as one from `--record`. It panics as [`keys`](Self::keys).
    #[track_caller]
    pub fn replay(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.play_checked(Script::read(path, &self.app))
    }

    /// Moves the focus to the row or control with this label on the screen, with Down or Up.
    ///
    /// # Panics
    ///
    /// If the focus cannot get to such a row, or an editor or a dialog is open.
    #[track_caller]
    pub fn go_to(&mut self, label: &str) -> &mut Self {
        const MOST_LABELS_SHOWN: usize = 30;
        let glass = self.setup().glass();
        if self.panel().is_editing() || self.outline().dialog.is_some() {
            self.fail(format!(
                "cannot go to {label:?} while an editor or a dialog is open. To answer a question \
                 with yes, use `keys(\"cw enter\")`"
            ));
        }
        let mut labels = Vec::new();
        for event in [Event::Down, Event::Up] {
            let (mut scout, mut seen) = (self.shown.replay(), HashSet::new());
            for presses in 0.. {
                let (outline, _) = scout.look(glass);
                let Some(row) = outline.focused() else { break };
                if row.label == label {
                    return (0..presses).fold(self, |harness, _| harness.press(event));
                }
                if !seen.insert((outline.pages, row.position())) {
                    break;
                }
                if labels.len() < MOST_LABELS_SHOWN && !labels.contains(&row.label) {
                    labels.push(row.label.clone());
                }
                scout.press(event);
            }
        }
        self.fail(format!("the focus cannot get to {label:?}, only to {labels:?}"))
    }

    /// [Goes to](Self::go_to) a row and presses Enter.
    #[track_caller]
    pub fn choose(&mut self, label: &str) -> &mut Self {
        self.go_to(label).press(Event::Enter)
    }

    /// Whether a line of the visible [`text`](Self::text) contains this. Any run of spaces matches
    /// any other, so `"Fan On"` matches a row on every module. A big number counts as its text,
    /// with or without a space before its unit. A stale glass shows nothing.
    #[must_use = "`assert_shows` is the call that fails a test"]
    pub fn shows(&self, text: &str) -> bool {
        let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let lines = self.text() + &self.outline().big_numbers(self.setup().glass()).join("\n");
        let is_there = lines.lines().any(|line| squeezed(line).contains(&squeezed(text)));
        is_there && self.drawn.staleness().is_none()
    }

    /// Asserts that the glass [`shows`](Self::shows) this text.
    #[track_caller]
    pub fn assert_shows(&mut self, text: &str) -> &mut Self {
        self.assert_fresh();
        if !self.shows(text) {
            let lines: Vec<_> = self.text().lines().map(|line| line.trim().to_owned()).collect();
            self.fail(format!("{text:?} is not in the visible text, {lines:?}"));
        }
        self
    }

    /// Asserts that the glass is this text art: see
    /// [`Picture::assert_picture`](crate::Picture::assert_picture).
    #[track_caller]
    pub fn assert_picture(&mut self, art: &str) -> &mut Self {
        self.assert_fresh();
        self.picture().assert_art_of(&format!("the glass of {}", self.setup().module.name), art);
        self
    }

    /// Asserts that the glass is the text art in a file. With the environment variable
    /// `MONOUI_UPDATE=1` it writes the file instead.
    #[track_caller]
    pub fn assert_snapshot(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.assert_fresh();
        self.picture().assert_snapshot(path);
        self
    }

    #[track_caller]
    fn assert_fresh(&self) {
        if let Some(why) = self.drawn.staleness() {
            self.fail(format!("the glass is stale: {why}"));
        }
    }

    #[track_caller]
    fn play_checked(&mut self, script: Result<Script, Error>) -> &mut Self {
        let script = match script {
            Ok(script) => script,
            Err(error) => panic!("{error}"),
        };
        self.play_through(&script);
        if let Some(fault) = self.faults().first() {
            self.fail(format!("the model found a fault: {fault}"));
        }
        self
    }

    #[track_caller]
    fn fail(&self, why: String) -> ! {
        panic!("{}\n{} shows:\n{}", printable(&why), self.setup().module.name, self.picture())
    }
}
