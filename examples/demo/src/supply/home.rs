//! The first screen. A turn moves between its controls, and Enter edits a set value in place.

use monoui::widgets::BigNumber;
use monoui::{Align, Event, Icon, Layout, Length, Number, Ui};

use super::{FAULTS, MENU, PROFILES, Supply, VOLTAGE, menu};

pub(super) fn show(ui: &mut Ui, supply: &mut Supply) {
    ui.by_module(|ui, is_dots| if is_dots { in_dots(ui, supply) } else { in_cells(ui, supply) });
    soft_keys(ui);
    ui.screen_for(MENU, |ui| menu::show(ui, supply));
}

/// Each reading has its set value beside it.
fn in_dots(ui: &mut Ui, supply: &mut Supply) {
    ui.row(|ui| {
        ui.add(BigNumber::new(supply.volts()).places(4));
        beside_reading(ui, |ui| set_voltage(ui, supply));
    });
    ui.row(|ui| {
        ui.add(BigNumber::new(supply.amps()).places(4));
        beside_reading(ui, |ui| set_current(ui, supply));
    });
    ui.row(|ui| {
        ui.label("Out");
        output(ui.size(Length::Cells(4)), supply);
        ui.label(supply.regulation());
        ui.space();
        ui.add(supply.watts());
        menu_button(ui);
    });
}

fn beside_reading(ui: &mut Ui, mut control: impl FnMut(&mut Ui)) {
    ui.size(Length::Cells(7)).column(|ui| {
        ui.align(Align::Center).small().label("Set");
        control(ui.align(Align::Right));
    });
}

/// Big digits take two rows, so the readings stand side by side above one line of controls.
fn in_cells(ui: &mut Ui, supply: &mut Supply) {
    ui.layout(Layout::ROW.gap(Length::Dots(0)), |ui| {
        let amps: Number = supply.amps().unit(if supply.is_limiting() { "A CC" } else { "A" });
        ui.size(Length::Percent(50)).add(BigNumber::new(supply.volts()).places(4));
        ui.add(BigNumber::new(amps));
    });
    ui.line("", |ui| {
        set_voltage(ui.size(Length::Percent(35)).align(Align::Right), supply);
        set_current(ui.size(Length::Percent(35)).align(Align::Right), supply);
        output(ui.size(Length::Percent(20)).align(Align::Right), supply);
        menu_button(ui.size(Length::Percent(10)).align(Align::Right));
    });
}

fn set_voltage(ui: &mut Ui, supply: &mut Supply) {
    let range = supply.voltage_range();
    ui.key(VOLTAGE).unlabelled().tuner("Voltage", &mut supply.set_centivolts, range);
}

fn set_current(ui: &mut Ui, supply: &mut Supply) {
    ui.unlabelled().tuner("Current", &mut supply.set_milliamps, Supply::CURRENT);
}

fn output(ui: &mut Ui, supply: &mut Supply) {
    ui.unlabelled().toggle("Output", &mut supply.is_on);
}

/// It is the knob's way to the menu.
fn menu_button(ui: &mut Ui) {
    if ui.unlabelled().action_with("Menu", Icon::SETTINGS).chosen() {
        ui.open(&[MENU]);
    }
}

fn soft_keys(ui: &mut Ui) {
    if ui.is_editing() {
        match ui.function_keys(&["Out", "", "Undo", "OK"]) {
            Some(Event::F3) => ui.cancel_edit(),
            Some(Event::F4) => ui.confirm_edit(),
            _ => {}
        }
    } else {
        match ui.function_keys(&["Out", "Load", "Log", "Menu"]) {
            Some(Event::F2) => ui.open(&[MENU, PROFILES]),
            Some(Event::F3) => ui.open(&[MENU, FAULTS]),
            Some(Event::F4) => ui.open(&[MENU]),
            _ => {}
        }
    }
}
