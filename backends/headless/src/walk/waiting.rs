//! What happens without a key: time, and the simulated inputs.

use super::{Moment, Walk};
use crate::outline::Row;
use crate::script::Word;

pub(super) const HOUR_MS: u32 = 3_600_000;
/// How long a user waits for a screen that offers nothing to do.
pub(super) const PATIENCE_MS: u32 = 10_000;
/// How long the rest of the product gets to react, or two ticks where those take longer.
const REACTION_MS: u32 = 1000;
/// Waits, one after the other, that make a minute.
const MINUTE_MS: [u32; 3] = [1000, 9000, 50_000];

impl Walk<'_> {
    /// Operates each input twice, at once and a minute apart, and waits for an hour.
    pub(super) fn try_inputs_and_waits(&mut self, start: &Moment) {
        for name in self.inputs.clone() {
            let once = self.step(start, Word::Input(name));
            let twice = self.step(&once, Word::Input(name));
            self.note_change(once.clone());
            self.note_change(twice);
            if once.device.feels_time() {
                let held = self.wait(once, MINUTE_MS);
                let released = self.step(&held, Word::Input(name));
                self.note_change(released);
            }
        }
        self.wait(start.clone(), MINUTE_MS.into_iter().chain([HOUR_MS - 60_000]));
    }

    /// The end of each wait gets a tour.
    fn wait(&mut self, mut moment: Moment, waits_ms: impl IntoIterator<Item = u32>) -> Moment {
        for ms in waits_ms {
            if moment.device.feels_time() {
                moment = self.step(&moment, Word::Wait(ms));
                self.note_change(moment.clone());
            }
        }
        moment
    }

    /// The moments soon after this one at which ticks have brought other rows, a dialog or another
    /// screen.
    pub(super) fn sequels(&mut self, start: &Moment) -> Vec<Moment> {
        let mut sequels = Vec::new();
        let Some(period_ms) = start.device.tick_period_ms().filter(|&ms| ms <= HOUR_MS) else {
            return sequels;
        };
        let mut moment = start.clone();
        for (turn, ms) in
            [period_ms, period_ms.max(REACTION_MS), PATIENCE_MS].into_iter().enumerate()
        {
            let outline = &moment.outline;
            let is_idle_menu =
                outline.title.is_some() && !outline.rows.iter().any(Row::is_operable);
            if moment.place() != start.place() || turn == 2 && !is_idle_menu {
                break;
            }
            let later = self.step(&moment, Word::Wait(ms));
            if later.composition() != moment.composition() {
                sequels.push(later.clone());
            }
            moment = later;
        }
        sequels
    }
}
