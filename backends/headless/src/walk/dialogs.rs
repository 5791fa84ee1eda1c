//! Reading a dialog, and getting past it.

use std::iter::{repeat_n, successors};

use monoui::Event;

use super::repeats::Repeats;
use super::waiting::HOUR_MS;
use super::{Moment, Walk};
use crate::script::Word;

/// A long dialog turns to its next part this often.
const TURN_MS: u32 = 2048;

/// Whether the dialog of `start` no longer has the glass.
pub(super) fn has_ended(start: &Moment, later: &Moment) -> bool {
    if start.has_own_dialog() {
        // Its words may change as a job goes on.
        return !later.has_own_dialog() || later.outline.listens != start.outline.listens;
    }
    later.outline.dialog.is_none() || later.shape() != start.shape()
}

impl Walk<'_> {
    /// Answers each dialog that is up with OK or No, or sits it out. The other answers get tours of
    /// their own.
    pub(super) fn dismiss_dialogs(&mut self, moment: &Moment) -> Option<Moment> {
        self.get_past_dialogs(moment, false)
    }

    /// The same with Yes for an answer.
    pub(super) fn agree(&mut self, moment: &Moment) -> Option<Moment> {
        self.get_past_dialogs(moment, true)
    }

    fn get_past_dialogs(&mut self, start: &Moment, agrees: bool) -> Option<Moment> {
        if !start.has_dialog() {
            return Some(start.clone());
        }
        let (mut moment, mut repeats) = (start.clone(), Repeats::new(start, self.limits.repeats));
        while !repeats.is_over() {
            let is_first = self.is_first_time(("dialog", moment.shape()));
            if is_first {
                self.atlas.add_dialog(&moment);
            }
            moment = match moment.has_own_dialog() {
                true => self.sit_out(&moment, is_first)?,
                false => self.answer(&moment, is_first, agrees),
            };
            if !moment.has_dialog() {
                return Some(moment);
            }
            repeats.note(&moment);
        }
        if repeats.is_at_limit() {
            let what = format!("what follows {} dialogs in a row", self.limits.repeats);
            self.miss_past_limit(moment.path(), &what, "repeats");
        }
        None
    }

    /// Waits until a dialog that shows a part at a time has shown them all.
    pub(super) fn read_dialog(&mut self, moment: &Moment) {
        let Some(dialog) = &moment.outline.dialog else { return };
        let letters = |text: &str| text.split_whitespace().collect::<String>();
        let (text, shown) = (letters(&dialog.text), letters(&moment.outline.lines().concat()));
        // No module shows fewer than four letters at a time, and the title and buttons get turns.
        let turns = if shown.contains(&text) { 2 } else { text.len() / 4 + 4 };
        (0..turns).fold(moment.clone(), |moment, _| self.step(&moment, Word::Wait(TURN_MS)));
    }

    fn answer(&mut self, moment: &Moment, is_first: bool, agrees: bool) -> Moment {
        let is_question = moment.outline.dialog.as_ref().is_some_and(|dialog| dialog.is_question);
        if is_first {
            self.read_dialog(moment);
            self.try_to_escape(moment);
        }
        if is_first && is_question {
            let answered = self.say_yes(moment);
            self.note_change(answered.clone());
            // Yes may bring up the same question again, about the next thing.
            let last = answered.has_dialog().then(|| self.agree(&answered)).flatten();
            last.into_iter().for_each(|last| self.note_change(last));
        }
        if agrees && is_question { self.say_yes(moment) } else { self.press(moment, Event::Enter) }
    }

    pub(super) fn say_yes(&mut self, question: &Moment) -> Moment {
        let yes = self.press(question, Event::Right);
        self.press(&yes, Event::Enter)
    }

    /// An application's own dialog ends with time, by a key, or by what only the firmware does. So
    /// one that no key ends is no trap.
    fn sit_out(&mut self, moment: &Moment, is_first: bool) -> Option<Moment> {
        if is_first {
            for &event in &moment.outline.listens {
                let last = self.press_until_it_ends(moment, event);
                self.note_change(last);
            }
        }
        let end = self.wait_until_it_ends(moment, is_first).or_else(|| {
            let out =
                self.way_out(moment, self.controls).or_else(|| self.leave_by_other_key(moment));
            out.inspect(|out| self.look(out))
        });
        if end.is_none() && is_first {
            let name = moment.outline.dialog_name().unwrap_or_default();
            let what = format!("what follows the dialog \"{name}\"; end it in `App::tick`");
            self.atlas.miss(moment.path(), what);
        }
        end
    }

    /// A dialog that waits for a key that the product lacks is a trap.
    fn leave_by_other_key(&mut self, moment: &Moment) -> Option<Moment> {
        let mut keys = moment.outline.listens.iter();
        let (key, out) = keys.find_map(|&key| Some((key, self.way_out(moment, &[key])?)))?;
        self.observer.trapped(moment, Some(key));
        Some(out)
    }

    fn press_until_it_ends(&mut self, start: &Moment, event: Event) -> Moment {
        let (mut moment, mut repeats) = (start.clone(), Repeats::new(start, self.limits.repeats));
        while !has_ended(start, &moment) && !repeats.is_over() {
            moment = self.press(&moment, event);
            repeats.note(&moment);
        }
        if repeats.is_at_limit() {
            let what =
                format!("what follows `{}*{}` in a dialog", Word::Key(event), self.limits.repeats);
            self.miss_past_limit(moment.path(), &what, "repeats");
        }
        moment
    }

    /// Waits for up to an hour. For a new dialog it begins tick by tick, so as to see the greatest
    /// numbers of a job.
    fn wait_until_it_ends(&mut self, start: &Moment, is_first: bool) -> Option<Moment> {
        let vain_wait = ("timeless", start.shape());
        if !start.device.feels_time() || self.has_done(vain_wait) {
            return None;
        }
        let step_ms = start.device.tick_period_ms().unwrap_or(1000);
        let ticks = repeat_n(step_ms, if is_first { self.limits.repeats } else { 0 });
        let (mut moment, mut left_ms) = (start.clone(), HOUR_MS);
        for ms in ticks.chain(successors(Some(step_ms), |ms| ms.checked_mul(2))) {
            let ms = ms.min(left_ms);
            (moment, left_ms) = (self.step(&moment, Word::Wait(ms)), left_ms - ms);
            if has_ended(start, &moment) {
                return Some(moment);
            } else if left_ms == 0 {
                break;
            }
        }
        self.mark_done(vain_wait);
        None
    }
}
