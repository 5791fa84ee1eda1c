//! Firmware with a mirror and the PC's end, joined by a line that can misbehave.

mod asynchronous;
mod bench;
mod device;
mod faults;
mod keys;
mod pictures;
mod protocol;
