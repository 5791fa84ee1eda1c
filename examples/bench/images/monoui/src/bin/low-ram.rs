//! The reference menu with no copy of the glass.

#![no_std]
#![no_main]

use monoui_drivers::{St7565, presets};
use monoui_images::{DOT_PANEL, reference_image, spi};

reference_image!(St7565::new(presets::CG12864B.low_ram(), spi()), DOT_PANEL);
