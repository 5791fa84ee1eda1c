//! A moment of the walk: a copy of the application, and how it got there.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use monoui::Event;
use monoui::inspect::{Glass, RowKind};

use crate::device::{Device, Frame};
use crate::outline::{Dialog, Outline, Row};
use crate::script::{Script, Word};

#[derive(Clone)]
pub(crate) struct Spot {
    pub(crate) device: Device,
    /// The frame that the outline describes.
    pub(crate) frame: Frame,
    /// From power-on to here.
    pub(crate) script: Script,
    pub(crate) outline: Rc<Outline>,
    /// Equal where the picture and all the rows are.
    pub(crate) signature: u64,
    glass: Glass,
    /// The language to keep to, even where a key chooses another.
    language: Option<&'static str>,
    /// One for each open level, the first screen included.
    trail: Vec<Level>,
}

#[derive(Clone, Default)]
struct Level {
    key: u64,
    /// The names of the rows and screens that lead to it.
    path: Rc<[String]>,
    title: Option<String>,
}

pub(crate) fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A text without what counts and ticks in it.
pub(crate) fn wording(text: &str) -> String {
    text.chars().filter(|it| !it.is_ascii_digit() && !"+-#".contains(*it)).collect()
}

impl Spot {
    pub(crate) fn first(device: Device, glass: Glass, language: Option<&'static str>) -> Self {
        let mut spot = Self {
            frame: device.next_frame(),
            device,
            script: Script::default(),
            outline: Rc::default(),
            signature: 0,
            glass,
            language,
            trail: vec![Level::default()],
        };
        spot.draw();
        if let Some(code) = language {
            spot.play(Word::Language(code));
        }
        spot.trail.resize(spot.depth() + 1, Level::default());
        spot
    }

    pub(crate) fn depth(&self) -> usize {
        self.device.panel.depth()
    }

    pub(crate) fn is_editing(&self) -> bool {
        self.device.panel.is_editing()
    }

    /// A dialog that is not the question of a row.
    pub(crate) fn has_dialog(&self) -> bool {
        let is_asking = self.outline.focused().is_some_and(|row| row.kind == RowKind::Question);
        self.outline.dialog.is_some() && !is_asking
    }

    pub(crate) fn has_own_dialog(&self) -> bool {
        self.has_dialog() && self.outline.dialog.as_ref().is_some_and(Dialog::is_own)
    }

    fn level(&self) -> &Level {
        &self.trail[self.trail.len() - 1]
    }

    /// Which screen this is, and which page of it.
    pub(crate) fn place(&self) -> u64 {
        hash((self.level().key, self.page()))
    }

    pub(crate) fn page(&self) -> u8 {
        self.outline.pages.map_or(0, |(current, _)| current)
    }

    /// The names of the rows, screens and pages that lead here.
    pub(crate) fn path(&self) -> Vec<String> {
        let mut path = self.level().path.to_vec();
        path.extend((self.page() > 0).then(|| format!("page {}", self.page() + 1)));
        path
    }

    /// Which row this is, on any visit.
    pub(crate) fn key_of(&self, row: &Row) -> u64 {
        let siblings = self.outline.rows.iter().filter(|other| other.site == row.site).count();
        let index = if siblings > 1 { row.position() } else { (0, 0) };
        hash((self.place(), row.site, index, wording(&row.label)))
    }

    /// Equal for one screen whatever its numbers are.
    pub(crate) fn shape(&self) -> u64 {
        let Outline { rows, texts, dialog, listens, .. } = &*self.outline;
        if self.has_own_dialog() {
            return hash((self.outline.dialog_name().map(wording), listens));
        }
        let words: Vec<_> = match (dialog, rows.is_empty()) {
            (Some(dialog), _) => vec![wording(&dialog.title), wording(&dialog.text)],
            (None, true) => texts.iter().map(|(_, text)| wording(text)).collect(),
            (None, false) => vec![self.outline.title.as_deref().map(wording).unwrap_or_default()],
        };
        hash((words, listens))
    }

