//! From wishes to areas: where each part of a screen goes, and which lines of a menu are in view.

mod claim;
mod contents;
mod flow;
mod length;
mod placement;
mod plan;
mod scroll;
mod scrollbar;
mod spacing;
mod window;

pub(crate) use claim::Request;
pub(crate) use contents::Contents;
pub(crate) use flow::Flow;
pub use length::Length;
pub(crate) use placement::Placement;
pub(crate) use plan::{Areas, Claims, Plan, Slot};
pub(crate) use scroll::{End, Scroll, ScrollMark};
pub(crate) use scrollbar::Scrollbar;
pub use spacing::Layout;
pub(crate) use spacing::Spacing;
pub(crate) use window::Window;
