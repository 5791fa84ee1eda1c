use embedded_hal::digital::InputPin;

use super::{Button, Input, Press, Quadrature, Timing, Transitions, sooner};
use crate::input::event::Event;

/// A rotary encoder on two pins. Poll it every millisecond, or whenever a pin changes.
#[derive(Debug)]
pub struct Knob<A, B> {
    a: A,
    b: B,
    quadrature: Quadrature,
}

impl<A: InputPin, B: InputPin> Knob<A, B> {
    /// A knob with four transitions a detent. Swap the pins if it turns the wrong way.
    pub const fn new(a: A, b: B) -> Self {
        Self { a, b, quadrature: Quadrature::new(Transitions::Four) }
    }

    /// For a knob with one or two transitions a detent.
    #[must_use]
    pub fn with_transitions(self, transitions: Transitions) -> Self {
        Self { quadrature: self.quadrature.with_transitions(transitions), ..self }
    }

    /// Gives every detent the speed 0, however fast the knob spins.
    #[must_use]
    pub fn without_acceleration(self) -> Self {
        Self { quadrature: self.quadrature.without_acceleration(), ..self }
    }

    /// Adds the knob's own button, which gives `Enter` and `Hold`.
    pub fn with_button<P: InputPin>(self, pin: P) -> PushKnob<A, B, P> {
        PushKnob { knob: self, button: Button::new(pin, Event::Enter) }
    }

    /// Gives the pins back.
    pub fn release(self) -> (A, B) {
        (self.a, self.b)
    }
}

impl<A: InputPin, B: InputPin> Input for Knob<A, B> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        match (self.a.is_high(), self.b.is_high()) {
            (Ok(a), Ok(b)) => self.quadrature.update(a, b, now_ms),
            _ => self.quadrature.detent(now_ms),
        }
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.poll(now_ms).map(|event| Press::new(event, now_ms))
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        self.quadrature.wake_in(now_ms)
    }
}

/// A [`Knob`] with its button. It gives no turns while it is pressed, so a knob that slips under
/// the finger does not choose the neighbouring row.
#[derive(Debug)]
pub struct PushKnob<A, B, P> {
    knob: Knob<A, B>,
    button: Button<P>,
}

impl<A, B, P: InputPin> PushKnob<A, B, P> {
    /// For a button that drives its pin high when pressed.
    #[must_use]
    pub fn active_high(self) -> Self {
        Self { button: self.button.active_high(), ..self }
    }

    /// With other times for the button than [`Timing::DEFAULT`].
    #[must_use]
    pub fn with_timing(self, timing: Timing) -> Self {
        Self { button: self.button.with_timing(timing), ..self }
    }

    /// Gives the knob's pins and the button's back.
    pub fn release(self) -> (A, B, P) {
        (self.knob.a, self.knob.b, self.button.release())
    }
}

impl<A: InputPin, B: InputPin, P: InputPin> Input for PushKnob<A, B, P> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.button
            .poll(now_ms)
            .or_else(|| self.knob.poll(now_ms).filter(|_| !self.button.is_active()))
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.button
            .poll_press(now_ms)
            .or_else(|| self.knob.poll_press(now_ms).filter(|_| !self.button.is_active()))
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        sooner([self.button.wake_in(now_ms), self.knob.wake_in(now_ms)])
    }
}
