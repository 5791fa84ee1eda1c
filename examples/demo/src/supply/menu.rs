//! The menu, with the profiles and the fault log.

use monoui::{Align, AmPm, Column, Title, Ui, charset, formatted};

use super::card::Contents;
use super::{FAULTS, PROFILES, Supply};

const LOG_COLUMNS: [Column; 4] = [
    Column::new("Time", 8).align(Align::Right),
    Column::new("Fault", 8).wide(),
    Column::new("Volts", 6).align(Align::Right).optional(),
    Column::new("Amps", 6).align(Align::Right).optional(),
];

pub(super) fn show(ui: &mut Ui, supply: &mut Supply) {
    ui.menu("Menu", |ui| {
        ui.key(PROFILES).screen("Profiles", |ui| profiles(ui, supply));
        fault_log(ui.key(FAULTS), supply);
        ui.menu("Parameters", |ui| supply.parameters.rows(ui));
        ui.am_pm("Clock", &mut supply.time);
        ui.text_with_cursor("Name", &mut supply.name, charset::CAPITALS);
        if ui.action("Run setup").chosen() {
            supply.start_setup();
        }
    });
}

/// One menu shows whichever folder is in RAM.
fn profiles(ui: &mut Ui, supply: &mut Supply) {
    if ui.opened() {
        supply.folder.open_root();
    }
    if !supply.folder.is_root() && ui.catch_back() {
        ui.focus_row(supply.folder.leave());
    }
    ui.title(Title::Scrolling).menu(supply.folder.name(), |ui| {
        ui.list(supply.folder.entries().len(), |ui, index| profile_row(ui, supply, index));
    });
}

fn profile_row(ui: &mut Ui, supply: &mut Supply, index: usize) {
    let Some(&entry) = supply.folder.entries().get(index) else { return };
    match entry.contents {
        Contents::Folder(_) => {
            if ui.action_with(entry.name, "/").chosen() {
                supply.folder.enter(index);
                ui.focus_row(0);
            }
        }
        Contents::Profile { centivolts, milliamps } => {
            if ui.action_with(entry.name, Supply::VOLTAGE.number(centivolts)).chosen() {
                let has_loaded = supply.load_profile(centivolts, milliamps);
                let outcome = if has_loaded { "loaded" } else { "is off limits" };
                ui.toast_text(&formatted!("{} {outcome}", entry.name));
                if has_loaded {
                    ui.home();
                }
            }
        }
    }
}

fn fault_log(ui: &mut Ui, supply: &mut Supply) {
    let chosen = ui.table("Fault log", &LOG_COLUMNS, supply.log.len(), |row, age| {
        if let Some(record) = supply.log.get(age) {
            row.add(AmPm(record.time)).add(record.fault.name()).add(record.volts).add(record.amps);
        }
    });
    if let Some(age) = chosen {
        supply.explained = supply.log.get(age).copied();
    }
    if let Some(record) = supply.explained {
        let text = formatted!("Tripped at {} and {}.", record.volts, record.amps);
        let mut is_up = true;
        ui.message(&mut is_up, record.fault.name(), &text);
        supply.explained = is_up.then_some(record);
    }
}
