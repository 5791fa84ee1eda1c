//! Whether a screen or a dialog can be left.

use std::collections::{HashSet, VecDeque};

use monoui::Event;

use super::dialogs::has_ended;
use super::waiting::PATIENCE_MS;
use super::{Moment, Walk};
use crate::script::Word;

/// The keys that would leave a screen, if the product had them.
const LEAVING_KEYS: [Event; 4] = [Event::Back, Event::Left, Event::Hold, Event::Enter];
const MOST_FRAMES: usize = 500;

fn is_out(start: &Moment, moment: &Moment) -> bool {
    if start.has_dialog() { has_ended(start, moment) } else { moment.depth() < start.depth() }
}

impl Walk<'_> {
    /// Tells the observer unless the controls, the inputs or a short wait lead out.
    pub(super) fn try_to_escape(&mut self, start: &Moment) {
        let leaves = |word| is_out(start, &start.after(word));
        if self.way_out(start, self.controls).is_none() && !leaves(Word::Wait(PATIENCE_MS)) {
            let other_key = LEAVING_KEYS.into_iter().find(|&key| leaves(Word::Key(key)));
            self.observer.trapped(start, other_key);
        }
    }

    /// Searches for a run of these keys and the inputs that leads out, and returns where it ends.
    pub(super) fn way_out(&self, start: &Moment, keys: &[Event]) -> Option<Moment> {
        let mut frames = HashSet::from([start.signature]);
        let mut queue = VecDeque::from([start.clone()]);
        while let Some(moment) = queue.pop_front().filter(|_| frames.len() < MOST_FRAMES) {
            let inputs = self.inputs.iter().copied().map(Word::Input);
            for word in keys.iter().copied().map(Word::Key).chain(inputs) {
                let next = moment.after(word);
                if is_out(start, &next) {
                    return Some(next);
                }
                queue.extend(frames.insert(next.signature).then_some(next));
            }
        }
        None
    }
}
