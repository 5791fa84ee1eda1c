//! Screens as a user writes them, driven by keys and read back as pictures.

mod changes;
mod dialogs;
mod editors;
mod fields;
mod layout;
mod menus;
mod navigation;
mod properties;
mod rig;
mod text;
mod widgets;
