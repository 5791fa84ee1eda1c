//! Where the next byte goes.

use super::{OledRegisters, PAGES};
use crate::OledController;

const SSD1306_COLUMNS: u8 = 128;
const SH1106_LAST_COLUMN: u8 = 131;

/// How an OLED controller moves its address after each data byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Addressing {
    /// Along the window's columns, then to its next page (`20 00`).
    Horizontal,
    /// Down the window's pages, then to its next column (`20 01`).
    Vertical,
    /// Along one page (`20 02`). The SH1106 has no other mode.
    Page,
}

impl Addressing {
    /// In the order of their operands.
    pub(super) const ALL: [Self; 3] = [Self::Horizontal, Self::Vertical, Self::Page];
}

impl OledRegisters {
    pub(super) fn advance(&mut self, controller: OledController) {
        let Self { column, page, .. } = self;
        match (controller, self.addressing) {
            (OledController::Sh1106, _) => *column += u8::from(*column < SH1106_LAST_COLUMN),
            (_, Addressing::Page) => {
                step(column, (self.start_column, self.column_window.1), SSD1306_COLUMNS);
            }
            (_, Addressing::Horizontal) => {
                if step(column, self.column_window, SSD1306_COLUMNS) {
                    step(page, self.page_window, PAGES);
                }
            }
            (_, Addressing::Vertical) => {
                if step(page, self.page_window, PAGES) {
                    step(column, self.column_window, SSD1306_COLUMNS);
                }
            }
        }
    }
}

/// Moves a counter on, and returns whether it went back to the start of its window.
fn step(counter: &mut u8, (start, end): (u8, u8), count: u8) -> bool {
    let wraps = *counter == end;
    if wraps {
        *counter = start;
    } else if *counter < count {
        *counter = (*counter + 1) % count;
    }
    wraps
}
