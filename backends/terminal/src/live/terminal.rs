//! Taking the terminal over, and giving it back whatever happens.

use std::io::{self, Stdout};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};
use std::{panic, process, thread};

use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::crossterm::event::{
    self, DisableMouseCapture, EnableMouseCapture, Event, KeyCode, KeyModifiers,
};
use ratatui::crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use ratatui::crossterm::{cursor, execute};
use signal_hook::consts;

use super::basic_colours::BasicColours;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub(super) struct Terminal {
    /// Its own `drop` panics if the terminal has been closed.
    inner: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BasicColours<Stdout>>>>,
    events: mpsc::Receiver<io::Result<Event>>,
    stop: Arc<AtomicBool>,
}

impl Terminal {
    pub(super) fn open() -> io::Result<Self> {
        let stop = Arc::new(AtomicBool::new(false));
        #[cfg(unix)]
        signal_hook::flag::register(consts::SIGHUP, stop.clone())?;
        for &signal in consts::TERM_SIGNALS {
            // A second signal ends a program whose screen function hangs.
            signal_hook::flag::register_conditional_default(signal, stop.clone())?;
            signal_hook::flag::register(signal, stop.clone())?;
        }
        // The message of a panic would be lost on the alternate screen.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));

        let output = BasicColours::new(io::stdout());
        let inner = ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(output))?);
        let (sender, events) = mpsc::channel();
        let opened = Self { inner, events, stop };
        IS_TAKEN.store(true, Ordering::SeqCst);
        terminal::enable_raw_mode()?;
        execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
        // Reading never returns once the terminal has been closed, so it has a thread of its own.
        thread::Builder::new().spawn(move || read_events(&sender))?;
        Ok(opened)
    }

    /// The next event, unless none comes in time.
    pub(super) fn event_within(&self, time: Duration) -> io::Result<Option<Event>> {
        self.events.recv_timeout(time).ok().transpose()
    }

    pub(super) fn is_told_to_stop(&self) -> bool {
        self.stop.load(Ordering::SeqCst)
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        self.inner.draw(|frame| draw(frame.buffer_mut())).map(drop)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

fn read_events(sender: &mpsc::Sender<io::Result<Event>>) {
    const POLL: Duration = Duration::from_millis(250);
    const PATIENCE: Duration = Duration::from_secs(1);
    const INTERRUPTED: i32 = 130;
    let mut interrupted_at = None;
    while IS_TAKEN.load(Ordering::SeqCst) {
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
