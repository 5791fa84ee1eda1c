//! The application that the tests edit. The words of its source say which rows it has.

use std::process::{self, ExitCode};

use monoui::{Range, Ui};
use monoui_settings::setting::{Number, Toggle};
use monoui_settings::settings;
use monoui_terminal::{App, Preview};

#[derive(Clone, Default)]
struct Pump {
    words: Vec<String>,
    is_german: bool,
    has_fan: bool,
    speed: u8,
}

const SPEEDS: Range<u8> = Range::new(0, 99);
const FAN: Toggle = Toggle::new(1, false);
const SPEED: Number<u8> = Number::new(2, 0, SPEEDS);
settings! { const SETTINGS for Pump as "pump" { FAN => has_fan, SPEED => speed } }

fn screen(ui: &mut Ui, pump: &mut Pump) {
    let words = pump.words.clone();
    let has = |word: &str| words.iter().any(|it| it == word);
    assert!(!has("panic"), "it broke at once");
    assert!(!has("fragile") || !pump.has_fan, "the fan broke it");
    let title = format!("{} {}", words[0], if pump.is_german { "de" } else { "en" });
    ui.menu(title.as_str(), |ui| {
        if has("about") {
            _ = ui.action("About");
        }
        ui.toggle("Fan", &mut pump.has_fan);
        let speeds = if has("coarse") { SPEEDS.step(10) } else { SPEEDS };
        ui.number("Speed", &mut pump.speed, speeds);
    });
}

/// Does not return in a test program that was started as the application.
pub(super) fn run_if_asked() {
    let Ok(source) = std::env::var("SOURCE") else { return };
    let words = source.split_whitespace().map(String::from).collect();
    let mut app = App::new("pump", Pump { words, ..Pump::default() }, screen)
        .modules(&["char20x4"])
        .language("en", |pump| pump.is_german = false)
        .language("de", |pump| pump.is_german = true);
    if source.contains("flood") {
        app = app.input("flood", 'x', |pump| pump.speed = 99);
    }
    if source.contains("ageing") {
        app = app.tick(100, |_, now_ms| assert!(now_ms < 60_000, "it wore out"));
    }
    let flags = std::env::var("FLAGS").unwrap();
    let status = Preview::with_settings(app, SETTINGS).run_with(flags.split('|'));
    process::exit((0..=2).find(|&code| status == ExitCode::from(code)).unwrap().into());
}
