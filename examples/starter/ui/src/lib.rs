//! A thermostat's state and its screen, which know nothing of the board or the module.

#![no_std]

use monoui::{Range, Ui};

#[derive(Clone)]
pub struct Thermostat {
    pub heating: bool,
    pub target: u8,
}

impl Thermostat {
    pub const DEFAULT: Self = Self { heating: true, target: 20 };
}

pub fn screen(ui: &mut Ui, thermostat: &mut Thermostat) {
    ui.menu("Thermostat", |ui| {
        ui.toggle("Heating", &mut thermostat.heating);
        if thermostat.heating {
            ui.number("Target", &mut thermostat.target, Range::new(5, 30).unit("°C"));
        }
        if ui.action("Reset").chosen() {
            *thermostat = Thermostat::DEFAULT;
        }
    });
}
