use embedded_hal::digital::InputPin;

use super::{Debouncer, Input, Press, Timing};
use crate::input::event::Event;

/// A push button on a pin. A pin that cannot be read counts as released.
#[derive(Debug)]
pub struct Button<P> {
    pin: P,
    event: Event,
    active_high: bool,
    debouncer: Debouncer,
}

impl<P: InputPin> Button<P> {
    /// A button to ground, on a pin with a pull-up, that gives `event` as [`Debouncer`] describes.
    pub const fn new(pin: P, event: Event) -> Self {
        Self { pin, event, active_high: false, debouncer: Debouncer::new(Timing::DEFAULT) }
    }

    /// For a button that drives its pin high when pressed.
    #[must_use]
    pub const fn active_high(mut self) -> Self {
        self.active_high = true;
        self
    }

    /// With other times than [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.debouncer = Debouncer::new(timing);
        self
    }

    /// Gives the pin back.
    pub fn release(self) -> P {
        self.pin
    }

    pub(super) fn is_active(&self) -> bool {
        self.debouncer.is_active()
    }

    fn closed_key(&mut self) -> Option<Event> {
        self.pin.is_high().is_ok_and(|high| high == self.active_high).then_some(self.event)
    }
}

impl<P: InputPin> Input for Button<P> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        let closed = self.closed_key();
        self.debouncer.update(closed, now_ms)
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        let closed = self.closed_key();
        self.debouncer.update_press(closed, now_ms)
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        self.debouncer.wake_in(now_ms)
    }
}
