//! Screens as a user writes them, driven by keys and read back as pictures.

mod changes;
mod dialogs;
mod editors;
mod fields;
mod identity;
mod layout;
mod live_edits;
mod menus;
mod navigation;
mod plan;
mod properties;
mod rig;
mod text;
mod ways_out;
mod widgets;
