//! A walk with real events over all that an application shows on one glass, in one language.
//!
//! A *tour* goes through every screen of one state and changes nothing. Each thing that it finds
//! for the first time and that can change the state is done on a copy, and the changed state gets a
//! tour too. So the walk sees what any one change does anywhere, and follows changes that reveal
//! further rows, but does not try every combination.

mod atlas;
mod changes;
mod dialogs;
mod editors;
mod escape;
mod history;
mod moment;
mod repeats;
mod tour;
mod trail;
mod travel;
mod waiting;
mod widest;

use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;
use std::rc::Rc;

pub(crate) use atlas::{Atlas, KnownRow, Screen};
pub(crate) use moment::{Moment, hash, wording};
use monoui::Event;
use monoui::inspect::Glass;

use self::changes::{Change, Tour};
use crate::app::ChangeKind;
use crate::device::Device;
use crate::script::Word;
use crate::{App, Limits};

/// What the walk tells whoever checks it.
pub(crate) trait Observer {
    /// A frame that it has not shown before.
    fn see(&mut self, _moment: &Moment) {}

    /// The state may have changed between these two moments of one screen.
    fn compare(&mut self, _before: &Moment, _after: &Moment) {}

    /// The product's controls do not lead out of this screen or dialog. Another key may.
    fn trapped(&mut self, _moment: &Moment, _other_key: Option<Event>) {}
}

impl Observer for () {}

struct Walk<'a> {
    inputs: Vec<&'static str>,
    controls: &'static [Event],
    pins: &'a [&'static str],
    limits: Limits,
    observer: &'a mut dyn Observer,
    atlas: Atlas,
    changes: VecDeque<Change>,
    tour: Rc<Tour>,
    /// The words that give each setting its widest value.
    widest: HashMap<u64, Vec<Word>>,
    /// A hash of each frame that the observer has been shown.
    seen: HashSet<u64>,
    /// A hash of each task that has been done, so that it is done only once.
    done: HashSet<u64>,
    frames: usize,
    /// Whether the state of this tour is still that of power-on.
    is_pristine: bool,
    /// This tour goes through all the rows of a screen, even if the first look as they did.
    is_thorough: bool,
}

pub(crate) fn walk<S: Clone + 'static>(
    app: &App<S>,
    (glass, language): (Glass, Option<&'static str>),
    limits: Limits,
    observer: &mut dyn Observer,
) -> Atlas {
    let mut walk = Walk {
        inputs: app.names(ChangeKind::Input).collect(),
        controls: app.controls,
        pins: &app.pins,
        limits,
        observer,
        atlas: Atlas::default(),
        changes: VecDeque::new(),
        tour: Rc::default(),
        widest: HashMap::new(),
        seen: HashSet::new(),
        done: HashSet::new(),
        frames: 0,
        is_pristine: true,
        is_thorough: false,
    };
    let states: Vec<_> = app.names(ChangeKind::State).collect();
    walk.run(Moment::first(Device::new(app), glass, language), &states);
    walk.atlas
}

impl Walk<'_> {
    fn run(&mut self, first: Moment, states: &[&'static str]) {
        self.look(&first);
        self.tour(&first);
        self.is_pristine = false;
        self.try_inputs_and_waits(&first);
        for name in states {
            let start = self.step(&first, Word::State(name));
            self.note_change(start.clone());
            self.try_inputs_and_waits(&start);
        }
        self.tour_changes();
        let widest = self.widen(first);
        self.note_change(widest);
        self.tour_changes();
        if self.is_spent() {
            let what = format!("what comes after {} frames", self.limits.frames);
            self.miss_past_limit(Vec::new(), &what, "frames");
        }
        self.atlas.frames = self.seen.len();
    }

    fn is_spent(&self) -> bool {
        self.frames >= self.limits.frames
    }

    fn miss_past_limit(&mut self, path: Vec<String>, what: &str, limit: &str) {
        self.atlas.miss(path, format!("{what}; see `Limits::with_{limit}`"));
    }

    fn is_first_time(&mut self, task: impl Hash) -> bool {
        self.done.insert(hash(task))
    }

    fn mark_done(&mut self, task: impl Hash) {
        self.done.insert(hash(task));
    }

    fn has_done(&self, task: impl Hash) -> bool {
        self.done.contains(&hash(task))
    }

    fn press(&mut self, moment: &Moment, event: Event) -> Moment {
        self.step(moment, Word::Key(event))
    }

    fn step(&mut self, moment: &Moment, word: Word) -> Moment {
        let only_moves = |event| event != Event::Enter && !moment.outline.hears(event);
        let is_move = matches!(word, Word::Key(event) if only_moves(event));
        let next = moment.after(word);
        self.look(&next);
        // An edit counts as one change, from before it to after it.
        let before =
            if moment.is_editing() && !next.is_editing() { moment.last_rest() } else { moment };
        let is_same_screen =
            before.place() == next.place() && before.has_dialog() == next.has_dialog();
        if !is_move && !next.is_editing() && is_same_screen {
            self.observer.compare(before, &next);
        }
        next
    }

    fn look(&mut self, moment: &Moment) {
        self.frames += 1;
        if self.seen.insert(moment.signature ^ moment.place()) {
            self.atlas.note_hidden(moment);
            self.observer.see(moment);
        }
    }
}
