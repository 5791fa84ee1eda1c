//! An application's own flags and hooks.

use std::cell::RefCell;
use std::process::ExitCode;
use std::rc::Rc;

use monoui::{Panel, Ui};
use monoui_terminal::clap::{Arg, ArgMatches};
use monoui_terminal::{App, Error, Extension, Preview};

#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

impl Extension<u8> for Log {
    fn flags(&self) -> Vec<Arg> {
        vec![Arg::new("level").long("level")]
    }

    fn start(&mut self, flags: &ArgMatches, level: &mut u8) -> Result<(), Error> {
        if let Some(text) = flags.get_one::<String>("level") {
            *level = text.parse().map_err(Error::new)?;
        }
        Ok(())
    }

    fn after_step(&mut self, level: &u8, _: &Panel, now_ms: u32) -> Result<(), Error> {
        self.0.borrow_mut().push(format!("{level} at {now_ms}"));
        Ok(())
    }

    fn exit(&mut self, level: &u8, _: &Panel, _: u32) -> Result<(), Error> {
        self.0.borrow_mut().push(format!("{level} at exit"));
        Ok(())
    }
}

fn screen(ui: &mut Ui, level: &mut u8) {
    ui.adjust(level, 0..=9);
}

fn run(flags: &[&str]) -> (ExitCode, Vec<String>) {
    let (log, folder) = (Log::default(), tempfile::tempdir().unwrap());
    let png = folder.path().join("out.png");
    let status = Preview::extended(App::new("first", 0, screen), log.clone())
        .or(Preview::extended(App::new("second", 1, screen), log.clone()))
        .or(Preview::new(App::new("plain", 0, screen)))
        .run_with(flags.iter().copied().chain(["--png", png.to_str().unwrap()]));
    assert_eq!(png.exists(), status == ExitCode::SUCCESS);
    (status, log.0.take())
}

#[test]
fn hooks_see_the_first_module_from_start_to_exit() {
    let modules = ["--module", "char8x1", "--module", "g1906"];
    let (status, log) = run(&[&modules[..], &["--level", "4", "--keys", "up wait:10"]].concat());
    assert_eq!(status, ExitCode::SUCCESS);
    assert_eq!(log, ["5 at 0", "5 at 10", "5 at exit"]);
}

#[test]
fn a_flag_belongs_to_the_applications_that_declare_it() {
    assert_eq!(run(&["--app", "second", "--level", "7"]).1, ["7 at exit"]);
    assert_eq!(run(&["--app", "plain", "--level", "7"]), (ExitCode::from(2), vec![]));
    assert_eq!(run(&["--level", "many"]), (ExitCode::from(2), vec![]));
}
