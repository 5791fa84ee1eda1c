//! A moment of the walk: a copy of the application, and how it got there.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

use monoui::Event;
use monoui::inspect::{Glass, RowKind};

use super::history::History;
use super::trail::Trail;
use crate::device::Device;
use crate::outline::{Dialog, Outline, Row};
use crate::script::Word;
use crate::staleness::Bands;

/// A moment never changes, so its clones share their data.
#[derive(Clone)]
pub(crate) struct Moment(Rc<MomentData>);

pub(crate) struct MomentData {
    pub(crate) device: Device,
    /// The frame that the outline describes.
    pub(crate) bands: Bands,
    pub(crate) history: History,
    pub(crate) outline: Outline,
    /// A hash that is equal for two moments with the same picture and the same rows.
    pub(crate) signature: u64,
    glass: Glass,
    /// The language to keep to, even where a key chooses another.
    language: Option<&'static str>,
    pub(super) trail: Trail,
    /// During an edit or a dialog, the last moment without one.
    rest: Option<Moment>,
}

impl Deref for Moment {
    type Target = MomentData;

    fn deref(&self) -> &MomentData {
        &self.0
    }
}

pub(crate) fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A text without its digits, signs and `#`s, so that it stays the same as its numbers change.
pub(crate) fn wording(text: &str) -> String {
    text.chars().filter(|it| !matches!(it, '0'..='9' | '+' | '-' | '#')).collect()
}

impl MomentData {
    /// Plays words and then draws once. Only drawing scrolls, so a word that moves the focus has to
    /// be the last.
    fn played(&self, words: impl IntoIterator<Item = Word>) -> Self {
        let (mut device, mut reporter) = (self.device.clone(), PanicReporter(self.history.clone()));
        for word in words {
            reporter.0.push(word.clone());
            match word {
                Word::Wait(ms) => device.pass_unseen(ms),
                word => device.apply(&word),
            }
        }
        Self::drawn(device, reporter.0.clone(), self.glass, self.language)
    }

    fn drawn(
        mut device: Device,
        history: History,
        glass: Glass,
        language: Option<&'static str>,
    ) -> Self {
        let frame = device.next_frame();
        let (outline, digests) = device.look(glass);
        let mut hasher = DefaultHasher::new();
        for row in &outline.rows {
            (&row.label, &row.value, row.enabled, row.focused).hash(&mut hasher);
        }
        let (depth, is_editing) = (device.panel.depth(), device.panel.is_editing());
        (digests, &outline.listens, depth, is_editing).hash(&mut hasher);
        let (bands, signature) = (Bands::new(frame, glass, digests), hasher.finish());
        let trail = Trail::default();
        Self { device, bands, history, outline, signature, glass, language, trail, rest: None }
    }
}

impl Moment {
    pub(crate) fn first(device: Device, glass: Glass, language: Option<&'static str>) -> Self {
        let first = MomentData::drawn(device, History::default(), glass, language);
        Self(Rc::new(match language {
            Some(code) => first.played([Word::Language(code)]),
            None => first,
        }))
    }

    pub(crate) fn after(&self, word: Word) -> Self {
        self.after_repeated(word, 1)
    }

    /// Only the last of the repeats is drawn, which is right within an edit.
    pub(super) fn after_repeated(&self, word: Word, times: usize) -> Self {
        let (mut wakes, mut may_change) = (false, matches!(word, Word::State(_)));
        if let Word::Key(event) = word {
            let is_hotkey = self.outline.hotkeys.contains(&event);
            wakes = self.device.panel.is_dimmed() && !is_hotkey;
            may_change = event == Event::Enter || self.is_editing() || self.outline.hears(event);
        }
        // The first key on a dimmed panel only wakes it, so that key is pressed once more.
        let awake = wakes.then(|| self.played([word.clone()]));
        let mut next =
            awake.as_ref().unwrap_or(self).played(std::iter::repeat_n(word.clone(), times));
        if let Some(code) = self.language.filter(|_| may_change) {
            let kept = next.played([Word::Language(code)]);
            if kept.signature != next.signature {
                next = kept;
            }
        }
        let mut next = Self(Rc::new(next));
        let trail = Trail::followed(self, &word, &next);
        let rest = (!next.is_at_rest()).then(|| self.last_rest().clone());
        let moment = Rc::get_mut(&mut next.0).expect("it has not been shared yet");
        (moment.trail, moment.rest) = (trail, rest);
        next
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    pub(crate) fn depth(&self) -> usize {
        self.device.panel.depth()
    }

    pub(crate) fn is_editing(&self) -> bool {
        self.device.panel.is_editing()
    }

    pub(super) fn is_at_rest(&self) -> bool {
        !self.is_editing() && !self.has_dialog()
    }

    pub(super) fn last_rest(&self) -> &Self {
        self.rest.as_ref().unwrap_or(self)
    }

    /// A dialog that is not the question of a row.
    pub(crate) fn has_dialog(&self) -> bool {
        let is_asking = || self.outline.focused().is_some_and(|row| row.kind == RowKind::Question);
        self.outline.dialog.is_some() && !is_asking()
    }

    pub(crate) fn has_own_dialog(&self) -> bool {
        self.has_dialog() && self.outline.dialog.as_ref().is_some_and(Dialog::is_own)
    }

    /// Which screen this is, and which page of it.
    pub(crate) fn place(&self) -> u64 {
        hash((self.outline.levels.last(), self.page()))
    }

    /// Like the place, but a screen without a menu is also known by its first control. So each step
    /// of a wizard is a scene of its own, although the panel sees one screen.
    pub(super) fn scene(&self) -> u64 {
        let first = self.outline.rows.first().filter(|_| self.outline.title.is_none());
        first.map_or(self.place(), |row| hash((self.place(), row.site)))
    }

    pub(crate) fn page(&self) -> u8 {
        self.outline.pages.map_or(0, |(current, _)| current)
    }

    /// The names of the rows, screens and pages that lead here.
    pub(crate) fn path(&self) -> Vec<String> {
        self.trail.path(self.page())
    }

    /// Which row this is, on any visit.
    pub(crate) fn key_of(&self, row: &Row) -> u64 {
        let position = if row.has_siblings { row.position() } else { (0, 0) };
        hash((self.place(), row.site, position, wording(&row.label)))
    }

    /// A hash that is equal for one screen or dialog, whatever its numbers are.
    pub(crate) fn shape(&self) -> u64 {
        let Outline { rows, dialog, listens, title, .. } = &self.outline;
        if self.has_own_dialog() {
            return hash((self.outline.dialog_name().map(wording), listens));
        }
        let words = match (dialog, rows.is_empty()) {
            (Some(dialog), _) => hash((wording(&dialog.title), wording(&dialog.text))),
            (None, true) => self.words(),
            (None, false) => hash(title.as_deref().map(wording).unwrap_or_default()),
        };
        hash((words, listens))
    }

    /// A hash that is equal where the glass has the same words, whatever its numbers are.
    pub(super) fn words(&self) -> u64 {
        hash(Vec::from_iter(self.outline.texts.iter().map(|(_, text)| wording(text))))
    }

    /// A hash that is equal for one screen with the same rows, whatever their values are.
    pub(crate) fn composition(&self) -> u64 {
        let rows = self.outline.rows.iter().map(|it| (it.site, wording(&it.label), it.enabled));
        hash((self.place(), self.shape(), rows.collect::<Vec<_>>()))
    }
}

/// If a panic of the application drops it, it prints the keys that reproduce that panic.
struct PanicReporter(History);

impl Drop for PanicReporter {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("The walk led to this panic with --keys \"{}\"", self.0.script());
        }
    }
}
