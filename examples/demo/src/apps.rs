//! The three applications as the preview, the tests, the audit and the manual take them.

use monoui::fonts::cells::{self, GlyphSet};
use monoui::fonts::rom;
use monoui_terminal::App;

use crate::gallery::{self, Gallery};
use crate::oven::{self, Language, Oven};
use crate::reference::{self, Settings};

static GALLERY_GLYPHS: &[&GlyphSet] = &[&cells::LATIN_1];

/// The oven, with a simulated heater and a door on the key `d`.
pub fn oven() -> App<Oven> {
    App::new("oven", Oven::default(), oven::screen)
        .panel(oven::PANEL)
        .glyphs(oven::GLYPHS)
        .tick(1000, Oven::tick)
        // The oven's contrast is 32 where the module's is right.
        .contrast(|oven, usual| (usual + oven.preferences.contrast).saturating_sub(32))
        .language("en", |oven| oven.preferences.language = Language::English)
        .language("de", |oven| oven.preferences.language = Language::German)
        .language("ru", |oven| oven.preferences.language = Language::Russian)
        .audit_rom("ru", &rom::CYRILLIC)
        .input("door", 'd', Oven::toggle_door)
        .pin(oven::SERVICE_PIN)
}

/// The reference menu.
pub fn reference() -> App<Settings> {
    App::new("reference", Settings::DEFAULT, reference::screen)
}

/// The gallery of widgets.
pub fn gallery() -> App<Gallery> {
    App::new("gallery", Gallery::default(), gallery::screen)
        .glyphs(GALLERY_GLYPHS)
        .tick(500, Gallery::tick)
        .pin(gallery::PIN)
}
