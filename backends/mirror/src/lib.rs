//! Shows a monoui panel on a PC over a serial line, and takes keys from there.
//!
//! A [`Mirror`] is one more display and one more [`Input`](monoui::input::Input). On the PC, the
//! program `monoui-mirror` of the crate `monoui-terminal` shows it.
//!
//! ```
//! use monoui::{Panel, Ui};
//! use monoui_mirror::{Access, DotMirror};
//! # use embedded_io::{Read, ReadReady, Write, WriteReady};
//! # fn run(mut uart: impl Read + ReadReady + Write + WriteReady,
//! #        millis: fn() -> u32, screen: fn(&mut Ui)) {
//!
//! let mut panel = Panel::new();
//! let mut mirror = DotMirror::<128, 8>::new(Access::Control);
//! loop {
//!     let now = millis();
//!     panel.poll(&mut mirror, now, screen);
//!     mirror.show(panel.view(now, screen), &mut uart, now);
//! }
//! # }
//! ```
//!
//! It never waits for the port, and sends nothing until a PC asks. **The line is neither
//! authenticated nor encrypted.**

#![no_std]

mod glass;
mod lap;
mod mirror;
mod session;
#[doc(hidden)]
pub mod wire;

// Only `DotMirror` and `CellMirror` name them.
#[doc(hidden)]
pub use glass::{Cells, Dots, Glass, Shows};
pub use mirror::{CellMirror, DotMirror, Mirror};
pub use session::Access;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/mirror.md")]
struct Page;
