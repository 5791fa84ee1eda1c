//! Which control has the focus. It stays on its control while others come and go.
//!
//! Controls are met once, in the order of the calls, and none is stored. So a move only changes the
//! wanted index, and further passes find the control there, step over it if it takes no focus, and
//! learn its identity.

use crate::engine::Progress;
use crate::engine::columns::Columns;
use crate::engine::identity::{Control, Identity, List, Occurrence};
use crate::engine::pages::Pages;
use crate::input::event::Event;
use crate::layout::{End, Scroll};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Focus {
    search: Search,
    towards: End,
    found: Found,
    /// In the level that the pass is in, a menu or a reader has taken Up, Down and the knob.
    is_claimed: bool,
    /// That level is the innermost, and has a menu or a loose control.
    has_controls: bool,
    columns: Columns,
    /// The control that has the focus, and where it was last seen or is being looked for.
    identity: Identity,
    index: u32,
    /// How many controls the innermost level has.
    count: u32,
    /// The index after the last control that took no focus, such as a heading.
    after_refusal: u32,
}

/// How to tell which control has the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Search {
    /// By its identity.
    Known,
    /// By its index, after a move. Past the last control it goes on to the next page.
    Moved,
    /// The same in a menu that goes round.
    MovedRound,
    /// By its index, or else the next in the same direction.
    Nearest,
    /// The same after turning round at an end, where no control took the focus.
    Returning,
    /// No control takes the focus, so it goes to the first that does.
    Nowhere,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Found {
    No,
    /// Nothing has the focus in this pass, and the next will tell.
    Later,
    Yes,
}

/// Where a control is: its number, and its column if it shares a line of the menu with others.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub(crate) index: u32,
    pub(crate) column: Option<u8>,
}

impl Position {
    pub(crate) fn alone(index: u32) -> Self {
        Self { index, column: None }
    }
}

/// What a level keeps of its focus while another is open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bookmark {
    family: u32,
    occurrence: Occurrence,
    index: u32,
}

impl Focus {
    pub(crate) const NEW: Self = Self {
        search: Search::Nearest,
        towards: End::Bottom,
        found: Found::No,
        is_claimed: false,
        has_controls: false,
        columns: Columns::NEW,
        identity: Identity::FIRST,
        index: 0,
        count: 0,
        after_refusal: 0,
    };

    pub(crate) fn start_at(&mut self, end: End) {
        (self.search, self.count) = (Search::Nearest, 0);
        (self.index, self.towards) =
            if end == End::Top { (0, End::Bottom) } else { (!0, End::Top) };
        self.columns.enter(self.towards);
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        let (family, occurrence) = (self.identity.family(), self.identity.occurrence());
        Bookmark { family, occurrence, index: self.index }
    }

    pub(crate) fn columns(&self) -> Columns {
        self.columns
    }

    pub(crate) fn return_to(&mut self, bookmark: Bookmark, column: u8) {
        let Bookmark { family, occurrence, index } = bookmark;
        self.columns.go_to(column);
        // If the control has gone, the next pass misses it and takes the nearest instead.
        (self.search, self.index) = (Search::Known, index);
        self.identity = Identity::first_of(family).at(occurrence);
    }

    pub(crate) fn family(&self) -> u32 {
        self.identity.family()
    }

    pub(crate) fn count(&self) -> u32 {
        self.count
    }

    /// What a key would act on, if anything.
    pub(crate) fn scene(&self) -> Option<Identity> {
        self.has_somewhere_to_be().then_some(self.identity)
    }

    pub(crate) fn has_somewhere_to_be(&self) -> bool {
        self.has_controls && self.search != Search::Nowhere
    }

    /// Like `has_somewhere_to_be`, but as of the last pass, for a call that precedes the controls.
    pub(crate) fn had_somewhere_to_be(&self) -> bool {
        self.count > 0 && self.search != Search::Nowhere
    }

    pub(crate) fn has_controls(&self) -> bool {
        self.has_controls
    }

    pub(crate) fn is_searching(&self) -> bool {
        self.has_somewhere_to_be() && self.search != Search::Known
    }

