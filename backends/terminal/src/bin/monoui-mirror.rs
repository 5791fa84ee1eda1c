//! Shows the panel of real firmware, over a serial line.

fn main() -> std::process::ExitCode {
    monoui_terminal::run_mirror()
}
