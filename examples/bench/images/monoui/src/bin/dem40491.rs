//! The reference menu on a 40x4, over the 8-bit bus.

#![no_std]
#![no_main]

use monoui_drivers::{St7066, presets, st7066::Parallel};
use monoui_images::{CELL_PANEL, Data, reference_image};
use probe::register::{E, E2, RS};
use probe::{Delay, Pin};

reference_image!(
    St7066::new(
        presets::DEM40491,
        Parallel::new(Data::<8>, Pin::<RS>, (Pin::<E>, Pin::<E2>), Delay)
    ),
    CELL_PANEL
);
