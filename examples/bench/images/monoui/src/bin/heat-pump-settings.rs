//! The heat pump on a 128x64 ST7565P.

#![no_std]
#![no_main]

use monoui_drivers::{St7565, presets};
use monoui_images::{heat_pump_image, spi};

heat_pump_image!(St7565::new(presets::CG12864B, spi()));
