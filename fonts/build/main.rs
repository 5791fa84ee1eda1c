//! Turns the ROM charts into tables.

mod roms;

use std::{env, fs, path::PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=build");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("roms.rs"), roms::source()).expect("OUT_DIR is writable");
}
