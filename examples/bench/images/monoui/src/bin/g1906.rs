//! The reference menu on a 192x64 with three SBN0064G.

#![no_std]
#![no_main]

use monoui_drivers::{Sbn0064, presets, sbn0064::Parallel};
use monoui_images::{DOT_PANEL, Data, reference_image};
use probe::register::{CS1, CS2, CS3, E, RESET, RS};
use probe::{Delay, Pin};

const SELECTS: (Pin<CS1>, Pin<CS2>, Pin<CS3>) = (Pin, Pin, Pin);

reference_image!(
    Sbn0064::new(
        presets::G1906,
        Parallel::new(Data::<8>, Pin::<RS>, Pin::<E>, SELECTS, Delay).with_reset(Pin::<RESET>)
    ),
    DOT_PANEL
);
