//! The oven on QEMU's micro:bit, with a mirror of 20x4 cells on its serial port.

#![no_std]
#![no_main]

use monoui_mirror::{Access, CellMirror};

#[cortex_m_rt::entry]
fn main() -> ! {
    oven_nrf51::run_mirrored(CellMirror::<20, 4>::new(Access::Control))
}
