//! What a walk has found, and what it could not reach.

use std::collections::{HashMap, HashSet};

use monoui::Event;

use super::{Moment, hash, wording};
use crate::Unreached;
use crate::outline::Row;
use crate::script::Script;

#[derive(Debug, Default)]
pub(crate) struct Atlas {
    /// In the order in which they were found. The first is the first screen.
    pub(crate) screens: Vec<Screen>,
    pub(crate) dialogs: Vec<Message>,
    /// The keys that are heard on every screen.
    pub(crate) hotkeys: Vec<Event>,
    /// How many different frames there were.
    pub(crate) frames: usize,
    /// The index in `screens` of each [scene](Moment::scene).
    places: HashMap<u64, usize>,
    /// For each [place](Moment::place), the first of its scenes that was found.
    first_scenes: HashMap<u64, u64>,
    missed: Vec<Unreached>,
    /// The rows that have not opened so far, each with its [key](Moment::key_of).
    closed: Vec<(u64, Unreached)>,
    hidden: Vec<Hidden>,
}

/// One screen, one page of it, or one of several scenes that the application shows there.
#[derive(Debug)]
pub(crate) struct Screen {
    pub(crate) place: u64,
    pub(crate) path: Vec<String>,
    pub(crate) title: Option<String>,
    /// The words that lead to it from power-on.
    pub(crate) script: Script,
    pub(crate) entries: Vec<KnownRow>,
    /// The keys that it takes for itself, and the place that each opens.
    pub(crate) keys: Vec<(Event, Option<u64>)>,
}

/// A dialog that came up.
#[derive(Debug)]
pub(crate) struct Message {
    pub(crate) name: String,
    pub(crate) text: String,
    /// The words that lead to it from power-on.
    pub(crate) script: Script,
}

/// One row, as it was when it was first seen.
#[derive(Debug)]
pub(crate) struct KnownRow {
    key: u64,
    pub(crate) row: Row,
    /// It is not there at power-on.
    pub(crate) is_conditional: bool,
    pub(crate) was_enabled: bool,
    /// The values that operating it gave, in order.
    pub(crate) results: Vec<String>,
    pub(crate) opens: Option<u64>,
}

/// A dialog, a screen or a list's rows, which only the application's own code brings up.
#[derive(Debug)]
struct Hidden {
    key: u64,
    path: Vec<String>,
    name: String,
    was_shown: bool,
}

impl Atlas {
    pub(super) fn add_screen(&mut self, moment: &Moment, is_pristine: bool) {
        for event in &moment.outline.hotkeys {
            if !self.hotkeys.contains(event) {
                self.hotkeys.push(*event);
            }
        }
        let place = moment.scene();
        let is_variant = *self.first_scenes.entry(moment.place()).or_insert(place) != place;
        let is_conditional = !is_pristine && (!is_variant || self.places.contains_key(&place));
        let index = *self.places.entry(place).or_insert_with(|| {
            let heading = moment.outline.texts.iter().min_by_key(|(area, _)| (area.y(), area.x()));
            let heading = heading.map(|(_, text)| text.trim().to_owned());
            let name = moment.outline.title.clone().or(heading).filter(|_| is_variant);
            self.screens.push(Screen {
                place,
                path: moment.path().into_iter().chain(name).collect(),
                title: moment.outline.title.clone(),
                script: moment.history.script(),
                entries: Vec::new(),
                keys: moment.outline.listens.iter().map(|&event| (event, None)).collect(),
            });
            self.screens.len() - 1
        });
        let screen = &mut self.screens[index];
        let mut previous = None;
        for row in &moment.outline.rows {
            let key = moment.key_of(row);
            // Most rows come right after the one before, as they did.
            let next = previous.map_or(row.index as usize, |previous| previous + 1);
            let known = screen.find(key, row, next);
            let at = known.unwrap_or_else(|| {
                let above =
                    screen.entries.iter().take_while(|it| it.row.position() <= row.position());
                let at = previous.map_or_else(|| above.count(), |previous| previous + 1);
                let entry = KnownRow {
                    key,
                    row: row.clone(),
                    is_conditional,
                    was_enabled: false,
                    results: Vec::new(),
                    opens: None,
                };
                screen.entries.insert(at, entry);
                at
            });
            screen.entries[at].was_enabled |= row.enabled;
            previous = Some(at);
        }
    }

    /// Adds a row that is new or newly enabled, since a list brings its rows into view one by one.
    pub(super) fn add_row(&mut self, moment: &Moment, row: &Row, is_pristine: bool) {
        if self.entry(moment, row).is_none_or(|entry| row.enabled && !entry.was_enabled) {
            self.add_screen(moment, is_pristine);
        }
    }

    pub(super) fn add_dialog(&mut self, moment: &Moment) {
        if let Some((dialog, name)) =
            moment.outline.dialog.as_ref().zip(moment.outline.dialog_name())
        {
            let (text, script) = (dialog.text.clone(), moment.history.script());
            self.dialogs.push(Message { name: name.into(), text, script });
        }
    }

    pub(super) fn add_result(&mut self, moment: &Moment, row: &Row, result: &Moment) {
        let Some(entry) = self.entry(moment, row) else { return };
        match result.outline.focused() {
            _ if result.depth() > 0 && result.path().len() > moment.path().len() => {
                entry.opens = Some(result.scene());
            }
            Some(after) if after.site == row.site => {
                entry.results.push(format!("{}{}", after.value, after.unit))
            }
            _ => {}
        }
    }

