use monoui::widgets::{Bar, Battery, BigNumber, Chart, Dial, Progress, Signal, Sparkline};
use monoui::{Align, Layout, Length, Number, Priority, Range, Seconds, Ui, Widget};

use super::Gallery;

pub(super) const LEVELS: Range<u8> = Range::new(0, 100).unit("%");
pub(super) const TEMPERATURES: Range<i16> = Range::new(0, 400).step(10).decimals(1).unit("°C");

/// A screen on which turning moves the level.
#[track_caller]
pub(super) fn adjustable(ui: &mut Ui, title: &str, level: &mut u8, body: impl Fn(&mut Ui, u8)) {
    ui.screen(title, |ui| {
        ui.adjust(level, LEVELS);
        body(ui, *level);
    });
}

/// Lines under a title, with some air between them where that costs no row.
fn titled(ui: &mut Ui, text: &str, right: impl Widget, body: impl Fn(&mut Ui)) {
    ui.layout(Layout::COLUMN.gap(Length::Dots(5)), |ui| {
        title(ui, text, &right);
        body(ui);
    });
}

/// A title that goes first where there is little room.
pub(super) fn title(ui: &mut Ui, title: &str, right: impl Widget) {
    ui.priority(Priority::Low).header(title, right);
}

pub(super) fn rows(ui: &mut Ui, gallery: &mut Gallery) {
    let temperature = gallery.temperature();
    let (level, history) = (&mut gallery.level, &gallery.temperatures);
    adjustable(ui, "Bars", level, |ui, level| {
        titled(ui, "Bars", LEVELS.number(level), |ui| {
            ui.gauge("Tank", level, LEVELS);
            ui.priority(Priority::High)
                .value("Trim", Bar::new(level as i8 - 50, -50..=50).around_zero());
            ui.priority(Priority::Normal).add(Bar::new(level, LEVELS));
        });
    });
    adjustable(ui, "Upright bars", level, |ui, level| {
        ui.row(|ui| {
            for share in 1..=3 {
                ui.add(Bar::new(u16::from(level) * share, 0..=300).vertical());
            }
            ui.add(Bar::new(level as i8 - 50, -50..=50).vertical().around_zero());
            ui.priority(Priority::Low).add(BigNumber::new(level));
        });
    });
    adjustable(ui, "Dial", level, |ui, level| ui.add(Dial::new(level, LEVELS)));
    adjustable(ui, "Progress", level, |ui, level| {
        titled(ui, "Progress", "", |ui| {
            ui.progress("Job", level, LEVELS);
            ui.priority(Priority::High).busy("Scan");
            ui.priority(Priority::Normal).add(Progress::new(level, LEVELS));
        });
    });
    ui.screen("Big number", |ui| ui.add(BigNumber::new(temperature)));
    ui.screen("Big clock", |ui| {
        let seconds = ui.beat(1000) % 600;
        ui.add(BigNumber::seconds(Seconds(20 * 60 + 48 - seconds)));
    });
    ui.screen("Sparkline", |ui| {
        titled(ui, "Sparkline", "", |ui| {
            ui.priority(Priority::High).value("Room", temperature);
            ui.add(Sparkline::auto(history));
        });
    });
    ui.screen("Chart", |ui| ui.add(Chart::new(history, TEMPERATURES).zoomed().mark(215)));
    adjustable(ui, "Battery", level, |ui, level| {
        titled(ui, "Battery", LEVELS.number(level), |ui| {
            ui.value("In use", Battery::new(level, LEVELS));
            ui.priority(Priority::High)
                .value("Charging", Battery::new(level, LEVELS).charging(true));
        });
    });
    adjustable(ui, "Signal", level, |ui, level| {
        titled(ui, "Signal", Number::new(i16::from(level) / 2 - 100).unit(" dBm"), |ui| {
            ui.value("Wi-Fi", Signal::new(level, LEVELS));
            ui.priority(Priority::High).align(Align::Right).row(|ui| {
                (0..=4_u8).for_each(|bars| ui.add(Signal::new(bars, 0..=4)));
            });
        });
    });
    ui.menu("In a menu", |ui| {
        ui.live().number("Level", level, LEVELS);
        ui.gauge("Bar", *level, LEVELS);
        ui.value("Dial", Dial::new(*level, LEVELS));
        ui.progress("Job", *level, LEVELS);
        ui.value("Room", Sparkline::auto(history));
        ui.value("Battery", Battery::new(*level, LEVELS));
    });
}
