//! A module's glass in the cells of a terminal.

use monoui::frame::Cursor;
use monoui_headless::Picture;
use monoui_headless::unstable::Contents;
use monoui_sim::Bitmap;
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use ratatui::symbols::braille::BRAILLE;
use ratatui::symbols::pixel::QUADRANTS;
use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthChar;

use super::palette::Palette;

const HALF_BLOCKS: [char; 4] = [' ', '▀', '▄', '█'];

/// How much of a glass one cell of the terminal shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Zoom {
    HalfBlocks,
    Quadrants,
    Braille,
    /// A cell of a character module. For a graphic module it means braille.
    Text,
}

impl Zoom {
    /// For graphic and for character modules, from the largest. Text reads better than small dots.
    pub(super) const AUTOMATIC: [(Self, Self); 4] = [
        (Self::HalfBlocks, Self::HalfBlocks),
        (Self::HalfBlocks, Self::Text),
        (Self::Quadrants, Self::Text),
        (Self::Braille, Self::Text),
    ];

    /// The next to choose by hand, where `None` is automatic.
    pub(super) fn after(zoom: Option<Self>, has_cells: bool) -> Option<Self> {
        match zoom {
            None => Some(Self::HalfBlocks),
            Some(Self::HalfBlocks) => Some(Self::Quadrants),
            Some(Self::Quadrants) => Some(Self::Braille),
            Some(Self::Braille) if has_cells => Some(Self::Text),
            Some(_) => None,
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::HalfBlocks => "half blocks",
            Self::Quadrants => "quadrants",
            Self::Braille => "braille",
            Self::Text => "text",
        }
    }

    /// The dots across and down in one cell, and the character for each pattern of them.
    fn blocks(self) -> (usize, usize, &'static [char]) {
        match self {
            Self::HalfBlocks => (1, 2, &HALF_BLOCKS),
            Self::Quadrants => (2, 2, &QUADRANTS),
            Self::Braille | Self::Text => (2, 4, &BRAILLE),
        }
    }
}

pub(super) fn size(picture: &Picture, zoom: Zoom) -> Size {
    let ((width, height), (across, down, _)) = (picture.size_in_dots(), zoom.blocks());
    match (picture.glass(), zoom) {
        (Contents::Cells(rows), Zoom::Text) => Size::new(rows[0].len() as u16, rows.len() as u16),
        _ => Size::new(width.div_ceil(across) as u16, height.div_ceil(down) as u16),
    }
}

/// The character, unless a terminal would obey it or give it another width than one column.
pub(super) fn one_column(character: char) -> char {
    if character.width() == Some(1) { character } else { char::REPLACEMENT_CHARACTER }
}

/// Draws into an area of the picture's [`size`], with the dots or cells in `marks` marked.
pub(super) fn draw(
    picture: &Picture,
    marks: Option<&Bitmap>,
    (zoom, palette): (Zoom, Palette),
    area: Rect,
    buffer: &mut Buffer,
) {
    let (plain, marked) = palette.styles(picture.colours());
    let is_marked = |(x, y)| marks.is_some_and(|marks| marks.get(x, y));
    let place = |x: usize, y: usize| (area.x + x as u16, area.y + y as u16);
    if let (Contents::Cells(rows), Zoom::Text) = (picture.glass(), zoom) {
        for (y, row) in rows.iter().enumerate() {
            for (x, look) in row.iter().enumerate() {
                let style = if is_marked((x, y)) { marked } else { plain };
                let style = match look.cursor {
                    Cursor::Blink => style.reversed(),
                    Cursor::Underline => style.underlined(),
                    _ => style,
                };
                buffer[place(x, y)].set_char(one_column(look.name)).set_style(style);
            }
        }
        return;
    }
    let (across, down, characters) = zoom.blocks();
    for y in 0..usize::from(area.height) {
        for x in 0..usize::from(area.width) {
            let (mut pattern, mut style) = (0, plain);
            for bit in 0..across * down {
                let (x, y) = (x * across + bit % across, y * down + bit / across);
                let Some(is_set) = picture.dot(x, y) else { continue };
                pattern |= usize::from(is_set) << bit;
                if is_marked(picture.place_of(x, y)) {
                    style = marked;
                }
            }
            // Some fonts draw the empty braille pattern as eight rings.
            let character = if pattern == 0 { ' ' } else { characters[pattern] };
            buffer[place(x, y)].set_char(character).set_style(style);
        }
    }
}
