//! The wizard of the first run.

use monoui::{Align, Ui, charset, formatted};

use super::{Supply, VOLTAGE};

const TITLES: [&str; 4] = ["Welcome", "Highest voltage", "Time of day", "This supply"];
const LAST_STEP: u8 = TITLES.len() as u8 - 1;

const FIELD: u32 = 10;
const NEXT: u32 = 11;

pub(super) fn show(ui: &mut Ui, supply: &mut Supply, step: u8) {
    let title = TITLES.get(usize::from(step)).copied().unwrap_or_default();
    ui.header(title, formatted!("{}/{}", step + 1, TITLES.len()));
    match step {
        0 => ui.align(Align::Center).paragraph("Three questions set this supply up."),
        1 => supply.parameters.highest_row(ui.key(FIELD).big(), "Highest voltage"),
        2 => _ = ui.key(FIELD).big().am_pm("Clock", &mut supply.time),
        _ => {
            ui.space();
            ui.key(FIELD).text_with_cursor("Name", &mut supply.name, charset::CAPITALS);
            ui.space();
        }
    }
    let mut goes_back = step > 0 && ui.catch_back();
    ui.line("", |ui| {
        goes_back |= ui.enabled(step > 0).button().action("Back").chosen();
        if ui.key(NEXT).button().action(if step < LAST_STEP { "Next" } else { "Done" }).chosen() {
            go_to(ui, supply, (step < LAST_STEP).then_some(step + 1));
        }
        if ui.button().confirmed_action("Abort", "Leave the setup?").chosen() {
            go_to(ui, supply, None);
        }
    });
    if goes_back {
        go_to(ui, supply, Some(step - 1));
    }
}

fn go_to(ui: &mut Ui, supply: &mut Supply, step: Option<u8>) {
    supply.setup_step = step;
    ui.focus(match step {
        None => VOLTAGE,
        Some(0) => NEXT,
        Some(_) => FIELD,
    });
}
