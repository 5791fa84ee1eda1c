//! The README's sample on a 128x64 ST7565P, with every default.

#![no_std]
#![no_main]

use monoui::Panel;
use monoui_drivers::{St7565, presets};
use monoui_images::readme::{change, screen, state};
use monoui_images::{image, spi};

image!(St7565::new(presets::CG12864B, spi()), Panel::new(), state(), screen, change);
