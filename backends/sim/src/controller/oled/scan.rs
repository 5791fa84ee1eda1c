//! From the RAM through the common and segment outputs to the glass.

use super::Oled;
use crate::controller::pages::{locate, mirror};

const COMMONS: usize = 64;
/// The common outputs are in two banks, one on each side of the chip.
const BANK: usize = 32;

/// The SSD1306's scroll setup.
///
/// What matters to a driver is that scrolling spoils the picture, so it moves by one step and no
/// further. The step shows while scrolling is active, and stays in the RAM when it ends.
#[derive(Debug)]
pub(super) struct Scroll {
    pub(super) leftwards: bool,
    pub(super) first_page: usize,
    pub(super) last_page: usize,
}

impl Scroll {
    pub(super) const WHOLE_RAM: Self = Self { leftwards: false, first_page: 0, last_page: 7 };

    /// How many segments up a page moves, round the end.
    fn step(&self, page: usize, columns: usize) -> usize {
        match (self.first_page..=self.last_page).contains(&page) {
            false => 0,
            true if self.leftwards => columns - 1,
            true => 1,
        }
    }
}

impl Oled {
    /// Whether any dot can be lit.
    pub(crate) fn drives_glass(&self) -> bool {
        let has_current =
            self.registers.internal_reference || !self.layout.needs_internal_reference;
        self.registers.pump_running && has_current && !self.registers.fading
    }

    /// The RAM index and bit that the glass shows at a dot, unless its row is not scanned.
    pub(crate) fn source(&self, x: usize, y: usize) -> Option<(usize, usize)> {
        let (glass, registers) = (&self.layout, &self.registers);
        let line = self.line_on(self.output_of_row(y))?;
        let columns = glass.controller.columns();
        let segment = glass.first_segment + mirror(true, x, glass.width);
        let column = mirror(!self.is_ssd1306() && registers.segments_remapped, segment, columns);
        let step = if registers.scrolling { self.scroll.step(line / 8, columns) } else { 0 };
        Some(locate((column + columns - step) % columns, line, columns))
    }

    /// The common output that a row of the glass is wired to.
    fn output_of_row(&self, y: usize) -> usize {
        let row = mirror(true, y, self.layout.height);
        if self.layout.alternating_commons { row % 2 * BANK + row / 2 } else { row }
    }

    /// The line of RAM that a common output scans: tables 10-1 to 10-3 of the SSD1306's sheet.
    fn line_on(&self, output: usize) -> Option<usize> {
        let registers = &self.registers;
        let output = if registers.com_swapped { output ^ BANK } else { output };
        let common =
            if registers.com_alternating { output % BANK * 2 + output / BANK } else { output };
        let rows = usize::from(registers.multiplex);
        let turn = if registers.com_reversed { COMMONS + rows - 1 - common } else { common };
        let row = (turn + usize::from(registers.offset)) % COMMONS;
        let shown = if registers.zoomed { row / 2 } else { row };
        (row < rows).then_some((shown + usize::from(registers.start_line)) % COMMONS)
    }

    pub(super) fn stop_scrolling(&mut self) {
        if std::mem::take(&mut self.registers.scrolling) {
            let columns = self.layout.controller.columns();
            for (page, bytes) in self.ram.bytes.chunks_mut(columns).enumerate() {
                bytes.rotate_right(self.scroll.step(page, columns));
            }
        }
    }
}
