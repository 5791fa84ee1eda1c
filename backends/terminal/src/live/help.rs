//! The list of keys.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint;
use ratatui::style::Stylize;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph, Widget};

use super::keys::Bindings;

/// A command's letter, the keys and their meaning. A line with a letter is left out where the view
/// lacks that command.
const KEYS: [(Option<char>, &str, &str); 19] = [
    (None, "Arrows, Enter", "the same on the panel"),
    (None, "Esc, Home", "Back, Home"),
    (None, "F1 to F8", "function keys; F1 is help if it has no use"),
    (None, "h or End", "Hold, a long press"),
    (None, "Wheel, PgUp, PgDn", "turn the knob; the middle button presses it"),
    (None, "Other characters", "are typed; in a text editor, all are"),
    (None, "Tab", "type every character, or stop doing so"),
    (Some('m'), "m, M", "next, previous module"),
    (Some('l'), "l", "next language"),
    (Some('i'), "i", "inspector: what was sent, CGRAM, faults"),
    (None, "v", "view: half blocks, quadrants, braille, text"),
    (None, "Shift+arrows", "pan, when the picture does not fit"),
    (Some('p'), "p, f", "pause time, make it faster"),
    (None, "s", "save a screenshot here"),
    (Some('n'), "n", "inject noise, and watch the repair"),
    (None, "Alt+letter", "the same command, even while typing"),
    (None, "q, Ctrl-C", "quit"),
    (Some('r'), "r", "restart the application, as at power-on"),
    (Some('e'), "e", "enlarge, hide or show the errors"),
];

/// A board does not say what its screen listens to, or which editor is open.
const ON_A_BOARD: [(&str, &str); 2] =
    [("F1 to F8", "function keys"), ("Other characters", "are typed; in an editor, all are")];

pub(super) fn lines(bindings: &Bindings) -> Vec<String> {
    let line = |key: &str, meaning: &str| {
        let other = ON_A_BOARD.iter().find(|it| bindings.is_mirror && it.0 == key);
        format!("{key:<19}{}", other.map_or(meaning, |it| it.1))
    };
    let input = |(key, name): &(char, &str)| {
        line(&key.escape_debug().to_string(), &format!("simulated input: {name}"))
    };
    let keys = KEYS.iter().filter(|it| it.0.is_none_or(|it| bindings.command(it).is_some()));
    let inputs = bindings.inputs.iter().map(input);
    inputs.chain(keys.map(|(_, key, meaning)| line(key, meaning))).collect()
}

pub(super) fn draw(lines: &[String], buffer: &mut Buffer) {
    let lines: Vec<_> = lines.iter().map(Line::raw).collect();
    let width = lines.iter().map(Line::width).max().unwrap_or(0) as u16 + 4;
    let area =
        buffer.area.centered(Constraint::Length(width), Constraint::Length(lines.len() as u16 + 2));
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .padding(Padding::horizontal(1))
        .title(" Keys ".bold())
        .title_bottom(Line::raw(" any key closes this ").right_aligned());
    Clear.render(area, buffer);
    Paragraph::new(lines).block(block).render(area, buffer);
}
