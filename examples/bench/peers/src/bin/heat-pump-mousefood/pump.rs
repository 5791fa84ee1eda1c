//! The heat pump's values, and what the keys do. ratatui has no menu and no editor, so these are
//! the application's, as small as they can be.

use probe::Cue;

pub const ROWS_IN_VIEW: usize = 5;
const HOME_AFTER_MS: u32 = 60_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Degrees(i8, i8),
    Tenths(i8, i8),
    Whole(i8, i8),
    Toggle,
    Mode,
    /// The hours are in its own value, and the minutes in the next.
    Clock,
    Installer,
    Reset,
    Back,
}

/// The rows of both menus. Each has the value with its number.
pub const ROWS: [(&str, Kind); 12] = [
    ("Flow", Kind::Degrees(20, 60)),
    ("Mode", Kind::Mode),
    ("Boost", Kind::Toggle),
    ("Hot water", Kind::Degrees(35, 65)),
    ("Quiet", Kind::Toggle),
    ("Installer", Kind::Installer),
    ("Reset", Kind::Reset),
    ("Back", Kind::Back),
    ("Curve", Kind::Tenths(2, 30)),
    ("Offset", Kind::Whole(-9, 9)),
    ("Clock", Kind::Clock),
    ("Back", Kind::Back),
];
pub const FLOW: usize = 0;
pub const HOURS: usize = 10;
pub const MINUTES: usize = 11;
const DEFAULTS: [i8; 12] = [45, 0, 0, 50, 0, 0, 0, 0, 12, 0, 6, 30];

#[derive(Clone, Copy)]
pub struct Menu {
    pub title: &'static str,
    start: usize,
    pub end: usize,
    pub first_in_view: usize,
    pub focus: usize,
}

const MAIN: Menu = Menu { title: "Heat pump", start: 0, end: 8, first_in_view: 0, focus: 0 };
const INSTALLER: Menu = Menu { title: "Installer", start: 8, end: 12, first_in_view: 8, focus: 8 };

pub struct Pump {
    pub flow: i16,
    /// In tenths of a degree.
    pub outside: i16,
    pub load: u8,
    pub fault: bool,
    pub values: [i8; 12],
    /// The value that is being edited, and what Back restores.
    pub edit: Option<(usize, [i8; 12])>,
    /// While the question before a reset is up: whether Yes has the focus.
    pub answer: Option<bool>,
    /// How many of `menus` are open.
    depth: usize,
    menus: [Menu; 2],
    last_key_ms: u32,
}

impl Pump {
    pub const DEFAULT: Self = Self {
        flow: 42,
        outside: -35,
        load: 60,
        fault: false,
        values: DEFAULTS,
        edit: None,
        answer: None,
        depth: 0,
        menus: [MAIN, INSTALLER],
        last_key_ms: 0,
    };

    pub fn menu(&self) -> Option<&Menu> {
        self.menus.get(self.depth.wrapping_sub(1))
    }

    pub fn follow(&mut self, cue: Cue, now_ms: u32) {
        match cue {
            Cue::Change => {
                self.fault = self.outside != Self::DEFAULT.outside;
                self.outside += 1;
            }
            Cue::End | Cue::Nothing if now_ms.wrapping_sub(self.last_key_ms) >= HOME_AFTER_MS => {
                self.cancel();
                self.depth = 0;
            }
            Cue::End | Cue::Nothing => {}
            key => {
                self.last_key_ms = now_ms;
                self.press(key);
            }
        }
    }

    fn cancel(&mut self) {
        self.answer = None;
        if let Some((_, before)) = self.edit.take() {
            self.values = before;
        }
    }

    fn press(&mut self, key: Cue) {
        match (key, self.answer, self.edit) {
            _ if self.fault => self.fault = key != Cue::Enter,
            (Cue::Back, Some(_), _) | (Cue::Back, _, Some(_)) => self.cancel(),
            (Cue::Enter, Some(is_yes), _) => {
                self.values = if is_yes { DEFAULTS } else { self.values };
                self.answer = None;
            }
            (_, Some(_), _) => self.answer = Some(key == Cue::Down),
            (Cue::Enter, _, Some((HOURS, before))) => self.edit = Some((MINUTES, before)),
            (Cue::Enter, _, Some(_)) => self.edit = None,
            (_, _, Some((row, _))) => {
                self.step(row % ROWS.len(), if key == Cue::Up { 1 } else { -1 })
            }
            _ => self.navigate(key),
        }
    }

    fn step(&mut self, row: usize, step: i8) {
        let next = self.values[row] + step;
        let wrapped = |count| {
            if next < 0 {
                count - 1
            } else if next < count {
                next
            } else {
                0
            }
        };
        self.values[row] = match ROWS[row].1 {
            Kind::Degrees(min, max) | Kind::Tenths(min, max) | Kind::Whole(min, max) => {
                next.max(min).min(max)
            }
            Kind::Mode => wrapped(3),
            _ => wrapped(if row == HOURS { 24 } else { 60 }),
        };
    }

    fn navigate(&mut self, key: Cue) {
        let Some(menu) = self.menus.get_mut(self.depth.wrapping_sub(1)) else {
            if key == Cue::Enter {
                (self.menus[0], self.depth) = (MAIN, 1);
            }
            return;
        };
        let row = menu.focus % ROWS.len();
        match (key, ROWS[row].1) {
            (Cue::Up | Cue::Down, _) => {
                let next = if key == Cue::Up { row.saturating_sub(1) } else { row + 1 };
                menu.focus = next.max(menu.start).min(menu.end - 1);
                let lowest = (menu.focus + 1).saturating_sub(ROWS_IN_VIEW);
                menu.first_in_view = menu.first_in_view.min(menu.focus).max(lowest);
            }
            (Cue::Back, _) | (_, Kind::Back) => self.depth -= 1,
            (_, Kind::Installer) => (self.menus[1], self.depth) = (INSTALLER, 2),
            (_, Kind::Reset) => self.answer = Some(false),
            (_, Kind::Toggle) => self.values[row] ^= 1,
            _ => self.edit = Some((row, self.values)),
        }
    }
}
