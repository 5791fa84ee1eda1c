use std::fmt;

use monoui::{Event, Turn};
use unicode_normalization::is_nfc;

use crate::error::is_control;

/// One word of a [`Script`](super::Script). It prints as it is written there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Word {
    /// `up`, `down`, `left`, `right`, `enter`, `back`, `home`, `hold`, `cw`, `ccw`, `f1` to `f8`;
    /// `spin:cw` or `spin:ccw` for a detent at the knob's top speed; or
    /// `char:U+0020` for one typed character that `type:` cannot hold.
    Key(Event),
    /// `type:TEXT`.
    Type(String),
    /// `wait:MS`.
    Wait(u32),
    /// `lang:CODE` chooses a [language](crate::App::language).
    Language(&'static str),
    /// `input:NAME` operates a simulated [input](crate::App::input).
    Input(&'static str),
    /// `state:NAME` enters a [starting state](crate::App::starting_state).
    State(&'static str),
    /// `noise` corrupts the module behind the driver's back, the same way in every run.
    Noise,
}

pub(crate) const SPIN_UP: Event = Event::Turn(Turn::CLOCKWISE.with_speed(Turn::MAX_SPEED));
pub(crate) const SPIN_DOWN: Event =
    Event::Turn(Turn::COUNTER_CLOCKWISE.with_speed(Turn::MAX_SPEED));

pub(super) const KEYS: [(&str, Event); 20] = [
    ("up", Event::Up),
    ("down", Event::Down),
    ("left", Event::Left),
    ("right", Event::Right),
    ("enter", Event::Enter),
    ("back", Event::Back),
    ("home", Event::Home),
    ("hold", Event::Hold),
    ("cw", Event::CLOCKWISE),
    ("ccw", Event::COUNTER_CLOCKWISE),
    ("f1", Event::F1),
    ("f2", Event::F2),
    ("f3", Event::F3),
    ("f4", Event::F4),
    ("f5", Event::F5),
    ("f6", Event::F6),
    ("f7", Event::F7),
    ("f8", Event::F8),
    ("spin:cw", SPIN_UP),
    ("spin:ccw", SPIN_DOWN),
];

pub(super) fn is_separator(character: char) -> bool {
    // Files that were joined have a byte-order mark in the middle, and DOS ends one with Ctrl-Z.
    character.is_whitespace() || matches!(character, ',' | '\u{FEFF}' | '\u{1A}')
}

/// Whether `type:` reads this text back as it is.
fn can_be_typed(text: &str) -> bool {
    let is_special = |it| is_separator(it) || is_control(it) || "*#\u{FFFD}".contains(it);
    !text.is_empty() && !text.contains(is_special) && is_nfc(text)
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Key(Event::Char(character)) if can_be_typed(&character.to_string()) => {
                write!(f, "type:{character}")
            }
            Self::Key(Event::Char(character)) => write!(f, "char:U+{:04X}", u32::from(character)),
            Self::Key(Event::Turn(turn)) if turn.speed() < Turn::MAX_SPEED => {
                f.write_str(if turn.is_clockwise() { "cw" } else { "ccw" })
            }
            Self::Key(event) => {
                f.write_str(KEYS.iter().find(|key| key.1 == event).map_or("?", |key| key.0))
            }
            Self::Type(ref text) if can_be_typed(text) => {
                write!(f, "type:{text}")
            }
            Self::Type(ref text) => {
                let keys = text.chars().map(|it| Self::Key(Event::Char(it)).to_string());
                f.write_str(&keys.collect::<Vec<_>>().join(" "))
            }
            Self::Wait(ms) => write!(f, "wait:{ms}"),
            Self::Language(code) => write!(f, "lang:{code}"),
            Self::Input(name) => write!(f, "input:{name}"),
            Self::State(name) => write!(f, "state:{name}"),
            Self::Noise => f.write_str("noise"),
        }
    }
}
