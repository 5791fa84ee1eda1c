//! The keys of the rows and screens that code has asked to open, one inside the other.

use crate::engine::Progress;
use crate::in_use::Flag;

static ROUTES: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(crate) struct Route {
    keys: &'static [u32],
    /// This pass has met the control that is next. A pass takes one step at most.
    has_met_next: bool,
}

impl Route {
    pub(crate) const NONE: Self = Self { keys: &[], has_met_next: false };

    pub(crate) fn start(&mut self, keys: &'static [u32]) {
        ROUTES.set();
        self.keys = keys;
    }

    pub(crate) fn is_under_way(&self) -> bool {
        ROUTES.is_set() && !self.keys.is_empty()
    }

    /// Whether the control with this key is the next one on the way.
    pub(crate) fn meets(&mut self, key: Option<u32>) -> bool {
        let is_next =
            self.is_under_way() && !self.has_met_next && self.keys.first() == key.as_ref();
        if is_next {
            self.has_met_next = true;
        }
        is_next
    }

    pub(crate) fn advance(&mut self) {
        self.keys = self.keys.get(1..).unwrap_or_default();
    }

    pub(crate) fn abandon(&mut self) {
        self.keys = &[];
    }

    /// Also returns whether it is stuck: its next key is not on this page, and it waits for nothing.
    pub(crate) fn conclude(&mut self, is_waiting: bool) -> (Progress, bool) {
        let has_met_next = ROUTES.is_set() && core::mem::take(&mut self.has_met_next);
        (Progress::again_if(has_met_next), self.is_under_way() && !has_met_next && !is_waiting)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_route_takes_one_step_a_pass_and_is_stuck_where_its_key_is_missing() {
        let mut route = Route::NONE;
        route.start(&[1, 2]);
        assert!(!route.meets(None) && !route.meets(Some(2)) && route.meets(Some(1)));
        route.advance();
        assert!(!route.meets(Some(2)));
        assert_eq!(route.conclude(false), (Progress::Again, false));
        assert_eq!(route.conclude(false), (Progress::Settled, true));
    }
}
