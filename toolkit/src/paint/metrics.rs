use super::forms::{has_cells, has_dots};
use super::letters::{Letters, count_plain};
use super::typeface::Source;
use crate::frame::area::REACH;
use crate::paint::{FocusStyle, Theme, Typeface};

/// The sizes of text on the module at hand: in dots on a graphic one, in cells on a character one.
#[derive(Clone, Copy, Debug)]
pub struct Metrics {
    theme: &'static Theme,
    pub(crate) face: &'static Typeface,
}

impl Metrics {
    pub(crate) fn new(theme: &'static Theme) -> Self {
        Self { theme, face: &theme.body }
    }

    /// Whether the module is a graphic one.
    #[inline(always)]
    pub fn is_dots(self) -> bool {
        !(has_cells() && matches!(self.face.source, Source::Cells))
    }

    /// `dots` on a graphic module, and `cells` on a character module.
    #[inline(always)]
    pub fn pick<T>(self, dots: T, cells: T) -> T {
        if self.is_dots() { dots } else { cells }
    }

    /// The metrics of the theme's usual font.
    #[must_use]
    pub fn body(self) -> Self {
        Self::new(self.theme)
    }

    /// The metrics of the theme's small font.
    #[must_use]
    pub fn small(self) -> Self {
        Self { face: self.theme.small(), ..self }
    }

    /// The metrics of the theme's large font, which titles have.
    #[must_use]
    pub fn large(self) -> Self {
        Self { face: &self.theme.title, ..self }
    }

    pub(crate) fn with_face(self, face: &'static Typeface) -> Self {
        Self { face, ..self }
    }

    /// The height of a line of text.
    #[inline]
    pub fn line_height(self) -> i32 {
        self.face.height.into()
    }

    /// The width of a digit.
    #[inline(always)]
    pub fn cell_width(self) -> i32 {
        self.advance('0')
    }

    /// The width of a text on one line, up to 4095.
    #[inline(never)]
    pub fn text_width(self, text: &str) -> i32 {
        let fixed = i32::from(self.face.advance);
        if fixed != 0
            && text.len() < 256
            && let Some(letters) = count_plain(text)
        {
            return fixed * letters as i32;
        }
        self.fit(text, REACH).1
    }

    /// The longest start of `text` that fits in `room`: its length in bytes, and its width.
    pub(crate) fn fit(self, text: &str, room: i32) -> (usize, i32) {
        let (mut letters, mut fitting) = (Letters::new(text, self), (0, 0));
        while let Some(letter) = letters.next() {
            let width = fitting.1 + self.advance(letter);
            if width > room {
                break;
            }
            fitting = (text.len() - letters.rest().len(), width);
        }
        fitting
    }

    #[inline(never)]
    pub(crate) fn advance(self, letter: char) -> i32 {
        match self.face.advance {
            _ if !has_dots() => 1,
            0 => self.glyph_advance(letter).unwrap_or(self.stand_in_advance()),
            fixed => fixed.into(),
        }
    }

    /// `None` for a letter that the font lacks.
    pub(crate) fn glyph_advance(self, letter: char) -> Option<i32> {
        match self.face.source {
            _ if !has_dots() => Some(1),
            Source::Cells => Some(1),
            Source::Baked(font, _) => Some(font.glyph(letter)?.advance().into()),
            #[cfg(feature = "u8g2")]
            Source::Unbaked(font) => font.advance(letter).filter(|_| !letter.is_control()),
        }
    }

    /// What ends a text that is cut.
    pub(crate) fn ellipsis(self) -> &'static str {
        if self.glyph_advance('…').is_some() { "…" } else { "." }
    }

    pub(crate) fn stand_in_advance(self) -> i32 {
        match self.face.advance {
            0 => i32::from(self.face.height >> 1) + 1,
            fixed => fixed.into(),
        }
    }

    #[inline]
    pub(crate) fn focus_style(self) -> FocusStyle {
        self.theme.focus
    }

    /// How many dots each way a dot of an icon takes.
    #[inline(always)]
    pub(crate) fn icon_scale(self) -> i32 {
        if self.theme.has_large_icons() && self.line_height() >= 16 { 2 } else { 1 }
    }

    /// Whether the rows of a menu of this width have two lines each.
    #[inline(always)]
    pub(crate) fn has_two_lines_in(self, menu_width: i32) -> bool {
        self.theme.has_two_lines_in(menu_width)
    }

    /// Differs between fonts and between themes.
    pub(crate) fn identity(self) -> u32 {
        core::ptr::from_ref(self.face).addr() as u32
    }
}
