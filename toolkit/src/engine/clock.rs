//! The time, how long the panel has been left alone, the backlight, and when to run again.

use crate::in_use::Flag;

static DIMMING: Flag = Flag::new();

/// A tick is 256 ms, so that counting ticks takes a shift and no division.
const TICK_BITS: u32 = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Clock {
    now: u32,
    /// When the user last did something, or something last asked for their attention.
    active_at: u32,
    wake_in: Option<u32>,
    activity: Activity,
    is_dimmed: bool,
    /// This pass asked for the light to go off when the panel is idle.
    may_dim: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Activity {
    /// The panel has not been told the time yet.
    NotStarted,
    /// Nothing has happened since the start, or since it went home by itself.
    AtRest,
    InUse,
}

impl Clock {
    pub(crate) const NEW: Self = Self {
        now: 0,
        active_at: 0,
        wake_in: None,
        activity: Activity::NotStarted,
        is_dimmed: false,
        may_dim: false,
    };

    /// Starts a call of the panel, whose passes then say when they want the next.
    pub(crate) fn set_time(&mut self, now: u32) {
        (self.now, self.wake_in) = (now, None);
        if self.activity == Activity::NotStarted {
            (self.activity, self.active_at) = (Activity::AtRest, now);
        }
    }

    pub(crate) fn now(&self) -> u32 {
        self.now
    }

    pub(crate) const fn wake_in(&self) -> Option<u32> {
        self.wake_in
    }

    pub(crate) fn wake_within(&mut self, ms: u32) {
        self.wake_in = Some(self.wake_in.map_or(ms, |sooner| sooner.min(ms)));
    }

    /// Takes back what has been asked for since [`wake_in`](Self::wake_in) gave this.
    pub(crate) fn restore_wake(&mut self, wake_in: Option<u32>) {
        self.wake_in = wake_in;
    }

    /// Restarts the idle time and every animation that follows a key.
    pub(crate) fn touch(&mut self) {
        (self.active_at, self.activity, self.is_dimmed) = (self.now, Activity::InUse, false);
    }

    /// Whether to go home now. That is so once for each time that the panel is left alone.
    pub(crate) fn times_out(&mut self, after_ms: u32) -> bool {
        let is_due = self.activity == Activity::InUse && self.has_idled(after_ms);
        if is_due {
            self.activity = Activity::AtRest;
        }
        is_due
    }

    /// Turns the light off after `ms` without a key, unless `is_needed`. It stays off only while
    /// every pass calls this.
    pub(crate) fn dim_after(&mut self, ms: u32, is_needed: bool) {
        DIMMING.set();
        self.may_dim = true;
        if !self.is_dimmed && self.has_idled(ms) {
            self.is_dimmed = !is_needed;
        }
    }

    pub(crate) fn light_up(&mut self) {
        self.is_dimmed = false;
    }

    pub(crate) const fn is_dimmed(&self) -> bool {
        self.is_dimmed
    }

    /// Like `is_dimmed`, but a constant in a program that never dims, which then links less code.
    pub(crate) fn is_dark(&self) -> bool {
        DIMMING.is_set() && self.is_dimmed
    }

    pub(crate) fn conclude(&mut self) {
        if DIMMING.is_set() && !core::mem::take(&mut self.may_dim) {
            self.light_up();
        }
    }

    /// The ticks since the last key, for text that moves. It rests while the backlight is off.
    pub(crate) fn ticks(&mut self, wakes: bool) -> u32 {
        if self.is_dark() {
            return 0;
        }
        let idle_ms = self.idle_ms();
        if wakes {
            self.wake_within((1 << TICK_BITS) - idle_ms % (1 << TICK_BITS));
        }
        idle_ms >> TICK_BITS
    }

    fn idle_ms(&self) -> u32 {
        self.now.wrapping_sub(self.active_at)
    }

    fn has_idled(&mut self, ms: u32) -> bool {
        let left = ms.saturating_sub(self.idle_ms());
        if left > 0 {
            self.wake_within(left);
        }
        left == 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_times_out_once_after_a_key_even_across_the_wrap_of_the_count() {
        let mut clock = Clock::NEW;
        clock.set_time(u32::MAX - 10);
        clock.touch();
        clock.set_time(19);
        assert_eq!((clock.times_out(100), clock.wake_in()), (false, Some(70)));
        clock.set_time(89);
        assert_eq!([clock.times_out(100), clock.times_out(100)], [true, false]);
    }

    #[test]
    fn the_light_stays_off_only_while_each_pass_asks_for_that() {
        let mut clock = Clock::NEW;
        clock.set_time(0);
        clock.set_time(100);
        clock.dim_after(100, false);
        clock.conclude();
        assert!(clock.is_dimmed());
        clock.conclude();
        assert!(!clock.is_dimmed());
    }
}
