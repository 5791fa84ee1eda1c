//! A view on another crate's driver, and a turned one on ours.

use ::ssd1306::prelude::{DisplayConfig, DisplayRotation, DisplaySize128x64};
use ::ssd1306::{I2CDisplayInterface, Ssd1306};
use embedded_graphics::pixelcolor::BinaryColor;
use monoui::frame::{Sideways, TargetAdapter, UpsideDown};
use monoui::{Event, Panel, Ui};
use monoui_drivers::{Budget, Sbn0064, St7565, presets};
use monoui_sim::{Bitmap, Bus, Sim};

use crate::rig::{Rw, sbn0064_bus, ssd1306_bus, st7565_bus};

const KEYS: [Event; 6] =
    [Event::Up, Event::Down, Event::Down, Event::Enter, Event::Up, Event::Back];

fn screen(ui: &mut Ui) {
    ui.menu("Tanks", |ui| {
        for name in ["Oil", "Water", "Brine", "Milk"] {
            ui.number(name, &mut 5_u8, 0..=9);
        }
    });
}

fn dots(sim: &Sim) -> Bitmap {
    sim.glass().into_dots().unwrap().bitmap
}

/// The glass after each of the keys, on the `ssd1306` crate, which turns the picture by itself.
fn through_the_adapter(rotation: DisplayRotation) -> Vec<Bitmap> {
    let sim = Sim::new("ssd1306", Bus::I2c).unwrap();
    let interface = I2CDisplayInterface::new(sim.i2c());
    let mut oled =
        Ssd1306::new(interface, DisplaySize128x64, rotation).into_buffered_graphics_mode();
    oled.init().unwrap();
    let mut adapter = TargetAdapter::new(BinaryColor::On, BinaryColor::Off);
    after_each_key(&sim, |panel| {
        if adapter.show(panel.view(0, screen), &mut oled).unwrap().is_some() {
            oled.flush().unwrap();
        }
        assert_eq!(adapter.show(panel.view(0, screen), &mut oled).unwrap(), None);
    })
}

fn after_each_key(sim: &Sim, mut show: impl FnMut(&mut Panel)) -> Vec<Bitmap> {
    let mut panel = Panel::new();
    let press = |key| {
        panel.handle(key, 0, screen);
        show(&mut panel);
        assert_eq!(sim.take_faults(), []);
        dots(sim)
    };
    KEYS.map(press).into()
}

#[test]
fn the_adapter_on_the_ssd1306_crate_shows_what_our_driver_shows() {
    let sim = Sim::new("ssd1306", Bus::I2c).unwrap();
    let mut oled = monoui_drivers::Ssd1306::new(presets::SSD1306, ssd1306_bus(&sim, Rw::Grounded));
    let ours = after_each_key(&sim, |panel| oled.show(panel.view(0, screen)).unwrap());
    assert_eq!(through_the_adapter(DisplayRotation::Rotate0), ours);
    assert_ne!(ours[1], ours[2]);
}

#[test]
fn a_controller_that_cannot_turn_its_picture_shows_it_upside_down() {
    let sim = Sim::new("cv12864b", Bus::EightBit).unwrap();
    let mut lcd = Sbn0064::new(presets::CV12864B, sbn0064_bus(&sim, Rw::Grounded));
    let turned =
        after_each_key(&sim, |panel| lcd.show(UpsideDown::new(panel.view(0, screen))).unwrap());
    assert_eq!(turned, through_the_adapter(DisplayRotation::Rotate180));
}

#[test]
fn a_picture_is_turned_sideways_either_way_in_small_budgets() {
    for (mut sideways, rotation) in [
        (Sideways::<128, 8>::clockwise(), DisplayRotation::Rotate90),
        (Sideways::counter_clockwise(), DisplayRotation::Rotate270),
    ] {
        let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
        let mut lcd = St7565::new(presets::CG12864B, st7565_bus(&sim, Rw::Grounded));
        let turned = after_each_key(&sim, |panel| {
            let budget = Budget::micros(200);
            while !lcd.show_within(sideways.turn(panel.view(0, screen)), budget).unwrap() {}
        });
        assert_eq!(turned, through_the_adapter(rotation));
    }
}
