//! The box with the compiler's errors, or with a panic.

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use ratatui::style::Stylize;
use ratatui::text::Line;
use ratatui::widgets::{Block, Borders, Paragraph, Widget, Wrap};

use super::palette::Palette;
use crate::watch::Problem;

/// An error's heading, its place, its line of code and what is wrong there, in a frame.
const LEAST_HEIGHT: u16 = 9;

/// How much of the terminal the box takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Extent {
    #[default]
    UnderTheGlass,
    Whole,
    Hidden,
}

impl Extent {
    pub(super) fn next(self) -> Self {
        match self {
            Self::UnderTheGlass => Self::Whole,
            Self::Whole => Self::Hidden,
            Self::Hidden => Self::UnderTheGlass,
        }
    }

    /// The rows that it takes of this room, of which the glass leaves `spare`.
    pub(super) fn height(self, problem: &Problem, room: Size, spare: u16) -> u16 {
        let width = usize::from(room.width.max(1));
        let rows = problem.lines().iter().map(|it| Line::raw(it).width().div_ceil(width).max(1));
        let wanted = u16::try_from(rows.sum::<usize>() + 2).unwrap_or(u16::MAX);
        match self {
            Self::UnderTheGlass => wanted.min(spare.max(LEAST_HEIGHT)).min(room.height),
            Self::Whole => room.height,
            Self::Hidden => 0,
        }
    }
}

pub(super) fn draw(problem: &Problem, palette: Palette, area: Rect, buffer: &mut Buffer) {
    let alert = palette.alert();
    let lines = problem.lines().iter().map(|line| match line.trim_start() {
        _ if line.starts_with("error") => Line::styled(line, alert.bold()),
        rest if rest.starts_with("-->") || rest.contains("panicked at") => Line::raw(line).bold(),
        _ => Line::raw(line),
    });
    // The compiler fits its lines to the terminal, which leaves no room for sides.
    let block = Block::new()
        .borders(Borders::TOP | Borders::BOTTOM)
        .border_style(alert)
        .title(format!(" {} ", problem.title()).bold())
        .title_bottom(Line::raw(" e enlarges or hides this ").right_aligned());
    let text = Paragraph::new(lines.collect::<Vec<_>>()).wrap(Wrap { trim: false });
    text.block(block).render(area, buffer);
}
