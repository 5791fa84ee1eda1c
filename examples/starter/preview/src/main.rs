fn main() -> std::process::ExitCode {
    monoui_terminal::run(starter_preview::app())
}
