//! A walk with real events over all that an application shows on one glass, in one language.
//!
//! A *tour* goes through every screen of one state and changes nothing. Each thing that it finds
//! for the first time and that can change the state is done on a copy, and that copy gets a tour of
//! its own. So the walk sees what any one change does anywhere, and follows changes that reveal
//! further rows, but does not try every combination.

mod atlas;
mod dialogs;
mod editors;
mod escape;
mod spot;
mod tour;
mod waiting;
mod widest;

use std::collections::{HashSet, VecDeque};

pub(crate) use atlas::{Atlas, Entry, Screen};
use monoui::Event;
use monoui::inspect::Glass;
pub(crate) use spot::{Spot, hash, wording};

use crate::App;
use crate::app::ChangeKind;
use crate::device::Device;
use crate::script::Word;

/// After so many frames the walk gives up, and says so.
const MOST_FRAMES: usize = 300_000;

/// What the walk tells whoever checks it.
pub(crate) trait Observer {
    /// A frame that it has not shown before.
    fn see(&mut self, _spot: &Spot) {}

    /// The product's controls do not lead out of this screen or dialog. Another key may.
    fn trapped(&mut self, _spot: &Spot, _other_key: Option<Event>) {}
}

impl Observer for () {}

struct Walk<'a> {
    inputs: Vec<&'static str>,
    controls: &'static [Event],
    pins: &'a [&'static str],
    observer: &'a mut dyn Observer,
    atlas: Atlas,
    /// The states that wait for their tour.
    changed: VecDeque<Spot>,
    seen: HashSet<u64>,
    /// What has been done, of all that is done only once.
    done: HashSet<u64>,
    frames: usize,
    /// Whether the state of this tour is still that of power-on.
    is_pristine: bool,
}

pub(crate) fn walk<S: Clone + 'static>(
    app: &App<S>,
    glass: Glass,
    language: Option<&'static str>,
    observer: &mut dyn Observer,
) -> Atlas {
    let mut walk = Walk {
        inputs: app.names(ChangeKind::Input).collect(),
        controls: app.controls,
        pins: &app.pins,
        observer,
        atlas: Atlas::default(),
        changed: VecDeque::new(),
        seen: HashSet::new(),
        done: HashSet::new(),
        frames: 0,
        is_pristine: true,
    };
    let states: Vec<_> = app.names(ChangeKind::State).collect();
    walk.run(Spot::first(Device::new(app), glass, language), &states);
    walk.atlas
}

impl Walk<'_> {
    fn run(&mut self, first: Spot, states: &[&'static str]) {
        self.look(&first);
        self.tour(&first);
        self.is_pristine = false;
        self.disturb(&first);
        for name in states {
            let start = self.step(&first, Word::State(name));
            self.changed.push_back(start.clone());
            self.disturb(&start);
        }
        self.tour_changes();
        let widest = self.widen(first);
        self.changed.push_back(widest);
        self.tour_changes();
        if self.is_spent() {
            self.atlas.miss(Vec::new(), format!("the walk stopped after {MOST_FRAMES} frames"));
        }
        self.atlas.frames = self.seen.len();
    }

    fn tour_changes(&mut self) {
        while let Some(spot) = self.changed.pop_front().filter(|_| !self.is_spent()) {
            self.tour_change(&spot);
            for later in self.sequels(&spot) {
                self.tour_change(&later);
            }
        }
    }

    fn tour_change(&mut self, spot: &Spot) {
        let Some(spot) = self.dismiss_dialogs(spot) else { return };
        // Where the change led comes first, since Home may never lead there.
        let is_home = spot.depth() == 0 && spot.page() == 0;
        if is_home || !self.atlas.knows(&spot) {
            self.tour(&spot);
        }
        if spot.depth() > 1 {
            // What a screen asks as it closes may be gone with the menu around it.
            let left = self.press(&spot, Event::Back);
            self.dismiss_dialogs(&left);
        }
        if !is_home {
            let home = self.press(&spot, Event::Home);
            self.tour(&home);
        }
    }

    fn is_spent(&self) -> bool {
        self.frames >= MOST_FRAMES
    }

    fn is_first_time(&mut self, deed: impl std::hash::Hash) -> bool {
        self.done.insert(hash(deed))
    }

    fn press(&mut self, spot: &Spot, event: Event) -> Spot {
        self.step(spot, Word::Key(event))
    }

    fn step(&mut self, spot: &Spot, word: Word) -> Spot {
        let next = spot.after(word);
        self.look(&next);
        next
    }

    fn look(&mut self, spot: &Spot) {
        self.frames += 1;
        if self.seen.insert(hash((spot.place(), spot.signature))) {
            self.atlas.note_hidden(spot);
            self.observer.see(spot);
        }
    }
}