    /// With `is_held`, the focus stays as it is for this pass, and no control has it.
    pub(crate) fn begin_pass(&mut self, is_held: bool) {
        self.found = if is_held { Found::Later } else { Found::No };
        self.columns.set_count(0);
    }

    pub(crate) fn enter_level(&mut self) {
        (self.is_claimed, self.has_controls, self.after_refusal) = (false, false, 0);
    }

    /// Gives a menu or a reader the keys that move. Only the first in its level gets them.
    pub(crate) fn claim(&mut self) -> bool {
        !core::mem::replace(&mut self.is_claimed, true)
    }

    /// Notes that the innermost level has a menu or a loose control. Returns the index that this
    /// pass must look at, or `None` if it must look at every control.
    pub(crate) fn begin_controls(&mut self) -> Option<u32> {
        self.has_controls = true;
        (self.search != Search::Nowhere).then_some(self.index)
    }

    pub(crate) fn end_controls(&mut self, count: u32) {
        self.count = count;
    }

    /// Ends a line of the menu that has so many controls.
    pub(crate) fn end_line(&mut self, index: u32, controls: u8) {
        if index == self.index {
            self.columns.set_count(controls);
        }
    }

    /// Where the focus is, or is being looked for.
    pub(crate) fn index(&self) -> u32 {
        self.index
    }

    pub(crate) fn is_at(&self, position: Position) -> bool {
        position.index == self.index && self.columns.is_at(position.column)
    }

    /// Whether no control comes before this index, or only a heading.
    pub(crate) fn is_first(&self, index: u32) -> bool {
        index <= 1 && index == self.after_refusal
    }

    /// Whether the control at this position has the focus.
    pub(crate) fn meet(
        &mut self,
        position: Position,
        control: &Control,
        takes_focus: bool,
        scroll: &mut Scroll,
    ) -> bool {
        let Position { index, column } = position;
        if !takes_focus {
            self.after_refusal = index.wrapping_add(1);
        }
        let is_wanted = match self.search {
            // In a list the focus keeps to the position, whichever item is there.
            Search::Known => {
                control.identity().is_some_and(|it| it.has_place_of(&self.identity))
                    && (self.columns.is_at(column) || !control.is_in_list())
            }
            Search::Nowhere => true,
            _ => self.is_at(position),
        };
        if !is_wanted || !takes_focus || self.found != Found::No {
            return false;
        }
        if self.search == Search::Nowhere && control.is_in_list() {
            // The usual search scrolls the list on its way there.
            (self.search, self.towards, self.found) = (Search::Nearest, End::Bottom, Found::Later);
            self.columns.go_to(0);
            return false;
        }
        (self.index, self.identity) = (index, control.likely_identity());
        self.columns.go_to(column.unwrap_or(0));
        if control.identity().is_none() {
            // The next pass follows its family, and so counts its turn.
            (self.search, self.found) = (Search::Nearest, Found::Later);
            return false;
        }
        if index == self.after_refusal {
            scroll.show_line_above();
        }
        (self.search, self.found) = (Search::Known, Found::Yes);
        true
    }

    /// Sends the focus to the control at this position.
    pub(crate) fn fetch(&mut self, position: Position, scroll: &mut Scroll) {
        (self.index, self.search, self.found) = (position.index, Search::Nearest, Found::Later);
        self.columns.go_to(position.column.unwrap_or(0));
        scroll.put_focus_at(End::Bottom);
    }

    /// Moves a search to the far end of a run of controls that take no focus, if it has reached
    /// them. That saves a pass for each.
    pub(crate) fn skip_run(&mut self, first: u32, length: u32, scroll: &mut Scroll) {
        if self.is_searching() && self.index.wrapping_sub(first) < length {
            self.index = first + if self.towards == End::Top { 0 } else { length - 1 };
            scroll.put_focus_at(self.towards);
        }
    }

    /// The rows that a list, whose first row has this index, has to call for the focus.
    pub(crate) fn rows_of(
        &self,
        list: &List,
        first: u32,
        can_look_at_all: bool,
    ) -> core::ops::Range<u32> {
        let row = match self.search {
            Search::Known => list.index_of(self.identity.occurrence()),
            Search::Nowhere if can_look_at_all => return 0..u32::MAX,
            _ => self.index.checked_sub(first),
        };
        row.map_or(0..0, |row| row..row.saturating_add(1))
    }

