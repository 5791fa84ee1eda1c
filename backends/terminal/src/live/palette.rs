//! LCD colours, as far as the terminal has them.

use monoui_headless::unstable::Colours;
use ratatui::style::{Color, Style};

/// What the inspector paints behind the dots that were sent.
const MARK: [u8; 3] = [0xFF, 0x8A, 0x3C];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Palette {
    None,
    Sixteen,
    Indexed,
    Full,
}

impl Palette {
    pub(super) fn from_environment() -> Self {
        Self::choose(|name| std::env::var_os(name).unwrap_or_default().to_string_lossy().into())
    }

    fn choose(variable: impl Fn(&str) -> String) -> Self {
        let term = variable("TERM");
        if !variable("NO_COLOR").is_empty() || term == "dumb" {
            Self::None
        } else if matches!(variable("COLORTERM").as_str(), "truecolor" | "24bit")
            || term.ends_with("-direct")
            || !variable("WT_SESSION").is_empty()
        {
            Self::Full
        } else if term.contains("256color") {
            Self::Indexed
        } else {
            Self::Sixteen
        }
    }

    /// The style of what has gone wrong.
    pub(super) fn alert(self) -> Style {
        if self == Self::None { Style::new() } else { Style::new().fg(Color::Red) }
    }

    /// The style of the glass, and that of its marked parts.
    pub(super) fn styles(self, colours: Colours) -> (Style, Style) {
        let (set, unset) = (colours.set, colours.unset);
        let (ink, paper, mark) = match self {
            Self::None => {
                let plain = if colours.is_lit { Style::new() } else { Style::new().dim() };
                return (plain, plain.reversed());
            }
            Self::Sixteen => {
                let (ink, paper) = basic(colours);
                (ink, paper, Color::Red)
            }
            Self::Indexed => (indexed(set), indexed(unset), indexed(MARK)),
            Self::Full => (full(set), full(unset), full(MARK)),
        };
        (Style::new().fg(ink).bg(paper), Style::new().fg(ink).bg(mark))
    }
}

fn full([red, green, blue]: [u8; 3]) -> Color {
    Color::Rgb(red, green, blue)
}

/// The nearest of the 6x6x6 cube and the 24 greys.
fn indexed(colour: [u8; 3]) -> Color {
    const LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
    let value = |index: u8| match index {
        232.. => [8 + (index - 232) * 10; 3],
        _ => [36, 6, 1].map(|place| LEVELS[usize::from((index - 16) / place % 6)]),
    };
    let distance = |index: &u8| -> u32 {
        value(*index).iter().zip(colour).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    Color::Indexed((16..=255).min_by_key(distance).unwrap_or(16))
}

/// Ink and paper among sixteen colours, where the nearest of each could be the same one.
fn basic(colours: Colours) -> (Color, Color) {
    let [red, green, blue] = colours.background;
    let is_faint = colours.set[1].abs_diff(colours.unset[1]) < 0x50;
    match (colours.set[1] > colours.unset[1], colours.is_lit) {
        (true, true) => {
            let paper = if blue > 0x40 { Color::Blue } else { Color::Black };
            (if is_faint { Color::Gray } else { Color::White }, paper)
        }
        (true, false) => (Color::Gray, Color::Black),
        (false, true) => {
            let paper = if blue < red.min(green) / 2 { Color::Green } else { Color::Gray };
            (if is_faint { Color::DarkGray } else { Color::Black }, paper)
        }
        (false, false) => (Color::Black, Color::DarkGray),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn among_sixteen_colours_an_oled_is_black_and_a_blue_glass_blue() {
        let app = monoui_headless::App::new("", (), |_, _| {});
        let paper = |name| basic(monoui_headless::Harness::new(&app, name).picture().colours()).1;
        assert_eq!(["ssd1306", "g1906"].map(paper), [Color::Black, Color::Blue]);
    }

    #[test]
    fn the_environment_says_how_many_colours_there_are() {
        let with = |variables: &[(&str, &str)]| {
            Palette::choose(|name| {
                variables.iter().find(|it| it.0 == name).map_or("", |it| it.1).into()
            })
        };
        assert_eq!(with(&[("NO_COLOR", "1"), ("COLORTERM", "truecolor")]), Palette::None);
        assert_eq!(with(&[("NO_COLOR", ""), ("COLORTERM", "truecolor")]), Palette::Full);
        assert_eq!(with(&[("TERM", "xterm-256color")]), Palette::Indexed);
        assert_eq!(with(&[("TERM", "linux")]), Palette::Sixteen);
    }
}
