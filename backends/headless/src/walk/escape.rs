//! Whether a screen or a dialog can be left.

use std::collections::{HashSet, VecDeque};

use monoui::Event;

use super::{Spot, Walk};
use crate::script::Word;

/// The keys that would leave a screen, if the product had them.
const LEAVING_KEYS: [Event; 4] = [Event::Back, Event::Left, Event::Hold, Event::Enter];
/// A screen that leaves by itself within this time is no trap.
const PATIENCE_MS: u32 = 10_000;
const MOST_FRAMES: usize = 500;

impl Walk<'_> {
    /// Searches for a run of controls and inputs that leads out, or else tells the observer.
    pub(super) fn try_to_escape(&mut self, start: &Spot) {
        let is_out = |spot: &Spot| match start.has_dialog() {
            true => spot.outline.dialog.is_none() || spot.shape() != start.shape(),
            false => spot.depth() < start.depth(),
        };
        let inputs = || self.inputs.iter().copied().map(Word::Input);
        let mut frames = HashSet::from([start.signature]);
        let mut queue = VecDeque::from([start.clone()]);
        while let Some(spot) = queue.pop_front().filter(|_| frames.len() < MOST_FRAMES) {
            let keys = self.controls.iter().copied().map(Word::Key);
            for word in keys.chain(inputs()) {
                let next = spot.after(word);
                if is_out(&next) {
                    return;
                }
                queue.extend(frames.insert(next.signature).then_some(next));
            }
        }
        if !is_out(&start.after(Word::Wait(PATIENCE_MS))) {
            let leaves = |key: &Event| is_out(&start.after(Word::Key(*key)));
            self.observer.trapped(start, LEAVING_KEYS.into_iter().find(leaves));
        }
    }
}
