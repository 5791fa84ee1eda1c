//! Real firmware at the far end of a serial line.

mod buffers;
mod canvas;
mod keys;
mod link;
mod port;

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

pub use buffers::Buffers;
pub use link::Link;
use monoui::Event;
pub use port::Port;

use crate::script::{Script, Word};
use crate::{App, Error, Picture};

/// How long one read waits for bytes.
const TURN: Duration = Duration::from_millis(10);
/// How often a port that has gone is looked for, and for how long a call waits for it.
const REOPEN_EVERY: Duration = Duration::from_millis(250);
const PORT_PATIENCE: Duration = Duration::from_secs(3);

const ONLY_KEYS: &str = "a board takes only keys and waits";

/// A board whose firmware has a mirror, from the crate `monoui-mirror`.
///
/// Time is real here. The line is looked after only during a call, and nothing is lost between two.
///
/// ```no_run
/// use monoui_headless::Board;
///
/// let mut board = Board::open("/dev/ttyACM0", 115_200)?;
/// board.keys("home enter down")?.picture()?.assert_snapshot("tests/menu.txt");
/// # Ok::<(), monoui_headless::Error>(())
/// ```
pub struct Board {
    path: PathBuf,
    baud: u32,
    port: Result<Port, Outage>,
    link: Link,
    opened: Instant,
}

/// The port has gone, as one on USB does while its board restarts.
struct Outage {
    cause: Error,
    since: Instant,
    tried: Instant,
}

impl Board {
    /// Opens a serial port, and waits for the first picture. A board that does not answer fails
    /// after three seconds.
    pub fn open(port: impl AsRef<Path>, baud: u32) -> Result<Self, Error> {
        let (path, opened) = (port.as_ref().to_owned(), Instant::now());
        let link = Link::new(RandomState::new().hash_one(opened) as u32, baud);
        let mut board = Self { port: Ok(Port::open(&path, baud)?), path, baud, link, opened };
        board.catch_up()?;
        Ok(board)
    }

    /// Gives the firmware one event, and waits until its panel has taken it.
    ///
    /// It fails if the mirror is view-only. It also fails if the board restarts or falls silent
    /// meanwhile, and then the key has been pressed once or not at all.
    pub fn press(&mut self, event: Event) -> Result<&mut Self, Error> {
        // A key belongs to the picture before it.
        self.catch_up()?;
        self.link.press(event);
        let pressed = self.wait_until(|link| !link.has_keys());
        let trouble = self.link.take_key_trouble();
        self.link.drop_keys();
        pressed?;
        trouble.map_or(Ok(()), |trouble| Err(self.failure(trouble)))?;
        Ok(self)
    }

    /// Plays a script of keys and waits. One with a word that only a simulation can do is refused
    /// before any key is pressed.
    pub fn keys(&mut self, script: &str) -> Result<&mut Self, Error> {
        let script = Self::parse_with(|app| Script::parse(script, app))?;
        Self::check(&script)?;
        self.play(&script)
    }

    /// Lets real time pass. The board may restart meanwhile.
    pub fn wait(&mut self, ms: u32) -> &mut Self {
        let began = Instant::now();
        while began.elapsed() < Duration::from_millis(ms.into()) {
            self.turn();
        }
        self
    }

    /// What the glass shows, as of some moment during this call.
    pub fn picture(&mut self) -> Result<Picture, Error> {
        self.catch_up()?;
        self.link.picture().cloned().ok_or_else(|| self.failure("no picture has come"))
    }

    fn catch_up(&mut self) -> Result<(), Error> {
        self.link.refresh();
        self.wait_until(Link::is_fresh)
    }

    fn wait_until(&mut self, is_done: impl Fn(&Link) -> bool) -> Result<(), Error> {
        let began = Instant::now();
        loop {
            self.turn();
            match (&self.port, self.link.fault()) {
                (Err(outage), _) if outage.since.max(began).elapsed() > PORT_PATIENCE => {
                    return Err(outage.cause.clone());
                }
                (Ok(_), Some(fault)) => return Err(self.failure(fault)),
                _ if is_done(&self.link) => return Ok(()),
                _ if began.elapsed() > self.link.patience() => {
                    return Err(self.failure("the line loses too much to carry a picture"));
                }
                _ => {}
            }
        }
    }

    fn failure(&self, cause: impl fmt::Display) -> Error {
        Error::new(format_args!("`{}`: {cause}", self.path.display()))
    }
}

/// For `monoui-mirror`.
#[doc(hidden)]
impl Board {
    /// Lets `parse` read a script for an application that has no languages, inputs or states.
    pub fn parse_with<T>(parse: impl FnOnce(&App<()>) -> Result<T, Error>) -> Result<T, Error> {
        let parsed = parse(&App::new("board", (), |_, _| {}));
        parsed
            .map_err(|it| Error::new(it.to_string().replace("the application has none", ONLY_KEYS)))
    }

    /// Fails unless a board can play the whole of a script.
    pub fn check(script: &Script) -> Result<(), Error> {
        let is_playable =
            |word: &&Word| matches!(word, Word::Key(_) | Word::Type(_) | Word::Wait(_));
        script.words().find(|word| !is_playable(word)).map_or(Ok(()), |word| Err(unplayable(word)))
    }

    /// Plays such a script.
    pub fn play(&mut self, script: &Script) -> Result<&mut Self, Error> {
        script.words().try_for_each(|word| self.play_word(word)).map(|()| self)
    }

    fn play_word(&mut self, word: &Word) -> Result<(), Error> {
        match word {
            Word::Key(event) => _ = self.press(*event)?,
            Word::Type(text) => {
                text.chars().try_for_each(|it| self.press(Event::Char(it)).map(drop))?;
            }
            Word::Wait(ms) => _ = self.wait(*ms),
            other => return Err(unplayable(other)),
        }
        Ok(())
    }

    /// Sends what is due, and waits a moment for what comes. It opens a port again that has gone.
    pub fn turn(&mut self) {
        match &mut self.port {
            Ok(port) => {
                let request = self.link.request(self.opened.elapsed());
                match port.write(&request).and_then(|()| port.read(TURN)) {
                    Ok(bytes) => self.link.receive(&bytes),
                    Err(cause) => {
                        self.link.hang_up();
                        let now = Instant::now();
                        self.port = Err(Outage { cause, since: now, tried: now });
                    }
                }
            }
            Err(outage) if outage.tried.elapsed() < REOPEN_EVERY => std::thread::sleep(TURN),
            Err(outage) => match Port::reopen(&self.path, self.baud) {
                Ok(port) => self.port = Ok(port),
                Err(cause) => (outage.cause, outage.tried) = (cause, Instant::now()),
            },
        }
    }

    /// Why there is no connection, while there is none.
    pub fn outage(&self) -> Option<String> {
        match &self.port {
            Ok(_) => self.link.fault(),
            Err(outage) => Some(outage.cause.to_string()),
        }
    }

    /// The PC's end of the protocol.
    pub fn link(&mut self) -> &mut Link {
        &mut self.link
    }
}

fn unplayable(word: &Word) -> Error {
    Error::new(format_args!("`{word}`: {ONLY_KEYS}"))
}

impl fmt::Debug for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Board({:?} at {} baud)", self.path, self.baud)
    }
}
