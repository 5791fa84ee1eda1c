use core::net::Ipv4Addr;

use monoui::charset;
use monoui_settings::setting::{Choice, Duration, Ipv4, Number, Text, Toggle};
use monoui_settings::{options, settings};

use crate::oven::{Language, Mode, Oven, ranges};

const TARGET: Number<u8> = Number::new(1, 180, ranges::TARGET);
const MODE: Choice<Mode> = Choice::new(
    2,
    Mode::Bake,
    options![(1, Mode::Bake, "Bake"), (2, Mode::Grill, "Grill"), (3, Mode::Steam, "Steam")],
);
const GRILL: Number<u8> = Number::new(3, 80, ranges::GRILL);
const TIMER: Duration = Duration::new(4, 30 * 60, ranges::TIMER);
const FAN: Toggle = Toggle::new(5, true);
const LIGHT: Toggle = Toggle::new(6, false);
const SOUND: Toggle = Toggle::new(7, true);
const CONTRAST: Number<u8> = Number::new(8, 32, ranges::CONTRAST);
const LANGUAGE: Choice<Language> = Choice::new(
    9,
    Language::English,
    options![
        (1, Language::English, "en"),
        (2, Language::German, "de"),
        (3, Language::Russian, "ru")
    ],
);
const NAME: Text = Text::new(10, "Kitchen", charset::LETTERS);
const OFFSET: Number<i8> = Number::new(11, 0, ranges::OFFSET);
const ADDRESS: Ipv4 = Ipv4::new(12, Ipv4Addr::new(10, 0, 0, 42));

settings! {
    /// All of the oven's preferences. The clock, the countdown and the log start afresh.
    pub const OVEN for Oven as "oven" {
        TARGET => preferences.target,
        MODE => preferences.mode,
        GRILL => preferences.grill_percent,
        TIMER => preferences.timer_seconds,
        FAN => preferences.fan,
        LIGHT => preferences.light,
        SOUND => preferences.sound,
        CONTRAST => preferences.contrast,
        LANGUAGE => preferences.language,
        NAME => preferences.name,
        OFFSET => preferences.offset_tenths,
        ADDRESS => preferences.address,
    }
}

#[test]
fn every_preference_is_listed_with_the_default_that_the_oven_has() {
    use crate::oven::Preferences;

    let mut oven = Oven::default();
    oven.preferences = Preferences {
        target: 0,
        mode: Mode::Steam,
        grill_percent: 0,
        timer_seconds: 0,
        fan: false,
        light: true,
        sound: false,
        contrast: 0,
        language: Language::Russian,
        name: heapless::String::new(),
        offset_tenths: 1,
        address: Ipv4Addr::UNSPECIFIED,
    };
    OVEN.restore_defaults(&mut oven);
    assert_eq!(oven.preferences, Preferences::default());
}
