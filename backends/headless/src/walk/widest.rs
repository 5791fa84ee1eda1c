//! One state in which every setting has its widest value at once.

use monoui::Event;
use monoui::inspect::RowKind;

use super::editors::value;
use super::{Spot, Walk, hash};
use crate::outline::Row;

impl Walk<'_> {
    /// Widens all that is on this screen and behind it, and ends on this screen.
    pub(super) fn widen(&mut self, start: Spot) -> Spot {
        let stayed = self.dismiss_dialogs(&start).filter(|spot| spot.depth() >= start.depth());
        let Some(mut spot) = stayed else { return start };
        for page in 0..spot.outline.pages.map_or(1, |(_, count)| count) {
            if page > 0 {
                let next = self.press(&spot, Event::Right);
                if next.depth() != spot.depth() || next.has_dialog() {
                    break;
                }
                spot = next;
            }
            spot = self.widen_rows(spot);
            for event in spot.outline.listens.clone() {
                let inside = self.press(&spot, event);
                spot = self.widen_inside(&spot, inside).unwrap_or(spot);
            }
        }
        spot
    }

    fn widen_rows(&mut self, mut spot: Spot) -> Spot {
        let (mut site, mut siblings) = (0, 0);
        for _ in 0..self.limits.rows {
            let Some(row) = spot.outline.focused().cloned() else { break };
            (site, siblings) = (row.site, if row.site == site { siblings + 1 } else { 1 });
            let widened = match row.kind {
                _ if siblings > self.limits.entered_rows || !row.enabled || self.is_spent() => None,
                RowKind::Submenu | RowKind::Pin => {
                    self.open(&spot, &row).and_then(|inside| self.widen_inside(&spot, inside))
                }
                RowKind::Number
                | RowKind::Choice
                | RowKind::MultipleChoice
                | RowKind::Fields
                | RowKind::Tuner
                | RowKind::Custom
                | RowKind::Text => self.widen_value(&spot, &row),
                RowKind::Action => {
                    let inside = self.press(&spot, Event::Enter);
                    self.widen_inside(&spot, inside)
                }
                _ => None,
            };
            spot = widened.unwrap_or(spot);
            let Some(next) = self.next_row(&spot, Event::Down) else { break };
            spot = next;
        }
        spot
    }

    /// Keeps the way to the widest of the values that a row has been given.
    pub(super) fn note_widest(&mut self, spot: &Spot, row: &Row, results: &[Spot]) {
        if let Some(widest) = widest(spot, results) {
            let words = widest.history.since(&spot.history);
            self.widest.insert(way_from(spot, row), words);
        }
    }

    fn widen_value(&mut self, spot: &Spot, row: &Row) -> Option<Spot> {
        let results = match self.widest.remove(&way_from(spot, row)) {
            Some(words) => vec![self.replay(spot.clone(), &words)],
            None => self.operate(spot, row),
        };
        widest(spot, &results).cloned()
    }

    fn widen_inside(&mut self, outside: &Spot, inside: Spot) -> Option<Spot> {
        let is_inside = inside.depth() > outside.depth() && !self.is_spent();
        if !is_inside || !self.is_first_time(("widened", inside.place())) {
            return None;
        }
        let filled = self.sequels(&inside).into_iter().rfind(|it| it.place() == inside.place());
        let widened = self.widen(filled.unwrap_or(inside));
        Some(self.press(&widened, Event::Back)).filter(|left| is_back_at(outside, left))
    }
}

/// The same words give a row the same value if it starts from the same, with the same choices.
fn way_from(spot: &Spot, row: &Row) -> u64 {
    let range = row.range.map(|span| (span.min, span.max, span.step));
    hash((spot.key_of(row), &row.value, range, &row.options))
}

fn widest<'a>(spot: &Spot, results: &'a [Spot]) -> Option<&'a Spot> {
    let results = results.iter().filter(|result| is_back_at(spot, result));
    results.max_by_key(|result| value(result).chars().count())
}

fn is_back_at(spot: &Spot, other: &Spot) -> bool {
    other.place() == spot.place() && other.is_at_rest()
}
