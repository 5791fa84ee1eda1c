//! The heat pump on a 128x64 OLED over I2C.

#![no_std]
#![no_main]

use monoui_drivers::{Ssd1306, presets, ssd1306};
use monoui_images::heat_pump_image;
use probe::{Delay, I2c};

heat_pump_image!(Ssd1306::new(presets::SSD1306, ssd1306::I2c::new(I2c, 0x3C, 400_000, Delay)));
