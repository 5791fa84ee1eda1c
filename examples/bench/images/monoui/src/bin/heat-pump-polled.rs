//! The heat pump on a 128x64 ST7565P, with a panel that polls its keys.

#![no_std]
#![no_main]

use monoui::{Event, Panel, Ui};
use monoui_drivers::{St7565, presets};
use monoui_images::heat_pump::{Pump, screen};
use monoui_images::{Key, image, spi};

fn poll(panel: &mut Panel, key: Option<Event>, now_ms: u32, screen: impl FnMut(&mut Ui)) {
    panel.poll(&mut Key(key), now_ms, screen);
}

image!(
    St7565::new(presets::CG12864B, spi()),
    Panel::new(),
    Pump::DEFAULT,
    screen,
    Pump::change,
    poll
);
