//! A bench power supply: set values that are edited on the home screen, an output key that always
//! works, soft keys, a first-run wizard, 200 parameters, a fault log and a folder of profiles.

mod card;
mod home;
mod menu;
mod model;
mod parameters;
mod setup;
#[cfg(feature = "stored")]
pub(crate) mod stored;

use monoui::{Event, Ui};

pub use self::model::Supply;

// The keys by which code finds these controls.
const VOLTAGE: u32 = 1;
const MENU: u32 = 2;
const PROFILES: u32 = 3;
const FAULTS: u32 = 4;

/// The screen function.
pub fn screen(ui: &mut Ui, supply: &mut Supply) {
    ui.accelerate_held_keys();
    if ui.hotkey(Event::F1) {
        supply.switch_output();
    }
    ui.home_after(60_000);
    if !supply.is_on {
        ui.dim_after(300_000);
    }
    let fault = supply.log.front().map_or("", |record| record.fault.name());
    ui.alarm(&mut supply.has_alarm, 1, "Output tripped", fault);
    match supply.setup_step {
        Some(step) => setup::show(ui, supply, step),
        None => home::show(ui, supply),
    }
}
