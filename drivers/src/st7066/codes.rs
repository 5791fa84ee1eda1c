//! Turns a frame into the codes that DDRAM is to hold, and shares out the slots on the way.

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, Cursor};

use super::Module;
use super::charset::{Charset, Look};
use super::layout::Layout;
use super::slots::{self, Holds, INCUMBENT, LEAVING, Slots};

/// Where the frame wants the controller's cursor.
#[derive(Clone, Copy, Debug)]
pub(super) struct CursorPlace {
    pub(super) style: Cursor,
    pub(super) row: u8,
    pub(super) column: u8,
}

/// The last frame in the module's own terms, and which parts of it are still to be sent.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Codes<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> {
    pub(super) layout: Layout<CHIPS>,
    pub(super) cursor: CursorPlace,
    /// DDRAM has been cleared, and `rows` has yet to follow. Zeros cost less flash to build.
    cleared: bool,
    digest: u32,
    pub(super) charset: Charset,
    pub(super) slots: [Slots; CHIPS],
    /// For each column, one bit for each row whose code is to be sent.
    pub(super) due: [u8; COLUMNS],
    pub(super) rows: [[u8; COLUMNS]; ROWS],
}

/// One cell of the row that is being drawn.
#[derive(Clone, Copy)]
struct Drawn {
    code: u8,
    /// Its claim to the slot that it has, or `NO_SLOT`.
    claim: u8,
    /// Only a column's last cell may take a slot. One drawing counts the cells up, and a second
    /// counts them down to find it.
    cells: u8,
}

const NO_SLOT: u8 = u8::MAX;

/// What a survey keeps while it runs.
struct Survey<const COLUMNS: usize, const CHIPS: usize> {
    row: u8,
    /// Whether this is the second drawing of the row.
    granting: bool,
    /// The rows that have yet to get their final codes.
    open_rows: u8,
    holds: [Holds; CHIPS],
    drawn: [Drawn; COLUMNS],
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> Codes<COLUMNS, ROWS, CHIPS> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<COLUMNS, ROWS, CHIPS>) -> Self {
        Self {
            layout: Layout::new(module),
            cursor: CursorPlace { style: Cursor::Hidden, row: 0, column: 0 },
            cleared: true,
            digest: 0,
            charset: Charset { rom: module.rom, glyphs: module.glyphs, fallback: module.fallback },
            slots: [Slots::EMPTY; CHIPS],
            due: [0; COLUMNS],
            rows: const { [[0; COLUMNS]; ROWS] },
        }
    }

    /// The module has been cleared, and its CGRAM is undefined.
    pub(super) fn clear(&mut self) {
        self.cleared = true;
        self.slots.iter_mut().for_each(Slots::clear);
        self.cursor.style = Cursor::Hidden;
        self.digest = 0;
    }

    pub(super) fn size(&self) -> Size {
        Size::new(self.layout.columns.into(), self.layout.rows.into())
    }

    /// Has these rows sent whole.
    pub(super) fn doubt(&mut self, rows: u8) {
        self.due.iter_mut().for_each(|due| *due |= rows);
    }

    /// Takes in a frame, and returns whether it may have changed at all.
    ///
    /// Most frames need one round over the rows, which also finds the slots that are still in use.
    /// Rows with a new glyph wait for a second round, which hands out the others.
    pub(super) fn survey(&mut self, source: &mut dyn CellSource) -> bool {
        if !source.survey_cells(self.size(), &mut self.digest) {
            return false;
        }
        if core::mem::take(&mut self.cleared) {
            self.rows.as_flattened_mut().fill(b' ');
        }
        self.cursor.style = Cursor::Hidden;
        let mut survey = Survey {
            row: 0,
            granting: false,
            open_rows: self.layout.every_row,
            holds: [Holds::NONE; CHIPS],
            drawn: [Drawn { code: 0, claim: 0, cells: 0 }; COLUMNS],
        };
        let mut first_round = true;
        while survey.open_rows != 0 {
            if survey.open_rows >> survey.row & 1 != 0 {
                self.survey_row(source, &mut survey, first_round);
            }
            survey.row = (survey.row + 1) & 3;
            first_round &= survey.row != 0;
        }
        true
    }

    fn survey_row(
        &mut self,
        source: &mut dyn CellSource,
        survey: &mut Survey<COLUMNS, CHIPS>,
        first_round: bool,
    ) {
        let (row, bit) = (survey.row, 1 << survey.row);
        survey.open_rows &= !bit;
        survey.drawn.fill(Drawn { code: b' ', claim: 0, cells: 0 });
        for granting in [false, true] {
            survey.granting = granting;
            source.draw_row(row, &mut |column, cell| self.put(survey, column, &cell));
            if survey.drawn.iter().all(|drawn| drawn.claim != NO_SLOT) {
                break;
            }
            if first_round {
                survey.open_rows |= bit;
                break;
            }
        }
        let holds = survey.holds.get_mut(self.layout.chip(row));
        let (Some(holds), Some(codes)) = (holds, self.rows.get_mut(usize::from(row))) else {
            return;
        };
        for ((drawn, code), due) in survey.drawn.iter().zip(codes).zip(&mut self.due) {
            holds.raise(*code, LEAVING);
            if drawn.claim != NO_SLOT {
                holds.raise(drawn.code, drawn.claim + if first_round { INCUMBENT } else { 0 });
            }
            if survey.open_rows & bit == 0 && *code != drawn.code {
                *code = drawn.code;
                *due |= bit;
            }
        }
    }

    fn put(&mut self, survey: &mut Survey<COLUMNS, CHIPS>, column: u8, cell: &Cell) {
        let (row, chip) = (survey.row, self.layout.chip(survey.row));
        let drawn = survey.drawn.get_mut(usize::from(column));
        let (Some(drawn), Some(slots), Some(holds)) =
            (drawn, self.slots.get_mut(chip), survey.holds.get_mut(chip))
        else {
            return;
        };
        if column >= self.layout.columns {
            return;
        }
        if cell.cursor() != Cursor::Hidden || (self.cursor.row, self.cursor.column) == (row, column)
        {
            self.cursor = CursorPlace { style: cell.cursor(), row, column };
        }
        drawn.cells = drawn.cells.wrapping_add_signed(if survey.granting { -1 } else { 1 });
        drawn.claim = 0;
        drawn.code = match self.charset.look(cell) {
            Look::Rom(code) | Look::Unknown(code) => code,
            Look::Glyph(glyph) => {
                drawn.claim = slots::claim(cell.priority());
                if let Some(slot) = slots.find(&glyph) {
                    slot
                } else if survey.granting
                    && drawn.cells == 0
                    && let Some(granted) = slots.grant(&glyph, drawn.claim, holds)
                {
                    if granted.evicted {
                        survey.open_rows = self.layout.every_row;
                    }
                    granted.slot
                } else {
                    drawn.claim = NO_SLOT;
                    self.charset.stand_in(cell, slots)
                }
            }
        };
    }
}
