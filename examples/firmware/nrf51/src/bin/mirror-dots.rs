//! The oven on QEMU's micro:bit, with a mirror of 128x64 dots on its serial port.

#![no_std]
#![no_main]

use monoui_mirror::{Access, DotMirror};

#[cortex_m_rt::entry]
fn main() -> ! {
    oven_nrf51::run_mirrored(DotMirror::<128, 8>::new(Access::Control))
}
