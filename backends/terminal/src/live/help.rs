//! The list of keys.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint;
use ratatui::style::Stylize;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph, Widget};

const KEYS: [(&str, &str); 17] = [
    ("Arrows, Enter", "the same on the panel"),
    ("Esc, Home", "Back, Home"),
    ("F1 to F8", "function keys; F1 is help if it has no use"),
    ("h or End", "Hold, a long press"),
    ("Wheel, PgUp, PgDn", "turn the knob; the middle button presses it"),
    ("Other characters", "are typed; in a text editor, all are"),
    ("Tab", "type every character, or stop doing so"),
    ("m, M", "next, previous module"),
    ("l", "next language"),
    ("i", "inspector: what was sent, CGRAM, faults"),
    ("v", "view: half blocks, quadrants, braille, text"),
    ("Shift+arrows", "pan, when the picture does not fit"),
    ("p, f", "pause time, make it faster"),
    ("s", "save a screenshot here"),
    ("n", "inject noise, and watch the repair"),
    ("Alt+letter", "the same command, even while typing"),
    ("q, Ctrl-C", "quit"),
];

const WHILE_WATCHING: [(&str, &str); 2] =
    [("r", "restart the application, as at power-on"), ("e", "enlarge, hide or show the errors")];

pub(super) fn lines(inputs: &[(char, &str)], is_watching: bool) -> Vec<String> {
    let line = |key: &str, meaning: &str| format!("{key:<19}{meaning}");
    let input = |(key, name): &(char, &str)| {
        line(&key.escape_debug().to_string(), &format!("simulated input: {name}"))
    };
    let keys = KEYS.iter().chain(WHILE_WATCHING.iter().filter(|_| is_watching));
    inputs.iter().map(input).chain(keys.map(|(key, meaning)| line(key, meaning))).collect()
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
