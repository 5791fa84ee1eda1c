//! The first screen. The knob sets the temperature, and its button opens the menu.

use monoui::widgets::{Bar, BigNumber};
use monoui::{Align, Icon, Layout, Length, Number, Priority, Seconds, Ui, Word};

use super::Oven;
use super::ranges::TARGET;

pub(super) fn show(ui: &mut Ui, oven: &mut Oven) {
    ui.adjust(&mut oven.preferences.target, TARGET);
    ui.beat(1000);
    let (say, set) = (oven.phrases(), &oven.preferences);
    let status = match oven.is_running() {
        _ if oven.is_door_open() => say.door_open,
        true if oven.degrees() + 2 < set.target.into() => say.heating,
        true => say.ready,
        false => &set.name,
    };
    ui.priority(Priority::Low).header(status, oven.time);
    ui.row(|ui| {
        ui.add(BigNumber::new(Number::new(oven.degrees()).unit("°C")).places(3));
        ui.priority(Priority::High).column(|ui| {
            ui.space();
            ui.priority(Priority::Low).align(Align::Right).small().label(say.target);
            ui.layout(Layout::ROW.gap(Length::Dots(0)), |ui| {
                ui.add(Icon::PLAY);
                ui.add(Number::new(set.target).unit("°"));
            });
            ui.space();
        });
    });
    ui.priority(Priority::High).size(Length::Dots(2)).space();
    ui.priority(Priority::High).row(|ui| {
        ui.priority(Priority::Normal).label(say.mode(set.mode));
        ui.priority(Priority::High).add(Bar::new(oven.degrees(), 20..=set.target.into()));
        match oven.seconds_left {
            Some(left) => ui.add(Seconds(left)),
            None => ui.label(say.words.get(Word::Off)),
        }
    });
}
