//! Tells a terminal how far a long audit has come.

use std::io::{IsTerminal, Write, stderr};
use std::sync::Mutex;
use std::time::{Duration, Instant};

const SILENT_AT_FIRST: Duration = Duration::from_secs(1);
const BETWEEN_LINES: Duration = Duration::from_millis(100);

/// It is shared by the threads of one audit, and wipes its line when it is dropped.
pub(super) struct Progress(Option<Mutex<Line>>);

struct Line {
    walks: usize,
    done: usize,
    frames: usize,
    due: Instant,
    /// The width of the text that is on the terminal, so that it can be wiped.
    width: usize,
}

impl Progress {
    pub(super) fn new(walks: usize) -> Self {
        let line =
            Line { walks, done: 0, frames: 0, due: Instant::now() + SILENT_AT_FIRST, width: 0 };
        Self(stderr().is_terminal().then_some(Mutex::new(line)))
    }

    pub(super) fn count_frame(&self) {
        self.update(|line| line.frames += 1);
    }

    pub(super) fn count_walk(&self) {
        self.update(|line| line.done += 1);
    }

    fn update(&self, change: impl FnOnce(&mut Line)) {
        let Some(Ok(mut line)) = self.0.as_ref().map(Mutex::lock) else { return };
        change(&mut line);
        let now = Instant::now();
        if now >= line.due {
            let Line { walks, done, frames, .. } = *line;
            let text = format!("Auditing: {done} of {walks} walks done, {frames} frames");
            let _ = write!(stderr(), "\r{text}");
            (line.due, line.width) = (now + BETWEEN_LINES, text.len());
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(Ok(Line { width: width @ 1.., .. })) = self.0.as_mut().map(Mutex::get_mut) {
            let _ = write!(stderr(), "\r{}\r", " ".repeat(*width));
        }
    }
}
