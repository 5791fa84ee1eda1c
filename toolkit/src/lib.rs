//! Menus, gauges and text for monochrome LCD modules, with no heap.
//!
//! A screen is a plain function of a [`Ui`] and the application's state. It runs unchanged on a
//! graphic module and on a character module.
//!
//! ```
//! use monoui::{Event, Panel, Range, Ui};
//!
//! struct Oven {
//!     target: u8,
//!     fan: bool,
//! }
//!
//! fn settings(ui: &mut Ui, oven: &mut Oven) {
//!     ui.menu("Settings", |ui| {
//!         ui.number("Temperature", &mut oven.target, Range::new(50, 250).step(5).unit("°C"));
//!         ui.toggle("Fan", &mut oven.fan);
//!     });
//! }
//!
//! let (mut panel, mut oven) = (Panel::new(), Oven { target: 180, fan: false });
//! for event in [Event::Enter, Event::Up, Event::Enter] {
//!     panel.handle(event, 0, |ui| settings(ui, &mut oven));
//! }
//! assert_eq!(oven.target, 185);
//!
//! // A display from `monoui-drivers` shows this, and sends only what changed.
//! let view = panel.view(0, |ui| settings(ui, &mut oven));
//! ```
//!
//! | Layer | What it holds |
//! |---|---|
//! | [`input`] | Buttons, knobs and keypads, which make [`Event`]s |
//! | [`Panel`] | The path, the focus and the edit in progress. It [polls](Panel::poll) the keys |
//! | [`Ui`] | Menus, editors, layout and dialogs, which a screen function calls |
//! | [`widgets`] | Gauges and other things to show. Implement [`Widget`] for your own |
//! | [`frame`] | What a display pulls from a [`View`]: pages of dots, or rows of cells. It also has the adapter for any `DrawTarget` |
//!
//! The example of each widget ends in what it shows, which the tests check. In a picture of cells,
//! a sign such as `▋` or `⊐` stands for dots in a CGRAM slot.
//!
//! | Cargo feature | What it adds |
//! |---|---|
//! | `bmp` | Pictures from BMP files |
//! | `u8g2` | Fonts of the u8g2-fonts crate as they are, without baking |
//! | `defmt` | `defmt::Format` for events, responses, values and errors |

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[cfg(feature = "bmp")]
pub mod bmp;
#[doc(hidden)]
pub mod doc_pictures;
pub mod frame;
pub mod input;
pub mod inspect;
pub mod widgets;

mod controls;
mod engine;
mod in_use;
mod layout;
mod paint;
mod panel;
mod ui;
mod value;

pub use controls::{Column, CustomEditor, Gate, PinLock, TableRow, charset};
pub use engine::{Feedback, Response};
pub use frame::Priority;
pub use frame::area::{Align, Area};
pub use input::event::{Event, Turn};
pub use layout::{Layout, Length};
pub use monoui_fonts as fonts;
pub use paint::{Canvas, FocusStyle, Icon, Ink, Metrics, Painter, Theme, Typeface, Widget, Wish};
pub use panel::{Panel, View};
pub use ui::{MAX_LIST, Title, Ui};
pub use value::{AmPm, Date, Formatted, Integer, IntoRange, Number, Numeric, Range, Seconds};
pub use value::{ShortText, Time, Word, Words};
pub use {embedded_graphics, heapless};

#[cfg(doctest)]
#[doc = include_str!("../../docs/screens.md")]
struct Screens;

#[cfg(doctest)]
#[doc = include_str!("../../docs/widgets.md")]
struct Widgets;

#[cfg(doctest)]
#[doc = include_str!("../../docs/controls.md")]
struct Controls;

#[cfg(doctest)]
#[doc = include_str!("../../docs/displays.md")]
struct Displays;
