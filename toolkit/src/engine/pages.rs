//! Which page of the innermost level is in view.

use crate::engine::Progress;
use crate::in_use::Flag;
use crate::layout::End;

static PAGES: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pages {
    current: u8,
    /// A turn that waits for the next call of the pages, which knows how many there are.
    asked: Option<PageTurn>,
    sighting: Sighting,
    has_turned: bool,
    /// The page that this pass's key or route acts on.
    used: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PageTurn {
    Next,
    Previous,
    /// A knob that leaves a page at the top comes into the one before at the bottom.
    PreviousFromBelow,
}

/// What this pass has seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sighting {
    NoPages,
    LastPage,
    MorePages,
}

impl Pages {
    pub(crate) const NEW: Self = Self {
        current: 0,
        asked: None,
        sighting: Sighting::NoPages,
        has_turned: false,
        used: None,
    };

    pub(crate) fn current(&self) -> u8 {
        if PAGES.is_set() { self.used.unwrap_or(self.current) } else { 0 }
    }

    pub(crate) fn return_to(&mut self, page: u8) {
        if PAGES.is_set() {
            (self.current, self.used) = (page, None);
        }
    }

    /// Notes that a key or a route acts on this page, which makes it the current one. Until then, a
    /// page that stands in for one that has gone gives way when that comes back.
    pub(crate) fn stay_on(&mut self, page: u8) {
        PAGES.set();
        self.used = self.used.max(Some(page));
    }

    pub(crate) fn begin_pass(&mut self) {
        if PAGES.is_set() {
            (self.sighting, self.has_turned, self.used) = (Sighting::NoPages, false, None);
        }
    }

    pub(crate) fn ask(&mut self, turn: Option<PageTurn>) {
        if PAGES.is_set() {
            self.asked = turn;
        }
    }

    /// Turns the page for a move down or up that the focus could not make.
    pub(crate) fn move_past(&mut self, travel: i8) {
        self.ask(match travel {
            0 => None,
            1.. => Some(PageTurn::Next),
            _ => Some(PageTurn::PreviousFromBelow),
        });
    }

    /// Meets pages 0 to `last`. Returns the one in view and, if it is new, the end to start at.
    pub(crate) fn meet(&mut self, last: u8) -> (u8, Option<End>) {
        PAGES.set();
        let (page, turn) = (self.current.min(last), self.asked.take());
        let page = match turn {
            None => page,
            Some(PageTurn::Next) if page == last => 0,
            Some(PageTurn::Next) => page + 1,
            Some(_) => page.checked_sub(1).unwrap_or(last),
        };
        if turn.is_some() {
            (self.current, self.has_turned) = (page, true);
        }
        self.sighting = if page < last { Sighting::MorePages } else { Sighting::LastPage };
        let end = |turn| if turn == PageTurn::PreviousFromBelow { End::Bottom } else { End::Top };
        (page, turn.map(end))
    }

    pub(crate) fn are_in_view(&self) -> bool {
        PAGES.is_set() && self.sighting != Sighting::NoPages
    }

    pub(crate) fn has_next(&self) -> bool {
        PAGES.is_set() && self.sighting == Sighting::MorePages
    }

    /// Goes on to the next page, or after the last back to the first.
    pub(crate) fn turn_for_route(&mut self) {
        self.current = if self.has_next() { self.current.saturating_add(1) } else { 0 };
    }

    pub(crate) fn conclude(&mut self) -> Progress {
        if PAGES.is_set() {
            (self.current, self.used) = (self.current(), None);
        }
        Progress::again_if(PAGES.is_set() && self.has_turned)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pages_go_round_and_a_move_up_comes_in_at_the_bottom() {
        let mut pages = Pages::NEW;
        assert_eq!(pages.meet(2), (0, None));
        pages.move_past(-1);
        assert_eq!(pages.meet(2), (2, Some(End::Bottom)));
        pages.move_past(1);
        assert_eq!(pages.meet(2), (0, Some(End::Top)));
    }
}
