//! The demo in the terminal.

use monoui_demo::apps::{gallery, oven, reference};
use monoui_terminal::Preview;

fn main() -> std::process::ExitCode {
    Preview::new(oven()).or(Preview::new(reference())).or(Preview::new(gallery())).run()
}
