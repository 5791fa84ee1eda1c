//! A list of 10,000 rows on a 128x64 ST7565P.

#![no_std]
#![no_main]

use monoui_drivers::{St7565, presets};
use monoui_images::list::{Samples, screen};
use monoui_images::{DOT_PANEL, image, spi};

image!(
    St7565::new(presets::CG12864B, spi()),
    DOT_PANEL,
    Samples::new(10_000),
    screen,
    Samples::change
);
