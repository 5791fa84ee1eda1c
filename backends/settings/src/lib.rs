//! Settings in flash that survive power cuts and firmware upgrades, with no heap.
//!
//! Describe each [`setting`] once, and list the fields that they belong to with [`settings!`].
//! A [`Store`] loads them, notices when they change, and saves them when the user has finished.
//!
//! ```
//! use embedded_storage::nor_flash::NorFlash;
//! use monoui::{Event, Panel, Range, Ui};
//! use monoui_settings::{Error, Store, setting, settings};
//!
//! #[derive(Default)]
//! struct Oven {
//!     target: u8,
//!     fan: bool,
//! }
//!
//! const TARGET: setting::Number<u8> = setting::Number::new(1, 180, Range::new(50, 250).step(5));
//! const FAN: setting::Toggle = setting::Toggle::new(2, false);
//!
//! settings! {
//!     const SETTINGS for Oven as "oven" { TARGET => target, FAN => fan }
//! }
//!
//! fn screen(ui: &mut Ui, oven: &mut Oven) {
//!     ui.menu("Settings", |ui| {
//!         ui.number("Temperature", &mut oven.target, TARGET);
//!         ui.toggle("Fan", &mut oven.fan);
//!     });
//! }
//!
//! # fn wait(_: Option<u32>) -> (Option<Event>, u32) { (None, 0) }
//! fn run<F: NorFlash>(flash: F) -> Result<(), Error<F::Error>> {
//!     let (mut panel, mut oven) = (Panel::new(), Oven::default());
//!     let mut store = Store::new(flash, 0x1F_E000..0x20_0000, SETTINGS);
//!     store.load(&mut oven)?;
//!     loop {
//!         let (event, now_ms) = wait(store.wake_in());
//!         if let Some(event) = event {
//!             panel.handle(event, now_ms, |ui| screen(ui, &mut oven));
//!         }
//!         store.poll(&oven, &panel, now_ms)?;
//!     }
//! }
//! ```
//!
//! The log in flash is that of the sequential-storage crate. `docs/settings.md` has the format.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

pub mod setting;

mod blocking;
mod error;
mod log;
mod record;
mod report;
mod schedule;
mod schema;
mod store;
mod window;

pub use error::Error;
pub use report::{Condition, Report};
pub use schema::Schema;
pub use store::Store;

/// What the macros expand to. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::schema::{Entry, count_of, get, schema, set, type_of};
    pub use crate::setting::choice::options;
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/settings.md")]
struct Manual;
