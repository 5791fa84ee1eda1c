//! Makes the pictures of the README and the preview's page in `docs/pictures`.

use std::path::Path;
use std::process::ExitCode;

use monoui_demo::apps::{oven, supply};
use monoui_terminal::Preview;

/// Heats up, picks another mode and temperature, opens the door, and ends in German.
const OVEN_TOUR: &str = "wait:3000 cw*2 wait:1000 enter down*2 enter up*2 enter down enter up enter \
    wait:500 home wait:2000 input:door wait:1500 input:door lang:de wait:2000";

/// Switches the output on, tunes the voltage in place, and looks into the parameters.
const SUPPLY_TOUR: &str = "wait:1000 f1 wait:1000 enter right up*3 f4 wait:1500 f4 down*2 enter \
    enter down*2 wait:1000 home wait:1000";

fn main() -> ExitCode {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/pictures");
    for (name, preview, modules, keys) in [
        ("oven.gif", Preview::new(oven()), ["cg12864b", "char20x4"], OVEN_TOUR),
        ("supply.gif", Preview::new(supply()), ["ssd1306", "char20x4"], SUPPLY_TOUR),
        ("oven-menu.png", Preview::new(oven()), ["g1906", "char16x2"], "enter down*2"),
    ] {
        let output = if name.ends_with(".gif") { "--gif" } else { "--png" };
        let modules = modules.into_iter().flat_map(|module| ["--module", module]);
        let flags = modules.chain(["--keys", keys, output]).map(Into::into);
        let status = preview.run_with(flags.chain([folder.join(name)]));
        if status != ExitCode::SUCCESS {
            return status;
        }
        println!("docs/pictures/{name}");
    }
    ExitCode::SUCCESS
}
