//! The menu of everyday use.

use monoui::widgets::Chart;
use monoui::{Number, Ui, charset};

use super::model::Happening;
use super::ranges::{CONTRAST, GRILL, TARGET, TIMER};
use super::{Language, Mode, Oven, service};

/// The mode, the degrees and the minutes of each program, in the order of their names.
const PROGRAMS: [(Mode, u8, u32); 6] = [
    (Mode::Bake, 240, 12),
    (Mode::Bake, 220, 45),
    (Mode::Bake, 170, 55),
    (Mode::Grill, 200, 70),
    (Mode::Steam, 90, 20),
    (Mode::Steam, 100, 15),
];

pub(super) fn show(ui: &mut Ui, oven: &mut Oven) {
    let say = oven.phrases();
    ui.menu(say.menu, |ui| {
        if oven.is_running() {
            if ui.confirmed_action(say.stop, say.stop_now).chosen() {
                oven.stop(Happening::Stopped);
                ui.home();
            }
        } else if ui.action(say.start).chosen() {
            oven.start();
            ui.home();
        }
        ui.menu(say.programs, |ui| programs(ui, oven));
        cooking(ui, oven);
        ui.screen(say.chart, |ui| chart(ui, oven));
        ui.menu(say.settings, |ui| settings(ui, oven));
    });
}

fn programs(ui: &mut Ui, oven: &mut Oven) {
    let say = oven.phrases();
    for (name, (mode, target, minutes)) in say.program_names.iter().zip(PROGRAMS) {
        if ui.action(name).chosen() {
            let set = &mut oven.preferences;
            (set.mode, set.target, set.timer_seconds) = (mode, target, minutes * 60);
            oven.start();
            ui.home();
        }
    }
}

fn cooking(ui: &mut Ui, oven: &mut Oven) {
    let (say, set) = (oven.phrases(), &mut oven.preferences);
    ui.number(say.temperature, &mut set.target, TARGET);
    let modes = [Mode::Bake, Mode::Grill, Mode::Steam].map(|mode| (mode, say.mode(mode)));
    ui.choice(say.mode, &mut set.mode, &modes);
    if set.mode == Mode::Grill {
        ui.slider(say.power, &mut set.grill_percent, GRILL);
    }
    if ui.duration(say.timer, &mut set.timer_seconds, TIMER.unit(say.hours)).changed() {
        oven.seconds_left = oven.seconds_left.and(Some(set.timer_seconds));
    }
    ui.enabled(set.mode != Mode::Steam).toggle(say.fan, &mut set.fan);
    ui.toggle(say.light, &mut set.light);
}

fn chart(ui: &mut Ui, oven: &Oven) {
    ui.beat(1000);
    ui.header(oven.phrases().chart, Number::new(oven.degrees()).unit("°C"));
    ui.add(Chart::new(&oven.chart, 0..=250).mark(oven.preferences.target.into()));
}

fn settings(ui: &mut Ui, oven: &mut Oven) {
    let say = oven.phrases();
    ui.menu(say.clock, |ui| {
        ui.beat(1000);
        ui.time(say.time, &mut oven.time);
        ui.date(say.date, &mut oven.date, 2000..=2099);
    });
    let set = &mut oven.preferences;
    ui.choice_list(say.language, &mut set.language, &Language::ALL.map(|it| (it, it.name())));
    ui.live().slider(say.contrast, &mut set.contrast, CONTRAST);
    ui.toggle(say.sound, &mut set.sound);
    ui.text(say.name, &mut set.name, charset::LETTERS);
    service::gate(ui, oven);
}
