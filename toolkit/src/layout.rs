//! From wishes to areas: where each part of a screen goes, and which lines of a menu are in view.

mod arrangement;
mod contents;
mod flow;
mod length;
mod placement;
mod plan;
mod request;
mod scroll;
mod scrollbar;
mod spacing;
mod window;

pub(crate) use arrangement::{Arrangement, Container};
pub(crate) use contents::Contents;
pub use length::Length;
pub(crate) use placement::Placement;
pub(crate) use plan::{Plan, Slot, Table};
pub(crate) use request::Request;
pub(crate) use scroll::{End, Scroll, ScrollMark};
pub(crate) use scrollbar::Scrollbar;
pub use spacing::Layout;
pub(crate) use window::Window;
