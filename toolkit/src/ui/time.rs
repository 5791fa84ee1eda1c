use crate::paint::{Letters, Metrics};
use crate::ui::Ui;
use crate::value::arithmetic::divide;

/// The ticks for which a text that scrolls rests at each end.
pub(super) const REST_TICKS: u32 = 4;

impl Ui<'_> {
    /// The time that the panel was given, in milliseconds.
    pub fn now(&self) -> u32 {
        self.engine.clock.now()
    }

    /// A count that goes up every `period_ms`, for blinking and animation. The panel asks to be
    /// woken for each step, as long as this screen is in view.
    pub fn beat(&mut self, period_ms: u32) -> u32 {
        if self.is_still() {
            return 0;
        }
        let (beats, into_beat) = divide(self.engine.clock.now(), period_ms.max(1));
        self.redraw_in(period_ms.max(1) - into_beat);
        beats
    }

    /// Asks for a new frame within `ms`, as long as this screen is in view.
    pub fn redraw_in(&mut self, ms: u32) {
        if self.is_visible() {
            self.engine.clock.wake_within(ms);
        }
    }

    /// Does what [`Event::Home`](crate::Event::Home) does when no key has come for `ms`. It waits
    /// while a dialog is up.
    pub fn home_after(&mut self, ms: u32) {
        if self.counts_idle_time() && self.engine.clock.times_out(ms) {
            self.engine.path.go_home();
        }
    }

    /// Makes [`Panel::is_dimmed`](crate::Panel::is_dimmed) true when no key has come for `ms`. The
    /// next key then does nothing but end that. The light is on for a dialog or a toast, and
    /// whenever this is not called: `if !is_heating { ui.dim_after(60_000) }`.
    pub fn dim_after(&mut self, ms: u32) {
        if self.counts_idle_time() {
            self.engine.clock.dim_after(ms, self.engine.toast.is_up());
        }
    }

    fn counts_idle_time(&self) -> bool {
        self.is_input_pass && !self.engine.overlay.has_glass()
    }

    /// The ticks since the last key, for text that moves.
    #[inline(never)]
    pub(crate) fn ticks(&mut self) -> u32 {
        if self.is_still() { 0 } else { self.engine.clock.ticks(self.painter.is_surveying()) }
    }

    /// The part of a text that is in view now. One that is too long rests at its start, moves on a
    /// letter a tick, and rests at its end.
    pub(crate) fn scrolled<'t>(&mut self, text: &'t str, room: i32, metrics: Metrics) -> &'t str {
        let is_too_long = |rest: &&str| metrics.text_width(rest) > room;
        if self.is_still() || !is_too_long(&text) {
            return text;
        }
        let after_first = |rest: &&'t str| {
            let mut letters = Letters::new(rest, metrics);
            letters.next().filter(|_| is_too_long(rest)).map(|_| letters.rest())
        };
        let mut rests = core::iter::successors(Some(text), after_first);
        let steps = rests.clone().count() as u32 - 1;
        let tick = divide(self.ticks(), steps + 2 * REST_TICKS).1;
        let rest = rests.nth(tick.saturating_sub(REST_TICKS).min(steps) as usize).unwrap_or(text);
        rest.get(..metrics.fit(rest, room).0).unwrap_or_default()
    }
}
