//! Neither peer can edit a number, so the editors are the application's, as small as they can be.

use probe::Cue;

pub const LABELS: [&str; 8] =
    ["Temperature", "Fan", "Mode", "Timer", "Light", "Sound", "Contrast", "Reset"];
const DEFAULTS: [u8; 8] = [180, 0, 0, 30, 0, 0, 18, 0];
const MODES: [&str; 3] = ["Bake", "Grill", "Steam"];

#[derive(Clone, Copy)]
enum Kind {
    Number { min: u8, max: u8, step: u8 },
    Toggle,
    Choice,
    Reset,
}

const KINDS: [Kind; 8] = [
    Kind::Number { min: 50, max: 250, step: 5 },
    Kind::Toggle,
    Kind::Choice,
    Kind::Number { min: 0, max: 120, step: 1 },
    Kind::Toggle,
    Kind::Toggle,
    Kind::Number { min: 0, max: 63, step: 1 },
    Kind::Reset,
];

pub struct Settings {
    values: [u8; 8],
    focus: usize,
    /// What Back restores, while the focused row is being edited.
    before_edit: Option<u8>,
}

impl Settings {
    pub const DEFAULT: Self = Self { values: DEFAULTS, focus: 0, before_edit: None };

    pub fn focus(&self) -> usize {
        self.focus % LABELS.len()
    }

    pub fn follow(&mut self, cue: Cue) {
        let focus = self.focus();
        let value = &mut self.values[focus];
        match (cue, self.before_edit, KINDS[focus]) {
            (Cue::Change, ..) => self.values[0] = 185,
            (Cue::Up, None, _) => self.focus = focus.saturating_sub(1),
            (Cue::Down, None, _) => self.focus = (focus + 1).min(LABELS.len() - 1),
            (Cue::Enter, None, Kind::Toggle) => *value ^= 1,
            (Cue::Enter, None, Kind::Reset) => self.values = DEFAULTS,
            (Cue::Enter, None, _) => self.before_edit = Some(*value),
            (Cue::Enter, Some(_), _) => self.before_edit = None,
            (Cue::Back, Some(before), _) => (*value, self.before_edit) = (before, None),
            (Cue::Up, _, Kind::Number { max, step, .. }) => *value = (*value + step).min(max),
            (Cue::Down, _, Kind::Number { min, step, .. }) => {
                *value = value.saturating_sub(step).max(min);
            }
            (Cue::Up, _, Kind::Choice) => *value = if *value < 2 { *value + 1 } else { 0 },
            (Cue::Down, _, Kind::Choice) => *value = value.checked_sub(1).unwrap_or(2),
            _ => {}
        }
    }

    /// The value of a row, after a `>` while it is being edited.
    pub fn text(&self, row: usize) -> Text {
        let (mut text, mut value) = (Text { bytes: [0; 7], start: 7 }, self.values[row % 8]);
        let word = match KINDS[row % 8] {
            Kind::Toggle if value == 0 => "Off",
            Kind::Toggle => "On",
            Kind::Choice => MODES[usize::from(value).min(2)],
            Kind::Reset => "",
            Kind::Number { .. } => loop {
                text.prepend(b'0' + value % 10);
                value /= 10;
                if value == 0 {
                    break "";
                }
            },
        };
        word.bytes().rev().for_each(|letter| text.prepend(letter));
        if row == self.focus && self.before_edit.is_some() {
            text.prepend(b'>');
        }
        text
    }
}

/// A few ASCII characters, made without `core::fmt`.
#[derive(Clone, Copy, PartialEq)]
pub struct Text {
    bytes: [u8; 7],
    start: u8,
}

impl Text {
    fn prepend(&mut self, byte: u8) {
        self.start = self.start.saturating_sub(1);
        if let Some(place) = self.bytes.get_mut(usize::from(self.start)) {
            *place = byte;
        }
    }

    pub fn as_str(&self) -> &str {
        let bytes = self.bytes.get(self.start.into()..).unwrap_or_default();
        // SAFETY: only ASCII is ever prepended.
        unsafe { str::from_utf8_unchecked(bytes) }
    }
}
