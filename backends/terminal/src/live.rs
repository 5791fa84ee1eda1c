//! The preview in a terminal.

mod basic_colours;
mod clock;
mod glass;
mod help;
mod inspector;
mod keys;
mod palette;
mod scene;
mod status;
mod terminal;

use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clock::Clock;
use glass::Zoom;
use keys::{Action, Bindings};
use monoui_headless::unstable::{Output, Script, Word};
use monoui_headless::{App, Error, Harness, Picture, Setup};
use monoui_sim::Module;
use palette::Palette;
use ratatui::crossterm::event::Event;
use scene::{Pane, Scene};
use terminal::Terminal;

use crate::flags::Fitting;
use crate::run::Run;

/// How soon a signal is noticed.
const LONGEST_SLEEP: Duration = Duration::from_millis(250);
const SHORTEST_SLEEP: Duration = Duration::from_millis(20);
const MESSAGE_TIME: Duration = Duration::from_secs(4);

struct Live<'a, S: 'static> {
    run: &'a mut Run<S>,
    app: &'a App<S>,
    fitting: Fitting,
    inputs: Vec<(char, &'static str)>,
    languages: Vec<&'static str>,
    language: usize,
    clock: Clock,
    zoom: Option<Zoom>,
    pan: (u16, u16),
    shows_inspector: bool,
    shows_help: bool,
    was_editing_text: bool,
    is_typing: bool,
    message: Option<(String, Instant)>,
}

pub(crate) fn run<S: Clone + 'static>(
    run: &mut Run<S>,
    app: &App<S>,
    fitting: Fitting,
    language: Option<&'static str>,
) -> Result<(), Error> {
    let languages = app.languages();
    let mut live = Live {
        run,
        app,
        fitting,
        inputs: app.inputs(),
        language: languages.iter().position(|&code| Some(code) == language).unwrap_or(0),
        languages,
        clock: Clock::new(),
        zoom: None,
        pan: (0, 0),
        shows_inspector: false,
        shows_help: false,
        was_editing_text: false,
        is_typing: false,
        message: None,
    };
    match panic::catch_unwind(AssertUnwindSafe(|| live.until_quit())) {
        Ok(ended) => ended.and(run.finish()),
        Err(panic) => {
            // The recording ends with the word that caused the panic.
            run.save_recording().unwrap_or_else(crate::streams::complain);
            panic::resume_unwind(panic)
        }
    }
}

fn lost(error: io::Error) -> Error {
    Error::new(format_args!("the terminal failed: {error}"))
}

impl<S: Clone + 'static> Live<'_, S> {
    fn until_quit(&mut self) -> Result<(), Error> {
        let mut terminal = Terminal::open().map_err(lost)?;
        let palette = Palette::from_environment();
        let mut drawn = None;
        while !terminal.is_told_to_stop() {
            self.follow_editor();
            let scene = self.scene();
            if drawn.as_ref() != Some(&scene) {
                terminal.draw(|buffer| self.pan = scene.draw(buffer, palette)).map_err(lost)?;
                drawn = Some(Scene { pan: self.pan, ..scene });
            }
            let wake_ms = self.run.harnesses.iter().filter_map(Harness::wake_in).min();
            let sleep = wake_ms.and_then(|ms| self.clock.real_time(ms)).unwrap_or(LONGEST_SLEEP);
            let mut next =
                terminal.event_within(sleep.clamp(SHORTEST_SLEEP, LONGEST_SLEEP)).map_err(lost)?;
            // Quitting drops this time, so that a replay ends on the picture last drawn.
            let mut passed_ms = self.clock.take_ms();
            while let Some(event) = next {
                drawn.take_if(|_| matches!(event, Event::Resize(..)));
                match self.bindings().action(&event) {
                    Some(Action::Quit) => return Ok(()),
                    Some(action) => {
                        self.pass(std::mem::take(&mut passed_ms))?;
                        self.act(action)?;
                        self.follow_editor();
                    }
                    None => {}
                }
                next = terminal.event_within(Duration::ZERO).map_err(lost)?;
            }
            self.pass(passed_ms)?;
        }
        Ok(())
    }

    /// Letters go to the application for as long as its text editor is open.
    fn follow_editor(&mut self) {
        let is_editing_text = self.run.harnesses[0].is_editing_text();
        if std::mem::replace(&mut self.was_editing_text, is_editing_text) != is_editing_text {
            self.is_typing = is_editing_text;
        }
    }

