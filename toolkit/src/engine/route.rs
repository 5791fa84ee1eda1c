//! Where code has asked the path and the focus to go, and whether they got there.

use core::ops::Range;

use crate::engine::Progress;
use crate::in_use::Flag;

static ROUTES: Flag = Flag::new();
static RUN_TIME_ROUTES: Flag = Flag::new();

/// The most keys that [`Ui::open_path`](crate::Ui::open_path) takes.
const MOST_KEYS: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Route {
    goal: Goal,
    /// This pass has met the control that is next. A pass takes one step at most.
    has_met_next: bool,
    has_met_list: bool,
    /// Any control of the present row of a list, or of the present line, will do.
    wants_row: bool,
    miss: Miss,
}

#[derive(Clone, Copy, Debug)]
enum Goal {
    /// The keys of the rows and screens to open, one inside the other. They are in no list.
    Fixed(&'static [u32]),
    /// The same from run-time data, and in lists too. The keys from `next` on are still to come.
    Copied { keys: [u32; MOST_KEYS], next: u8 },
    /// The focus goes to the control with this key.
    Control(u32),
    /// The focus goes to this row of the first list.
    Row(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Miss {
    No,
    InThisPass,
    /// This pass tells the application.
    InLastPass,
}

impl Route {
    pub(crate) const NONE: Self = Self {
        goal: Goal::Fixed(&[]),
        has_met_next: false,
        has_met_list: false,
        wants_row: false,
        miss: Miss::No,
    };

    pub(crate) fn open(&mut self, keys: &'static [u32]) {
        ROUTES.set();
        self.goal = Goal::Fixed(keys);
    }

    /// Returns whether there is room for the keys.
    pub(crate) fn open_path(&mut self, path: &[u32]) -> bool {
        let (mut keys, next) = ([0; MOST_KEYS], MOST_KEYS.checked_sub(path.len()));
        keys.iter_mut().rev().zip(path.iter().rev()).for_each(|(copy, key)| *copy = *key);
        self.start(next.map(|next| Goal::Copied { keys, next: next as u8 }));
        next.is_some()
    }

    pub(crate) fn focus(&mut self, key: u32) {
        self.start(Some(Goal::Control(key)));
    }

    pub(crate) fn focus_row(&mut self, index: usize) {
        self.start(u16::try_from(index).ok().map(Goal::Row));
    }

    fn start(&mut self, goal: Option<Goal>) {
        ROUTES.set();
        RUN_TIME_ROUTES.set();
        // Part of this pass has gone by, and described the screen as it was before.
        self.has_met_next = true;
        match goal {
            Some(goal) => self.goal = goal,
            None => self.give_up(),
        }
    }

    fn keys(&self) -> &[u32] {
        match &self.goal {
            Goal::Fixed(keys) => keys,
            _ if !RUN_TIME_ROUTES.is_set() => &[],
            Goal::Copied { keys, next } => keys.get(usize::from(*next)..).unwrap_or_default(),
            Goal::Control(key) => core::slice::from_ref(key),
            Goal::Row(_) => &[],
        }
    }

    pub(crate) fn is_under_way(&self) -> bool {
        ROUTES.is_set() && (!self.keys().is_empty() || self.is_for_focus())
    }

    /// Whether the route only moves the focus, so that it opens nothing and stays on its page.
    pub(crate) fn is_for_focus(&self) -> bool {
        RUN_TIME_ROUTES.is_set() && matches!(self.goal, Goal::Control(_) | Goal::Row(_))
    }

    /// Whether the control with this key is the next one on the way.
    pub(crate) fn meets(&mut self, key: Option<u32>) -> bool {
        let is_next = self.is_under_way()
            && !self.has_met_next
            && (key.is_some() && self.keys().first() == key.as_ref()
                || RUN_TIME_ROUTES.is_set() && self.wants_row);
        self.has_met_next |= is_next;
        is_next
    }

    /// The rows that a list has to call for the route, or `None` if the route does not look in it.
    pub(crate) fn meet_list(&mut self) -> Option<Range<u32>> {
        if !RUN_TIME_ROUTES.is_set() {
            return None;
        }
        let is_first = !core::mem::replace(&mut self.has_met_list, true);
        match self.goal {
            Goal::Fixed(_) => None,
            Goal::Row(index) => is_first.then_some(index.into()..u32::from(index) + 1),
            Goal::Copied { .. } | Goal::Control(_) => Some(0..u32::MAX),
        }
    }

    /// Begins a row that [`meet_list`](Self::meet_list) asked for.
    pub(crate) fn begin_row(&mut self) {
        if RUN_TIME_ROUTES.is_set() {
            self.wants_row = matches!(self.goal, Goal::Row(_));
        }
    }

    /// The list's row or the line that begins has this key.
    pub(crate) fn key_row(&mut self, key: u32) {
        if RUN_TIME_ROUTES.is_set() && !matches!(self.goal, Goal::Fixed(_)) {
            self.wants_row |= self.keys().first() == Some(&key);
        }
    }

    pub(crate) fn end_row(&mut self) {
        if RUN_TIME_ROUTES.is_set() {
            self.wants_row = false;
        }
    }

    /// The next control has the focus. Returns whether to open it.
    pub(crate) fn arrive(&mut self, is_opening_control: bool, has_room: bool) -> bool {
        let opens = is_opening_control && !self.is_for_focus();
        if opens && has_room {
            self.advance();
        } else if opens || self.keys().len() > 1 {
            self.give_up();
        } else {
            self.goal = Goal::Fixed(&[]);
        }
        opens && has_room
    }

    pub(crate) fn advance(&mut self) {
        match &mut self.goal {
            Goal::Fixed(keys) => *keys = keys.get(1..).unwrap_or_default(),
            Goal::Copied { next, .. } => *next = next.saturating_add(1),
            Goal::Control(_) | Goal::Row(_) => {}
        }
    }

    pub(crate) fn give_up(&mut self) {
        (self.goal, self.miss) = (Goal::Fixed(&[]), Miss::InThisPass);
    }

    pub(crate) fn has_missed(&self) -> bool {
        self.miss == Miss::InLastPass
    }

    /// Takes the place of [`conclude`](Self::conclude) after a pass that missed the open level.
    pub(crate) fn forget_pass(&mut self) {
        if ROUTES.is_set() && self.miss == Miss::InLastPass {
            self.miss = Miss::No;
        }
    }

    /// Ends a pass. The flag says that the route is stuck: its next key is not on this page, and it
    /// waits for nothing.
    pub(crate) fn conclude(&mut self, is_waiting: bool) -> (Progress, bool) {
        if !ROUTES.is_set() {
            return (Progress::Settled, false);
        }
        let has_met_next = core::mem::take(&mut self.has_met_next);
        self.has_met_list = false;
        (Progress::again_if(has_met_next), self.is_under_way() && !has_met_next && !is_waiting)
    }

    /// Comes last, and gives a miss the one pass in which the application hears of it.
    pub(crate) fn conclude_miss(&mut self) -> Progress {
        let is_new = ROUTES.is_set() && self.miss == Miss::InThisPass;
        if ROUTES.is_set() {
            self.miss = if is_new { Miss::InLastPass } else { Miss::No };
        }
        Progress::again_if(is_new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_route_takes_one_step_a_pass_and_is_stuck_where_its_key_is_missing() {
        let mut route = Route::NONE;
        route.open(&[1, 2]);
        assert!(!route.meets(None) && !route.meets(Some(2)) && route.meets(Some(1)));
        route.advance();
        assert!(!route.meets(Some(2)));
        assert_eq!(route.conclude(false), (Progress::Again, false));
        assert_eq!(route.conclude(false), (Progress::Settled, true));
    }
}
