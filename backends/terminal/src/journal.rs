//! All that has been played, in a form that other code can play again.
//!
//! A script counts keys, so a row that is added above would make it lead elsewhere. The journal
//! also has the label that each key left the focus on, and a replay goes to that row.

use std::collections::{BTreeSet, VecDeque};
use std::convert::Infallible;

use monoui::Event;
use monoui_headless::unstable::{Script, Word};
use monoui_headless::{App, Harness};
use serde::{Deserialize, Serialize};

/// How many rows up and down a label is looked for.
const FARTHEST_MOVE: usize = 24;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Journal {
    first_focus: Option<String>,
    steps: Vec<Step>,
}

#[derive(Clone, Serialize, Deserialize)]
enum Step {
    Wait(u32),
    /// Any other word as it is written, and the label that had the focus after it.
    Key(String, Option<String>),
}

pub(crate) struct Replay<S> {
    /// What was played this time.
    pub(crate) journal: Journal,
    /// The words that the application no longer has.
    pub(crate) unknown: BTreeSet<String>,
    /// The state when no row was last being edited.
    pub(crate) confirmed: S,
}

/// The label of the focused row, unless an editor has the keys that would move the focus.
pub(crate) fn focus_of<S: Clone + 'static>(harness: &Harness<S>) -> Option<String> {
    if harness.panel().is_editing() { None } else { harness.focused() }
}

impl Journal {
    pub(crate) fn starting_at<S: Clone + 'static>(harness: &Harness<S>) -> Self {
        Self { first_focus: focus_of(harness), steps: Vec::new() }
    }

    /// Adds a script, with the focus after each of its words that is not a wait.
    pub(crate) fn extend(&mut self, script: &Script, focuses: Vec<Option<String>>) {
        let mut focuses = focuses.into_iter();
        for word in script.words() {
            let is_key = !matches!(word, Word::Wait(_));
            self.push(word, if is_key { focuses.next().flatten() } else { None });
        }
    }

    fn push(&mut self, word: &Word, focus: Option<String>) {
        let fits = |a: u32, b: u32| u64::from(a) + u64::from(b) <= Script::MAX_WAIT_MS;
        match (word, self.steps.last_mut()) {
            (&Word::Wait(ms), Some(Step::Wait(so_far))) if fits(*so_far, ms) => *so_far += ms,
            (&Word::Wait(ms), _) => self.steps.push(Step::Wait(ms)),
            _ => self.steps.push(Step::Key(word.to_string(), focus)),
        }
    }

    /// Each word as it is written.
    pub(crate) fn words(&self) -> impl Iterator<Item = String> {
        self.steps.iter().map(|step| match step {
            Step::Wait(ms) => Word::Wait(*ms).to_string(),
            Step::Key(word, _) => word.clone(),
        })
    }

    /// The language that was chosen last.
    pub(crate) fn language<S>(&self, app: &App<S>) -> Option<&'static str> {
        self.words().filter_map(|it| app.language_named(it.strip_prefix("lang:")?).ok()).last()
    }

    /// Plays it on modules that have just been powered on. The first one finds the way.
    pub(crate) fn replay<S: Clone + 'static>(
        &self,
        app: &App<S>,
        harnesses: &mut [Harness<S>],
    ) -> Replay<S> {
        let (words, unknown) = self.parse(app);
        let (first, others) = harnesses.split_first_mut().expect("a preview has a module");
        let (mut journal, mut confirmed) = (Self::starting_at(first), first.state().clone());
        let mut missing = BTreeSet::new();
        journal.steer(first, self.first_focus.as_deref(), &mut missing);
        let mut ahead: VecDeque<_> = words.iter().collect();
        for script in scripts(words.iter().map(|(word, _)| word)) {
            let mut keys = 0;
            let Ok(()) = first.play(&script, |harness, progress| {
                if std::mem::replace(&mut keys, progress.keys) < progress.keys {
                    // The waits before this key are over too.
                    while let Some((word, focus)) = ahead.pop_front() {
                        if !matches!(word, Word::Wait(_)) {
                            journal.push(word, focus_of(harness));
                            journal.steer(harness, *focus, &mut missing);
                            break;
                        }
                        journal.push(word, None);
                    }
                }
                if !harness.panel().is_editing() {
                    confirmed = harness.state().clone();
                }
                Ok::<_, Infallible>(())
            });
        }
        ahead.into_iter().for_each(|(wait, _)| journal.push(wait, None));

        for script in scripts(journal.parse(app).0.iter().map(|(word, _)| word)) {
            for harness in others.iter_mut() {
                let Ok(()) = harness.play(&script, |_, _| Ok::<_, Infallible>(()));
            }
        }
        Replay { journal, unknown, confirmed }
    }

    /// The words that the application knows, each with its focus, and those that it does not.
    fn parse<S>(&self, app: &App<S>) -> (Vec<(Word, Option<&str>)>, BTreeSet<String>) {
        let (mut words, mut unknown) = (Vec::new(), BTreeSet::new());
        for step in &self.steps {
            match step {
                Step::Wait(ms) => words.push((Word::Wait(*ms), None)),
                Step::Key(text, focus) => match Script::parse(text, app) {
                    Ok(it) => words.extend(it.words().map(|it| (it.clone(), focus.as_deref()))),
                    Err(_) => _ = unknown.insert(text.clone()),
                },
            }
        }
        (words, unknown)
    }

    /// Moves the focus to the row with this label, if it is near. Otherwise the row has probably
    /// been renamed, and the count of keys is right.
    fn steer<'a, S: Clone + 'static>(
        &mut self,
        harness: &mut Harness<S>,
        label: Option<&'a str>,
        missing: &mut BTreeSet<(&'a str, String)>,
    ) {
        let Some((label, found)) = label.zip(focus_of(harness)) else { return };
        if label == found || missing.contains(&(label, found.clone())) {
            return;
        }
        match way_to(harness, label) {
            Some((key, times)) => {
                // These keys are not a place that the user chose, so a later replay passes them by.
                self.forget_last_focus();
                for left in (0..times).rev() {
                    harness.press(key);
                    self.push(&Word::Key(key), (left == 0).then(|| label.into()));
                }
            }
            None => _ = missing.insert((label, found)),
        }
    }

    fn forget_last_focus(&mut self) {
        match self.steps.last_mut() {
            Some(Step::Key(_, focus)) => *focus = None,
            _ => self.first_focus = None,
        }
    }
}

/// The key that leads to this label and how often, as found on copies of the application.
fn way_to<S: Clone + 'static>(harness: &Harness<S>, label: &str) -> Option<(Event, usize)> {
    let copy = |key| Some((key, harness.moved_to(harness.setup()).ok()?));
    let mut scouts = [copy(Event::Down)?, copy(Event::Up)?];
    (1..=FARTHEST_MOVE).find_map(|times| {
        scouts.iter_mut().find_map(|(key, scout)| {
            (focus_of(scout.press(*key)).as_deref() == Some(label)).then_some((*key, times))
        })
    })
}

/// The words in as few scripts as hold them, for a journal has no limit.
fn scripts<'a>(words: impl Iterator<Item = &'a Word>) -> Vec<Script> {
    let mut scripts: Vec<Script> = Vec::new();
    for word in words {
        if scripts.last_mut().is_none_or(|last| last.push(word.clone()).is_err()) {
            let mut next = Script::default();
            scripts.extend(next.push(word.clone()).ok().map(|()| next));
        }
    }
    scripts
}
