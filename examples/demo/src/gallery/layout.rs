use monoui::widgets::{Bar, Battery, BigNumber, Chart, Dial, Signal};
use monoui::{Align, Event, Layout, Length, Priority, Ui};

use super::Gallery;
use super::gauges::{LEVELS, TEMPERATURES, adjustable, title};

pub(super) fn rows(ui: &mut Ui, gallery: &mut Gallery) {
    let temperature = gallery.temperature();
    let (level, history) = (&mut gallery.level, &gallery.temperatures);
    ui.screen("Sizes", sizes);
    ui.screen("Alignment", |ui| {
        ui.label("Left");
        ui.space();
        ui.priority(Priority::Normal).align(Align::Center).label("Center");
        ui.space();
        ui.priority(Priority::High).align(Align::Right).label("Right");
    });
    ui.screen("Frames", frames);
    adjustable(ui, "Dashboard", level, |ui, level| {
        title(ui, "Greenhouse", Battery::new(level, LEVELS));
        ui.row(|ui| {
            ui.add(BigNumber::new(temperature));
            let chart = Chart::new(history, TEMPERATURES).zoomed();
            ui.priority(Priority::Low).size(Length::Percent(40)).add(chart);
        });
        ui.status_bar(|ui| {
            ui.label("Vent");
            ui.add(Bar::new(level, LEVELS));
            ui.priority(Priority::Low).add(Signal::new(3_u8, 0..=4));
        });
    });
    ui.screen("Soft keys", |ui| {
        // The three keys under the glass are Left, Enter and Right. The knob does the same.
        ui.adjust(level, LEVELS);
        if ui.pressed(Event::Left) {
            *level = level.saturating_sub(1);
        }
        if ui.pressed(Event::Right) {
            *level = LEVELS.max().min(*level + 1);
        }
        ui.add(BigNumber::new(LEVELS.number(*level)));
        ui.soft_keys(&["Less", "Done", "More"]);
    });
    ui.screen("Tabs", |ui| {
        ui.tabs(&["Now", "Day", "Set"], |ui, tab| match tab {
            0 => ui.add(BigNumber::new(temperature)),
            1 => ui.add(Chart::new(history, TEMPERATURES).zoomed()),
            _ => ui.menu("", |ui| _ = ui.slider("Vent", level, LEVELS)),
        });
    });
    ui.screen("Pages", |ui| {
        ui.pages(2, |ui, page| {
            if page == 0 {
                title(ui, "Room", "1/2");
                ui.add(BigNumber::new(temperature));
            } else {
                title(ui, "Vent", "2/2");
                ui.add(Dial::new(*level, LEVELS));
            }
        });
    });
}

fn boxed(ui: &mut Ui, size: Length, text: &str) {
    ui.size(size).layout(Layout::COLUMN.framed(), |ui| ui.align(Align::Center).label(text));
}

fn sizes(ui: &mut Ui) {
    let tight = Layout::ROW.gap(Length::Dots(2));
    ui.layout(Layout::COLUMN.gap(Length::Dots(2)), |ui| {
        ui.layout(tight, |ui| {
            boxed(ui, Length::Content, "Fit");
            boxed(ui.priority(Priority::High), Length::Fill(1), "Fill");
        });
        ui.priority(Priority::High).layout(tight, |ui| {
            boxed(ui, Length::Percent(35), "35%");
            boxed(ui, Length::Percent(65), "65%");
        });
        ui.priority(Priority::Normal).layout(tight, |ui| {
            boxed(ui, Length::Fill(1), "1");
            boxed(ui, Length::Fill(2), "2");
            boxed(ui, Length::Fill(3), "3");
        });
        ui.priority(Priority::Low).layout(tight, |ui| boxed(ui, Length::Cells(10), "10 cells"));
    });
}

fn frames(ui: &mut Ui) {
    let padded = Layout::COLUMN.framed().padding(Length::Dots(3));
    ui.size(Length::Fill(1)).layout(padded, |ui| {
        ui.priority(Priority::Normal).align(Align::Center).label("Zones");
        ui.priority(Priority::Low).rule();
        ui.size(Length::Fill(1)).row(|ui| {
            ui.size(Length::Fill(1)).align(Align::Center).label("Top");
            ui.priority(Priority::Low).rule();
            ui.priority(Priority::High).size(Length::Fill(1)).align(Align::Center).label("Base");
        });
    });
}
