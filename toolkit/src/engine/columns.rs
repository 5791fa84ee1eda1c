//! Where the focus is among the controls that share a line of a menu.

use crate::in_use::Flag;
use crate::layout::End;

static LINES: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(crate) struct Columns {
    wanted: u8,
    /// How many controls this pass has found in the line of the focus, if that is such a line.
    count: u8,
}

impl Columns {
    pub(crate) const NEW: Self = Self { wanted: 0, count: 0 };

    /// Links the code for lines with several controls.
    pub(crate) fn allow() {
        LINES.set();
    }

    pub(crate) fn are_in_use() -> bool {
        LINES.is_set()
    }

    pub(crate) fn wanted(&self) -> u8 {
        if LINES.is_set() { self.wanted } else { 0 }
    }

    pub(crate) fn count(&self) -> u8 {
        if LINES.is_set() { self.count } else { 0 }
    }

    /// A control that has its line to itself has no column, and is in any.
    pub(super) fn is_at(&self, column: Option<u8>) -> bool {
        !LINES.is_set() || column.is_none_or(|column| column == self.wanted)
    }

    pub(super) fn go_to(&mut self, column: u8) {
        if LINES.is_set() {
            *self = Self { wanted: column, count: 0 };
        }
    }

    pub(super) fn set_count(&mut self, count: u8) {
        if LINES.is_set() {
            self.count = count;
        }
    }

    /// Enters another line: at its last control when moving up, and at its first when moving down.
    pub(super) fn enter(&mut self, towards: End) {
        self.go_to(if towards == End::Top { u8::MAX } else { 0 });
    }

    /// Moves to the next control of the line, and returns whether there is one.
    pub(super) fn step(&mut self, towards: End) -> bool {
        let next = match towards {
            End::Top => self.wanted.min(self.count()).checked_sub(1),
            End::Bottom => self.wanted.checked_add(1).filter(|&next| next < self.count()),
        };
        next.inspect(|&next| self.wanted = next).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn from_below_it_comes_to_the_last_control_and_stops_at_the_first() {
        Columns::allow();
        let mut columns = Columns::NEW;
        columns.enter(End::Top);
        columns.set_count(2);
        let steps = [(); 3].map(|()| (columns.step(End::Top), columns.wanted()));
        assert_eq!(steps, [(true, 1), (true, 0), (false, 0)]);
    }
}