    fn bindings(&self) -> Bindings<'_> {
        Bindings {
            inputs: &self.inputs,
            is_typing: self.is_typing,
            is_editing: self.run.harnesses[0].panel().is_editing(),
            listens_to_f1: self.run.harnesses[0].listens_to(monoui::Event::F1),
            shows_help: self.shows_help,
        }
    }

    fn act(&mut self, action: Action) -> Result<(), Error> {
        self.message = None;
        match action {
            Action::Play(word) => self.play(word)?,
            Action::Noise => {
                self.play(Word::Noise)?;
                self.say(match self.run.harnesses[0].setup().has_repair() {
                    true => "Noise has corrupted the module. The repair mends it, piece by piece.",
                    false => "Noise has corrupted the module, and the repair is off.",
                });
            }
            Action::Module(step) => self.switch_module(step)?,
            Action::Language if self.languages.is_empty() => {
                self.say("The application names no languages.");
            }
            Action::Language => self.switch_language()?,
            Action::Screenshot => match self.save_screenshot() {
                Ok(path) => self.say(format!("Saved {}", path.display())),
                Err(error) => self.say(error),
            },
            Action::Zoom => {
                let has_cells = self.run.harnesses.iter().any(|it| it.setup().is_character());
                self.zoom = Zoom::after(self.zoom, has_cells);
                self.say(format!(
                    "View: {}",
                    self.zoom.map_or("the largest that fits", Zoom::name)
                ));
            }
            Action::Pan(x, y) => {
                self.pan =
                    (self.pan.0.saturating_add_signed(x), self.pan.1.saturating_add_signed(y));
            }
            Action::Pause => self.clock.toggle_pause(),
            Action::Faster => self.clock.next_speed(),
            Action::Inspector => self.shows_inspector ^= true,
            Action::Help => self.shows_help ^= true,
            Action::Typing => self.is_typing ^= true,
            Action::Quit => {}
        }
        Ok(())
    }

    fn pass(&mut self, ms: u32) -> Result<(), Error> {
        if ms == 0 { Ok(()) } else { self.play(Word::Wait(ms)) }
    }

    fn play(&mut self, word: Word) -> Result<(), Error> {
        if let Err(full) = self.run.recording.add(&word) {
            self.say(full);
        }
        let mut script = Script::default();
        script.push(word)?;
        self.run.play(&script, |_, _, _| Ok(()))
    }

    fn switch_language(&mut self) -> Result<(), Error> {
        self.language = (self.language + 1) % self.languages.len();
        let code = self.languages[self.language];
        self.play(Word::Language(code))?;
        // Otherwise its stand-in letters look like a fault of the application.
        let lacks = |rom| {
            let mut setups = self.run.harnesses.iter().map(Harness::setup);
            setups.any(|it| it.is_character() && it.rom() != Some(rom))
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
        let next = (now.unwrap_or(0) as isize + step).rem_euclid(Module::ALL.len() as isize);
        *harness = harness.moved_to(self.fitting.setup(Module::ALL[next as usize]))?;
        Ok(())
    }

    fn save_screenshot(&self) -> Result<PathBuf, Error> {
        let stem = self.app.name().replace(|it: char| !it.is_alphanumeric(), "-");
        let mut paths = (1_u32..).map(|number| PathBuf::from(format!("{stem}-{number}.png")));
        let path = paths.find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
        let pictures: Vec<_> = self.run.harnesses.iter().map(Harness::picture).collect();
        Output::write(&path, |file| Picture::write_png(&pictures, file))?;
        Ok(path)
    }

    fn say(&mut self, message: impl ToString) {
        self.message = Some((message.to_string(), Instant::now()));
    }

    fn scene(&self) -> Scene {
        let message = self.message.as_ref().filter(|(_, since)| since.elapsed() < MESSAGE_TIME);
        let panes = self.run.harnesses.iter().map(|it| Pane::new(it, self.shows_inspector));
        Scene {
            panes: panes.collect(),
            zoom: self.zoom,
            pan: self.pan,
            message: message.map(|(text, _)| text.clone()),
            facts: status::facts(self.run, &self.clock),
            hints: status::hints(&self.bindings(), !self.languages.is_empty()),
            help: self.shows_help.then(|| help::lines(&self.inputs)),
        }
    }
}
