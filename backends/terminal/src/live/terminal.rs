//! Taking the terminal over, and giving it back whatever happens.

use std::io::{self, Stdout};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};
use std::{panic, process, thread};

use monoui_headless::Error;
use ratatui::backend::CrosstermBackend;
use ratatui::crossterm::event::{
    self, DisableMouseCapture, EnableMouseCapture, Event, KeyCode, KeyModifiers,
};
use ratatui::crossterm::terminal::{
    self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen,
};
use ratatui::crossterm::{cursor, execute, queue};
use signal_hook::consts;

use super::basic_colours::BasicColours;
use super::palette::Palette;
use super::scene::Scene;
use super::view::View;
use crate::panics;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub(crate) struct Terminal {
    /// Its own `drop` panics if the terminal has been closed.
    inner: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BasicColours<Stdout>>>>,
    events: mpsc::Receiver<io::Result<Event>>,
    is_reading: Arc<AtomicBool>,
    stop: Arc<AtomicBool>,
    /// The last program's picture stays until ours is ready.
    shows_old_picture: bool,
}

pub(super) fn lost(error: io::Error) -> Error {
    Error::new(format_args!("the terminal failed: {error}"))
}

/// A flag that is set when the program is told to end.
pub(crate) fn stop_signal() -> io::Result<Arc<AtomicBool>> {
    let stop = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    signal_hook::flag::register(consts::SIGHUP, stop.clone())?;
    for &signal in consts::TERM_SIGNALS {
        // A second signal ends a program whose screen function hangs.
        signal_hook::flag::register_conditional_default(signal, stop.clone())?;
        signal_hook::flag::register(signal, stop.clone())?;
    }
    Ok(stop)
}

impl Terminal {
    pub(crate) fn open() -> Result<Self, Error> {
        Self::new(false).map_err(lost)
    }

    /// Opens a terminal that the last program has [left](Self::leave_to_successor) to this one.
    pub(crate) fn take_over() -> Result<Self, Error> {
        Self::new(true).map_err(lost)
    }

    fn new(shows_old_picture: bool) -> io::Result<Self> {
        let stop = stop_signal()?;
        // The message of a panic would be lost on the alternate screen.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !panics::keep_if_caught(panic) {
                restore();
                report(panic);
            }
        }));

        let output = BasicColours::new(io::stdout());
        let inner = ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(output))?);
        let (sender, events) = mpsc::channel();
        let is_reading = Arc::new(AtomicBool::new(true));
        let opened =
            Self { inner, events, is_reading: is_reading.clone(), stop, shows_old_picture };
        IS_TAKEN.store(true, Ordering::SeqCst);
        terminal::enable_raw_mode()?;
        if !shows_old_picture {
            execute!(io::stdout(), EnterAlternateScreen)?;
        }
        execute!(io::stdout(), EnableMouseCapture)?;
        // Reading never returns once the terminal has been closed, so it has a thread of its own.
        thread::Builder::new().spawn(move || read_events(&sender, &is_reading))?;
        Ok(opened)
    }

    /// The next event, unless none comes in time.
    pub(super) fn event_within(&self, time: Duration) -> io::Result<Option<Event>> {
        self.events.recv_timeout(time).ok().transpose()
    }

    /// Returns the events that have been read. Later ones wait for whoever reads next.
    pub(super) fn stop_reading(&mut self) -> Vec<Event> {
        self.is_reading.store(false, Ordering::SeqCst);
        std::iter::from_fn(|| self.event_within(Duration::from_secs(1)).ok()?).collect()
    }

    /// Keeps the picture up, so that nothing flickers, but puts the modes back for the next program
    /// to find. If there is none, dropping still restores the rest.
    pub(super) fn leave_to_successor(&mut self) -> io::Result<()> {
        execute!(io::stdout(), DisableMouseCapture)?;
        terminal::disable_raw_mode()
    }

    pub(super) fn is_told_to_stop(&self) -> bool {
        self.stop.load(Ordering::SeqCst)
    }

    /// Draws a scene unless it is the one that was `drawn` last, and keeps the pan within it.
    pub(super) fn show(
        &mut self,
        scene: Scene,
        drawn: &mut Option<Scene>,
        view: &mut View,
        palette: Palette,
    ) -> Result<(), Error> {
        if drawn.as_ref() == Some(&scene) {
            return Ok(());
        }
        if std::mem::take(&mut self.shows_old_picture) {
            queue!(io::stdout(), Clear(ClearType::All)).map_err(lost)?;
        }
        self.inner
            .draw(|frame| view.pan = scene.draw(frame.buffer_mut(), palette))
            .map_err(lost)?;
        *drawn = Some(Scene { pan: view.pan, ..scene });
        Ok(())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

fn read_events(sender: &mpsc::Sender<io::Result<Event>>, is_reading: &AtomicBool) {
    const POLL: Duration = Duration::from_millis(50);
    const PATIENCE: Duration = Duration::from_secs(1);
    const INTERRUPTED: i32 = 130;
    let mut interrupted_at = None;
    while IS_TAKEN.load(Ordering::SeqCst) && is_reading.load(Ordering::SeqCst) {
        let event = match event::poll(POLL) {
            Ok(false) => continue,
            ready => ready.and_then(|_| event::read()),
        };
        // Another Ctrl-C, well after the first, ends a program whose screen function hangs.
        if let Ok(Event::Key(key)) = &event
            && (key.code, key.modifiers) == (KeyCode::Char('c'), KeyModifiers::CONTROL)
            && interrupted_at.get_or_insert_with(Instant::now).elapsed() > PATIENCE
        {
            restore();
            process::exit(INTERRUPTED);
        }
        let has_failed = event.is_err();
        if sender.send(event).is_err() || has_failed {
            return;
        }
    }
}

fn restore() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        // A terminal that refuses these has gone.
        let _ = execute!(io::stdout(), DisableMouseCapture, LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
    }
}