    /// Whether a control has the focus in this pass, so that it can move on from there.
    pub(crate) fn is_found(&self) -> bool {
        self.found == Found::Yes
    }

    pub(crate) fn start_move(
        &mut self,
        event: Event,
        wraps: bool,
        scroll: &mut Scroll,
        pages: &mut Pages,
    ) {
        self.towards = if event.travel() > 0 { End::Bottom } else { End::Top };
        (self.search, self.found) =
            (if wraps { Search::MovedRound } else { Search::Moved }, Found::Later);
        self.advance(event.stride(self.count), scroll, pages);
    }

    pub(crate) fn conclude(&mut self, scroll: &mut Scroll, pages: &mut Pages) -> Progress {
        match (self.found, self.search) {
            (Found::Later, _) => {}
            _ if !self.has_controls => return Progress::Settled,
            (Found::Yes, _) | (Found::No, Search::Nowhere) => return Progress::Settled,
            (Found::No, Search::Known) => {
                (self.search, self.towards) = (Search::Nearest, End::Bottom)
            }
            (Found::No, _) => self.advance(1, scroll, pages),
        }
        self.index = self.index.min(self.count.saturating_sub(1));
        Progress::Again
    }

    fn advance(&mut self, stride: u32, scroll: &mut Scroll, pages: &mut Pages) {
        if self.columns.step(self.towards) {
            return;
        }
        let (last, is_down) = (self.count.saturating_sub(1), self.towards == End::Bottom);
        if if is_down { self.index < last } else { self.index > 0 } {
            let index = self.index;
            self.index =
                if is_down { index.saturating_add(stride) } else { index.saturating_sub(stride) };
            self.columns.enter(self.towards);
            return scroll.step(self.towards);
        }
        match self.search {
            Search::Returning => (self.search, self.index) = (Search::Nowhere, 0),
            Search::MovedRound => {
                (self.search, self.index) = (Search::Nearest, if is_down { 0 } else { last });
                self.columns.enter(self.towards);
            }
            search => {
                if search == Search::Moved {
                    pages.move_past(if is_down { 1 } else { -1 });
                }
                self.search = Search::Returning;
                self.towards = if is_down { End::Top } else { End::Bottom };
                // Scroll to the end, in case controls that take no focus are out of view there.
                scroll.put_focus_at(self.towards);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::tests::siblings;
    use super::*;

    /// Settles on controls that take the focus or not, and returns the index of the focused one.
    fn settle(focus: &mut Focus, takers: [bool; 4], mut event: Option<Event>) -> Option<u32> {
        let (mut scroll, mut pages) = (Scroll::NEW, Pages::NEW);
        loop {
            focus.begin_pass(false);
            focus.begin_controls();
            let mut focused = None;
            for (index, (control, takes_focus)) in (0..).zip(siblings::<4>().iter().zip(takers)) {
                if focus.meet(Position::alone(index), control, takes_focus, &mut scroll) {
                    focused = Some(index);
                }
            }
            focus.end_controls(4);
            if let Some(event) = event.take_if(|_| focus.is_found()) {
                focus.start_move(event, false, &mut scroll, &mut pages);
            }
            if focus.conclude(&mut scroll, &mut pages) == Progress::Settled {
                return focused;
            }
        }
    }

    #[test]
    fn a_move_passes_over_what_takes_no_focus_and_stops_at_the_end() {
        let (mut focus, takers) = (Focus::NEW, [true, false, true, false]);
        let moves = [None, Some(Event::Down), Some(Event::Down), Some(Event::Up)];
        assert_eq!(moves.map(|event| settle(&mut focus, takers, event)), [0, 2, 2, 0].map(Some));
    }

    #[test]
    fn the_first_control_that_takes_the_focus_gets_it_when_none_had() {
        let mut focus = Focus::NEW;
        assert_eq!(settle(&mut focus, [false; 4], None), None);
        assert!(!focus.has_somewhere_to_be());
        assert_eq!(settle(&mut focus, [false, false, true, true], None), Some(2));
    }
}
