//! The live view of `monoui-mirror`: like the preview, but of a board.

use std::path::Path;
use std::time::{Duration, Instant};

use monoui_headless::unstable::{Contents, Word};
use monoui_headless::{Board, Error};
use monoui_mirror::wire::Status;
use ratatui::crossterm::event::Event;

use super::keys::{Action, Bindings};
use super::palette::Palette;
use super::scene::{Pane, Scene};
use super::status::{self, Badge};
use super::terminal::{Terminal, lost};
use super::{Clock, MESSAGE_TIME, View, commands, help};
use crate::recording::Recording;

struct Live<'a> {
    board: &'a mut Board,
    name: String,
    recording: &'a mut Recording,
    clock: Clock,
    view: View,
    shows_help: bool,
    message: Option<(String, Instant)>,
}

pub(crate) fn run(
    mut terminal: Terminal,
    board: &mut Board,
    port: &Path,
    recording: &mut Recording,
) -> Result<(), Error> {
    let name = Error::new(port.strip_prefix("/dev").unwrap_or(port).display()).to_string();
    let (clock, view) = (Clock::new(), View::default());
    let mut live = Live { board, name, recording, clock, view, shows_help: false, message: None };
    let (palette, mut drawn) = (Palette::from_environment(), None);
    while !terminal.is_told_to_stop() {
        live.follow_board();
        terminal.show(live.scene(), &mut drawn, &mut live.view, palette)?;
        while let Some(event) = terminal.event_within(Duration::ZERO).map_err(lost)? {
            drawn.take_if(|_| matches!(event, Event::Resize(..)));
            match live.bindings().action(&event) {
                Some(Action::Quit) => return live.finish(),
                Some(action) => live.act(action),
                None => {}
            }
        }
    }
    live.finish()
}

impl Live<'_> {
    fn follow_board(&mut self) {
        self.board.turn();
        // A recording has the keys that the panel took, and no others.
        let wait = Word::Wait(self.clock.take_ms(self.view.pace));
        let keys = self.board.link().take_pressed().into_iter().map(Word::Key);
        for word in [wait].into_iter().chain(keys) {
            if let Err(full) = self.recording.add(&word) {
                self.say(full);
            }
        }
        if let Some(trouble) = self.board.link().take_key_trouble() {
            self.say(format!("No key: {trouble}."));
        }
        // A board does not say which editor is open, so letters go to any.
        let is_editing = self.has(Status::EDITING);
        self.view.follow_editor(is_editing);
    }

    /// Gives the keys that were typed before quitting up to a second to reach the board.
    fn finish(&mut self) -> Result<(), Error> {
        let began = Instant::now();
        while self.board.link().has_keys() && began.elapsed() < Duration::from_secs(1) {
            self.follow_board();
        }
        Ok(())
    }

    fn has(&mut self, flag: u8) -> bool {
        self.board.link().status().is_some_and(|status| status.has(flag))
    }

    fn bindings(&mut self) -> Bindings<'static> {
        Bindings {
            inputs: &[],
            is_typing: self.view.is_typing,
            is_editing: self.has(Status::EDITING),
            listens_to_f1: true,
            shows_help: self.shows_help,
            is_watching: false,
            is_mirror: true,
        }
    }

    fn act(&mut self, action: Action) {
        self.message = None;
        let picture = self.board.link().picture().cloned();
        match action {
            Action::Play(Word::Key(event)) => self.board.link().press(event),
            Action::Screenshot => self.say(commands::screenshot("mirror", picture.as_slice())),
            Action::Zoom => {
                let has_cells = picture.is_some_and(|it| matches!(it.glass(), Contents::Cells(_)));
                let message = self.view.next_zoom(has_cells);
                self.say(message);
            }
            Action::Pan(x, y) => self.view.pan_by(x, y),
            Action::Help => self.shows_help ^= true,
            Action::Typing => self.view.is_typing ^= true,
            _ => {}
        }
    }

    fn say(&mut self, message: impl ToString) {
        self.message = Some((message.to_string(), Instant::now()));
    }

    fn scene(&mut self) -> Scene {
        let (outage, bindings) = (self.board.outage(), self.bindings());
        let access = if self.has(Status::CONTROL) { "control" } else { "view only" };
        let link = self.board.link();
        let is_connected = link.status().is_some();
        let mut facts = vec![match outage {
            Some(cause) => cause,
            None if is_connected => format!("connected · {access}"),
            None => "waiting for the device".into(),
        }];
        facts.extend((is_connected && !link.is_right()).then(|| "repairing the picture".into()));
        facts.extend(self.recording.is_on().then(|| "recording".into()));
        let pane = link.picture().map(|it| Pane::of_board(&self.name, it.clone()));
        let message = self.message.as_ref().filter(|(_, since)| since.elapsed() < MESSAGE_TIME);
        Scene {
            panes: pane.into_iter().collect(),
            zoom: self.view.zoom,
            pan: self.view.pan,
            problem: None,
            badge: (!is_connected).then(|| Badge::Busy(" reconnecting ".into())),
            message: message.map(|(text, _)| text.clone()),
            facts: facts.join(" · "),
            hints: status::hints(&bindings, false),
            help: self.shows_help.then(|| help::lines(&bindings)),
        }
    }
}
