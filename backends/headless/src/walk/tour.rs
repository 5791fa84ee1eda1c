//! One pass through every screen of one state.

use std::collections::HashMap;

use monoui::Event;
use monoui::inspect::{Refusal, RowKind};

use super::waiting::PATIENCE_MS;
use super::{Spot, Walk, hash, wording};
use crate::outline::Row;
use crate::script::Word;

const LINES_A_ROW: usize = 5;
/// A long label moves on this often.
const LABEL_STEP_MS: u32 = 256;
/// A label and a value that share their place take turns within this time.
const ROW_TURN_MS: u32 = 2048;

impl Walk<'_> {
    pub(super) fn tour(&mut self, start: &Spot) {
        let Some(mut spot) = self.dismiss_dialogs(start) else { return };
        if spot.depth() < start.depth() {
            // To go on from the screen outside would lead in here again, without end.
            if self.is_first_time(("sent back", start.place(), start.shape())) {
                self.note_change(spot);
            }
            return;
        }
        let (depth, pages) = (spot.depth(), spot.outline.pages.map_or(1, |(_, count)| count));
        self.tour_page(&spot);
        for _ in 1..pages {
            let next = self.press(&spot, Event::Right);
            if next.depth() != depth || next.page() == spot.page() {
                return self
                    .atlas
                    .miss(spot.path(), "the pages that Right does not turn to".into());
            }
            self.tour_page(&next);
            spot = next;
        }
    }

    /// Tours what a row or a key has just opened, as it is at once and as ticks fill it.
    fn tour_opened(&mut self, outside: &Spot, inside: &Spot) {
        let (here, elsewhere): (Vec<_>, Vec<_>) =
            self.sequels(inside).into_iter().partition(|later| later.place() == inside.place());
        // The last comes first, since the manual pictures a screen as it was first toured.
        let moments = here.iter().rev().chain([inside]);
        let is_first = self.is_first_time(("opened", inside.place(), inside.make_up()));
        for moment in moments.take(if is_first { usize::MAX } else { 1 }) {
            self.tour(moment);
        }
        if is_first {
            // A screen may act when it closes.
            let left = self.press(here.last().unwrap_or(inside), Event::Back);
            elsewhere.into_iter().for_each(|later| self.note_change(later));
            self.note_deed(outside, left);
        }
    }

    fn tour_page(&mut self, spot: &Spot) {
        if self.is_spent() {
            return;
        }
        self.tour.note_page(spot);
        let is_new = self.is_first_time(("screen", spot.place(), spot.signature));
        if is_new {
            self.atlas.add_screen(spot, self.is_pristine);
            self.is_first_time(("made up", spot.make_up()));
            self.read_to_the_end(spot);
        }
        if self.is_first_time(("shape", spot.place(), spot.shape())) {
            if spot.depth() > 0 {
                self.try_to_escape(spot);
            }
            let is_waiting = spot.outline.rows.is_empty() && spot.depth() > 0;
            if is_waiting && self.is_first_time(("wait", spot.place())) {
                let later = self.step(spot, Word::Wait(PATIENCE_MS));
                if later.shape() != spot.shape() {
                    self.note_change(later);
                }
            }
        }
        self.tour_rows(spot, is_new || self.is_thorough);
        for &event in &spot.outline.listens {
            self.try_key(spot, event);
        }
        // A hotkey does the same on every screen, and is often a switch.
        for &event in &spot.outline.hotkeys {
            if self.is_first_time(("hotkey", event, (spot.depth() == 0).then(|| spot.make_up()))) {
                let once = self.press(spot, event);
                let twice = self.press(&once, event);
                self.note_change(once.clone());
                self.note_change(twice);
                self.repeat(spot, event, once);
            }
        }
    }

    fn read_to_the_end(&mut self, spot: &Spot) {
        let mut spot = spot.clone();
        let most = self.limits.rows.saturating_mul(LINES_A_ROW);
        for _ in 0..most {
            match spot.outline.reader {
                Some((line, last)) if line < last => spot = self.press(&spot, Event::Down),
                _ => return,
            }
        }
        self.miss_past_limit(spot.path(), &format!("the text after line {most}"), "rows");
    }

    /// On a screen that is as it was in an earlier tour, only what lies behind it can be new.
    fn tour_rows(&mut self, start: &Spot, is_new: bool) {
        let leads_on = |row: &&Row| matches!(row.kind, RowKind::Submenu | RowKind::Pin);
        let last_door = start.outline.rows.iter().rfind(leads_on).map(Row::position);
        let mut entered = HashMap::new();
        if start.outline.focused().is_none() || !is_new && last_door.is_none() {
            return;
        }
        self.visit_row(start, &mut entered);
        for event in [Event::Down, Event::Up] {
            let mut spot = start.clone();
            for count in 1.. {
                let index = spot.outline.focused().map(Row::position);
                let is_at_end = match event {
                    Event::Down => !is_new && index >= last_door,
                    _ => index == Some((0, 0)),
                };
                if is_at_end || self.is_spent() {
                    break;
                }
                let Some(next) = self.next_row(&spot, event) else { break };
                let is_item = next.outline.focused().is_some_and(Row::is_item);
                if count >= self.limits.rows && is_item {
                    let what = format!("the rows after the first {}", self.limits.rows);
                    self.miss_past_limit(spot.path(), &what, "rows");
                    break;
                }
                spot = next;
                self.visit_row(&spot, &mut entered);
            }
        }
    }

    /// The spot with the focus on the next row down or up, unless the menu ends there.
    pub(super) fn next_row(&mut self, spot: &Spot, event: Event) -> Option<Spot> {
        let next = self.press(spot, event);
        let (from, to) = (spot.outline.focused()?.position(), next.outline.focused()?.position());
        let has_moved = if event == Event::Down { to > from } else { to < from };
        (has_moved && next.place() == spot.place()).then_some(next)
    }

    fn visit_row(&mut self, spot: &Spot, entered: &mut HashMap<u32, usize>) {
        let Some(row) = spot.outline.focused() else { return };
        let key = spot.key_of(row);
        let is_first = self.is_first_time(("row", key));
        if is_first {
            self.atlas.add_row(spot, row, self.is_pristine);
        }
        if is_first && !spot.outline.lists.is_empty() {
            // A list has other rows in view as it scrolls.
            self.is_first_time(("made up", spot.make_up()));
        }
        let is_new_step =
            step_of(spot, row).is_some_and(|step| self.is_first_time(("step", key, step)));
        self.read_label(spot, row);
        if !row.is_operable() || !row.enabled {
            return;
        }
        let count = entered.entry(row.site).or_default();
        *count += 1;
        let most = self.limits.entered_rows;
        if *count > most {
            let what = format!("what lies behind the rows of a list after the first {most}");
            return self.miss_past_limit(spot.path(), &what, "rows");
        }
        if row.kind == RowKind::Pin && is_first {
            self.try_wrong_pins(spot);
        }
        if matches!(row.kind, RowKind::Submenu | RowKind::Pin) {
            match self.open(spot, row) {
                Some(inside) => {
                    self.atlas.link(spot, row, &inside);
                    self.tour_opened(spot, &inside);
                }
                None if is_first => self.atlas.miss_row(spot, row, closed_reason(spot, row)),
                None => {}
            }
        } else if is_first || is_new_step {
            let results = self.operate(spot, row);
            self.note_widest(spot, row, &results);
            for result in results {
                self.atlas.add_result(spot, row, &result);
                self.note_deed(spot, result.clone());
                if matches!(row.kind, RowKind::Action | RowKind::Question)
                    && !spot.hears(Event::Enter)
                {
                    self.repeat(spot, Event::Enter, result);
                }
            }
        }
    }

    /// Waits until a label that is too long has moved through its row, and its value has had a turn.
    fn read_label(&mut self, spot: &Spot, row: &Row) {
        let shows = |text: &str| spot.outline.texts.iter().any(|(_, it)| it.contains(text.trim()));
        // A value that is a widget has no note, so only a picture about to change tells of its turn.
        let may_turn = || spot.device.panel.wake_in().is_some_and(|ms| ms <= ROW_TURN_MS);
        let is_whole =
            shows(&row.label) && if row.value.is_empty() { !may_turn() } else { shows(&row.value) };
        if !is_whole && self.is_first_time(("label", wording(&row.label), wording(&row.value))) {
            const RESTING_STEPS: usize = 16;
            let steps = row.label.chars().count() + RESTING_STEPS;
            (0..steps).fold(spot.clone(), |spot, _| self.step(&spot, Word::Wait(LABEL_STEP_MS)));
        }
    }

    /// What is behind a row that opens a submenu or a screen.
    pub(super) fn open(&mut self, spot: &Spot, row: &Row) -> Option<Spot> {
        let is_inside = |next: &Spot| next.depth() > spot.depth();
        let entered = self.press(spot, Event::Enter);
        if row.kind != RowKind::Pin || !entered.is_editing() {
            return Some(entered).filter(is_inside);
        }
        self.pins.iter().find_map(|pin| {
            let typed = self.step(&entered, Word::Type((*pin).into()));
            Some(self.press(&typed, Event::Enter)).filter(is_inside)
        })
    }

    /// A key that the screen takes for itself either opens a screen or changes the state.
    fn try_key(&mut self, spot: &Spot, event: Event) {
        let next = self.press(spot, event);
        if next.depth() > spot.depth() {
            self.atlas.link_key(spot, event, &next);
            return self.tour_opened(spot, &next);
        }
        let place = spot.place();
        if !self.is_first_time(("key", place, event, spot.shape())) {
            return;
        }
        if (0..self.limits.repeats).any(|count| self.is_first_time(("tries", place, event, count)))
        {
            self.note_deed(spot, next.clone());
            self.repeat(spot, event, next);
        } else {
            let what = format!("what `{}` does as the screen goes on changing", Word::Key(event));
            self.miss_past_limit(spot.path(), &what, "repeats");
        }
    }
}

/// The buttons of a wizard stay while the screen around them changes, and where they lead may depend
/// on what has been chosen there. This tells such screens apart.
fn step_of(spot: &Spot, row: &Row) -> Option<u64> {
    let is_untitled = spot.outline.title.as_ref().is_none_or(String::is_empty);
    let is_button = row.kind == RowKind::Action && is_untitled && spot.outline.lists.is_empty();
    is_button.then(|| {
        let rows = spot.outline.rows.iter();
        let switches = rows.filter(|row| matches!(row.kind, RowKind::Toggle | RowKind::Choice));
        hash((spot.make_up(), Vec::from_iter(switches.map(|row| &row.value))))
    })
}

fn closed_reason(spot: &Spot, row: &Row) -> &'static str {
    let refusal = (Refusal::TooDeep, Some(row.label.clone()));
    match row.kind {
        _ if spot.outline.refusals.contains(&refusal) => "it lies past the panel's depth",
        RowKind::Pin => "no PIN that was given opens it; add one with `App::pin`",
        _ => "Enter does not open it",
    }
}
