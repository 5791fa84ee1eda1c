//! A list of any length. The benchmark compiles this file too, to check the picture.

use monoui::Ui;

/// Rows that show their own number, but for the first.
pub struct Samples {
    count: u16,
    first: u16,
}

impl Samples {
    pub const fn new(count: u16) -> Self {
        Self { count, first: 180 }
    }

    pub fn change(&mut self) {
        self.first = 185;
    }
}

pub fn screen(ui: &mut Ui, samples: &mut Samples) {
    ui.menu("Samples", |ui| {
        ui.list(samples.count.into(), |ui, index| {
            ui.value("Sample", if index == 0 { samples.first } else { index as u16 });
        });
    });
}
