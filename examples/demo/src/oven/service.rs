//! What only a technician sees.

use monoui::{Number, Ui};

use super::model::Happening;
use super::ranges::OFFSET;
use super::{Oven, Preferences};

pub(super) fn gate(ui: &mut Ui, oven: &mut Oven) {
    let say = oven.phrases();
    ui.pin(say.service, &mut oven.lock).menu(|ui| {
        ui.beat(1000);
        ui.value(say.sensor, Number::new(oven.sensor_tenths()).decimals(1).unit("°C"));
        ui.number(say.offset, &mut oven.preferences.offset_tenths, OFFSET);
        ui.gauge(say.heater, oven.heater_percent, 0..=100);
        ui.ipv4("IP", &mut oven.preferences.address);
        ui.menu(say.log, |ui| log(ui, oven));
        if ui.confirmed_action(say.reset, say.reset_all).chosen() {
            let language = oven.preferences.language;
            oven.preferences = Preferences { language, ..Preferences::default() };
            ui.toast(say.was_reset);
        }
    });
}

fn log(ui: &mut Ui, oven: &Oven) {
    let say = oven.phrases();
    ui.list(oven.log.len(), |ui, age| {
        if let Some(&(time, happening)) = oven.log.get(age) {
            let what = match happening {
                Happening::Started => say.start,
                Happening::Stopped => say.stop,
                Happening::Finished => say.finished,
                Happening::DoorOpened => say.door_open,
            };
            ui.value(what, time);
        }
    });
}
