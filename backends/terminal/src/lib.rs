//! A terminal preview for a monoui application, with its whole command line.
//!
//! ```no_run
//! use std::process::ExitCode;
//! use monoui_terminal::App;
//!
//! fn screen(ui: &mut monoui::Ui, fan: &mut bool) {
//!     ui.menu("Settings", |ui| {
//!         ui.toggle("Fan", fan);
//!     });
//! }
//!
//! fn main() -> ExitCode {
//!     monoui_terminal::run(App::new("fan", false, screen))
//! }
//! ```
//!
//! The real driver toggles simulated pins, a model of the module decodes them, and the terminal
//! shows the model's glass. `--help` lists the flags, and `?` in the preview the keys.
//!
//! The crate also has the program `monoui-mirror`, which gives the same view of real firmware.

mod batch;
mod flags;
mod journal;
mod launch;
mod live;
mod mirror;
mod panics;
mod preview;
mod recording;
mod run;
mod serve;
mod settings_file;
mod streams;
mod survey;
mod watch;

use std::process::ExitCode;

#[doc(hidden)]
pub use mirror::run_mirror;
pub use monoui_headless::{App, Limits};
pub use preview::Preview;

/// Runs one application as the command line says. It is short for `Preview::new(app).run()`.
#[must_use = "return it from `main`"]
pub fn run<S: Clone + 'static>(app: App<S>) -> ExitCode {
    Preview::new(app).run()
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/preview.md")]
struct Page;
