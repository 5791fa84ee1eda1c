//! One pass through every screen of one state.

use std::collections::{HashMap, HashSet};

use monoui::Event;
use monoui::inspect::{Refusal, RowKind};

use super::waiting::PATIENCE_MS;
use super::{Spot, Walk, wording};
use crate::outline::Row;
use crate::script::Word;

/// Of one menu, the rows that are looked at; of one list or loop, those that are entered.
pub(super) const MOST_ROWS: usize = 1000;
pub(super) const MOST_ENTERED: usize = 32;
const MOST_LINES: usize = 5000;
pub(super) const MOST_REPEATS: usize = 300;
/// How often a key is tried on one screen while its wording keeps changing.
const MOST_SHAPES: usize = 16;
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
                self.changed.push_back(spot);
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
    fn tour_opened(&mut self, inside: &Spot) {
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
            self.changed.extend(elsewhere.into_iter().chain([left]));
        }
    }

    fn tour_page(&mut self, spot: &Spot) {
        if self.is_spent() {
            return;
        }
        let is_new = self.is_first_time(("screen", spot.place(), spot.signature));
        if is_new {
            self.atlas.add_screen(spot, self.is_pristine);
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
                    self.changed.push_back(later);
                }
            }
        }
        self.tour_rows(spot, is_new);
        for &event in &spot.outline.listens {
            self.try_key(spot, event);
        }
        // A hotkey does the same on every screen, and is often a switch.
        for &event in &spot.outline.hotkeys {
            if self.is_first_time(("hotkey", event, (spot.depth() == 0).then(|| spot.make_up()))) {
                let once = self.press(spot, event);
                let twice = self.press(&once, event);
                self.changed.extend([once, twice]);
            }
        }
    }

    fn read_to_the_end(&mut self, spot: &Spot) {
        let mut spot = spot.clone();
        for _ in 0..MOST_LINES {
            match spot.outline.reader {
                Some((line, last)) if line < last => spot = self.press(&spot, Event::Down),
                _ => return,
            }
        }
        self.atlas.miss(spot.path(), format!("the text after line {MOST_LINES}"));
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
                if count == MOST_ROWS {
                    self.atlas.miss(spot.path(), format!("the rows after the first {MOST_ROWS}"));
                    break;
                }
                let Some(next) = self.next_row(&spot, event) else { break };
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
            self.atlas.add_screen(spot, self.is_pristine);
        }
        // The buttons of a wizard stay while the screen around them changes.
        let is_button = row.kind == RowKind::Action && spot.outline.title.is_none();
        let is_new_step = is_button && self.is_first_time(("step", key, spot.make_up()));
        self.read_label(spot, row);
        if !row.is_operable() || !row.enabled {
            return;
        }
        let count = entered.entry(row.site).or_default();
        *count += 1;
        if *count > MOST_ENTERED {
            let what =
                format!("what lies behind the rows of a list after the first {MOST_ENTERED}");
            return self.atlas.miss(spot.path(), what);
        }
        if row.kind == RowKind::Pin && is_first {
            self.try_wrong_pins(spot);
        }
        if matches!(row.kind, RowKind::Submenu | RowKind::Pin) {
            match self.open(spot, row) {
                Some(inside) => {
                    self.atlas.link(spot, row, &inside);
                    self.tour_opened(&inside);
                }
                None if is_first => self.atlas.miss_row(spot, row, closed_reason(spot, row)),
                None => {}
            }
        } else if is_first || is_new_step {
            for result in self.operate(spot, row) {
                self.atlas.add_result(spot, row, &result);
                self.changed.push_back(result);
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
            let steps = (row.label.chars().count() + RESTING_STEPS).min(MOST_REPEATS);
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
        let mut next = self.press(spot, event);
        if next.depth() > spot.depth() {
            self.atlas.link_key(spot, event, &next);
            return self.tour_opened(&next);
        }
        let place = spot.place();
        if !self.is_first_time(("key", place, event, spot.shape()))
            || !(0..MOST_SHAPES).any(|count| self.is_first_time(("tries", place, event, count)))
        {
            return;
        }
        self.changed.push_back(next.clone());
        // It may adjust a value, whose end is what needs the most room.
        let mut frames = HashSet::from([spot.signature]);
        while next.place() == place && !next.has_dialog() && frames.insert(next.signature) {
            if frames.len() > MOST_REPEATS {
                let word = Word::Key(event);
                self.atlas.miss(spot.path(), format!("what follows `{word}*{MOST_REPEATS}`"));
                break;
            }
            next = self.press(&next, event);
        }
        if frames.len() > 2 {
            self.changed.push_back(next);
        }
    }
}

fn closed_reason(spot: &Spot, row: &Row) -> &'static str {
    let refusal = (Refusal::TooDeep, Some(row.label.clone()));
    match row.kind {
        _ if spot.outline.refusals.contains(&refusal) => "it lies past the panel's depth",
        RowKind::Pin => "no PIN that was given opens it; add one with `App::pin`",
        _ => "Enter does not open it",
    }
}
