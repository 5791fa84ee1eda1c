//! What a walk has found, and what it could not reach.

use monoui::Event;

use super::{Spot, hash, wording};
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
    missed: Vec<Unreached>,
    closed: Vec<(u64, Unreached)>,
    hidden: Vec<Hidden>,
}

/// One screen, or one page of it.
#[derive(Debug)]
pub(crate) struct Screen {
    pub(crate) place: u64,
    pub(crate) path: Vec<String>,
    pub(crate) title: Option<String>,
    /// Leads to it.
    pub(crate) script: Script,
    pub(crate) entries: Vec<Entry>,
    /// The keys that it takes for itself, and the place that each opens.
    pub(crate) keys: Vec<(Event, Option<u64>)>,
}

/// A dialog that came up.
#[derive(Debug)]
pub(crate) struct Message {
    pub(crate) name: String,
    pub(crate) text: String,
    /// Leads to it.
    pub(crate) script: Script,
}

/// One row, as it was when it was first seen.
#[derive(Debug)]
pub(crate) struct Entry {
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
    pub(super) fn knows(&self, spot: &Spot) -> bool {
        let place = spot.place();
        self.screens.iter().any(|screen| screen.place == place && !screen.entries.is_empty())
    }

    pub(super) fn add_screen(&mut self, spot: &Spot, is_pristine: bool) {
        for event in &spot.outline.hotkeys {
            if !self.hotkeys.contains(event) {
                self.hotkeys.push(*event);
            }
        }
        let place = spot.place();
        let known = self.screens.iter().position(|screen| screen.place == place);
        let index = known.unwrap_or_else(|| {
            self.screens.push(Screen {
                place,
                path: spot.path(),
                title: spot.outline.title.clone(),
                script: spot.script.clone(),
                entries: Vec::new(),
                keys: spot.outline.listens.iter().map(|&event| (event, None)).collect(),
            });
            self.screens.len() - 1
        });
        let screen = &mut self.screens[index];
        let mut previous = None;
        for row in &spot.outline.rows {
            let key = spot.key_of(row);
            let known = screen.entries.iter().position(|entry| entry.is(key, row));
            let at = known.unwrap_or_else(|| {
                let above =
                    screen.entries.iter().take_while(|it| it.row.position() <= row.position());
                let at = previous.map_or_else(|| above.count(), |previous| previous + 1);
                let entry = Entry {
                    key,
                    row: row.clone(),
                    is_conditional: !is_pristine,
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

    pub(super) fn add_dialog(&mut self, spot: &Spot) {
        if let Some((dialog, name)) = spot.outline.dialog.as_ref().zip(spot.outline.dialog_name()) {
            let (text, script) = (dialog.text.clone(), spot.script.clone());
            self.dialogs.push(Message { name: name.into(), text, script });
        }
    }

    pub(super) fn add_result(&mut self, spot: &Spot, row: &Row, result: &Spot) {
        let Some(entry) = self.entry(spot, row) else { return };
        match result.outline.focused() {
            _ if result.depth() > 0 && result.path().len() > spot.path().len() => {
                entry.opens = Some(result.place());
            }
            Some(after) if after.site == row.site => entry.results.push(after.value.clone()),
            _ => {}
        }
    }

    pub(super) fn link(&mut self, spot: &Spot, row: &Row, inside: &Spot) {
        let key = spot.key_of(row);
        self.closed.retain(|(closed, _)| *closed != key);
        if let Some(entry) = self.entry(spot, row) {
            entry.opens = Some(inside.place());
        }
    }

    pub(super) fn link_key(&mut self, spot: &Spot, event: Event, inside: &Spot) {
        if let Some(screen) = self.screen(spot) {
            screen.keys.retain(|(known, _)| *known != event);
            screen.keys.push((event, Some(inside.place())));
        }
    }

    fn screen(&mut self, spot: &Spot) -> Option<&mut Screen> {
        let place = spot.place();
        self.screens.iter_mut().find(|screen| screen.place == place)
    }

    fn entry(&mut self, spot: &Spot, row: &Row) -> Option<&mut Entry> {
        let key = spot.key_of(row);
        self.screen(spot)?.entries.iter_mut().find(|entry| entry.is(key, row))
    }

    pub(super) fn note_hidden(&mut self, spot: &Spot) {
        let outline = &spot.outline;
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
            lists.map(|&(site, has_rows)| (hash(("list", site)), "a list's row".into(), has_rows));
        let screens = outline.screens_for.iter();
        let screens =
            screens.map(|&(key, is_open)| (hash(key), format!("the screen {key}"), is_open));
        for (key, name, was_shown) in dialogs.chain(lists).chain(screens) {
            match self.hidden.iter_mut().find(|hidden| hidden.key == key) {
                Some(hidden) => hidden.was_shown |= was_shown,
                None => self.hidden.push(Hidden { key, path: spot.path(), name, was_shown }),
            }
        }
    }

    pub(super) fn miss(&mut self, path: Vec<String>, what: String) {
        let missed = Unreached::new(path, what);
        if !self.missed.contains(&missed) {
            self.missed.push(missed);
        }
    }

    /// A row that did not open. It may yet in another state.
    pub(super) fn miss_row(&mut self, spot: &Spot, row: &Row, why: &str) {
        let path = spot.path().into_iter().chain([row.label.clone()]).collect();
        self.closed.push((spot.key_of(row), Unreached::new(path, why.into())));
    }

    pub(crate) fn unreached(&self) -> Vec<Unreached> {
        const HINT: &str = "add a state with `App::starting_state`";
        let mut unreached: Vec<_> = self.closed.iter().map(|(_, it)| it.clone()).collect();
        for screen in &self.screens {
            if screen.title.is_some() && !screen.entries.iter().any(|it| it.row.is_item()) {
                let detail =
                    "the menu is always empty; fill it with `App::tick` or `App::starting_state`";
                unreached.push(Unreached::new(screen.path.clone(), detail.into()));
            }
            for entry in screen.entries.iter().filter(|it| !it.was_enabled && it.row.is_operable())
            {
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

impl Entry {
    /// The rows of a loop move when one appears above them, and their keys with them.
    fn is(&self, key: u64, row: &Row) -> bool {
        self.key == key || (self.row.site, &self.row.label) == (row.site, &row.label)
    }
}
