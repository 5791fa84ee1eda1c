//! Does the same thing again and again, as a user does with the Next of a wizard.

use std::collections::HashSet;

use monoui::inspect::RowKind;
use monoui::{Event, Turn};

use super::{Moment, Walk};
use crate::script::Word;

/// The state cannot be compared, so only this many repeats with nothing new tell that it is done.
const QUIET_REPEATS: usize = 12;

/// Follows one thing that is repeated, and says when to stop.
pub(super) struct Repeats {
    frames: HashSet<u64>,
    words: HashSet<u64>,
    quiet: usize,
    most: usize,
}

impl Repeats {
    pub(super) fn new(start: &Moment, most: usize) -> Self {
        let (frames, words) = (HashSet::from([start.signature]), HashSet::from([start.words()]));
        Self { frames, words, quiet: 0, most }
    }

    /// Takes what a repeat led to. Returns whether that has new words, and not only new numbers.
    pub(super) fn note(&mut self, moment: &Moment) -> bool {
        self.quiet = if self.frames.insert(moment.signature) { 0 } else { self.quiet + 1 };
        self.words.insert(moment.words())
    }

    pub(super) fn is_over(&self) -> bool {
        self.quiet >= QUIET_REPEATS || self.is_at_limit()
    }

    pub(super) fn is_at_limit(&self) -> bool {
        self.frames.len() > self.most.saturating_add(1)
    }
}

impl Walk<'_> {
    /// Follows the focused action, or a key that the screen takes, from where doing it once led.
    pub(super) fn repeat(&mut self, start: &Moment, event: Event, first: Moment) {
        let is_key = start.outline.hears(event);
        let (mut repeats, mut result, mut last) =
            (Repeats::new(start, self.limits.repeats), first, None);
        repeats.note(&result);
        while !repeats.is_over() && !self.is_spent() {
            let Some(next) = self.once_more(start, event, &result) else { break };
            result = next;
            last = Some(result.clone());
            if repeats.note(&result) {
                self.note_batchable(start, result.clone());
                last = None;
            }
        }
        // It may adjust a value, whose end is what needs the most room.
        last.into_iter().for_each(|last| self.note_batchable(start, last));
        if repeats.is_at_limit() && !self.spin_to_end(start, event, result) {
            let row = start.outline.focused().filter(|_| !is_key).map(|row| row.label.clone());
            let what = format!("what follows `{}*{}`", Word::Key(event), self.limits.repeats);
            self.miss_past_limit(start.path().into_iter().chain(row).collect(), &what, "repeats");
        }
    }

    /// Takes the value of `Ui::adjust` the rest of the way with a fast knob. Returns whether it got
    /// there.
    fn spin_to_end(&mut self, start: &Moment, event: Event, mut result: Moment) -> bool {
        let turn = match event {
            Event::Up if start.outline.adjusts => Turn::CLOCKWISE,
            Event::Down if start.outline.adjusts => Turn::COUNTER_CLOCKWISE,
            _ => return false,
        };
        let mut repeats = Repeats::new(&result, self.limits.repeats);
        while !repeats.is_over() && result.outline.adjusts {
            result = self.press(&result, Event::Turn(turn.with_speed(Turn::MAX_SPEED)));
            repeats.note(&result);
        }
        let has_arrived = !repeats.is_at_limit() && result.outline.adjusts;
        self.note_batchable(start, result);
        has_arrived
    }

    /// Does it once more, from where the last time led. `None` if it can no longer be done.
    fn once_more(&mut self, start: &Moment, event: Event, result: &Moment) -> Option<Moment> {
        let settled = self.agree(result)?;
        if start.outline.hears(event) {
            let is_heard = settled.place() == start.place() && settled.outline.hears(event);
            return is_heard.then(|| self.press(&settled, event));
        }
        let there = self.go_to(settled, start)?;
        let pressed = self.press(&there, Event::Enter);
        Some(match there.outline.focused()?.kind {
            RowKind::Question if pressed.is_editing() => self.say_yes(&pressed),
            _ => pressed,
        })
    }
}
