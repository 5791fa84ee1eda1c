//! Screens as a user writes them, driven by keys and read back as pictures.

mod changes;
mod combinations;
mod controls;
mod dialogs;
mod displays;
mod editors;
mod fields;
mod floats;
mod identity;
mod keys;
mod layout;
mod live_edits;
mod menus;
mod navigation;
mod plan;
mod properties;
mod rig;
mod routes;
mod steps;
mod still;
mod tables;
mod text;
mod themes;
mod ways_out;
mod widgets;
