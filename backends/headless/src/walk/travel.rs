//! Gets from one moment to the screen and the row of another, which may have another state.

use monoui::Event;

use super::{Spot, Walk};
use crate::script::Word;

impl Walk<'_> {
    /// `None` if this state has no such screen or row.
    pub(super) fn go_to(&mut self, from: Spot, target: &Spot) -> Option<Spot> {
        let mut spot = self.go_to_level(from, target)?;
        for _ in 0..spot.outline.pages.map_or(0, |(_, count)| count) {
            if spot.page() != target.page() {
                spot = self.press(&spot, Event::Right);
            }
        }
        let Some(row) = target.outline.focused() else {
            return (spot.place() == target.place()).then_some(spot);
        };
        // Rows may have come or gone above it, but a list tells only of those in view.
        let first = |spot: &Spot| {
            spot.outline.rows.iter().find(|it| it.site == row.site).map(|it| it.index)
        };
        let is_listed = row.has_siblings && !target.outline.lists.is_empty();
        let moved = || Some(first(&spot)? + row.index - first(target)?);
        let position = (moved().filter(|_| !is_listed).unwrap_or(row.index), row.column);
        let is_below = spot.outline.focused()?.position() < position;
        while spot.outline.focused()?.position() != position {
            spot = self.next_row(&spot, if is_below { Event::Down } else { Event::Up })?;
        }
        let is_there = spot.place() == target.place() && spot.outline.focused()?.site == row.site;
        is_there.then_some(spot)
    }

    fn go_to_level(&mut self, mut spot: Spot, target: &Spot) -> Option<Spot> {
        let levels = &target.outline.levels;
        if !spot.outline.levels.starts_with(levels) {
            let door = target.trail.door()?;
            let outside = self.go_to(spot, &door.outside)?;
            spot = self.replay(outside, &door.words);
        }
        for _ in 0..self.limits.repeats {
            if spot.depth() <= target.depth() {
                break;
            }
            let left = self.press(&spot, Event::Back);
            // A screen may keep Back for steps of its own.
            let has_moved = |left: &Spot| left.signature != spot.signature && !self.is_spent();
            spot = Some(left).filter(has_moved)?;
            spot = self.dismiss_dialogs(&spot)?;
        }
        (spot.outline.levels == *levels && spot.is_at_rest()).then_some(spot)
    }

    /// Plays words that have been played before, without a look at each step of an edit.
    pub(super) fn replay(&mut self, mut spot: Spot, words: &[Word]) -> Spot {
        for run in words.chunk_by(PartialEq::eq) {
            let is_step = matches!(run[0], Word::Key(event) if event.rise() != 0);
            if is_step && spot.is_editing() && !spot.has_dialog() {
                spot = spot.after_repeated(run[0].clone(), run.len());
                self.look(&spot);
            } else {
                spot = run.iter().fold(spot, |spot, word| self.step(&spot, word.clone()));
            }
        }
        spot
    }
}
