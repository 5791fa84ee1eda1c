//! One state in which every setting has its widest value at once.

use monoui::Event;
use monoui::inspect::RowKind;

use super::editors::value;
use super::{Moment, Walk, hash};
use crate::outline::Row;

impl Walk<'_> {
    /// Widens all that is on this screen and behind it, and ends on this screen.
    pub(super) fn widen(&mut self, start: Moment) -> Moment {
        let stayed = self.dismiss_dialogs(&start).filter(|moment| moment.depth() >= start.depth());
        let Some(mut moment) = stayed else { return start };
        for page in 0..moment.outline.pages.map_or(1, |(_, count)| count) {
            if page > 0 {
                let next = self.press(&moment, Event::Right);
                if next.depth() != moment.depth() || next.has_dialog() {
                    break;
                }
                moment = next;
            }
            moment = self.widen_rows(moment);
            for event in moment.outline.listens.clone() {
                let inside = self.press(&moment, event);
                moment = self.widen_inside(&moment, inside).unwrap_or(moment);
            }
        }
        moment
    }

    fn widen_rows(&mut self, mut moment: Moment) -> Moment {
        let (mut site, mut siblings) = (0, 0);
        for _ in 0..self.limits.rows {
            let Some(row) = moment.outline.focused().cloned() else { break };
            (site, siblings) = (row.site, if row.site == site { siblings + 1 } else { 1 });
            let widened = match row.kind {
                _ if siblings > self.limits.entered_rows || !row.enabled || self.is_spent() => None,
                RowKind::Submenu | RowKind::Pin => {
                    self.open(&moment, &row).and_then(|inside| self.widen_inside(&moment, inside))
                }
                RowKind::Number
                | RowKind::Choice
                | RowKind::MultipleChoice
                | RowKind::Fields
                | RowKind::Tuner
                | RowKind::Custom
                | RowKind::Text => self.widen_value(&moment, &row),
                RowKind::Action => {
                    let inside = self.press(&moment, Event::Enter);
                    self.widen_inside(&moment, inside)
                }
                _ => None,
            };
            moment = widened.unwrap_or(moment);
            let Some(next) = self.next_row(&moment, Event::Down) else { break };
            moment = next;
        }
        moment
    }

    /// Keeps the way to the widest of the values that a row has been given.
    pub(super) fn note_widest(&mut self, moment: &Moment, row: &Row, results: &[Moment]) {
        if let Some(widest) = widest(moment, results) {
            let words = widest.history.since(&moment.history);
            self.widest.insert(edit_key(moment, row), words);
        }
    }

    fn widen_value(&mut self, moment: &Moment, row: &Row) -> Option<Moment> {
        let results = match self.widest.remove(&edit_key(moment, row)) {
            Some(words) => vec![self.replay(moment.clone(), &words)],
            None => self.operate(moment, row),
        };
        widest(moment, &results).cloned()
    }

    fn widen_inside(&mut self, outside: &Moment, inside: Moment) -> Option<Moment> {
        let is_inside = inside.depth() > outside.depth() && !self.is_spent();
        if !is_inside || !self.is_first_time(("widened", inside.place())) {
            return None;
        }
        let filled = self.sequels(&inside).into_iter().rfind(|it| it.place() == inside.place());
        let widened = self.widen(filled.unwrap_or(inside));
        Some(self.press(&widened, Event::Back)).filter(|left| is_back_at(outside, left))
    }
}

/// A hash of the row, its value and its choices. Where it is equal, the same words give the same
/// new value.
fn edit_key(moment: &Moment, row: &Row) -> u64 {
    let range = row.range.map(|span| (span.min, span.max, span.step));
    hash((moment.key_of(row), &row.value, range, &row.options))
}

fn widest<'a>(moment: &Moment, results: &'a [Moment]) -> Option<&'a Moment> {
    let results = results.iter().filter(|result| is_back_at(moment, result));
    results.max_by_key(|result| value(result).chars().count())
}

fn is_back_at(moment: &Moment, other: &Moment) -> bool {
    other.place() == moment.place() && other.is_at_rest()
}
