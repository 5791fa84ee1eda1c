//! A whole appliance: programs, a timer, a clock, a chart, a door alarm, a service menu behind the
//! PIN 1234, and an event log, in English, German and Russian.

mod home;
mod menu;
mod model;
mod phrases;
pub(crate) mod ranges;
mod service;

use monoui::fonts::cells::{self, GlyphSet};
use monoui::{Event, Panel, Theme, Ui};

pub use self::model::{Mode, Oven, Preferences};
pub use self::phrases::Language;

/// The panel, with fonts for all three languages.
pub const PANEL: Panel = Panel::new().with_theme(&Theme::EUROPEAN);

/// The glyphs that a character module may need beside its ROM.
pub static GLYPHS: &[&GlyphSet] = &[&cells::LATIN_1, &cells::CYRILLIC];

/// The PIN of the service menu.
pub const SERVICE_PIN: &str = "1234";

/// The screen function.
pub fn screen(ui: &mut Ui, oven: &mut Oven) {
    let say = oven.phrases();
    ui.words(say.words);
    ui.home_after(60_000);
    if !oven.is_running() {
        ui.dim_after(120_000);
    }
    ui.alarm(&mut oven.has_door_alarm, 1, say.door_open, say.close_the_door);
    ui.message(&mut oven.has_finished, say.finished, say.enjoy);
    home::show(ui, oven);
    ui.screen_on(Event::Enter, |ui| menu::show(ui, oven));
}
