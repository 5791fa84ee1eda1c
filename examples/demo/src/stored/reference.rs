use monoui::Range;
use monoui_settings::setting::{Choice, Number, Toggle};
use monoui_settings::{options, settings};

use crate::reference::{Mode, Settings};

const DEFAULT: Settings = Settings::DEFAULT;

const TEMPERATURE: Number<u8> = Number::new(1, DEFAULT.temperature, Range::new(50, 250));
const FAN: Toggle = Toggle::new(2, DEFAULT.fan);
const MODE: Choice<Mode> = Choice::new(
    3,
    DEFAULT.mode,
    options![(1, Mode::Bake, "Bake"), (2, Mode::Grill, "Grill"), (3, Mode::Steam, "Steam")],
);
const TIMER: Number<u8> = Number::new(4, DEFAULT.timer, Range::new(0, 120));
const LIGHT: Toggle = Toggle::new(5, DEFAULT.light);
const SOUND: Toggle = Toggle::new(6, DEFAULT.sound);
const CONTRAST: Number<u8> = Number::new(7, DEFAULT.contrast, Range::new(0, 63));

settings! {
    /// Every row of the reference menu.
    pub const REFERENCE for Settings as "reference" {
        TEMPERATURE => temperature,
        FAN => fan,
        MODE => mode,
        TIMER => timer,
        LIGHT => light,
        SOUND => sound,
        CONTRAST => contrast,
    }
}
