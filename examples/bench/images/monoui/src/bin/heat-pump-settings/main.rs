//! The heat pump on a 128x64 ST7565P, with its seven settings in the chip's flash.

#![no_std]
#![no_main]

mod flash;

use monoui::{Panel, Range, Ui};
use monoui_drivers::{St7565, presets};
use monoui_images::heat_pump::{Mode, Pump, screen};
use monoui_images::{event, handle, spi};
use monoui_settings::setting::{Choice, Number, Toggle};
use monoui_settings::{Store, options, settings};
use probe::{Cue, Script};

use self::flash::Flash;

const TARGET: Number<u8> = Number::new(1, 45, Range::new(20, 60));
const MODE: Choice<Mode> = Choice::new(
    2,
    Mode::Heat,
    options![(1, Mode::Heat, "Heat"), (2, Mode::Cool, "Cool"), (3, Mode::Auto, "Auto")],
);
const BOOST: Toggle = Toggle::new(3, false);
const WATER: Number<u8> = Number::new(4, 50, Range::new(35, 65));
const QUIET: Toggle = Toggle::new(5, false);
const CURVE: Number<u8> = Number::new(6, 12, Range::new(2, 30));
const OFFSET: Number<i8> = Number::new(7, 0, Range::new(-9, 9));

settings! {
    const SETTINGS for Pump as "heat pump" {
        TARGET => target, MODE => mode, BOOST => boost, WATER => water, QUIET => quiet,
        CURVE => curve, OFFSET => offset,
    }
}

/// The panel's clock stands still, so the store has one that lets its quiet time pass.
const MS_PER_CUE: u32 = 1000;

// A fault of the store raises the alarm, which the check of the picture then finds.
#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = St7565::new(presets::CG12864B, spi());
    let (mut panel, mut pump) = (Panel::new(), Pump::DEFAULT);
    let mut store = Store::new(Flash, Flash::FREE, SETTINGS);
    pump.fault |= store.load(&mut pump).is_err();
    let owned = size_of_val(&lcd) + size_of_val(&panel) + size_of_val(&pump) + size_of_val(&store);
    let (mut script, mut store_ms) = (Script::start(owned), 0_u32);
    loop {
        let (cue, now) = (script.next_cue(), probe::now_ms());
        if cue == Cue::Change {
            pump.change();
        }
        let mut screen = |ui: &mut Ui| screen(ui, &mut pump);
        handle(&mut panel, event(cue), now, &mut screen);
        // After an error, the next call sends again.
        lcd.show(panel.view(now, &mut screen)).ok();
        store_ms = store_ms.wrapping_add(MS_PER_CUE);
        pump.fault |= store.poll(&pump, &panel, store_ms).is_err();
    }
}
