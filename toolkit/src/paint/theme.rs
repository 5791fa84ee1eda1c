use monoui_fonts::{FONT_5X8, FONT_5X8_ASCII, FONT_5X8_EUROPEAN};
use monoui_fonts::{FONT_6X10, FONT_6X10_ASCII, FONT_6X10_EUROPEAN, FONT_7X13, FONT_10X20};

use super::forms::{has_dots, use_cells, use_dots};
use crate::in_use::Flag;
use crate::paint::Typeface;

static SMALL_TEXT: Flag = Flag::new();
static LARGE_ICONS: Flag = Flag::new();
static TWO_LINES: Flag = Flag::new();

/// The fonts and the focus style on a graphic module. A character module has no use for one.
///
/// ```
/// use monoui::{FocusStyle, Panel, Theme, Typeface, fonts};
///
/// static COMPACT: Theme =
///     Theme::new(Typeface::baked(&fonts::FONT_5X8)).with_focus(FocusStyle::Pointer);
///
/// let panel = Panel::new().with_theme(&COMPACT);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub(crate) body: Typeface,
    pub(crate) title: Typeface,
    small: Small,
    pub(crate) focus: FocusStyle,
    /// In a menu narrower than this, a row has two lines.
    least_one_line_width: u16,
    // A `const` cannot set a link-time flag, so each option keeps the function that does.
    use_large_icons: Option<fn()>,
    use_two_lines: Option<fn()>,
}

/// A built-in theme reaches its small font through a function, so that the font is linked only by
/// a program that has small text.
#[derive(Clone, Copy, Debug)]
enum Small {
    BuiltIn(fn() -> Option<&'static Typeface>),
    Named(Typeface),
}

macro_rules! built_in {
    ($body:ident, $small:ident) => {
        Theme {
            small: Small::BuiltIn(|| {
                SMALL_TEXT.is_set().then_some(const { &Typeface::baked(&$small) })
            }),
            ..Theme::new(Typeface::baked(&$body))
        }
    };
}

/// How a graphic module shows the focused row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FocusStyle {
    /// Light on dark.
    #[default]
    Invert,
    /// A `>` before the row, as on a character module. It changes the fewest dots.
    Pointer,
    /// A line around the row, which makes each row two dots higher.
    Outline,
}

static CELL_THEME: Theme = Theme::new(Typeface::CELLS).with_focus(FocusStyle::Pointer);

impl Theme {
    /// The default: 6x10 and 5x8 in Latin-1, with an inverted focus.
    pub const STANDARD: Self = built_in!(FONT_6X10, FONT_5X8);
    /// The standard look in ASCII and `°`, for the least flash.
    pub const ASCII: Self = built_in!(FONT_6X10_ASCII, FONT_5X8_ASCII);
    /// The standard look with Latin Extended-A and Cyrillic as well.
    pub const EUROPEAN: Self = built_in!(FONT_6X10_EUROPEAN, FONT_5X8_EUROPEAN);
    /// For big panels: 10x20 and 7x13 in Latin-1, with large icons.
    pub const LARGE: Self = built_in!(FONT_10X20, FONT_7X13).with_large_icons();

    /// A theme that sets all text in one typeface.
    pub const fn new(body: Typeface) -> Self {
        Self {
            body,
            title: body,
            small: Small::Named(body),
            focus: FocusStyle::Invert,
            least_one_line_width: 0,
            use_large_icons: None,
            use_two_lines: None,
        }
    }

    /// The typeface of titles, headers and [`Ui::large`](crate::Ui::large) text.
    #[must_use]
    pub const fn with_large(self, large: Typeface) -> Self {
        Self { title: large, ..self }
    }

    /// The typeface of status bars, soft keys and [`Ui::small`](crate::Ui::small) text.
    #[must_use]
    pub const fn with_small(self, small: Typeface) -> Self {
        Self { small: Small::Named(small), ..self }
    }

    /// How the focused row is shown.
    #[must_use]
    pub const fn with_focus(self, focus: FocusStyle) -> Self {
        Self { focus, ..self }
    }

    /// Draws icons at twice their size, beside text that is at least 16 dots high.
    #[must_use]
    pub const fn with_large_icons(self) -> Self {
        Self { use_large_icons: Some(|| LARGE_ICONS.set()), ..self }
    }

    /// In a menu that is less than `width` dots wide, gives each row two lines: its label, and
    /// under that its value.
    #[must_use]
    pub const fn with_two_lines_below(self, width: u16) -> Self {
        Self { least_one_line_width: width, use_two_lines: Some(|| TWO_LINES.set()), ..self }
    }

    #[inline(always)]
    pub(super) fn has_large_icons(&self) -> bool {
        LARGE_ICONS.is_set() && self.use_large_icons.is_some()
    }

    #[inline(always)]
    pub(super) fn has_two_lines_in(&self, menu_width: i32) -> bool {
        TWO_LINES.is_set() && menu_width < self.least_one_line_width.into()
    }

    /// What a character module has in place of a theme.
    pub(crate) fn for_cells() -> &'static Self {
        use_cells();
        &CELL_THEME
    }

    pub(crate) fn small(&'static self) -> &'static Typeface {
        SMALL_TEXT.set();
        match &self.small {
            Small::BuiltIn(small) => small().unwrap_or(&self.body),
            Small::Named(small) => small,
        }
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::STANDARD
    }
}

/// The default is reached through a function, so that its font is linked only by a program that
/// both draws dots and names no other theme.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ChosenTheme {
    Default(fn() -> &'static Theme),
    Named(&'static Theme),
}

impl ChosenTheme {
    pub(crate) const DEFAULT: Self =
        Self::Default(|| if has_dots() { &Theme::STANDARD } else { &CELL_THEME });

    pub(crate) fn for_dots(self) -> &'static Theme {
        use_dots();
        let theme = self.get();
        theme.use_large_icons.inspect(|set_flag| set_flag());
        theme.use_two_lines.inspect(|set_flag| set_flag());
        theme
    }

    /// For a pass that draws nothing.
    pub(crate) fn get(self) -> &'static Theme {
        match self {
            Self::Default(theme) => theme(),
            Self::Named(theme) => theme,
        }
    }
}
