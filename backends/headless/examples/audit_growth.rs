//! Times the audit of more and more settings, for the table in `docs/testing.md`.

use std::time::Instant;

use monoui::Ui;
use monoui_headless::{App, Audit, Error};

/// Numbers from 0 to 100, ten to a menu and ten menus to a group.
fn screen(ui: &mut Ui, values: &mut [u8]) {
    ui.menu("Settings", |ui| {
        for group in values.chunks_mut(100) {
            ui.menu("Group", |ui| {
                for menu in group.chunks_mut(10) {
                    ui.menu("Menu", |ui| {
                        menu.iter_mut().for_each(|value| _ = ui.number("Value", value, 0..=100));
                    });
                }
            });
        }
    });
}

fn main() -> Result<(), Error> {
    for settings in [30, 100, 300, 1000, 3000] {
        let app = App::new("growth", vec![50; settings], |ui, values| screen(ui, values));
        let (app, start) = (app.modules(&["cg12864b"]), Instant::now());
        let report = Audit::new(&app).run()?.to_string();
        let verdict = report.lines().next_back().unwrap_or_default();
        println!("{settings} settings: {:.1?}. {verdict}", start.elapsed());
    }
    Ok(())
}
