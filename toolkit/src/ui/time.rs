use crate::in_use;
use crate::panel::Activity;
use crate::ui::Ui;
use crate::value::arithmetic::divide;

/// Steps of 256 ms, so that counting them takes no division.
const TICK_BITS: u32 = 8;

impl Ui<'_> {
    /// The time that the panel was given, in milliseconds.
    pub fn now(&self) -> u32 {
        self.state.now
    }

    /// A count that goes up every `period_ms`, for blinking and animation. The panel asks to be
    /// woken for each step, as long as this screen is in view.
    pub fn beat(&mut self, period_ms: u32) -> u32 {
        let (beats, into_beat) = divide(self.state.now, period_ms.max(1));
        self.redraw_in(period_ms.max(1) - into_beat);
        beats
    }

    /// Asks for a new frame within `ms`, as long as this screen is in view.
    pub fn redraw_in(&mut self, ms: u32) {
        if self.is_visible() {
            self.state.wake_within(ms);
        }
    }

    /// Does what [`Event::Home`](crate::Event::Home) does when no key has come for `ms`. It waits
    /// while a dialog is up.
    pub fn home_after(&mut self, ms: u32) {
        if self.state.activity == Activity::InUse && self.has_idled(ms) && self.painter.is_blind() {
            self.state.activity = Activity::AtRest;
            self.request_home();
        }
    }

    /// Makes [`Panel::is_dimmed`](crate::Panel::is_dimmed) true when no key has come for `ms`. The
    /// next key then does nothing but end that. The light is on for a dialog or a toast, and
    /// whenever this is not called: `if !is_heating { ui.dim_after(60_000) }`.
    pub fn dim_after(&mut self, ms: u32) {
        in_use::IDLE.set();
        self.may_dim = true;
        if !self.state.is_dimmed && self.has_idled(ms) && self.painter.is_blind() {
            self.state.is_dimmed = self.state.toast.is_empty();
        }
    }

    fn has_idled(&mut self, ms: u32) -> bool {
        if self.state.dialog.is_shown() {
            return false;
        }
        let left = ms.saturating_sub(self.state.idle_ms());
        if left > 0 {
            self.state.wake_within(left);
        }
        left == 0
    }

    /// The ticks since the last key, for text that moves. It rests while the backlight is off.
    pub(crate) fn ticks(&mut self) -> u32 {
        if in_use::IDLE.is_set() && self.state.is_dimmed {
            return 0;
        }
        let idle_ms = self.state.idle_ms();
        if self.painter.is_surveying() {
            self.state.wake_within((1 << TICK_BITS) - idle_ms % (1 << TICK_BITS));
        }
        idle_ms >> TICK_BITS
    }
}
