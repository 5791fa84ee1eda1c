use monoui::{Range, Ui};

#[derive(Default)]
struct Oven { target: u8, fan: bool, hour: u8 }

fn settings(ui: &mut Ui, oven: &mut Oven) {
    ui.menu("Settings", |ui| {
        ui.number("Temperature", &mut oven.target, Range::new(50, 250).step(5).unit("°C"));
        ui.toggle("Fan", &mut oven.fan);
        ui.menu("Clock", |ui| {
            ui.number("Hour", &mut oven.hour, 0..=23);
        });
        if ui.action("Reset").chosen() {
            *oven = Oven::default();
        }
    });
}
