//! What a display is given to show.
//!
//! A display pulls its picture from a [`DotSource`] or a [`CellSource`], one page or row at a
//! time, so that a UI needs no full-size buffer of its own. [`DotFrame`] and [`CellFrame`] are
//! sources that hold a whole picture in memory.
//!
//! [`TargetAdapter`] shows a source on any embedded-graphics display. [`UpsideDown`] and
//! [`Sideways`] turn one.

pub(crate) mod area;
mod cell;
mod cell_frame;
mod dot_frame;
mod sideways;
mod source;
mod strip;
mod target_adapter;
mod upside_down;

pub use cell::{Cell, Cursor, Priority, Shape};
pub use cell_frame::CellFrame;
pub use dot_frame::DotFrame;
pub use monoui_fonts::CellBitmap;
pub use sideways::Sideways;
pub use source::{CellSource, DotSource, PageDigests, RowDigests};
pub use target_adapter::TargetAdapter;
pub use upside_down::UpsideDown;
