//! The applications as the preview, the tests, the audit and the manual take them.

use monoui::fonts::cells::{self, GlyphSet};
use monoui::fonts::rom;
use monoui_terminal::App;

use crate::gallery::{self, Gallery};
use crate::oven::{self, Language, Oven};
use crate::reference::{self, Settings};
use crate::supply::{self, Supply};

static GALLERY_GLYPHS: &[&GlyphSet] = &[&cells::LATIN_1];

/// The oven, with a simulated heater and a door on the key `d`.
pub fn oven() -> App<Oven> {
    App::made_by(|| {
        App::new("oven", Oven::default(), oven::screen)
            .panel(oven::PANEL)
            .glyphs(oven::GLYPHS)
            .tick(1000, Oven::tick)
            // The oven's contrast is 32 where the module's is right.
            .contrast(|oven, usual| {
                usual.saturating_add(oven.preferences.contrast).saturating_sub(32)
            })
            .language("en", |oven| oven.preferences.language = Language::English)
            .language("de", |oven| oven.preferences.language = Language::German)
            .language("ru", |oven| oven.preferences.language = Language::Russian)
            .audit_rom("ru", &rom::CYRILLIC)
            .input("door", 'd', Oven::toggle_door)
            .pin(oven::SERVICE_PIN)
    })
}

/// The bench supply, with a heavier load on the key `a` and a short circuit on `x`.
pub fn supply() -> App<Supply> {
    App::made_by(|| {
        App::new("supply", Supply::default(), supply::screen)
            .modules(&["cg12864b", "g1906", "char20x4", "dem40491"])
            .tick(250, Supply::tick)
            .input("load", 'a', Supply::switch_load)
            .input("short", 'x', Supply::short_circuit)
            .starting_state("first-run", Supply::start_setup)
    })
}

/// The reference menu.
pub fn reference() -> App<Settings> {
    App::new("reference", Settings::DEFAULT, reference::screen)
}

/// The gallery of widgets.
pub fn gallery() -> App<Gallery> {
    App::made_by(|| {
        App::new("gallery", Gallery::default(), gallery::screen)
            .glyphs(GALLERY_GLYPHS)
            .tick(500, Gallery::tick)
            .pin(gallery::PIN)
    })
}
