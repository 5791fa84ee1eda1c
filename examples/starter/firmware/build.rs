fn main() {
    // Cargo keeps this script's output when the project moves, so it must not name the project.
    let folder = std::env::var("OUT_DIR").unwrap();
    std::fs::copy("memory.x", format!("{folder}/memory.x")).unwrap();
    println!("cargo::rustc-link-search={folder}");
    println!("cargo::rustc-link-arg-bins=--nmagic");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rustc-link-arg-bins=-Tlink-rp.x");
    println!("cargo::rerun-if-changed=memory.x");
}
