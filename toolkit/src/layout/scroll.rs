//! How far the open menu or reader is scrolled. This is all that drawing may change.

use super::scrollbar::Thumb;

/// Input passes know no glass, so they only say where the focused line would like to be. Drawing
/// brings that into the window.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scroll {
    /// The line that has the focus, or the first line of a reader.
    line: u32,
    /// How many lines the menu has.
    line_count: u32,
    /// The greatest first line of a reader on the glass that was last surveyed.
    last_first_line: u32,
    thumb: Option<Thumb>,
    /// How far down the window the focused line is.
    slot: u8,
    /// The same for the cursor of an editor's list, which stands in the menu's place.
    option_slot: u8,
}

/// What a level keeps of its scroll while another is open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScrollMark {
    line: u16,
    slot: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Top,
    Bottom,
}

impl Scroll {
    /// Before the first survey a reader's length is unknown, so its scroll has no limit.
    pub(crate) const NEW: Self = Self {
        line: 0,
        line_count: 0,
        last_first_line: u32::MAX,
        thumb: None,
        slot: 0,
        option_slot: 0,
    };

    /// Starts a new menu or reader at one end.
    pub(crate) fn start_at(&mut self, end: End) {
        self.line = if end == End::Top { 0 } else { u32::MAX };
        self.put_focus_at(end);
    }

    pub(crate) fn mark(&self) -> ScrollMark {
        ScrollMark { line: self.line.min(u16::MAX.into()) as u16, slot: self.slot }
    }

    pub(crate) fn return_to(&mut self, mark: ScrollMark) {
        (self.line, self.slot) = (mark.line.into(), mark.slot);
    }

    /// Says which line has the focus.
    pub(crate) fn follow(&mut self, line: u32) {
        self.line = line;
    }

    pub(crate) fn set_line_count(&mut self, count: u32) {
        (self.line_count, self.line) = (count, self.line.min(count.saturating_sub(1)));
    }

    /// Moves the focus a line down or up the window, and scrolls only at its edge.
    pub(crate) fn step(&mut self, towards: End) {
        self.slot = self.slot.saturating_add_signed(if towards == End::Top { -1 } else { 1 });
    }

    /// Puts the focused line as near to one end of the window as the menu allows.
    pub(crate) fn put_focus_at(&mut self, end: End) {
        self.slot = if end == End::Top { 0 } else { u8::MAX };
    }

    /// Keeps the line above the focused one in view.
    pub(crate) fn show_line_above(&mut self) {
        self.slot = self.slot.max(1);
    }

    /// Brings the focused line into a window of so many lines, and returns the line at its top.
    pub(super) fn fit(&mut self, lines: u32) -> u32 {
        let first = self.line.saturating_sub(u32::from(self.slot).min(lines.wrapping_sub(1)));
        let first = first.min(self.line_count.saturating_sub(lines));
        self.slot = self.line.wrapping_sub(first) as u8;
        first
    }

    pub(crate) fn line_count(&self) -> u32 {
        self.line_count
    }

    pub(super) fn slot(&self) -> u8 {
        self.slot
    }

    pub(super) fn thumb(&mut self) -> &mut Option<Thumb> {
        &mut self.thumb
    }
}

/// An editor's list of options.
impl Scroll {
    /// The list opens with as many options as it can above the chosen one.
    pub(crate) fn start_options(&mut self) {
        self.option_slot = u8::MAX;
    }

    pub(crate) fn step_options(&mut self, travel: i8) {
        self.option_slot = self.option_slot.saturating_add_signed(travel);
    }

    /// Lets `draw` see the options as if they were the menu, whose own scroll is kept.
    pub(crate) fn with_options(&mut self, cursor: u32, count: u32, draw: impl FnOnce(&mut Self)) {
        let mut options = Self { line: cursor, line_count: count, slot: self.option_slot, ..*self };
        draw(&mut options);
        (self.option_slot, self.thumb) = (options.slot, options.thumb);
    }
}

/// Scrolling the text of a reader.
impl Scroll {
    /// Starts a survey. A reader that it does not find on the glass has nothing to scroll.
    pub(crate) fn forget_reader(&mut self) {
        self.last_first_line = 0;
    }

    /// Notes how far the text scrolls on this glass, and returns its first line in view.
    pub(crate) fn fit_reader(&mut self, last_first_line: u32) -> u32 {
        (self.line, self.last_first_line) = (self.line.min(last_first_line), last_first_line);
        self.line
    }

    /// Moves a line down or up, and returns whether there was one.
    pub(crate) fn step_reader(&mut self, travel: i8) -> bool {
        let line = self.line.min(self.last_first_line);
        self.line = line.saturating_add_signed(travel.into()).min(self.last_first_line);
        self.line != line
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_window_moves_only_when_the_focus_passes_its_edge() {
        let mut scroll = Scroll::NEW;
        scroll.set_line_count(9);
        let moves = [(1, End::Bottom), (2, End::Bottom), (3, End::Bottom), (2, End::Top)];
        let tops = moves.map(|(line, towards)| {
            scroll.follow(line);
            scroll.step(towards);
            scroll.fit(3)
        });
        assert_eq!(tops, [0, 0, 1, 1]);
    }

    #[test]
    fn a_reader_stops_at_both_ends() {
        let mut scroll = Scroll::NEW;
        scroll.fit_reader(1);
        assert_eq!([-1, 1, 1, -1].map(|it| scroll.step_reader(it)), [false, true, false, true]);
    }
}
