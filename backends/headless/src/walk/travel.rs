//! Gets from one moment to the screen and the row of another, which may have another state.

use monoui::Event;

use super::{Moment, Walk};
use crate::script::Word;

impl Walk<'_> {
    /// `None` if this state has no such screen or row.
    pub(super) fn go_to(&mut self, from: Moment, target: &Moment) -> Option<Moment> {
        let mut moment = self.go_to_level(from, target)?;
        for _ in 0..moment.outline.pages.map_or(0, |(_, count)| count) {
            if moment.page() != target.page() {
                moment = self.press(&moment, Event::Right);
            }
        }
        let Some(row) = target.outline.focused() else {
            return (moment.place() == target.place()).then_some(moment);
        };
        // Rows may have come or gone above it, but a list tells only of those in view.
        let first = |moment: &Moment| {
            moment.outline.rows.iter().find(|it| it.site == row.site).map(|it| it.index)
        };
        let is_listed = row.has_siblings && !target.outline.lists.is_empty();
        let moved = || Some(first(&moment)? + row.index - first(target)?);
        let position = (moved().filter(|_| !is_listed).unwrap_or(row.index), row.column);
        let is_below = moment.outline.focused()?.position() < position;
        while moment.outline.focused()?.position() != position {
            moment = self.next_row(&moment, if is_below { Event::Down } else { Event::Up })?;
        }
        let is_there =
            moment.place() == target.place() && moment.outline.focused()?.site == row.site;
        is_there.then_some(moment)
    }

    fn go_to_level(&mut self, mut moment: Moment, target: &Moment) -> Option<Moment> {
        let levels = &target.outline.levels;
        if !moment.outline.levels.starts_with(levels) {
            let way_in = target.trail.way_in()?;
            let outside = self.go_to(moment, &way_in.outside)?;
            moment = self.replay(outside, &way_in.words);
        }
        for _ in 0..self.limits.repeats {
            if moment.depth() <= target.depth() {
                break;
            }
            let left = self.press(&moment, Event::Back);
            // A screen may keep Back for steps of its own.
            let has_moved = |left: &Moment| left.signature != moment.signature && !self.is_spent();
            moment = Some(left).filter(has_moved)?;
            moment = self.dismiss_dialogs(&moment)?;
        }
        (moment.outline.levels == *levels && moment.is_at_rest()).then_some(moment)
    }

    /// Plays words that have been played before, without a look at each step of an edit.
    pub(super) fn replay(&mut self, mut moment: Moment, words: &[Word]) -> Moment {
        for run in words.chunk_by(PartialEq::eq) {
            let is_step = matches!(run[0], Word::Key(event) if event.rise() != 0);
            if is_step && moment.is_editing() && !moment.has_dialog() {
                moment = moment.after_repeated(run[0].clone(), run.len());
                self.look(&moment);
            } else {
                moment = run.iter().fold(moment, |moment, word| self.step(&moment, word.clone()));
            }
        }
        moment
    }
}
