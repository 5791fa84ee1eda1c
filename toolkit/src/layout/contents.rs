//! What the screen in view is made of, which tells how little work will lay it out.

use crate::frame::area::Area;
use crate::in_use::Flag;
use crate::layout::Window;
use crate::paint::{Metrics, Wish};
use crate::value::arithmetic::scale;

static LAYOUT: Flag = Flag::new();
static READERS: Flag = Flag::new();

/// Each input pass counts these again. A screen of nothing but menus and lines of a label and a
/// value is stacked with no measuring, so a program without other parts links no layout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contents {
    has_parts: bool,
    /// A row or column holds a call that every pass must meet, even where it has nothing to draw.
    needs_every_part: bool,
    has_reader: bool,
    /// It has controls outside its menu.
    has_controls: bool,
    lines: u8,
    menus: u8,
}

impl Contents {
    pub(crate) const EMPTY: Self = Self {
        has_parts: false,
        needs_every_part: false,
        has_reader: false,
        has_controls: false,
        lines: 0,
        menus: 0,
    };

    /// Whether any screen of this program has had a part that needs layout.
    pub(super) fn is_layout_in_use() -> bool {
        LAYOUT.is_set()
    }

    /// For parts that are not the screen's own, such as those in a line of a menu.
    pub(crate) fn use_layout() {
        LAYOUT.set();
    }

    pub(crate) fn start_count(&mut self) {
        *self = Self::EMPTY;
    }

    /// Notes a widget, a row, a column, or a modifier that moves or sizes something.
    pub(crate) fn count_part(&mut self) {
        LAYOUT.set();
        self.has_parts = true;
    }

    pub(crate) fn count_line(&mut self) {
        self.lines = self.lines.saturating_add(1);
    }

    /// Notes a menu or a reader.
    pub(crate) fn count_menu(&mut self) {
        self.menus = self.menus.saturating_add(1);
    }

    pub(crate) fn note_reader(&mut self) {
        READERS.set();
        self.has_reader = true;
    }

    /// A pass that draws knows the focused control by its number, so it has to count them all.
    pub(crate) fn note_control(&mut self) {
        (self.has_controls, self.needs_every_part) = (true, true);
    }

    pub(crate) fn has_controls(&self) -> bool {
        self.has_controls
    }

    pub(crate) fn note_needed_part(&mut self) {
        self.needs_every_part = true;
    }

    pub(crate) fn has_parts(&self) -> bool {
        self.has_parts && LAYOUT.is_set()
    }

    pub(crate) fn has_reader(&self) -> bool {
        READERS.is_set() && self.has_reader
    }

    pub(crate) fn needs_every_part(&self) -> bool {
        self.needs_every_part || self.has_several_menus()
    }

    /// Only the first is shown, so a pass must then meet them all to know which that is.
    pub(crate) fn has_several_menus(&self) -> bool {
        self.menus > 1
    }

    /// `None` for a screen without lines.
    pub(super) fn stack(&self, glass: Area) -> Option<Stack> {
        let Self { lines, menus, has_controls, .. } = *self;
        (lines > 0).then_some(Stack { rest: glass, lines, menus, has_controls })
    }
}

/// A column of lines and menus. Their heights are known, so a count is enough to share it out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stack {
    rest: Area,
    /// Those that are still to come.
    lines: u8,
    menus: u8,
    has_controls: bool,
}

impl Stack {
    pub(super) fn take(&mut self, wish: Wish, metrics: Metrics) -> Area {
        let (_, height) = wish.extents();
        let mut length = height.length();
        if height.grows() {
            let line_height = if self.has_controls {
                Window::line_height(metrics)
            } else {
                metrics.line_height()
            };
            let needed = i32::from(self.lines) * line_height + i32::from(self.menus) * length;
            length += scale(self.rest.height() - needed, 1, self.menus.into());
            self.menus = self.menus.saturating_sub(1);
        } else {
            self.lines = self.lines.saturating_sub(1);
        }
        self.rest.cut_top(length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_menu_leaves_room_for_the_lines_after_it() {
        let mut contents = Contents::EMPTY;
        contents.count_line();
        contents.count_menu();
        contents.count_line();
        let mut stack = contents.stack(Area::new(0, 0, 128, 64)).unwrap();
        let (line, menu) = (Wish::new(0, 10), Wish::new(0, 10).tall());
        let metrics = Metrics::new(&crate::paint::Theme::STANDARD);
        assert_eq!([line, menu, line].map(|wish| stack.take(wish, metrics).height()), [10, 44, 10]);
    }
}
