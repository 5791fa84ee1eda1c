//! The 200 parameters. One table gives their rows, ranges, defaults and ids in flash.

use monoui::{Range, Ui};
use monoui_settings::setting::{Number, Parameter, Table};

use super::Supply;

const VOLTS: Range<u16> = Supply::VOLTAGE.step(10);
const AMPS: Range<u16> = Supply::CURRENT.step(50);
const TRIM: Range<u16> = Range::new(9500, 10_500).decimals(4).without_acceleration().step(25);
const PERCENT: Range<u16> = Range::new(0, 100).step(5).unit("%");
const MILLISECONDS: Range<u16> = Range::new(10, 5000).step(50).steps_from_value().unit("ms");

/// Each hundred of the ids is a submenu.
pub(super) const TABLE: Table<u16> = Table::new(&[
    Parameter::new(1, "Lowest", 0, VOLTS),
    Parameter::new(2, "Highest", 3000, VOLTS),
    Parameter::new(3, "Trip at", 5000, AMPS),
    Parameter::new(4, "Trip after", 100, MILLISECONDS),
    Parameter::new(5, "Too hot", 85, Range::new(40, 100).unit("°C")),
    Parameter::new(101, "Rise time", 100, MILLISECONDS),
    Parameter::new(102, "Fall time", 200, MILLISECONDS),
    Parameter::new(103, "Damping", 50, PERCENT),
    Parameter::new(104, "Leads", 0, Range::new(0, 500).step(10).decimals(3).unit(" ohm")),
    Parameter::new(200, "Point", 10_000, TRIM).numbered(32),
    Parameter::new(300, "Point", 10_000, TRIM).numbered(32),
    Parameter::new(400, "Step", 500, VOLTS).numbered(32),
    Parameter::new(500, "Step", 1000, AMPS).numbered(32),
    Parameter::new(600, "Step", 1000, MILLISECONDS).numbered(32),
    Parameter::new(700, "Point", 50, PERCENT).numbered(30),
]);
pub(super) const GAIN: Number<f32> = Number::new(100, 1.0, Range::new(0.1, 4.0).step_by(0.005));

// The places of those that the supply itself reads.
const LOWEST: usize = TABLE.find(1).unwrap().0;
const HIGHEST: usize = TABLE.find(2).unwrap().0;
const TRIP_CURRENT: usize = TABLE.find(3).unwrap().0;
/// The two voltage limits follow each other at this distance, so that they cannot cross.
const LEAST_SPAN: u16 = 100;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Parameters {
    pub(super) values: [u16; TABLE.len()],
    pub(super) gain: f32,
}

impl Default for Parameters {
    fn default() -> Self {
        Self { values: TABLE.defaults(), gain: GAIN.default() }
    }
}

impl Parameters {
    pub(super) fn lowest(&self) -> u16 {
        self.values[LOWEST]
    }

    pub(super) fn highest(&self) -> u16 {
        self.values[HIGHEST]
    }

    pub(super) fn trip_milliamps(&self) -> u16 {
        self.values[TRIP_CURRENT]
    }

    pub(super) fn highest_row(&mut self, ui: &mut Ui, label: &str) {
        let range = VOLTS.at_least(self.lowest().saturating_add(LEAST_SPAN));
        ui.number(label, &mut self.values[HIGHEST], range);
    }

    pub(super) fn rows(&mut self, ui: &mut Ui) {
        ui.menu("Limits", |ui| {
            let range = VOLTS.at_most(self.highest().saturating_sub(LEAST_SPAN));
            ui.number("Lowest", &mut self.values[LOWEST], range);
            self.highest_row(ui, "Highest");
            TABLE.rows(ui, &mut self.values, 3..100);
        });
        ui.menu("Regulator", |ui| {
            ui.number("Loop gain", &mut self.gain, GAIN);
            TABLE.rows(ui, &mut self.values, 100..200);
        });
        for (name, first_id) in [
            ("Voltage trim", 200),
            ("Current trim", 300),
            ("Step voltages", 400),
            ("Step currents", 500),
            ("Step times", 600),
            ("Fan curve", 700),
        ] {
            ui.menu(name, |ui| TABLE.rows(ui, &mut self.values, first_id..first_id + 100));
        }
    }
}
