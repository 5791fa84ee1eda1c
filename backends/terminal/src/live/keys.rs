//! What each key of the terminal does.

use monoui::Event as Key;
use monoui_headless::unstable::Word;
use ratatui::crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

const PAN_COLUMNS: i16 = 8;
const PAN_ROWS: i16 = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Play(Word),
    Module(isize),
    Language,
    Inspector,
    Zoom,
    Pan(i16, i16),
    Pause,
    Faster,
    Screenshot,
    Noise,
    Typing,
    StartOver,
    Problem,
    Help,
    Quit,
}

/// All that the meaning of a key depends on.
pub(super) struct Bindings<'a> {
    pub(super) inputs: &'a [(char, &'static str)],
    /// Every character goes to the application.
    pub(super) is_typing: bool,
    pub(super) is_editing: bool,
    pub(super) listens_to_f1: bool,
    pub(super) shows_help: bool,
    pub(super) is_watching: bool,
    /// The view is of a board, so nothing is simulated.
    pub(super) is_mirror: bool,
}

impl Bindings<'_> {
    pub(super) fn action(&self, event: &Event) -> Option<Action> {
        let action = match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.of_key(key),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::ScrollDown => Some(press(Key::CLOCKWISE)),
                MouseEventKind::ScrollUp => Some(press(Key::COUNTER_CLOCKWISE)),
                MouseEventKind::Down(MouseButton::Middle) => Some(press(Key::Enter)),
                _ => None,
            },
            _ => None,
        }?;
        Some(if self.shows_help && action != Action::Quit { Action::Help } else { action })
    }

    fn of_key(&self, key: &KeyEvent) -> Option<Action> {
        let held = |modifier| key.modifiers.contains(modifier);
        let (control, alt) = (held(KeyModifiers::CONTROL), held(KeyModifiers::ALT));
        let pans = control || alt || held(KeyModifiers::SHIFT);
        Some(match key.code {
            KeyCode::Left if pans => Action::Pan(-PAN_COLUMNS, 0),
            KeyCode::Right if pans => Action::Pan(PAN_COLUMNS, 0),
            KeyCode::Up if pans => Action::Pan(0, -PAN_ROWS),
            KeyCode::Down if pans => Action::Pan(0, PAN_ROWS),
            KeyCode::Left => press(Key::Left),
            KeyCode::Right => press(Key::Right),
            KeyCode::Up => press(Key::Up),
            KeyCode::Down => press(Key::Down),
            KeyCode::Enter => press(Key::Enter),
            KeyCode::Esc => press(Key::Back),
            KeyCode::Home => press(Key::Home),
            KeyCode::End => press(Key::Hold),
            KeyCode::PageDown => press(Key::CLOCKWISE),
            KeyCode::PageUp => press(Key::COUNTER_CLOCKWISE),
            KeyCode::Backspace => self.backspace(),
            KeyCode::Tab => Action::Typing,
            KeyCode::F(1) if !self.listens_to_f1 => Action::Help,
            KeyCode::F(number) => {
                press(*Key::FUNCTION_KEYS.get(usize::from(number).checked_sub(1)?)?)
            }
            // Windows reports AltGr, which makes characters, as both.
            KeyCode::Char(character) if control == alt => self.of_character(character),
            KeyCode::Char(letter) if alt => self.command(letter)?,
            KeyCode::Char('c') => Action::Quit,
            KeyCode::Char('h') => self.backspace(),
            KeyCode::Char('j') => press(Key::Enter),
            _ => return None,
        })
    }

    fn backspace(&self) -> Action {
        press(if self.is_typing || self.is_editing { Key::Char('\u{8}') } else { Key::Back })
    }

    fn of_character(&self, character: char) -> Action {
        let input = self.inputs.iter().find(|(key, _)| *key == character);
        let bound =
            input.map(|(_, name)| Action::Play(Word::Input(name))).or(self.command(character));
        bound.filter(|_| !self.is_typing).unwrap_or(press(Key::Char(character)))
    }

    pub(super) fn command(&self, letter: char) -> Option<Action> {
        match letter {
            'r' if self.is_watching => Some(Action::StartOver),
            'e' if self.is_watching => Some(Action::Problem),
            'm' | 'M' | 'l' | 'i' | 'p' | 'f' | 'n' if self.is_mirror => None,
            _ => command(letter),
        }
    }
}

fn press(key: Key) -> Action {
    Action::Play(Word::Key(key))
}

fn command(letter: char) -> Option<Action> {
    Some(match letter {
        'q' => Action::Quit,
        '?' => Action::Help,
        'h' => press(Key::Hold),
        'm' => Action::Module(1),
        'M' => Action::Module(-1),
        'l' => Action::Language,
        'i' => Action::Inspector,
        'v' => Action::Zoom,
        'p' => Action::Pause,
        'f' => Action::Faster,
        's' => Action::Screenshot,
        'n' => Action::Noise,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const IDLE: Bindings = Bindings {
        inputs: &[('d', "door"), ('s', "start")],
        is_typing: false,
        is_editing: false,
        listens_to_f1: false,
        shows_help: false,
        is_watching: false,
        is_mirror: false,
    };

    fn action(bindings: &Bindings, code: KeyCode, modifiers: KeyModifiers) -> Option<Action> {
        bindings.action(&Event::Key(KeyEvent::new(code, modifiers)))
    }

    #[test]
    fn while_typing_every_character_reaches_the_application() {
        let typing = Bindings { is_typing: true, ..IDLE };
        for character in ' '..='~' {
            let action = action(&typing, KeyCode::Char(character), KeyModifiers::NONE);
            assert_eq!(action, Some(press(Key::Char(character))));
        }
        assert_eq!(action(&typing, KeyCode::Char('c'), KeyModifiers::CONTROL), Some(Action::Quit));
    }

    #[test]
    fn an_input_takes_the_key_of_a_command_which_stays_on_alt() {
        let key = KeyCode::Char('s');
        let input = Action::Play(Word::Input("start"));
        assert_eq!(action(&IDLE, key, KeyModifiers::NONE), Some(input));
        assert_eq!(action(&IDLE, key, KeyModifiers::ALT), Some(Action::Screenshot));
    }

    #[test]
    fn r_is_typed_unless_the_sources_are_watched() {
        let [typed, obeyed] = [IDLE, Bindings { is_watching: true, ..IDLE }]
            .map(|bindings| action(&bindings, KeyCode::Char('r'), KeyModifiers::NONE));
        assert_eq!((typed, obeyed), (Some(press(Key::Char('r'))), Some(Action::StartOver)));
    }

    #[test]
    fn f1_is_help_unless_the_screen_has_a_use_for_it() {
        let listening = Bindings { listens_to_f1: true, ..IDLE };
        let [help, first, eighth, ninth] = [(&IDLE, 1), (&listening, 1), (&IDLE, 8), (&IDLE, 9)]
            .map(|(bindings, number)| action(bindings, KeyCode::F(number), KeyModifiers::NONE));
        assert_eq!((help, ninth), (Some(Action::Help), None));
        assert_eq!((first, eighth), (Some(press(Key::F1)), Some(press(Key::F8))));
    }

    #[test]
    fn a_character_made_with_alt_gr_is_typed() {
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(action(&IDLE, KeyCode::Char('@'), alt_gr), Some(press(Key::Char('@'))));
    }

    #[test]
    fn a_key_counts_when_it_goes_down_and_not_again_when_it_comes_up() {
        let up = KeyEvent::new_with_kind(KeyCode::Enter, KeyModifiers::NONE, KeyEventKind::Release);
        assert_eq!(IDLE.action(&Event::Key(up)), None);
    }
}
