//! The menu that the benchmark measures, here and in other libraries.

use monoui::{Range, Ui};

/// How the oven heats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    /// From above and below.
    Bake,
    /// From above.
    Grill,
    /// With steam.
    Steam,
}

/// The values that the menu edits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "each is named as its row is")]
pub struct Settings {
    pub temperature: u8,
    pub fan: bool,
    pub mode: Mode,
    pub timer: u8,
    pub light: bool,
    pub sound: bool,
    pub contrast: u8,
}

impl Settings {
    /// What the menu starts with, and what Reset restores.
    pub const DEFAULT: Self = Self {
        temperature: 180,
        fan: false,
        mode: Mode::Bake,
        timer: 30,
        light: false,
        sound: false,
        contrast: 18,
    };
}

impl Default for Settings {
    fn default() -> Self {
        Self::DEFAULT
    }
}

const MODES: &[(Mode, &str)] =
    &[(Mode::Bake, "Bake"), (Mode::Grill, "Grill"), (Mode::Steam, "Steam")];

/// The screen function.
pub fn screen(ui: &mut Ui, settings: &mut Settings) {
    ui.menu("Settings", |ui| {
        ui.number("Temperature", &mut settings.temperature, Range::new(50, 250).step(5));
        ui.toggle("Fan", &mut settings.fan);
        ui.choice("Mode", &mut settings.mode, MODES);
        ui.number("Timer", &mut settings.timer, 0..=120);
        ui.toggle("Light", &mut settings.light);
        ui.toggle("Sound", &mut settings.sound);
        ui.number("Contrast", &mut settings.contrast, 0..=63);
        if ui.action("Reset").chosen() {
            *settings = Settings::DEFAULT;
        }
    });
}
