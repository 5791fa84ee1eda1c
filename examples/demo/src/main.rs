//! The demo in the terminal.

use monoui_demo::apps::{gallery, oven, reference, supply};
use monoui_demo::stored::{OVEN, REFERENCE, SUPPLY};
use monoui_terminal::Preview;

fn main() -> std::process::ExitCode {
    Preview::with_settings(oven(), OVEN)
        .or(Preview::with_settings(reference(), REFERENCE))
        .or(Preview::new(gallery()))
        .or(Preview::with_settings(supply(), SUPPLY))
        .run()
}
