//! Buttons, knobs and keypads, on pins whose levels the tests set.

mod appliance;
mod bench;
mod buttons;
mod feedback;
mod keypads;
mod knob;
mod presses;
mod queue;
