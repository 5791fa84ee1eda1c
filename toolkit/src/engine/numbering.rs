//! Numbers the controls of the innermost level in the order of the calls, for the focus.
//!
//! A *loose* control is one outside the menu. Each has a number of its own, and so has each line of
//! the menu. The controls that share a line are told apart by their column.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Numbering {
    /// The loose controls that this pass has met, or in a line of the menu those of that line.
    met: u8,
    /// How many loose controls came before the menu in the last input pass.
    before_menu: u8,
}

impl Numbering {
    /// All the controls are before a menu that is not there.
    pub(crate) const NEW: Self = Self { met: 0, before_menu: u8::MAX };

    pub(crate) fn met(&self) -> u8 {
        self.met
    }

    /// Goes back to an earlier count, for calls that a pass runs again.
    pub(crate) fn rewind(&mut self, met: u8) {
        self.met = met;
    }

    /// Counts a control, unless there are too many.
    pub(crate) fn count(&mut self) -> Option<u8> {
        let place = self.met;
        self.met = place.checked_add(1).filter(|&met| met < u8::MAX)?;
        Some(place)
    }

    pub(crate) fn begin_menu(&mut self) {
        self.before_menu = self.met;
    }

    pub(crate) fn of_line(&self, line: u32) -> u32 {
        line.wrapping_add(self.before_menu.into())
    }

    /// The line that has this number. For a loose control, it is none of the menu's.
    pub(crate) fn line_of(&self, index: u32) -> u32 {
        index.wrapping_sub(self.before_menu.into())
    }

    /// The number of the loose control at this place, beside a menu of so many lines.
    pub(crate) fn of_loose(&self, place: u8, lines: u32) -> u32 {
        u32::from(place).saturating_add(if place < self.before_menu { 0 } else { lines })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lines_of_the_menu_come_between_the_loose_controls() {
        let mut numbering = Numbering::NEW;
        let first = numbering.count().unwrap();
        numbering.begin_menu();
        let last = numbering.count().unwrap();
        let [first, last] = [first, last].map(|place| numbering.of_loose(place, 3));
        assert_eq!([first, numbering.of_line(0), numbering.of_line(2), last], [0, 1, 3, 4]);
    }
}
