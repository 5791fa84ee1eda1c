//! The whole oven, in three languages, on a 128x64 ST7565P.

#![no_std]
#![no_main]

use monoui_demo::oven::{Oven, PANEL, screen};
use monoui_drivers::{St7565, presets};
use monoui_images::{image, spi};

image!(St7565::new(presets::CG12864B, spi()), PANEL, Oven::default(), screen, |oven: &mut Oven| {
    oven.tick(probe::now_ms());
    oven.preferences.target = 185;
});
