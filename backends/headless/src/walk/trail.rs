//! The open submenus and screens of a moment of the walk: their names, and how each was opened.

use std::rc::Rc;

use monoui::Event;

use super::Moment;
use crate::script::Word;

/// The innermost comes last.
#[derive(Clone, Default)]
pub(super) struct Trail(Vec<Level>);

#[derive(Clone)]
struct Level {
    /// `None` for one that code has only passed through on its way further in.
    name: Option<Rc<str>>,
    /// The page from which it was opened.
    outer_page: u8,
    way_in: Option<Rc<WayIn>>,
}

/// These words led from that moment into a level, or into one behind it.
pub(super) struct WayIn {
    pub(super) outside: Moment,
    pub(super) words: Vec<Word>,
}

impl Trail {
    /// The names of the rows, screens and pages that lead here.
    pub(super) fn path(&self, innermost_page: u8) -> Vec<String> {
        let page = |page: u8| (page > 0).then(|| format!("page {}", page + 1));
        let names =
            |level: &Level| [page(level.outer_page), level.name.as_deref().map(String::from)];
        self.0.iter().flat_map(names).chain([page(innermost_page)]).flatten().collect()
    }

    pub(super) fn way_in(&self) -> Option<&WayIn> {
        self.0.last()?.way_in.as_deref()
    }

    /// The trail of `now`, to which a word has led from `before`.
    pub(super) fn followed(before: &Moment, word: &Word, now: &Moment) -> Self {
        let levels = &now.outline.levels;
        let kept = levels.iter().zip(&before.outline.levels).take_while(|(new, old)| new == old);
        let mut trail = Vec::from_iter(before.trail.0.iter().take(kept.count()).cloned());
        let title = now.outline.title.as_deref().filter(|title| !title.is_empty());
        let mut name = title.map(Rc::from);
        if trail.len() < levels.len() {
            let outside = before.last_rest().clone();
            let way_in = WayIn { words: now.history.since(&outside.history), outside };
            let outer_page = if trail.len() == before.depth() { before.page() } else { 0 };
            let first = Level { name: None, outer_page, way_in: Some(Rc::new(way_in)) };
            trail.push(first.clone());
            trail.resize(levels.len(), Level { outer_page: 0, ..first });
            let is_chosen = *word == Word::Key(Event::Enter) && !before.outline.hears(Event::Enter);
            let row = before.outline.focused().filter(|row| is_chosen && !row.label.is_empty());
            let key =
                || if matches!(word, Word::Wait(_)) { "wait".into() } else { word.to_string() };
            name = row.map(|row| row.label.as_str().into()).or(name).or_else(|| Some(key().into()));
        }
        if let Some(innermost @ Level { name: None, .. }) = trail.last_mut() {
            innermost.name = name;
        }
        Self(trail)
    }
}
