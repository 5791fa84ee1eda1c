//! Scripts: what a user does, in words.

mod encoding;
mod parse;
mod word;

use std::fmt;
use std::path::Path;

pub(crate) use encoding::read_text;
pub use word::Word;
pub(crate) use word::{SPIN_DOWN, SPIN_UP};

use crate::{App, Error};

/// A run of [`Word`]s, within the limits. It prints as text that parses back to it.
///
/// Words stand apart by white space or commas, in any letter case. `WORD*N` repeats one, and `#`
/// starts a comment, except within the text of `type:`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    /// Each word and how often it comes in a row.
    runs: Vec<(Word, u32)>,
    events: u64,
    waited_ms: u64,
}

impl Script {
    /// The longest text of a script: 1 MiB.
    pub const MAX_BYTES: usize = 1 << 20;
    /// The most words after repeats. Each typed character counts as one.
    const MAX_EVENTS: u64 = 1_000_000;
    /// The most waiting: a day.
    pub const MAX_WAIT_MS: u64 = 24 * 60 * 60 * 1000;

    /// Reads a script for an application. An error names the line, the word and the nearest valid
    /// word.
    pub fn parse<S>(text: &str, app: &App<S>) -> Result<Self, Error> {
        parse::script(text, app)
    }

    /// Reads a script from a file in UTF-8 or UTF-16, with any line ends.
    pub fn read<S>(path: impl AsRef<Path>, app: &App<S>) -> Result<Self, Error> {
        Self::read_with_text(path, app).map(|(script, _)| script)
    }

    /// The same, and the file's text with its comments.
    pub fn read_with_text<S>(
        path: impl AsRef<Path>,
        app: &App<S>,
    ) -> Result<(Self, String), Error> {
        let (path, text) = (path.as_ref(), read_text(path.as_ref())?);
        match parse::lines(&text, app) {
            Ok(script) => Ok((script, text)),
            Err(error) => Err(Error::new(format_args!("{}, {error}", path.display()))),
        }
    }

    /// Adds a word, unless that would pass a limit.
    pub fn push(&mut self, word: Word) -> Result<(), Error> {
        self.repeat(word, 1)
    }

    /// Adds the words of another script, unless that would pass a limit.
    pub fn append(&mut self, other: &Self) -> Result<(), Error> {
        check_limits(self.events + other.events, self.waited_ms + other.waited_ms)?;
        other.runs.iter().try_for_each(|(word, times)| self.repeat(word.clone(), (*times).into()))
    }

    /// Every word, with repeats written out.
    pub fn words(&self) -> impl Iterator<Item = &Word> {
        self.runs.iter().flat_map(|(word, times)| std::iter::repeat_n(word, *times as usize))
    }

    /// The sum of its waits.
    pub fn waited_ms(&self) -> u64 {
        self.waited_ms
    }

    fn repeat(&mut self, word: Word, times: u64) -> Result<(), Error> {
        let (events, waited_ms) = match &word {
            Word::Type(text) => (text.chars().count().max(1) as u64, 0),
            Word::Wait(ms) => (1, u64::from(*ms)),
            _ => (1, 0),
        };
        let events = events.saturating_mul(times).saturating_add(self.events);
        let waited_ms = waited_ms.saturating_mul(times).saturating_add(self.waited_ms);
        check_limits(events, waited_ms)?;
        (self.events, self.waited_ms) = (events, waited_ms);
        match self.runs.last_mut() {
            _ if times == 0 => {}
            Some((last, count)) if *last == word => *count += times as u32,
            _ => self.runs.push((word, times as u32)),
        }
        Ok(())
    }
}

fn check_limits(events: u64, waited_ms: u64) -> Result<(), Error> {
    if waited_ms > Script::MAX_WAIT_MS {
        Err(Error::new("the script waits for longer than the limit of a day (86400000 ms)"))
    } else if events > Script::MAX_EVENTS {
        Err(Error::new("the script has more than the limit of a million events"))
    } else {
        Ok(())
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (word, times) in &self.runs {
            let word = word.to_string();
            let (copies, suffix) = match times {
                // Text that is spelled in several words cannot take one count.
                2.. if !word.contains(' ') => (1, format!("*{times}")),
                _ => (*times, String::new()),
            };
            for _ in 0..copies {
                write!(f, "{}{word}{suffix}", std::mem::replace(&mut separator, " "))?;
            }
        }
        Ok(())
    }
}
