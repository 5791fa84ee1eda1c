//! Every widget, editor, dialog and layout feature of the toolkit, each on a screen or a row.
//!
//! A knob alone reaches all of it. On a screen of gauges, turning moves the value.

mod dialogs;
mod editors;
mod gauges;
mod layout;
mod menus;
mod text;

use monoui::widgets::History;
use monoui::{Number, Ui};

/// The PIN of the row that asks for one.
pub const PIN: &str = "1234";

const SAMPLES: usize = 64;
const SAMPLE_MS: u32 = 500;
/// The key of the Editors menu, for `Ui::open`.
const EDITORS: u32 = 1;

/// The values that the gallery shows and edits.
#[derive(Clone, Debug)]
pub struct Gallery {
    /// From 0 to 100.
    level: u8,
    /// In tenths of a degree.
    temperatures: History<i16, SAMPLES>,
    samples_taken: u32,
    sampled_at: u32,
    dialogs: dialogs::Dialogs,
    editors: editors::Editors,
    menus: menus::Menus,
    text: text::Text,
}

impl Default for Gallery {
    fn default() -> Self {
        let mut gallery = Self {
            level: 65,
            temperatures: History::new(),
            samples_taken: 0,
            sampled_at: 0,
            dialogs: Default::default(),
            editors: Default::default(),
            menus: Default::default(),
            text: Default::default(),
        };
        (0..SAMPLES).for_each(|_| gallery.sample());
        gallery
    }
}

impl Gallery {
    /// Moves the charts, the log and the export on. Call it at least twice a second.
    pub fn tick(&mut self, now_ms: u32) {
        if now_ms.wrapping_sub(self.sampled_at) >= SAMPLE_MS {
            self.sampled_at = now_ms;
            self.sample();
            self.dialogs.work();
        }
    }

    fn sample(&mut self) {
        self.samples_taken = self.samples_taken.wrapping_add(1);
        let count = self.samples_taken;
        self.temperatures.push(215 + wave(count) / 8 + wave(count.wrapping_mul(3)) / 20);
        if count & 7 == 0 {
            self.text.log(count >> 3, self.temperature());
        }
    }

    fn temperature(&self) -> Number {
        Number::new(self.temperatures.latest().unwrap_or(0)).decimals(1).unit("°C")
    }
}

/// Close to a sine from -256 to 256, with a period of 64.
fn wave(phase: u32) -> i16 {
    let along = (phase & 31) as i16;
    if phase & 32 == 0 { along * (32 - along) } else { along * (along - 32) }
}

/// The screen function.
pub fn screen(ui: &mut Ui, gallery: &mut Gallery) {
    menus::apply_settings(ui, &gallery.menus);
    dialogs::show(ui, &mut gallery.dialogs);
    ui.menu("Gallery", |ui| {
        ui.menu("Gauges", |ui| gauges::rows(ui, gallery));
        ui.menu("Text, images", |ui| text::rows(ui, &gallery.text, &mut gallery.level));
        ui.key(EDITORS).menu("Editors", |ui| editors::rows(ui, &mut gallery.editors));
        ui.menu("Dialogs", |ui| dialogs::rows(ui, &mut gallery.dialogs));
        ui.menu("Layout", |ui| layout::rows(ui, gallery));
        ui.menu("Menus", |ui| menus::rows(ui, &mut gallery.menus));
    });
}
