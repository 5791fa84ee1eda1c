//! The preview in a terminal.

mod basic_colours;
mod clock;
mod commands;
mod glass;
mod help;
mod inspector;
mod keys;
pub(crate) mod mirror;
mod palette;
mod problem;
mod scene;
mod status;
mod terminal;
pub(crate) mod view;
mod watching;

use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};

pub(crate) use clock::{Clock, Pace};
use keys::{Action, Bindings};
use monoui_headless::unstable::Word;
use monoui_headless::{App, Error, Harness};
use palette::Palette;
use ratatui::crossterm::event::Event;
use scene::{Pane, Scene};
use terminal::lost;
pub(crate) use terminal::{Terminal, stop_signal};
pub(crate) use view::View;

use crate::flags::Fitting;
use crate::run::Run;
use crate::watch::Watch;

/// How soon a signal is noticed.
const LONGEST_SLEEP: Duration = Duration::from_millis(250);
const SHORTEST_SLEEP: Duration = Duration::from_millis(20);
const MESSAGE_TIME: Duration = Duration::from_secs(4);

/// How a preview begins.
pub(crate) struct Start<S> {
    pub(crate) language: Option<&'static str>,
    pub(crate) view: View,
    pub(crate) message: Option<String>,
    pub(crate) watch: Option<Watch<S>>,
}

enum Ending {
    Quit,
    Rebuilt,
}

struct Live<'a, S: 'static> {
    run: &'a mut Run<S>,
    app: &'a App<S>,
    fitting: Fitting,
    inputs: Vec<(char, &'static str)>,
    languages: Vec<&'static str>,
    /// `None` until one is chosen.
    language: Option<&'static str>,
    clock: Clock,
    view: View,
    shows_help: bool,
    message: Option<(String, Instant)>,
    watch: Option<Watch<S>>,
    problem_extent: problem::Extent,
}

pub(crate) fn run<S: Clone + 'static>(
    mut terminal: Terminal,
    run: &mut Run<S>,
    app: &App<S>,
    fitting: Fitting,
    start: Start<S>,
) -> Result<(), Error> {
    let mut live = Live {
        run,
        app,
        fitting,
        inputs: app.inputs(),
        languages: app.languages(),
        language: start.language,
        clock: Clock::new(),
        view: start.view,
        shows_help: false,
        message: start.message.map(|text| (text, Instant::now())),
        watch: start.watch,
        problem_extent: Default::default(),
    };
    let ended = panic::catch_unwind(AssertUnwindSafe(|| live.until_ended(&mut terminal)));
    if let (Ok(Ok(Ending::Rebuilt)), Some(watch)) = (&ended, &live.watch) {
        // Whatever becomes of the new program, the files hold all that was done so far.
        let left = live.run.checkpoint().and_then(|()| terminal.leave_to_successor().map_err(lost));
        let error = left.err().unwrap_or_else(|| watch.hand_over(live.run, &live.view));
        drop(terminal);
        return live.run.finish().and(Err(error));
    }
    drop(terminal);
    match ended {
        Ok(ended) => ended.and(live.run.finish()),
        Err(panic) => {
            // The recording ends with the word that caused the panic.
            live.run.save_recording().unwrap_or_else(crate::streams::complain);
            panic::resume_unwind(panic)
        }
    }
}

impl<S: Clone + 'static> Live<'_, S> {
    fn until_ended(&mut self, terminal: &mut Terminal) -> Result<Ending, Error> {
        let palette = Palette::from_environment();
        let longest = if self.watch.is_some() { watching::LONGEST_SLEEP } else { LONGEST_SLEEP };
        let mut drawn = None;
        while !terminal.is_told_to_stop() {
            if self.follow_sources() {
                return self.wind_up(terminal);
            }
            self.follow_editor();
            terminal.show(self.scene(), &mut drawn, &mut self.view, palette)?;
            let wake_ms = self.run.harnesses.iter().filter_map(Harness::wake_in).min();
            let sleep = wake_ms.and_then(|ms| self.view.pace.real_time(ms)).unwrap_or(longest);
            let first = terminal.event_within(sleep.clamp(SHORTEST_SLEEP, longest)).transpose();
            let rest = std::iter::from_fn(|| terminal.event_within(Duration::ZERO).transpose());
            let events = first.into_iter().chain(rest).inspect(|event| {
                drawn.take_if(|_| matches!(event, Ok(Event::Resize(..))));
            });
            if self.take(events)? {
                break;
            }
        }
        Ok(Ending::Quit)
    }

    /// Lets the time since the last call pass, and acts on events. Returns whether one is to quit.
    fn take(&mut self, events: impl Iterator<Item = io::Result<Event>>) -> Result<bool, Error> {
        // Quitting drops this time, so that a replay ends on the picture last drawn.
        let mut passed_ms = self.clock.take_ms(self.view.pace);
        for event in events {
            match self.bindings().action(&event.map_err(lost)?) {
                Some(Action::Quit) => return Ok(true),
                Some(action) => {
                    self.pass(std::mem::take(&mut passed_ms))?;
                    self.catch_panic(|live| live.act(action))?;
                    self.follow_editor();
                }
                None => {}
            }
        }
        self.pass(passed_ms).map(|()| false)
    }

    fn follow_editor(&mut self) {
        self.view.follow_editor(self.run.harnesses[0].is_editing_text());
    }

    fn bindings(&self) -> Bindings<'_> {
        Bindings {
            inputs: &self.inputs,
            is_typing: self.view.is_typing,
            is_editing: self.run.harnesses[0].panel().is_editing(),
            listens_to_f1: self.run.harnesses[0].listens_to(monoui::Event::F1),
            shows_help: self.shows_help,
            is_watching: self.watch.is_some(),
            is_mirror: false,
        }
    }

    fn pass(&mut self, ms: u32) -> Result<(), Error> {
        // After a panic the clock is paused, since letting the same time pass would panic again.
        if ms > 0 && self.catch_panic(|live| live.play(Word::Wait(ms)))? {
            self.view.pace.is_paused = true;
        }
        Ok(())
    }

    fn play(&mut self, word: Word) -> Result<(), Error> {
        if let Err(full) = self.run.recording.add(&word) {
            self.say(full);
        }
        self.run.play_word(word)
    }

    fn say(&mut self, message: impl ToString) {
        self.message = Some((message.to_string(), Instant::now()));
    }

    fn scene(&self) -> Scene {
        let message = self.message.as_ref().filter(|(_, since)| since.elapsed() < MESSAGE_TIME);
        let panes = self.run.harnesses.iter().map(|it| Pane::new(it, self.view.shows_inspector));
        let rebuild = self.watch.as_ref().map(Watch::rebuild);
        let activity = rebuild.and_then(|it| it.activity());
        Scene {
            panes: panes.collect(),
            zoom: self.view.zoom,
            pan: self.view.pan,
            problem: rebuild.and_then(|it| Some((it.problem()?.clone(), self.problem_extent))),
            badge: rebuild.map(status::badge),
            message: message.map(|(text, _)| text.clone()),
            facts: activity.unwrap_or_else(|| status::facts(self.run, self.view.pace)),
            hints: status::hints(&self.bindings(), !self.languages.is_empty()),
            help: self.shows_help.then(|| help::lines(&self.bindings())),
        }
    }
}
