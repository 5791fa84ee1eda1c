//! The heat pump on a 128x64 ST7565P, with a panel that polls its keys.

#![no_std]
#![no_main]

use monoui::input::Input;
use monoui::{Event, Panel, Ui};
use monoui_drivers::{St7565, presets};
use monoui_images::heat_pump::{Pump, screen};
use monoui_images::{image, spi};

/// It has no pins, so that only the panel's share is measured.
struct Key(Option<Event>);

impl Input for Key {
    fn poll(&mut self, _now_ms: u32) -> Option<Event> {
        self.0.take()
    }

    fn wake_in(&self, _now_ms: u32) -> Option<u32> {
        None
    }
}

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
