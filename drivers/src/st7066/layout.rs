//! Where each cell lives. An address is kept as the command that sets it.

use super::Module;
use super::module::{LINE_LENGTH, SECOND_LINE};

pub(super) const CGRAM_ADDRESS: u8 = 0x40;
const DDRAM_ADDRESS: u8 = 0x80;
pub(super) const UNKNOWN_ADDRESS: u8 = 0;

#[derive(Debug)]
pub(super) struct Layout<const CHIPS: usize> {
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// One bit for each row.
    pub(super) every_row: u8,
    chips: u8,
    two_lines: bool,
    swap_enables: bool,
    split: u8,
    row_starts: [u8; 4],
}

impl<const CHIPS: usize> Layout<CHIPS> {
    #[inline(always)]
    pub(super) const fn new<const C: usize, const R: usize>(module: &Module<C, R, CHIPS>) -> Self {
        Self {
            columns: module.columns,
            rows: module.rows,
            every_row: 0x0F >> (4_u8.wrapping_sub(module.rows) & 3),
            chips: module.controllers,
            two_lines: module.two_lines,
            swap_enables: module.swap_enables,
            split: match module.split {
                Some(split) => split,
                None => module.columns,
            },
            row_starts: module.row_starts,
        }
    }

    /// With buffers for one controller this is a constant, which drops the code for a second.
    pub(super) fn has_two_chips(&self) -> bool {
        CHIPS > 1 && self.chips > 1
    }

    /// One bit for each controller.
    pub(super) fn every_chip(&self) -> u8 {
        if self.has_two_chips() { 0b11 } else { 0b01 }
    }

    /// The controller that drives `row`, counted from the top.
    pub(super) fn chip(&self, row: u8) -> usize {
        usize::from(self.has_two_chips() && row > 1)
    }

    /// The bit of the enable line that reaches `chip`.
    pub(super) fn enable(&self, chip: usize) -> u8 {
        if self.has_two_chips() && (chip == 0) == self.swap_enables { 0b10 } else { 0b01 }
    }

    /// The row that comes `position`th in the controllers' RAM, so that one row runs into the next.
    pub(super) fn row_in_ram_order(&self, position: u8) -> u8 {
        if !self.has_two_chips() && matches!(position, 1 | 2) { position ^ 3 } else { position }
    }

    pub(super) fn address(&self, row: u8, column: u8) -> u8 {
        let start = self.row_starts.get(usize::from(row & 3)).copied().unwrap_or(0);
        let offset = match column.checked_sub(self.split) {
            Some(beyond) => SECOND_LINE.wrapping_add(beyond),
            None => column,
        };
        DDRAM_ADDRESS | start.wrapping_add(offset)
    }

    /// The column at which the addresses that lead on from `column` end.
    pub(super) fn stretch_end(&self, column: u8) -> u8 {
        if column < self.split { self.split } else { self.columns }
    }

    /// The address counter after `bytes` of data. The only wrap that the sheets promise is from the
    /// end of the first line to the start of the second.
    pub(super) fn advance(&self, address: u8, bytes: u8) -> u8 {
        const FIRST_LINE_END: u8 = DDRAM_ADDRESS + LINE_LENGTH;
        match address.wrapping_add(bytes) {
            DDRAM_ADDRESS if bytes != 0 => UNKNOWN_ADDRESS,
            FIRST_LINE_END if self.two_lines => DDRAM_ADDRESS | SECOND_LINE,
            next => next,
        }
    }
}
