//! One pass through every screen of one state.

use std::collections::HashMap;

use monoui::Event;
use monoui::inspect::{Refusal, RowKind};

use super::waiting::PATIENCE_MS;
use super::{Moment, Walk, hash, wording};
use crate::outline::Row;
use crate::script::Word;

/// How many lines of a text are read for each row that the limits allow a menu.
const LINES_A_ROW: usize = 5;
/// A long label moves on this often.
const LABEL_STEP_MS: u32 = 256;
/// A label and a value that share their place take turns within this time.
const ROW_TURN_MS: u32 = 2048;

impl Walk<'_> {
    pub(super) fn tour(&mut self, start: &Moment) {
        let Some(mut moment) = self.dismiss_dialogs(start) else { return };
        if moment.depth() < start.depth() {
            // To go on from the screen outside would lead in here again, without end.
            if self.is_first_time(("sent back", start.place(), start.shape())) {
                self.note_change(moment);
            }
            return;
        }
        let (depth, pages) = (moment.depth(), moment.outline.pages.map_or(1, |(_, count)| count));
        self.tour_page(&moment);
        for _ in 1..pages {
            let next = self.press(&moment, Event::Right);
            if next.depth() != depth || next.page() == moment.page() {
                return self
                    .atlas
                    .miss(moment.path(), "the pages that Right does not turn to".into());
            }
            self.tour_page(&next);
            moment = next;
        }
    }

    /// Tours what a row or a key has just opened, as it is at once and as ticks fill it.
    fn tour_opened(&mut self, outside: &Moment, inside: &Moment) {
        let (here, elsewhere): (Vec<_>, Vec<_>) =
            self.sequels(inside).into_iter().partition(|later| later.place() == inside.place());
        // The last comes first, since the manual pictures a screen as it was first toured.
        let moments = here.iter().rev().chain([inside]);
        let is_first = self.is_first_time(("opened", inside.place(), inside.composition()));
        for moment in moments.take(if is_first { usize::MAX } else { 1 }) {
            self.tour(moment);
        }
        if is_first {
            // A screen may act when it closes.
            let left = self.press(here.last().unwrap_or(inside), Event::Back);
            elsewhere.into_iter().for_each(|later| self.note_change(later));
            self.note_batchable(outside, left);
        }
    }

    fn tour_page(&mut self, moment: &Moment) {
        if self.is_spent() {
            return;
        }
        self.tour.note_page(moment);
        let is_new = self.is_first_time(("screen", moment.place(), moment.signature));
        if is_new {
            self.atlas.add_screen(moment, self.is_pristine);
            self.mark_done(("composition", moment.composition()));
            self.read_to_the_end(moment);
        }
        if self.is_first_time(("shape", moment.place(), moment.shape())) {
            if moment.depth() > 0 {
                self.try_to_escape(moment);
            }
            let is_waiting = moment.outline.rows.is_empty() && moment.depth() > 0;
            if is_waiting && self.is_first_time(("wait", moment.place())) {
                let later = self.step(moment, Word::Wait(PATIENCE_MS));
                if later.shape() != moment.shape() {
                    self.note_change(later);
                }
            }
        }
        self.tour_rows(moment, is_new || self.is_thorough);
        for &event in &moment.outline.listens {
            self.try_key(moment, event);
        }
        // A hotkey does the same on every screen, and is often a switch.
        for &event in &moment.outline.hotkeys {
            if self.is_first_time((
                "hotkey",
                event,
                (moment.depth() == 0).then(|| moment.composition()),
            )) {
                let once = self.press(moment, event);
                let twice = self.press(&once, event);
                self.note_change(once.clone());
                self.note_change(twice);
                self.repeat(moment, event, once);
            }
        }
    }

    fn read_to_the_end(&mut self, moment: &Moment) {
        let mut moment = moment.clone();
        let most = self.limits.rows.saturating_mul(LINES_A_ROW);
        for _ in 0..most {
            match moment.outline.reader {
                Some((line, last)) if line < last => moment = self.press(&moment, Event::Down),
                _ => return,
            }
        }
        self.miss_past_limit(moment.path(), &format!("the text after line {most}"), "rows");
    }

    /// On a screen that is as it was in an earlier tour, only what lies behind it can be new.
    fn tour_rows(&mut self, start: &Moment, is_new: bool) {
        let last_way_in = start.outline.rows.iter().rfind(|row| row.leads_on()).map(Row::position);
        let mut entered = HashMap::new();
        if start.outline.focused().is_none() || !is_new && last_way_in.is_none() {
            return;
        }
        self.visit_row(start, &mut entered);
        for event in [Event::Down, Event::Up] {
            let mut moment = start.clone();
            for count in 1.. {
                let index = moment.outline.focused().map(Row::position);
                let is_at_end = match event {
                    Event::Down => !is_new && index >= last_way_in,
                    _ => index == Some((0, 0)),
                };
                if is_at_end || self.is_spent() {
                    break;
                }
                let Some(next) = self.next_row(&moment, event) else { break };
                let is_item = next.outline.focused().is_some_and(Row::is_item);
                if count >= self.limits.rows && is_item {
                    let what = format!("the rows after the first {}", self.limits.rows);
                    self.miss_past_limit(moment.path(), &what, "rows");
                    break;
                }
                moment = next;
                self.visit_row(&moment, &mut entered);
            }
        }
    }

    /// The moment with the focus on the next row down or up, unless the menu ends there.
    pub(super) fn next_row(&mut self, moment: &Moment, event: Event) -> Option<Moment> {
        let next = self.press(moment, event);
        let (from, to) = (moment.outline.focused()?.position(), next.outline.focused()?.position());
        let has_moved = if event == Event::Down { to > from } else { to < from };
        (has_moved && next.place() == moment.place()).then_some(next)
    }

    fn visit_row(&mut self, moment: &Moment, entered: &mut HashMap<u32, usize>) {
        let Some(row) = moment.outline.focused() else { return };
        let key = moment.key_of(row);
        let is_first = self.is_first_time(("row", key));
        if is_first {
            self.atlas.add_row(moment, row, self.is_pristine);
        }
        if is_first && !moment.outline.lists.is_empty() {
            // A list has other rows in view as it scrolls.
            self.mark_done(("composition", moment.composition()));
        }
        let is_new_step =
            wizard_step(moment, row).is_some_and(|step| self.is_first_time(("step", key, step)));
        self.read_label(moment, row);
        if !row.is_operable() || !row.enabled {
            return;
        }
        let count = entered.entry(row.site).or_default();
        *count += 1;
        let most = self.limits.entered_rows;
        if *count > most {
            let what = format!("what lies behind the rows of a list after the first {most}");
            return self.miss_past_limit(moment.path(), &what, "rows");
        }
        if row.kind == RowKind::Pin && is_first {
            self.try_wrong_pins(moment);
        }
        if row.leads_on() {
            match self.open(moment, row) {
                Some(inside) => {
                    self.atlas.link(moment, row, &inside);
                    self.tour_opened(moment, &inside);
                }
                None if is_first => self.atlas.miss_row(moment, row, closed_reason(moment, row)),
                None => {}
            }
        } else if is_first || is_new_step {
            let results = self.operate(moment, row);
            self.note_widest(moment, row, &results);
            for result in results {
                self.atlas.add_result(moment, row, &result);
                self.note_batchable(moment, result.clone());
                if row.is_action() && !moment.outline.hears(Event::Enter) {
                    self.repeat(moment, Event::Enter, result);
                }
            }
        }
    }

    /// Waits until a label that is too long has moved through its row, and its value has had a
    /// turn.
    fn read_label(&mut self, moment: &Moment, row: &Row) {
        let shows =
            |text: &str| moment.outline.texts.iter().any(|(_, it)| it.contains(text.trim()));
        // A value that is a widget has no note, so only a picture about to change tells of its
        // turn.
        let may_turn = || moment.device.panel.wake_in().is_some_and(|ms| ms <= ROW_TURN_MS);
        let is_whole =
            shows(&row.label) && if row.value.is_empty() { !may_turn() } else { shows(&row.value) };
        if !is_whole && self.is_first_time(("label", wording(&row.label), wording(&row.value))) {
            const RESTING_STEPS: usize = 16;
            let steps = row.label.chars().count() + RESTING_STEPS;
            (0..steps)
                .fold(moment.clone(), |moment, _| self.step(&moment, Word::Wait(LABEL_STEP_MS)));
        }
    }

    /// What is behind a row that opens a submenu or a screen.
    pub(super) fn open(&mut self, moment: &Moment, row: &Row) -> Option<Moment> {
        let is_inside = |next: &Moment| next.depth() > moment.depth();
        let entered = self.press(moment, Event::Enter);
        if row.kind != RowKind::Pin || !entered.is_editing() {
            return Some(entered).filter(is_inside);
        }
        self.pins.iter().find_map(|pin| {
            let typed = self.step(&entered, Word::Type((*pin).into()));
            Some(self.press(&typed, Event::Enter)).filter(is_inside)
        })
    }

    /// A key that the screen takes for itself either opens a screen or changes the state.
    fn try_key(&mut self, moment: &Moment, event: Event) {
        let next = self.press(moment, event);
        if next.depth() > moment.depth() {
            self.atlas.link_key(moment, event, &next);
            return self.tour_opened(moment, &next);
        }
        let place = moment.place();
        if !self.is_first_time(("key", place, event, moment.shape())) {
            return;
        }
        if (0..self.limits.repeats).any(|count| self.is_first_time(("tries", place, event, count)))
        {
            self.note_batchable(moment, next.clone());
            self.repeat(moment, event, next);
        } else {
            let what = format!("what `{}` does as the screen goes on changing", Word::Key(event));
            self.miss_past_limit(moment.path(), &what, "repeats");
        }
    }
}

/// The buttons of a wizard stay while the screen around them changes, and where they lead may
/// depend on what has been chosen there. This tells such screens apart.
fn wizard_step(moment: &Moment, row: &Row) -> Option<u64> {
    let is_untitled = moment.outline.title.as_ref().is_none_or(String::is_empty);
    let is_button = row.kind == RowKind::Action && is_untitled && moment.outline.lists.is_empty();
    is_button.then(|| {
        let rows = moment.outline.rows.iter();
        let switches = rows.filter(|row| matches!(row.kind, RowKind::Toggle | RowKind::Choice));
        hash((moment.composition(), Vec::from_iter(switches.map(|row| &row.value))))
    })
}

fn closed_reason(moment: &Moment, row: &Row) -> &'static str {
    let refusal = (Refusal::TooDeep, Some(row.label.clone()));
    match row.kind {
        _ if moment.outline.refusals.contains(&refusal) => "it lies past the panel's depth",
        RowKind::Pin => "no PIN that was given opens it; add one with `App::pin`",
        _ => "Enter does not open it",
    }
}
