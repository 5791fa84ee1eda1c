//! Every widget, editor and dialog on each controller and on a `DrawTarget`, for the proof. It is never run.

#![no_std]
#![no_main]

mod screen;

use core::hint::black_box;

use monoui::embedded_graphics::pixelcolor::BinaryColor;
use monoui::frame::{DotFrame, Sideways, TargetAdapter, UpsideDown};
use monoui::{Panel, Theme, Ui};
use monoui_drivers::{Budget, Repair, Sbn0064, Ssd1306, St7066, St7565, presets};
use monoui_drivers::{sbn0064, ssd1306, st7066};
use monoui_images::{Data, spi};
use probe::register::{CS1, CS2, CS3, E, E2, RS};
use probe::{Delay, I2c, Pin};

use crate::screen::{Values, screen};

static THEME: Theme = Theme::LARGE.with_two_lines_below(96);

#[cortex_m_rt::entry]
fn main() -> ! {
    let selects = (Pin::<CS1>, Pin::<CS2>, Pin::<CS3>);
    let bus = sbn0064::Parallel::new(Data::<8>, Pin::<RS>, Pin::<E>, selects, Delay);
    let mut sbn0064 = Sbn0064::new(presets::G1906, bus);
    let mut st7565 = St7565::new(presets::CG12864B, spi());
    let bus = st7066::Parallel::new(Data::<4>, Pin::<RS>, (Pin::<E>, Pin::<E2>), Delay);
    let mut st7066 = St7066::new(presets::DEM40491, bus);
    let bus = ssd1306::I2c::new(I2c, 0x3C, 400_000, Delay);
    let mut ssd1306 = Ssd1306::new(black_box(presets::SSD1306), bus);
    let mut adapter = TargetAdapter::new(BinaryColor::On, BinaryColor::Off);
    let (mut target, mut sideways) = (DotFrame::<128, 8>::new(), Sideways::<128, 8>::clockwise());
    let mut panel = Panel::new().with_theme(black_box(&THEME));
    let (mut values, mut repair) = (Values::new(), Repair::default());
    loop {
        // The compiler knows no value, no event and no time, so it can rule out no path.
        let (now, budget) = black_box((0, Budget::micros(300)));
        let values = black_box(&mut values);
        values.work();
        let mut screen = |ui: &mut Ui| screen(ui, values);
        panel.handle(black_box(monoui::Event::Enter), now, &mut screen);
        macro_rules! show_on {
            ($($lcd:ident),*) => {$(
                $lcd.repair(&mut repair, now);
                $lcd.show_within(panel.view(now, &mut screen), budget).ok();
                $lcd.show(panel.view(now, &mut screen)).ok();
            )*};
        }
        show_on!(sbn0064, st7565, ssd1306, st7066);
        let turned = UpsideDown::new(sideways.turn(panel.view(now, &mut screen)));
        let Ok(area) = adapter.show(turned, black_box(&mut target));
        black_box(area);
    }
}
