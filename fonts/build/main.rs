//! Bakes the fonts, and turns the ROM charts and the letters' stand-ins into tables.

mod derived;
mod glyphs;
mod letters;
mod roms;
mod sheet;

use std::{env, fs, path::PathBuf};

fn main() -> Result<(), monoui_bake::Error> {
    println!("cargo::rerun-if-changed=build");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("roms.rs"), roms::source()).expect("OUT_DIR is writable");
    fs::write(out.join("letters.rs"), letters::source()).expect("OUT_DIR is writable");
    glyphs::write()
}