    pub(super) fn link(&mut self, moment: &Moment, row: &Row, inside: &Moment) {
        let key = moment.key_of(row);
        self.closed.retain(|(closed, _)| *closed != key);
        if let Some(entry) = self.entry(moment, row) {
            entry.opens = Some(inside.scene());
        }
    }

    pub(super) fn link_key(&mut self, moment: &Moment, event: Event, inside: &Moment) {
        if let Some(screen) = self.screen(moment) {
            screen.keys.retain(|(known, _)| *known != event);
            screen.keys.push((event, Some(inside.scene())));
        }
    }

    fn screen(&mut self, moment: &Moment) -> Option<&mut Screen> {
        self.screens.get_mut(*self.places.get(&moment.scene())?)
    }

    fn entry(&mut self, moment: &Moment, row: &Row) -> Option<&mut KnownRow> {
        let key = moment.key_of(row);
        let screen = self.screen(moment)?;
        let at = screen.find(key, row, row.index as usize)?;
        screen.entries.get_mut(at)
    }

    pub(super) fn note_hidden(&mut self, moment: &Moment) {
        let outline = &moment.outline;
        let shown = outline.dialog.iter().map(|dialog| (dialog.site, &dialog.title, true));
        let dormant = outline.dormant_dialogs.iter().map(|(site, title)| (*site, title, false));
        let dialogs = shown.chain(dormant).map(|(site, title, is_shown)| match title.as_str() {
            "" => (hash(("dialog", site)), "a dialog without a title".into(), is_shown),
            title => (hash(wording(title)), format!("the dialog \"{title}\""), is_shown),
        });
        // A menu with no other item is reported as a whole.
        let has_items = outline.rows.iter().any(Row::is_item);
        let lists = outline.lists.iter().filter(|_| has_items);
        let lists =
            lists.map(|&(site, rows)| (hash(("list", site)), "a list's row".into(), rows > 0));
        let screens = outline.screens_for.iter();
        let screens =
            screens.map(|&(key, is_open)| (hash(key), format!("the screen {key}"), is_open));
        for (key, name, was_shown) in dialogs.chain(lists).chain(screens) {
            match self.hidden.iter_mut().find(|hidden| hidden.key == key) {
                Some(hidden) => hidden.was_shown |= was_shown,
                None => self.hidden.push(Hidden { key, path: moment.path(), name, was_shown }),
            }
        }
    }

    pub(super) fn miss(&mut self, path: Vec<String>, what: String) {
        let missed = Unreached::new(path, what);
        if !self.missed.contains(&missed) {
            self.missed.push(missed);
        }
    }

    /// Notes a row that did not open. It is taken off again if it opens in another state.
    pub(super) fn miss_row(&mut self, moment: &Moment, row: &Row, why: &str) {
        let path = moment.path().into_iter().chain([row.label.clone()]).collect();
        self.closed.push((moment.key_of(row), Unreached::new(path, why.into())));
    }

    pub(crate) fn unreached(&self) -> Vec<Unreached> {
        const HINT: &str = "add a state with `App::starting_state`";
        let mut unreached: Vec<_> = self.closed.iter().map(|(_, it)| it.clone()).collect();
        // A row may be disabled in only one of its scenes, as a wizard's Back is in the first.
        let entries = self.screens.iter().flat_map(|screen| &screen.entries);
        let enabled: HashSet<_> = entries.filter(|it| it.was_enabled).map(|it| it.key).collect();
        let is_always_disabled =
            |it: &&KnownRow| it.row.is_operable() && !enabled.contains(&it.key);
        for screen in &self.screens {
            if screen.title.is_some() && !screen.entries.iter().any(|it| it.row.is_item()) {
                let detail =
                    "the menu is always empty; fill it with `App::tick` or `App::starting_state`";
                unreached.push(Unreached::new(screen.path.clone(), detail.into()));
            }
            for entry in screen.entries.iter().filter(is_always_disabled) {
                let path = screen.path.iter().chain([&entry.row.label]).cloned().collect();
                unreached.push(Unreached::new(path, format!("it is always disabled; {HINT}")));
            }
        }
        for Hidden { path, name, .. } in self.hidden.iter().filter(|hidden| !hidden.was_shown) {
            unreached.push(Unreached::new(path.clone(), format!("{name} never comes up; {HINT}")));
        }
        unreached.extend(self.missed.iter().cloned());
        unreached
    }
}

impl Screen {
    /// The index of a row's entry, which is most likely `guess`.
    fn find(&self, key: u64, row: &Row, guess: usize) -> Option<usize> {
        let is_at_guess = self.entries.get(guess).is_some_and(|entry| entry.key == key);
        is_at_guess.then_some(guess).or_else(|| self.entries.iter().position(|it| it.is(key, row)))
    }
}

impl KnownRow {
    /// Whether this is that row. The key alone cannot tell: that of a row in a loop changes when
    /// another appears above it.
    fn is(&self, key: u64, row: &Row) -> bool {
        self.key == key || (self.row.site, &self.row.label) == (row.site, &row.label)
    }
}
