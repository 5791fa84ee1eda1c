//! The reference menu on a 20x4, over the 4-bit bus.

#![no_std]
#![no_main]

use monoui_drivers::{St7066, presets, st7066::Parallel};
use monoui_images::{CELL_PANEL, Data, reference_image};
use probe::register::{E, RS};
use probe::{Delay, Pin};

reference_image!(
    St7066::new(presets::CHAR20X4, Parallel::new(Data::<4>, Pin::<RS>, [Pin::<E>], Delay)),
    CELL_PANEL
);
