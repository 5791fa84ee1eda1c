//! Screens as a user writes them, driven by keys and read back as pictures.

mod menus;
mod rig;
