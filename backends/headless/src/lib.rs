//! Runs a monoui application on a PC, through the real drivers and the models of the modules.
//!
//! ```
//! use monoui::Ui;
//! use monoui_headless::{App, Harness};
//!
//! fn screen(ui: &mut Ui, fan: &mut bool) {
//!     ui.menu("Settings", |ui| {
//!         ui.toggle("Fan", fan);
//!     });
//! }
//!
//! let app = App::new("fan", false, screen);
//! let mut harness = Harness::new(&app, "cg12864b");
//! harness.choose("Fan").assert_shows("Fan On");
//! assert!(*harness.state());
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Describe an application, once for every tool | [`App`] |
//! | Press keys, let time pass and assert | [`Harness`], with a [`Setup`] and a [`Script`] |
//! | Save what the glass shows | [`Picture`], [`Film`], [`Output`] |
//! | Check every screen that can be reached | [`Audit`] |
//! | Document them | [`Manual`] |

mod app;
mod audit;
mod device;
mod difference;
mod display;
mod error;
mod harness;
mod manual;
mod outline;
mod output;
mod picture;
mod script;
mod setup;
mod walk;

pub use app::{App, DisplaySettings};
pub use audit::{Audit, Finding, FindingKind, Report, Unreached};
pub use error::Error;
pub use harness::{Flush, Harness, Progress, Slot};
pub use manual::Manual;
pub use monoui_sim as sim;
pub use output::Output;
pub use picture::{Colours, Film, Picture};
pub use script::{Script, Word};
pub use setup::Setup;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/testing.md")]
struct Page;
