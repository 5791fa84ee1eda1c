//! Drivers for monochrome LCD and OLED modules, on embedded-hal 1.0, with no heap.
//!
//! | Display | Controller | Buses |
//! |---|---|---|
//! | [`Sbn0064`] | SBN0064G, KS0108 | [8-bit parallel](sbn0064::Parallel) |
//! | [`St7565`] | ST7565P and relatives | [SPI](st7565::Spi), [8080 and 6800](st7565::Parallel) |
//! | [`Ssd1306`] | SSD1306 and SH1106 OLEDs | [I2C](ssd1306::I2c), [SPI](ssd1306::Spi) |
//! | [`St7066`] | ST7066, HD44780 | [8-bit and 4-bit](st7066::Parallel), [I2C](st7066::Pcf8574) |
//!
//! A display is one of the [`presets`] on a bus. It pulls its picture from a source, which is a UI
//! or a [`frame`], and sends the bytes that changed.
//!
//! ```
//! use core::fmt::Write;
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use monoui_drivers::st7066::{Backpack, Pcf8574};
//! use monoui_drivers::{Error, St7066, presets};
//!
//! fn greet(i2c: impl I2c, delay: impl DelayNs) -> Result<(), Error> {
//!     let bus = Pcf8574::new(i2c, 0x27, 100_000, Backpack::COMMON, delay);
//!     let mut lcd = St7066::new(presets::CHAR20X4, bus).buffered();
//!     write!(lcd, "Oven at {}°C", 180).ok();
//!     lcd.flush()
//! }
//! ```
//!
//! The layers: a [`controller`] compares the source with its copy of the glass and yields steps, a
//! [`Display`] runs them, within a [`Budget`] if there is one, and a [`bus`] turns them into pin
//! changes. Only the last two come in a blocking and an async form.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

pub mod bus;
pub mod controller;
pub mod presets;
pub mod sbn0064;
pub mod ssd1306;
pub mod st7066;
pub mod st7565;

mod budget;
mod buffered;
mod display;
mod error;
mod from_preset;
mod paged;
mod pages;
mod patterns;
mod repair;
mod strip;

pub use budget::Budget;
pub use buffered::Buffered;
pub use display::Display;
pub use error::{Error, ModuleError, Signal};
pub use monoui::frame;
pub use monoui_fonts::{cells, rom};
pub use patterns::{Blank, TestPattern};
pub use repair::Repair;
pub use sbn0064::Sbn0064;
pub use ssd1306::Ssd1306;
pub use st7066::St7066;
pub use st7565::St7565;

#[cfg(doctest)]
#[doc = include_str!("../../docs/troubleshooting.md")]
struct Troubleshooting;

#[cfg(doctest)]
#[doc = include_str!("../../docs/drivers.md")]
struct Drivers;

#[cfg(doctest)]
#[doc = include_str!("../../docs/modules.md")]
struct Modules;
