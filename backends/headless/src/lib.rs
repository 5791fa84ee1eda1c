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
//! | Press keys, let time pass and assert | [`Harness`] |
//! | Choose the bus and the ROM | [`Setup`] |
//! | Save or assert what a glass shows, with or without an application | [`Picture`] |
//! | Press the keys of real firmware, and get its picture | [`Board`] |
//! | Check every screen that can be reached | [`Audit`] |
//! | Document them | [`Manual`] |
//!
//! Items that this documentation hides are for `monoui-terminal`, and may change in any release.

mod any_panel;
mod app;
mod audit;
mod board;
mod device;
mod difference;
mod display;
mod error;
mod harness;
mod limits;
mod manual;
mod outline;
mod output;
mod picture;
mod scope;
mod script;
mod setup;
mod staleness;
mod walk;

pub use any_panel::AnyPanel;
pub use app::App;
pub use audit::{Audit, Finding, FindingKind, Report, Unreached};
pub use board::Board;
pub use display::Flush;
pub use error::Error;
pub use harness::{Harness, Slot};
pub use limits::Limits;
pub use manual::{Manual, Written};
pub use monoui_sim as sim;
pub use picture::Picture;
pub use setup::Setup;

/// For `monoui-terminal`. Like every hidden item, it may change in any release, so that crate pins
/// this one's exact version and the two are released together.
#[doc(hidden)]
pub mod unstable {
    pub use crate::board::{Buffers, Link, Port};
    pub use crate::harness::Progress;
    pub use crate::output::Output;
    pub use crate::picture::{Colours, Contents, Film, Look};
    pub use crate::script::{Script, Word};
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/testing.md")]
struct Page;