    /// Equal for one screen with the same rows, whatever their values are.
    pub(crate) fn make_up(&self) -> u64 {
        let rows = self.outline.rows.iter().map(|it| (it.site, wording(&it.label), it.enabled));
        hash((self.place(), self.shape(), rows.collect::<Vec<_>>()))
    }

    pub(crate) fn after(&self, word: Word) -> Self {
        let mut next = self.clone();
        let mut may_change = false;
        if let Word::Key(event) = word {
            let is_hotkey = self.outline.hotkeys.contains(&event);
            if self.device.panel.is_dimmed() && !is_hotkey {
                // This one only wakes the panel.
                next.play(word.clone());
            }
            let is_heard = is_hotkey || self.outline.listens.contains(&event);
            may_change = event == Event::Enter || self.is_editing() || is_heard;
        }
        next.play(word.clone());
        if let Some(code) = self.language.filter(|_| may_change || matches!(word, Word::State(_))) {
            let mut kept = next.clone();
            kept.play(Word::Language(code));
            if kept.signature != next.signature {
                next = kept;
            }
        }
        next.follow(self, &word);
        next
    }

    fn play(&mut self, word: Word) {
        // A walk stays far within the limits of a script.
        let _ = self.script.push(word.clone());
        let script = std::mem::take(&mut self.script);
        let witness = Witness(&script);
        match word {
            Word::Wait(ms) => self.device.pass_unseen(ms),
            word => self.device.apply(&word),
        }
        self.draw();
        drop(witness);
        self.script = script;
    }

    /// Drawing scrolls, so it is done after each word, as it is when the script is played.
    fn draw(&mut self) {
        self.frame = self.device.next_frame();
        let (outline, digests) = self.device.look(self.glass);
        let rows = outline.rows.iter().map(|it| (&it.label, &it.value, it.enabled, it.focused));
        let rows: Vec<_> = rows.collect();
        self.signature = hash((digests, rows, &outline.listens, self.depth(), self.is_editing()));
        self.outline = Rc::new(outline);
    }

    /// Brings the trail up to date.
    fn follow(&mut self, before: &Self, word: &Word) {
        let levels = self.depth() + 1;
        self.trail.truncate(levels);
        let row = before.outline.focused().filter(|_| match word {
            Word::Key(event) => *event == Event::Enter && !before.outline.listens.contains(event),
            _ => false,
        });
        let has_title = self.outline.dialog.is_none();
        // `Ui::open` can lead to another screen that lies no deeper.
        let has_jumped = levels > 1
            && has_title
            && row.is_some_and(|row| row.kind != RowKind::Back)
            && self.level().title != self.outline.title;
        if self.trail.len() < levels || has_jumped {
            let title = self.outline.title.clone().filter(|title| !title.is_empty());
            let (key, name) = match row {
                Some(row) if has_jumped && self.trail.len() == levels => {
                    (hash((row.site, wording(&row.label))), row.label.clone())
                }
                Some(row) => (before.key_of(row), row.label.clone()),
                // How long it took makes no other screen of it.
                None if matches!(word, Word::Wait(_)) => {
                    (hash((&title, &self.outline.screens_for)), title.unwrap_or("wait".into()))
                }
                None => {
                    (hash((before.place(), word.to_string())), title.unwrap_or(word.to_string()))
                }
            };
            let path = before.path().into_iter().chain([name]).collect();
            self.trail.truncate(levels - 1);
            self.trail.resize(levels, Level { key, path, title: None });
        }
        if has_title {
            self.trail[levels - 1].title.clone_from(&self.outline.title);
        }
    }
}

/// Tells how to reproduce a panic of the application.
struct Witness<'a>(&'a Script);

impl Drop for Witness<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("The walk led to this panic with --keys \"{}\"", self.0);
        }
    }
}
