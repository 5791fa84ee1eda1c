//! The demo in the terminal.

use monoui_demo::apps::{gallery, oven, reference};
use monoui_demo::stored::{OVEN, REFERENCE};
use monoui_terminal::{Preview, SettingsFile};

fn main() -> std::process::ExitCode {
    Preview::extended(oven(), SettingsFile::new(OVEN))
        .or(Preview::extended(reference(), SettingsFile::new(REFERENCE)))
        .or(Preview::new(gallery()))
        .run()
}
