//! Buttons, knobs and keypads, on pins whose levels the tests set.

mod bench;
mod buttons;
mod keypads;
mod knob;
mod queue;
