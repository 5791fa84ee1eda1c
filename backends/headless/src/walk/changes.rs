//! Looks at every screen again after each change of the state.
//!
//! One look for each change would take time with the square of the settings. So the changes that
//! leave their own screen as it was are made in a few batches, each of which gets one look.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use monoui::Event;

use super::editors::value;
use super::{Moment, Walk};
use crate::outline::Row;

/// Tours of so many rows in all are quick, so a small application gets more batches than its limit,
/// up to one for each change.
const ROWS_TO_SPARE: usize = 2000;

/// A state that waits for its tour.
pub(super) struct Change {
    result: Moment,
    /// Where it was made from, if it can be made again in another state.
    origin: Option<Origin>,
}

#[derive(Clone)]
pub(super) struct Origin {
    moment: Moment,
    tour: Rc<Tour>,
}

/// The tour in which a change was found.
#[derive(Default)]
pub(super) struct Tour {
    number: usize,
    places: RefCell<HashSet<u64>>,
    rows: Cell<usize>,
}

impl Tour {
    pub(super) fn note_page(&self, moment: &Moment) {
        self.places.borrow_mut().insert(moment.place());
        let rows = moment.outline.lists.iter().map(|list| list.1).sum::<usize>();
        self.rows.set(self.rows.get() + rows + moment.outline.rows.len() + 1);
    }
}

/// A change that can be made again in another state, and so can share a tour with others.
#[derive(Clone)]
struct Batchable {
    origin: Origin,
    result: Moment,
}

impl Walk<'_> {
    /// Notes a change that gets a tour of its own.
    pub(super) fn note_change(&mut self, result: Moment) {
        self.changes.push_back(Change { result, origin: None });
    }

    /// Notes a change that keys made from this moment. It may share a tour with others.
    pub(super) fn note_batchable(&mut self, moment: &Moment, result: Moment) {
        let origin = Origin { moment: moment.clone(), tour: self.tour.clone() };
        self.changes.push_back(Change { result, origin: Some(origin) });
    }

    pub(super) fn tour_changes(&mut self) {
        while !self.changes.is_empty() && !self.is_spent() {
            let mut pools: BTreeMap<_, Vec<Batchable>> = BTreeMap::new();
            while let Some(Change { result, origin }) = self.changes.pop_front() {
                match origin.filter(|origin| self.leaves_nothing_new(&origin.moment, &result)) {
                    Some(origin) => {
                        // An action such as a reset would undo the settings of its batch.
                        let row = origin.moment.outline.focused();
                        let is_action = row.is_some_and(Row::is_action);
                        let pool = pools.entry((origin.tour.number, is_action));
                        pool.or_default().push(Batchable { origin, result });
                    }
                    None => _ = self.tour_with_sequels(&result),
                }
            }
            for ((_, is_action), changes) in pools {
                self.is_thorough =
                    !is_action || self.tours_to_spare(&changes) >= self.limits.batches;
                self.tour_in_batches(&changes);
            }
            self.is_thorough = false;
        }
    }

    /// Looks at where a change has led. Returns whether a tour has found those rows there before.
    fn leaves_nothing_new(&mut self, origin: &Moment, result: &Moment) -> bool {
        let Some(result) = self.dismiss_dialogs(result) else { return false };
        let is_known = self.has_done(("composition", result.composition()));
        if is_known && result.place() != origin.place() && result.depth() >= origin.depth().max(1) {
            // It may show another item of a list, which the next in its batch would replace.
            self.tour(&result);
        }
        is_known
    }

    fn tours_to_spare(&self, changes: &[Batchable]) -> usize {
        ROWS_TO_SPARE / changes[0].origin.tour.rows.get().max(1)
    }

    fn tour_in_batches(&mut self, changes: &[Batchable]) {
        // The values of one setting come in a row, and must not share a batch.
        let is_same_row =
            |one: &Batchable, other: &Batchable| one.origin.moment.is(&other.origin.moment);
        let most_values = changes.chunk_by(is_same_row).map(<[_]>::len).max().unwrap_or(1);
        let wanted = self.limits.batches.max(most_values).max(self.tours_to_spare(changes));
        let count = wanted.min(changes.len());
        for first in 0..count {
            self.tour_batch(&Vec::from_iter(changes[first..].iter().step_by(count).cloned()));
        }
    }

    fn tour_batch(&mut self, changes: &[Batchable]) {
        let mut state = changes[0].result.clone();
        for change in &changes[1..] {
            match self.do_again(&state, change) {
                Some(next) => state = next,
                None => self.note_change(change.result.clone()),
            }
        }
        let tour = self.tour_with_sequels(&state);
        // One change may have hidden the screen on which another shows.
        let has_lost_screens =
            !changes[0].origin.tour.places.borrow().is_subset(&tour.places.borrow());
        if has_lost_screens && changes.len() > 1 {
            let (first, second) = changes.split_at(changes.len() / 2);
            self.tour_batch(first);
            self.tour_batch(second);
        }
    }

    /// Makes a change again in another state. `None` unless it gives the same place and value.
    fn do_again(
        &mut self,
        state: &Moment,
        Batchable { origin, result }: &Batchable,
    ) -> Option<Moment> {
        let state = self.dismiss_dialogs(state).filter(|_| !self.is_spent())?;
        let there = self.go_to(state, &origin.moment)?;
        let next = self.replay(there, &result.history.since(&origin.moment.history));
        (next.place() == result.place() && value(&next) == value(result)).then_some(next)
    }

    fn tour_with_sequels(&mut self, moment: &Moment) -> Rc<Tour> {
        let tour = self.tour_change(moment);
        for later in self.sequels(moment) {
            self.tour_change(&later);
        }
        tour
    }

    fn tour_change(&mut self, moment: &Moment) -> Rc<Tour> {
        self.tour = Rc::new(Tour { number: self.tour.number + 1, ..Tour::default() });
        let moment = (!self.is_spent()).then(|| self.dismiss_dialogs(moment)).flatten();
        let Some(moment) = moment else { return self.tour.clone() };
        // Where the change led comes first, since Home may never lead there.
        let is_home = moment.depth() == 0 && moment.page() == 0;
        if is_home || !self.has_done(("composition", moment.composition())) {
            self.tour(&moment);
        }
        if moment.depth() > 1 {
            // What a screen asks as it closes may be gone with the menu around it.
            let left = self.press(&moment, Event::Back);
            self.dismiss_dialogs(&left);
        }
        if !is_home {
            let home = self.press(&moment, Event::Home);
            self.tour(&home);
        }
        self.tour.clone()
    }
}
