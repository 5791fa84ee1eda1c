//! The application as the preview, the tests and the audit take it.

use monoui_terminal::App;
use starter_ui::{Thermostat, screen};

/// The preview starts on the first module, and the audit checks them all.
pub fn app() -> App<Thermostat> {
    App::made_by(|| App::new("thermostat", Thermostat::DEFAULT, screen))
        .modules(&["char16x2", "cg12864b"])
}
