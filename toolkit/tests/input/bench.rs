use std::{cell::Cell, rc::Rc};

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};
use monoui::{Event, input::Input};

/// The clock wraps a tenth of a second into every test.
const START: u32 = u32::MAX - 100;

/// A pin with a pull-up. `None` is one that cannot be read.
#[derive(Clone)]
pub(crate) struct Wire(pub(crate) Rc<Cell<Option<bool>>>);

impl Wire {
    pub(crate) fn new() -> Self {
        Self(Rc::new(Cell::new(Some(true))))
    }

    pub(crate) fn toggle(&self) {
        self.0.set(self.0.get().map(|high| !high));
    }
}

impl ErrorType for Wire {
    type Error = ErrorKind;
}

impl InputPin for Wire {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.0.get().ok_or(ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|high| !high)
    }
}

/// A main loop that sleeps: it polls when a pin has changed and when `wake_in` says so.
pub(crate) struct Bench<I> {
    pub(crate) input: I,
    pub(crate) elapsed: u32,
    /// Each event with its time.
    pub(crate) log: Vec<(u32, Event)>,
}

impl<I: Input> Bench<I> {
    pub(crate) fn new(input: I) -> Self {
        let mut bench = Self { input, elapsed: 0, log: Vec::new() };
        bench.wait(0);
        bench
    }

    pub(crate) fn wait(&mut self, milliseconds: u32) {
        let end = self.elapsed + milliseconds;
        for _ in 0..10_000 {
            let event = self.input.poll(START.wrapping_add(self.elapsed));
            self.log.extend(event.map(|event| (self.elapsed, event)));
            match event.map_or(self.wake_in(), |_| Some(0)) {
                Some(sleep) if self.elapsed + sleep <= end => self.elapsed += sleep,
                _ => return self.elapsed = end,
            }
        }
        panic!("the input never lets the loop sleep");
    }

    /// Changes a contact, which first springs back `bounces` times, a millisecond apart.
    pub(crate) fn switch(&mut self, wire: &Wire, bounces: u32, then_wait: u32) {
        for _ in 0..2 * bounces {
            wire.toggle();
            self.wait(1);
        }
        wire.toggle();
        self.wait(then_wait);
    }

    pub(crate) fn wake_in(&self) -> Option<u32> {
        self.input.wake_in(START.wrapping_add(self.elapsed))
    }

    pub(crate) fn events(&mut self) -> Vec<Event> {
        self.log.drain(..).map(|(_, event)| event).collect()
    }
}
