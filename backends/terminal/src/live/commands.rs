//! What the preview does for each of its keys.

use std::path::PathBuf;

use monoui_headless::unstable::{Output, Word};
use monoui_headless::{Error, Harness, Picture, Setup};
use monoui_sim::Module;

use super::Live;
use super::keys::Action;

impl<S: Clone + 'static> Live<'_, S> {
    pub(super) fn act(&mut self, action: Action) -> Result<(), Error> {
        self.message = None;
        match action {
            Action::Play(word) => self.play(word)?,
            Action::Noise => {
                self.play(Word::Noise)?;
                let setup = self.run.harnesses[0].setup();
                self.say(match setup.has_repair() {
                    _ if setup.is_plain() => {
                        "A plain glass has no controller that noise could corrupt."
                    }
                    true => "Noise has corrupted the module. The repair mends it, piece by piece.",
                    false => "Noise has corrupted the module, and the repair is off.",
                });
            }
            Action::Module(step) => self.switch_module(step)?,
            Action::Language if self.languages.is_empty() => {
                self.say("The application names no languages.");
            }
            Action::Language => self.switch_language()?,
            Action::Screenshot => {
                let pictures: Vec<_> = self.run.harnesses.iter().map(Harness::picture).collect();
                self.say(screenshot(self.app.name(), &pictures));
            }
            Action::Zoom => {
                let has_cells = self.run.harnesses.iter().any(|it| it.setup().is_character());
                let message = self.view.next_zoom(has_cells);
                self.say(message);
            }
            Action::Pan(x, y) => self.view.pan_by(x, y),
            Action::Pause => self.view.pace.toggle_pause(),
            Action::Faster => self.view.pace.next_speed(),
            Action::Inspector => self.view.shows_inspector ^= true,
            Action::Help => self.shows_help ^= true,
            Action::Typing => self.view.is_typing ^= true,
            Action::StartOver => self.start_over()?,
            Action::Problem => self.problem_extent = self.problem_extent.next(),
            Action::Quit => {}
        }
        Ok(())
    }

    fn switch_language(&mut self) -> Result<(), Error> {
        let now = self.languages.iter().position(|&code| Some(code) == self.language);
        let code = self.languages[(now.unwrap_or(0) + 1) % self.languages.len()];
        self.play(Word::Language(code))?;
        self.language = Some(code);
        // Name the ROM that the language needs, or its stand-in letters look like a fault of the
        // application.
        let lacks = |rom| {
            let mut setups = self.run.harnesses.iter().map(Harness::setup);
            setups.any(|it| it.is_character() && !it.is_plain() && it.rom() != Some(rom))
        };
        let meant = self.app.rom_for(code).filter(|rom| lacks(rom));
        self.say(match Setup::ROMS.iter().find(|(_, rom)| Some(*rom) == meant) {
            Some((name, _)) => format!("Language: {code}, which is meant for --rom {name}"),
            None => format!("Language: {code}"),
        });
        Ok(())
    }

    /// Moves the last pane to the next module, with the state that it has.
    fn switch_module(&mut self, step: isize) -> Result<(), Error> {
        let Some(harness) = self.run.harnesses.last_mut() else { return Ok(()) };
        let now = Module::ALL.iter().position(|module| *module == harness.setup().module());
        // From a plain glass, the list is entered at either end.
        let next = now.map_or(step.min(0), |now| now as isize + step);
        let next = next.rem_euclid(Module::ALL.len() as isize);
        *harness = harness.moved_to(self.fitting.setup(Module::ALL[next as usize]))?;
        Ok(())
    }
}

/// Saves a picture under the first name that is free, and returns what to tell the user.
pub(super) fn screenshot(name: &str, pictures: &[Picture]) -> String {
    let stem = name.replace(|it: char| !it.is_alphanumeric(), "-");
    let mut paths = (1_u32..).map(|number| PathBuf::from(format!("{stem}-{number}.png")));
    let path = paths.find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
    match Output::write(&path, |file| Picture::write_png(pictures, file)) {
        Ok(()) => format!("Saved {}", path.display()),
        Err(error) => error.to_string(),
    }
}
