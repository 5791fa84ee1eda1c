//! Makes the pictures of the README and the preview's page in `docs/pictures`.

use std::path::Path;
use std::process::ExitCode;

use monoui_demo::apps::oven;
use monoui_terminal::Preview;

/// Heats up, picks another mode and temperature, opens the door, and ends in German.
const TOUR: &str = "wait:3000 cw*2 wait:1000 enter down*2 enter up*2 enter down enter up enter \
    wait:500 home wait:2000 input:door wait:1500 input:door lang:de wait:2000";

const PICTURES: [(&str, &[&str], &str); 2] = [
    ("oven.gif", &["cg12864b", "char20x4"], TOUR),
    ("oven-menu.png", &["g1906", "char16x2"], "enter down*2"),
];

fn main() -> ExitCode {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/pictures");
    for (name, modules, keys) in PICTURES {
        let output = if name.ends_with(".gif") { "--gif" } else { "--png" };
        let modules = modules.iter().flat_map(|module| ["--module", module]);
        let flags = modules.chain(["--keys", keys, output]).map(Into::into);
        let status = Preview::new(oven()).run_with(flags.chain([folder.join(name)]));
        if status != ExitCode::SUCCESS {
            return status;
        }
        println!("docs/pictures/{name}");
    }
    ExitCode::SUCCESS
}
