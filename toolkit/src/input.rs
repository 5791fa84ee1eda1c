//! Turns buttons, knobs and keypads into [`Event`]s.
//!
//! Each of them is an [`Input`], and so is a tuple or an array of them. Time is a count of
//! milliseconds that may wrap.
//!
//! ```
//! use monoui::input::{Button, Knob};
//! use monoui::{Event, Panel, Ui};
//! # use embedded_hal::digital::InputPin;
//! # fn run<P: InputPin>([a, b, push, back]: [P; 4], now_ms: u32, screen: fn(&mut Ui)) {
//!
//! let mut input = (Knob::new(a, b).with_button(push), Button::new(back, Event::Back));
//! let mut panel = Panel::new();
//! loop {
//!     panel.poll(&mut input, now_ms, screen);
//! }
//! # }
//! ```

mod button;
mod debouncer;
pub(crate) mod event;
mod knob;
mod ladder;
mod matrix;
mod press;
mod quadrature;
mod queue;

pub use button::Button;
pub use debouncer::{Debouncer, Timing};
pub use knob::{Knob, PushKnob};
pub use ladder::Ladder;
pub use matrix::{KEYPAD_4X4, Matrix};
pub use press::Press;
pub use quadrature::{Quadrature, Transitions};
pub use queue::EventQueue;

use self::event::Event;

/// How often keys are read whose changes no pin interrupt can tell of.
const SCAN_INTERVAL_MS: u32 = 10;

/// A source of events.
pub trait Input {
    /// Reads the hardware and returns the next event. Call it until it returns `None`.
    #[must_use = "the event is lost unless you use it"]
    fn poll(&mut self, now_ms: u32) -> Option<Event>;

    /// The same with the time at which the press began, for [`Panel::poll`](crate::Panel::poll).
    /// Implement it if an event can come later than its press.
    #[must_use = "the event is lost unless you use it"]
    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.poll(now_ms).map(Press::from)
    }

    /// The most milliseconds from `now_ms` that may pass before the next [`poll`](Self::poll).
    /// `None` if nothing happens until a pin changes. A pin that changes always needs a poll.
    fn wake_in(&self, now_ms: u32) -> Option<u32>;
}

impl<I: Input + ?Sized> Input for &mut I {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        I::poll(self, now_ms)
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        I::poll_press(self, now_ms)
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        I::wake_in(self, now_ms)
    }
}

impl<I: Input, const N: usize> Input for [I; N] {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.iter_mut().find_map(|input| input.poll(now_ms))
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.iter_mut().find_map(|input| input.poll_press(now_ms))
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        self.iter().filter_map(|input| input.wake_in(now_ms)).min()
    }
}

macro_rules! tuple_input {
    ($($input:ident $index:tt),+) => {
        impl<$($input: Input),+> Input for ($($input,)+) {
            fn poll(&mut self, now_ms: u32) -> Option<Event> {
                None$(.or_else(|| self.$index.poll(now_ms)))+
            }

            fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
                None$(.or_else(|| self.$index.poll_press(now_ms)))+
            }

            fn wake_in(&self, now_ms: u32) -> Option<u32> {
                sooner([$(self.$index.wake_in(now_ms)),+])
            }
        }
    };
}

tuple_input!(A 0, B 1);
tuple_input!(A 0, B 1, C 2);
tuple_input!(A 0, B 1, C 2, D 3);
tuple_input!(A 0, B 1, C 2, D 3, E 4);
tuple_input!(A 0, B 1, C 2, D 3, E 4, F 5);
tuple_input!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
tuple_input!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);

fn sooner<const N: usize>(waits: [Option<u32>; N]) -> Option<u32> {
    waits.into_iter().flatten().min()
}

/// What is left at `now_ms` of a wait that began at `since`.
fn remaining(wait: u16, since: u32, now_ms: u32) -> u32 {
    u32::from(wait).saturating_sub(now_ms.wrapping_sub(since))
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/input.md")]
struct Page;
