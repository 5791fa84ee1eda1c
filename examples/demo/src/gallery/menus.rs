use monoui::{Align, Event, Icon, Number, Priority, Ui, Words, formatted};

use super::{EDITORS, editors};

const IDLE_MS: u32 = 10_000;
const FAN_STEPS: u8 = 5;
const LANGUAGES: &[(bool, &str)] = &[(false, "English"), (true, "Deutsch")];
/// The key of a screen that no row leads to.
const HIDDEN: u32 = 3;

#[derive(Clone, Debug, Default)]
pub(super) struct Menus {
    has_timer: bool,
    minutes: u8,
    fan: u8,
    count: u8,
    is_reversed: bool,
    pumps: [bool; 3],
    is_german: bool,
    times_out: bool,
    typed: Option<char>,
}

/// What holds on every screen.
pub(super) fn apply_settings(ui: &mut Ui, menus: &Menus) {
    if menus.is_german {
        ui.words(&Words::GERMAN);
    }
    if menus.times_out {
        ui.home_after(IDLE_MS);
        ui.dim_after(2 * IDLE_MS);
    }
    ui.screen_for(HIDDEN, |ui| opened(ui, "By code"));
}

pub(super) fn rows(ui: &mut Ui, menus: &mut Menus) {
    ui.menu("Kinds of row", |ui| kinds(ui, menus));
    ui.menu("Long list", |ui| {
        // Back comes first too, since a knob has far to go to the one at the end.
        if ui.action("Leave").chosen() {
            ui.back();
        }
        ui.list(250, |ui, index| _ = ui.value("Entry", index as u32 + 1));
    });
    ui.menu("Keyed rows", |ui| {
        let mut order = [(0, "Pump A"), (1, "Pump B"), (2, "Pump C")];
        if menus.is_reversed {
            order.reverse();
        }
        for (key, name) in order {
            let Some(is_on) = menus.pumps.get_mut(usize::from(key as u8)) else { continue };
            // The order turns round at each switch, and the focus stays with its pump.
            menus.is_reversed ^= ui.group(key, |ui| ui.toggle(name, is_on)).changed();
        }
    });
    ui.menu("From code", |ui| {
        if ui.action("Go to Time").chosen() {
            ui.open(&[EDITORS, editors::TIME]);
        }
        if ui.action("Open a screen").chosen() {
            ui.open(&[HIDDEN]);
        }
        if ui.action("Go home").chosen() {
            ui.home();
        }
    });
    ui.screen("Own keys", |ui| {
        menus.typed = ui.typed().or(menus.typed);
        let mut buffer = [0; 4];
        ui.value("Typed", &*menus.typed.unwrap_or('-').encode_utf8(&mut buffer));
        ui.priority(Priority::Normal).label("Hold for more");
        ui.screen_on(Event::Hold, |ui| opened(ui, "By a key"));
    });
    ui.choice("Words", &mut menus.is_german, LANGUAGES);
    ui.toggle("Time out", &mut menus.times_out);
}

fn opened(ui: &mut Ui, how: &str) {
    ui.header("Opened", "");
    ui.align(Align::Center).paragraph(how);
}

fn kinds(ui: &mut Ui, menus: &mut Menus) {
    ui.icon(Icon::CLOCK).toggle("Timer", &mut menus.has_timer);
    if menus.has_timer {
        ui.icon(Icon::BELL).number("Minutes", &mut menus.minutes, 0..=90);
    }
    if ui.icon(Icon::PLAY).enabled(menus.has_timer).action("Start").chosen() {
        ui.toast("Started");
    }
    ui.menu_with("Fan", formatted!("{} of {FAN_STEPS}", menus.fan), |ui| {
        ui.slider("Step", &mut menus.fan, 0..=FAN_STEPS);
    });
    if ui.action_with("Count", menus.count).chosen() {
        menus.count = menus.count.wrapping_add(1);
    }
    ui.heading("Read only");
    let seconds = ui.beat(1000);
    ui.value("Uptime", Number::new(seconds).unit(" s"));
    ui.value("A long label scrolls while it has the focus", "");
}
