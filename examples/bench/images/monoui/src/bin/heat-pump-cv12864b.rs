//! The heat pump on a 128x64 with two SBN0064G, and a pin for each data line.

#![no_std]
#![no_main]

use monoui_drivers::{Sbn0064, presets, sbn0064::Parallel};
use monoui_images::heat_pump_image;
use probe::register::{CS1, CS2, E, RS};
use probe::{DataPin, Delay, Pin};

const DATA: [DataPin; 8] = [
    DataPin(0),
    DataPin(1),
    DataPin(2),
    DataPin(3),
    DataPin(4),
    DataPin(5),
    DataPin(6),
    DataPin(7),
];
const SELECTS: (Pin<CS1>, Pin<CS2>) = (Pin, Pin);

heat_pump_image!(Sbn0064::new(
    presets::CV12864B,
    Parallel::new(DATA, Pin::<RS>, Pin::<E>, SELECTS, Delay)
));
