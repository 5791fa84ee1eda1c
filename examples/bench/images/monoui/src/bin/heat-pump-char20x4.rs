//! The heat pump on a 20x4, over the 4-bit bus with a pin for each data line.

#![no_std]
#![no_main]

use monoui_drivers::{St7066, presets, st7066::Parallel};
use monoui_images::heat_pump_image;
use probe::register::{E, RS};
use probe::{DataPin, Delay, Pin};

const DATA: [DataPin; 4] = [DataPin(4), DataPin(5), DataPin(6), DataPin(7)];

heat_pump_image!(St7066::new(presets::CHAR20X4, Parallel::new(DATA, Pin::<RS>, [Pin::<E>], Delay)));
