//! A memory card with folders of profiles, of which only one folder is in RAM.

use monoui::heapless::Vec;

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) name: &'static str,
    pub(super) contents: Contents,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Contents {
    Folder(&'static [Entry]),
    Profile { centivolts: u16, milliamps: u16 },
}

const fn folder(name: &'static str, entries: &'static [Entry]) -> Entry {
    Entry { name, contents: Contents::Folder(entries) }
}

const fn profile(name: &'static str, centivolts: u16, milliamps: u16) -> Entry {
    Entry { name, contents: Contents::Profile { centivolts, milliamps } }
}

/// What a real supply would read from its card.
const CARD: Entry = folder(
    "Profiles",
    &[
        profile("USB", 500, 500),
        profile("Car", 1380, 5000),
        folder(
            "Logic",
            &[profile("Core", 180, 300), profile("CMOS", 330, 500), profile("TTL", 500, 1000)],
        ),
        folder(
            "Batteries for charging",
            &[
                profile("Lead acid", 1440, 2000),
                folder("Lithium", &[profile("1 cell", 420, 1000), profile("4 cells", 1680, 1000)]),
            ],
        ),
    ],
);

#[derive(Clone, Debug, Default)]
pub(super) struct Folder {
    /// The place of each folder on the way here, in the folder around it.
    path: Vec<usize, 4>,
    name: &'static str,
    entries: Vec<Entry, 8>,
}

impl Folder {
    pub(super) fn name(&self) -> &'static str {
        self.name
    }

    pub(super) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub(super) fn is_root(&self) -> bool {
        self.path.is_empty()
    }

    pub(super) fn open_root(&mut self) {
        self.path.clear();
        self.read();
    }

    pub(super) fn enter(&mut self, index: usize) {
        if self.path.push(index).is_ok() {
            self.read();
        }
    }

    /// Goes up, and returns the place of the folder that was left.
    pub(super) fn leave(&mut self) -> usize {
        let index = self.path.pop().unwrap_or(0);
        self.read();
        index
    }

    fn read(&mut self) {
        let inside = |entry: &Entry| match entry.contents {
            Contents::Folder(entries) => entries,
            Contents::Profile { .. } => &[],
        };
        let here = self.path.iter().fold(&CARD, |at, &index| inside(at).get(index).unwrap_or(at));
        self.name = here.name;
        self.entries = inside(here).iter().copied().take(self.entries.capacity()).collect();
    }
}
