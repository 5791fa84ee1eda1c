//! How levels open and close. A change waits for the end of the pass, so that a pass sees one path
//! throughout.

use super::{Goal, Interruption, Level, LevelKind, NESTING, Path, SCREENS, Transition};
use crate::engine::anchor::{Anchor, Label};
use crate::engine::focus::Bookmark;
use crate::engine::identity::Control;
use crate::layout::{ScrollMark, Slot};

/// What the end of a pass did to the innermost level.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    /// Nothing yet.
    None,
    /// It is a new one, or the first screen as it was at the start.
    Start,
    Return(Resume),
}

/// What a level goes on with when it is the innermost again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Resume {
    bookmark: Bookmark,
    column: u8,
    scroll: ScrollMark,
    page: u8,
}

impl Resume {
    pub(crate) fn new(bookmark: Bookmark, column: u8, scroll: ScrollMark, page: u8) -> Self {
        Self { bookmark, column, scroll, page }
    }

    pub(crate) fn column(&self) -> u8 {
        self.column
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        self.bookmark
    }

    pub(crate) fn scroll(&self) -> ScrollMark {
        self.scroll
    }

    pub(crate) fn page(&self) -> u8 {
        self.page
    }
}

impl Path {
    /// Opens a level from this control, at the end of the pass. It takes the first spare slot.
    pub(crate) fn open(&mut self, control: &Control, kind: LevelKind, label: Label, here: Resume) {
        if kind.has_glass() {
            SCREENS.set();
        }
        if let Some(slot) = self.slots.get_mut(usize::from(self.open)).filter(|_| NESTING.is_set())
        {
            let Resume { bookmark, column, scroll, page } = here;
            let opening_control = Anchor::new(control, label);
            *slot = Slot::Level(Level { opening_control, kind, page, column, scroll, bookmark });
            self.transition = Transition::Opening;
        }
    }

    pub(crate) fn go_back(&mut self) {
        let from = match self.transition {
            Transition::Staying | Transition::Opening => self.depth(),
            Transition::Asked(Goal::Depth(depth)) => depth,
            // A call under a condition repeats in each pass until the level is left. It counts
            // once.
            _ => return,
        };
        self.transition = Transition::Asked(Goal::Depth(from.saturating_sub(1)));
    }

    pub(crate) fn go_home(&mut self) {
        match &mut self.transition {
            Transition::Checking(Goal::Depth(_)) | Transition::Leaving(Goal::Depth(_))
                if NESTING.is_set() && self.open > 0 =>
            {
                self.goes_home_next = true;
            }
            Transition::Checking(goal) | Transition::Leaving(goal) => *goal = Goal::Home,
            transition => *transition = Transition::Asked(Goal::Home),
        }
    }

    /// Deals with a pass that did not reach the innermost level as it was, if this was one.
    pub(crate) fn recover(&mut self) -> Option<Change> {
        if !NESTING.is_set() {
            return None;
        }
        let mut change = Change::None;
        if let Interruption::CutAt(depth) = self.interruption.take()? {
            (change, self.is_new) = (self.return_to(depth), false);
            if self.transition == Transition::Opening {
                self.transition = Transition::Staying;
            }
        }
        // The levels being left have heard that they close, and must not hear it again.
        if let Transition::Leaving(goal) = self.transition
            && goal < Goal::Depth(self.open)
        {
            change = self.reach(goal);
        }
        Some(change)
    }

    /// Takes the next step of a transition. `siblings` are those of the focused control.
    pub(crate) fn conclude(&mut self, is_editing: bool, siblings: u16) -> Option<Change> {
        let was_new = NESTING.is_set() && core::mem::take(&mut self.is_new);
        let has_listeners = is_editing || self.depth() > 0;
        self.transition = match self.transition {
            // What a level does when it opens belongs in the same frame.
            Transition::Staying => return was_new.then_some(Change::None),
            Transition::Opening => return Some(self.push(siblings)),
            Transition::Asked(goal) if has_listeners => Transition::Checking(goal),
            Transition::Checking(goal) if has_listeners => Transition::Leaving(goal),
            Transition::Asked(goal) | Transition::Checking(goal) | Transition::Leaving(goal) => {
                return Some(self.reach(goal));
            }
        };
        Some(Change::None)
    }

    fn push(&mut self, siblings: u16) -> Change {
        self.transition = Transition::Staying;
        let Some(level) = self.level_mut(self.open) else { return Change::None };
        level.opening_control.count_siblings(siblings);
        level.opening_control.begin_pass();
        self.set_depth(self.open.saturating_add(1));
        self.is_new = true;
        Change::Start
    }

    fn reach(&mut self, goal: Goal) -> Change {
        let goes_home = NESTING.is_set() && core::mem::take(&mut self.goes_home_next);
        self.transition =
            if goes_home { Transition::Checking(Goal::Home) } else { Transition::Staying };
        match goal {
            Goal::Depth(depth) => self.return_to(depth),
            Goal::Home => {
                self.set_depth(0);
                Change::Start
            }
        }
    }

    fn return_to(&mut self, depth: u8) -> Change {
        let Some(&Level { bookmark, column, scroll, page, .. }) = self.level(depth) else {
            return Change::None;
        };
        self.set_depth(depth);
        Change::Return(Resume { bookmark, column, scroll, page })
    }

    fn set_depth(&mut self, depth: u8) {
        if NESTING.is_set() {
            self.open = depth;
            let is_screen = |depth: &u8| self.level(*depth).is_some_and(|it| it.kind.has_glass());
            self.first_visible = (0..depth).rfind(is_screen).map_or(0, |depth| depth + 1);
        }
    }
}
