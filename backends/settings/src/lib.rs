//! Settings in flash that survive power cuts and firmware upgrades, with no heap.
//!
//! Describe each [`setting`] once, and list the fields that they belong to with [`settings!`].
//! A [`Store`] loads them, notices when they change, and saves them when the user has finished.
//!
//! ```
//! use embedded_storage::nor_flash::NorFlash;
//! use monoui::{Event, Panel, Range, Ui};
//! use monoui_settings::{Store, setting, settings};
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
//! # use embedded_hal::{delay::DelayNs, i2c::I2c};
//! # use monoui_drivers::{St7066, presets, st7066::{Backpack, Pcf8574}};
//! # fn next_event() -> Option<Event> { None }
//! # fn report<E>(_: monoui_settings::Error<E>) {}
//! fn run(flash: impl NorFlash, i2c: impl I2c, delay: impl DelayNs, millis: fn() -> u32) -> ! {
//!     let bus = Pcf8574::new(i2c, 0x27, 100_000, Backpack::COMMON, delay);
//!     let mut lcd = St7066::new(presets::CHAR16X2, bus);
//!     let (mut panel, mut oven) = (Panel::new(), Oven::default());
//!     let mut store = Store::new(flash, 0x1F_E000..0x20_0000, SETTINGS);
//!     if let Err(error) = store.load(&mut oven) {
//!         // The oven runs on its defaults, and nothing will be saved.
//!         report(error);
//!     }
//!     loop {
//!         while let Some(event) = next_event() {
//!             panel.handle(event, millis(), |ui| screen(ui, &mut oven));
//!         }
//!         // Both try again by themselves after an error.
//!         lcd.show(panel.view(millis(), |ui| screen(ui, &mut oven))).ok();
//!         if let Err(error) = store.poll(&oven, &panel, millis()) {
//!             report(error);
//!         }
//!     }
//! }
//! ```
//!
//! `docs/settings.md` has tables of parameters, the choice of a range, and upgrades.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

pub mod setting;

mod digest;
mod entry;
mod error;
mod format;
mod io;
mod list;
mod parts;
mod report;
mod schedule;
mod schema;
mod store;

pub use error::Error;
pub use parts::{Eeprom, EepromError, Sectors};
pub use report::{Condition, Report};
pub use schema::Schema;
pub use store::Store;

/// What the macros expand to. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::entry::{EachOf, Entry, Line, entries, get, set, total, type_of};
    pub use crate::schema::{SPARE_SLOTS, schema};
    pub use crate::setting::choice::options;
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/settings.md")]
struct Manual;
