use super::{Debouncer, Input, Press, SCAN_INTERVAL_MS, Timing, sooner};
use crate::input::event::Event;

/// Keys that each put another voltage on one analogue pin, as on the LCD keypad shield.
#[derive(Debug)]
pub struct Ladder<F, const N: usize> {
    read: F,
    released: u16,
    keys: [(u16, Event); N],
    debouncer: Debouncer,
}

impl<F: FnMut() -> u16, const N: usize> Ladder<F, N> {
    /// From a function that reads the ADC, its reading with no key down, and that of each key, in
    /// any order. The nearest of them counts.
    pub const fn new(read: F, released: u16, keys: [(u16, Event); N]) -> Self {
        Self { read, released, keys, debouncer: Debouncer::new(Timing::DEFAULT) }
    }

    /// With other times than [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.debouncer = Debouncer::new(timing);
        self
    }

    fn closed_key(&mut self) -> Option<Event> {
        let reading = (self.read)();
        let nearest = (self.keys.iter().min_by_key(|(level, _)| level.abs_diff(reading)))
            .filter(|(level, _)| level.abs_diff(reading) < self.released.abs_diff(reading));
        // A worn contact drifts to the voltages of other keys, so a key lasts until all are up.
        nearest.map(|&(_, key)| self.debouncer.down().unwrap_or(key))
    }
}

impl<F: FnMut() -> u16, const N: usize> Input for Ladder<F, N> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        let closed = self.closed_key();
        self.debouncer.update(closed, now_ms)
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        let closed = self.closed_key();
        self.debouncer.update_press(closed, now_ms)
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        sooner([self.debouncer.wake_in(now_ms), Some(SCAN_INTERVAL_MS)])
    }
}
