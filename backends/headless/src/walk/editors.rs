//! Taking each kind of row through its values.

use std::collections::HashSet;

use monoui::inspect::RowKind;
use monoui::{Event, Number};

use super::{Moment, Walk};
use crate::outline::{Row, Span};
use crate::script::{SPIN_DOWN, SPIN_UP, Word};

/// A longer range is crossed with a spinning knob, which takes no more detents than this.
const MOST_STEPS: u32 = 64;
/// More than any editor has digits, and more Enters than any needs to end.
const MOST_DIGITS: usize = 14;
/// More than any text holds.
const MOST_LETTERS: usize = 256;
const LOCKOUT_TURN_MS: u32 = 2000;

/// The value of the focused row.
pub(super) fn value(moment: &Moment) -> &str {
    moment.outline.focused().map_or("", |row| &row.value)
}

/// A number without its point.
fn digits(text: &str) -> Option<i64> {
    text.replace('.', "").parse().ok()
}

impl Walk<'_> {
    /// The states that the focused row can lead to: each option, and the ends of each range.
    pub(super) fn operate(&mut self, moment: &Moment, row: &Row) -> Vec<Moment> {
        let open = self.press(moment, Event::Enter);
        if !open.is_editing() {
            return vec![open];
        }
        let drafts = match (row.kind, row.range) {
            (RowKind::Question, _) => {
                self.read_dialog(&open);
                vec![self.press(&open, Event::Right)]
            }
            (RowKind::Number, Some(span)) => self.ends(&open, span),
            (RowKind::Tuner, Some(span)) => self.ends(&open, Span { steps: 0, ..span }),
            (RowKind::Custom, _) => self.custom_values(&open),
            (RowKind::Choice, _) => self.options(&open, row.options.len()),
            (RowKind::MultipleChoice, _) => self.selections(&open, &row.options),
            (RowKind::Fields, _) => self.fields(&open),
            (RowKind::Text, _) => vec![self.longest_text(&open)],
            _ => Vec::new(),
        };
        let mut values = HashSet::new();
        let mut results: Vec<_> = drafts.into_iter().map(|draft| self.confirm(draft)).collect();
        results.retain(|result| values.insert(result.signature));
        results
    }

    fn confirm(&mut self, mut moment: Moment) -> Moment {
        for _ in 0..MOST_DIGITS {
            if moment.is_editing() && !moment.has_dialog() {
                moment = self.press(&moment, Event::Enter);
            }
        }
        moment
    }

    fn ends(&mut self, open: &Moment, span: Span) -> Vec<Moment> {
        let events = match span.steps {
            ..MOST_STEPS => [Event::Down, Event::Up],
            _ => [SPIN_DOWN, SPIN_UP],
        };
        let ends = [span.min, span.max].into_iter().zip(events);
        ends.map(|(end, event)| self.reach(open, span, end, event)).collect()
    }

    /// Steps a number to one end of its range. It looks at each of the first steps, and then takes
    /// the rest at once.
    fn reach(&mut self, open: &Moment, span: Span, end: Number, event: Event) -> Moment {
        let distance =
            |moment: &Moment| Some(digits(value(moment))?.abs_diff(digits(&end.text())?));
        let mut moment = open.clone();
        for _ in 0..=MOST_STEPS {
            if distance(&moment) == Some(0) {
                return moment;
            }
            let next = self.press(&moment, event);
            if std::mem::replace(&mut moment, next).signature == moment.signature {
                return moment;
            }
        }
        let step = digits(&span.step.text()).unwrap_or(1).unsigned_abs().max(1);
        let steps = distance(&moment).map_or(0, |distance| distance.div_ceil(step)) as usize;
        if steps > self.limits.frames {
            let what = format!("the value {end}, which is {steps} steps away");
            self.miss_past_limit(moment.path(), &what, "frames");
        } else if steps > 0 {
            let slow = if event.rise() > 0 { Event::Up } else { Event::Down };
            moment = moment.after_repeated(Word::Key(slow), steps);
            self.look(&moment);
        }
        moment
    }

    /// A draft for each option. It turns the knob, which works both in place and in a list.
    fn options(&mut self, open: &Moment, count: usize) -> Vec<Moment> {
        let (mut drafts, mut frames) = (vec![open.clone()], HashSet::from([open.signature]));
        for event in [Event::CLOCKWISE, Event::COUNTER_CLOCKWISE] {
            let mut moment = open.clone();
            for _ in 0..count {
                moment = self.press(&moment, event);
                drafts.extend(frames.insert(moment.signature).then(|| moment.clone()));
            }
        }
        drafts
    }

    /// Nothing is known of an editor of the application's own, so each of its fields is turned both
    /// ways until nothing new shows. The drafts are where that ended, and the one with the longest
    /// text.
    fn custom_values(&mut self, open: &Moment) -> Vec<Moment> {
        let (mut drafts, mut field, mut longest) = (Vec::new(), open.clone(), open.clone());
        let mut fields = HashSet::new();
        while field.is_editing() && fields.len() < MOST_DIGITS && fields.insert(field.signature) {
            for event in [Event::COUNTER_CLOCKWISE, Event::CLOCKWISE] {
                drafts.push(self.turn_to_end(&field, event, &mut longest));
            }
            field = self.press(&field, Event::Enter);
        }
        drafts.into_iter().chain([longest]).collect()
    }

    /// Turns until the edit ends or a frame comes again, and keeps the longest text on the way.
    fn turn_to_end(&mut self, start: &Moment, event: Event, longest: &mut Moment) -> Moment {
        let (mut moment, mut frames) = (start.clone(), HashSet::from([start.signature]));
        loop {
            let next = self.press(&moment, event);
            if !next.is_editing() || !frames.insert(next.signature) {
                return moment;
            }
            moment = next;
            if value(&moment).chars().count() > value(longest).chars().count() {
                *longest = moment.clone();
            }
            if frames.len() > self.limits.repeats {
                let what = format!("an editor's values after {} detents", self.limits.repeats);
                self.miss_past_limit(moment.path(), &what, "repeats");
                return moment;
            }
        }
    }

    /// The drafts of a multiple choice: with no option ticked, with all, and with each alone.
    fn selections(&mut self, open: &Moment, options: &[(String, bool)]) -> Vec<Moment> {
        let singles = (0..options.len()).map(|index| index..index + 1);
        let tick = |wanted: std::ops::Range<usize>| {
            let mut moment = open.clone();
            for (index, (_, is_ticked)) in options.iter().enumerate() {
                if wanted.contains(&index) != *is_ticked {
                    moment = self.press(&moment, Event::Enter);
                }
                moment = self.press(&moment, Event::Down);
            }
            moment
        };
        [0..0, 0..options.len()].into_iter().chain(singles).map(tick).collect()
    }

    /// Typed zeros give the least value and nines the greatest, or the least after a minus sign.
    fn fields(&mut self, open: &Moment) -> Vec<Moment> {
        let has_sign = value(open).starts_with(['+', '-']);
        let mut fill = |sign: char, digit: char| {
            let mut moment =
                if has_sign { self.press(open, Event::Char(sign)) } else { open.clone() };
            let mut best = moment.clone();
            for count in 0..MOST_DIGITS {
                moment = self.press(&moment, Event::Char(digit));
                // The last field starts again when it is full, so the last frame may not be it.
                let (new, old) = (value(&moment), value(&best));
                let order = (new.len(), new).cmp(&(old.len(), old));
                if count == 0 || if digit == '9' { order.is_gt() } else { order.is_lt() } {
                    best = moment.clone();
                }
            }
            best
        };
        vec![if has_sign { fill('-', '9') } else { fill('+', '0') }, fill('+', '9')]
    }

    fn longest_text(&mut self, open: &Moment) -> Moment {
        let mut empty = open.clone();
        for _ in value(open).chars() {
            empty = self.press(&empty, Event::Char('\u{8}'));
        }
        // Up offers every character in turn.
        let (mut moment, mut offers) = (empty.clone(), HashSet::new());
        while !self.is_spent() && offers.insert(moment.signature) {
            moment = self.press(&moment, Event::Up);
        }
        let offered = self.press(&empty, Event::Up);
        let first = value(&self.press(&offered, Event::Enter)).chars().next();
        let mut moment = empty;
        for letter in ['W', 'M', 'w', '8'].into_iter().chain(first) {
            for _ in 0..MOST_LETTERS {
                let longer = self.press(&moment, Event::Char(letter));
                if value(&longer).len() <= value(&moment).len() {
                    break;
                }
                moment = longer;
            }
        }
        moment
    }

    /// Shows the row after a wrong PIN, and locked.
    pub(super) fn try_wrong_pins(&mut self, row: &Moment) {
        const TRIES: usize = 5;
        let mut moment = row.clone();
        for _ in 0..TRIES {
            let open = self.press(&moment, Event::Enter);
            let turned = if open.is_editing() { self.press(&open, Event::Down) } else { open };
            moment = self.confirm(turned);
            if moment.depth() != row.depth() || moment.has_dialog() {
                if moment.has_dialog() {
                    self.note_change(moment);
                }
                return;
            }
        }
        self.step(&moment, Word::Wait(LOCKOUT_TURN_MS));
    }
}
