//! Turns a frame into the codes that DDRAM is to hold, and shares out the slots on the way.

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, Cursor, RowDigests};

use super::Module;
use super::charset::{Charset, Look};
use super::layout::Layout;
use super::slots::{self, Holds, INCUMBENT, LEAVING, SLOTS, Slots};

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
    /// DDRAM has been cleared, and the next survey fills `rows` with spaces to match. They start as
    /// zeros, which cost less flash to build.
    cleared: bool,
    /// The last frame had a cursor or was short of slots, so a change in one row can show in
    /// another.
    rows_interact: bool,
    digests: RowDigests,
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
    /// Its claim to the slot that `code` names. Zero for a stand-in.
    claim: u8,
    /// A source may put several cells in one column, and only the last may take a slot. The row's
    /// first drawing counts them up, and the second counts them down to find that one.
    cells: u8,
}

/// What a survey keeps while it runs.
#[repr(C, align(4))]
struct Survey<const COLUMNS: usize, const CHIPS: usize> {
    row: u8,
    first_round: bool,
    /// Whether this is the second drawing of the row.
    granting: bool,
    /// A cell of the row has found no slot.
    short: bool,
    /// The rows that have yet to get their final codes.
    open_rows: u8,
    holds: [Holds; CHIPS],
    /// Blank between rows.
    drawn: [Drawn; COLUMNS],
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize> Codes<COLUMNS, ROWS, CHIPS> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<COLUMNS, ROWS, CHIPS>) -> Self {
        Self {
            layout: Layout::new(module),
            cursor: CursorPlace { style: Cursor::Hidden, row: 0, column: 0 },
            cleared: true,
            rows_interact: false,
            digests: [0; 4],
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
        self.digests = [0; 4];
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
    /// Most frames need only their changed rows, once. For a new glyph, a first round over all rows
    /// finds the slots that are still in use, and a second hands out the others.
    pub(super) fn survey(&mut self, source: &mut dyn CellSource) -> bool {
        let every_row = self.layout.every_row;
        let changed = source.survey_cells(self.size(), &mut self.digests) & every_row;
        if changed == 0 {
            return false;
        }
        if core::mem::take(&mut self.cleared) {
            self.rows.as_flattened_mut().fill(b' ');
        }
        let mut skipped = if self.rows_interact { 0 } else { every_row ^ changed };
        self.rows_interact = false;
        self.cursor.style = Cursor::Hidden;
        let mut survey = Survey {
            row: 0,
            first_round: true,
            granting: false,
            short: false,
            open_rows: every_row ^ skipped,
            holds: [Holds::NONE; CHIPS],
            drawn: [Drawn { code: 0, claim: 0, cells: 0 }; COLUMNS],
        };
        survey.drawn.iter_mut().for_each(|drawn| drawn.code = b' ');
        while survey.open_rows != 0 {
            if survey.open_rows >> survey.row & 1 != 0 {
                self.survey_row(source, &mut survey);
            }
            survey.row = (survey.row + 1) & 3;
            if survey.row == 0 && survey.open_rows != 0 {
                survey.first_round &= skipped != 0;
                survey.open_rows |= core::mem::take(&mut skipped);
            }
        }
        self.rows_interact |= self.cursor.style != Cursor::Hidden;
        true
    }

    fn survey_row(&mut self, source: &mut dyn CellSource, survey: &mut Survey<COLUMNS, CHIPS>) {
        (survey.granting, survey.short) = (false, false);
        survey.open_rows &= !(1 << survey.row);
        loop {
            source.draw_row(survey.row, &mut |column, cell| self.put(survey, column, cell));
            if survey.granting || !survey.short {
                break;
            }
            if survey.first_round {
                survey.open_rows |= 1 << survey.row;
                break;
            }
            survey.granting = true;
        }
        self.finish_row(survey);
    }

    /// Notes the slots that the row holds, and takes its codes unless it is to be drawn again.
    #[inline(never)]
    fn finish_row(&mut self, survey: &mut Survey<COLUMNS, CHIPS>) {
        let (row, bit) = (survey.row, 1 << survey.row);
        let holds = survey.holds.get_mut(self.layout.chip(row));
        let (Some(holds), Some(codes)) = (holds, self.rows.get_mut(usize::from(row))) else {
            return;
        };
        let incumbent = u8::from(survey.first_round) * INCUMBENT;
        let is_final = survey.open_rows & bit == 0;
        for ((drawn, code), due) in survey.drawn.iter_mut().zip(codes).zip(&mut self.due) {
            let new = core::mem::replace(&mut drawn.code, b' ');
            drawn.cells = 0;
            if new == *code && new >= SLOTS {
                continue;
            }
            holds.raise(*code, LEAVING);
            if drawn.claim != 0 {
                holds.raise(new, drawn.claim + incumbent);
            }
            if is_final && *code != new {
                *code = new;
                *due |= bit;
            }
        }
    }

    // Out of line, or the closure's table would hold two copies of it.
    #[inline(never)]
    fn put(&mut self, survey: &mut Survey<COLUMNS, CHIPS>, column: u8, cell: &Cell) {
        let drawn = survey.drawn.get_mut(usize::from(column));
        let Some(drawn) = drawn.filter(|_| column < self.layout.columns) else { return };
        let row = survey.row;
        if cell.cursor() != Cursor::Hidden || (self.cursor.column, self.cursor.row) == (column, row)
        {
            self.cursor = CursorPlace { style: cell.cursor(), row, column };
        }
        drawn.cells = drawn.cells.wrapping_add_signed(if survey.granting { -1 } else { 1 });
        match Charset::plain(cell) {
            Some(code) => drawn.code = code,
            None => self.put_special(survey, column, cell),
        }
    }

    // Out of line, so that plain text does not pay for its registers.
    #[inline(never)]
    fn put_special(&mut self, survey: &mut Survey<COLUMNS, CHIPS>, column: u8, cell: &Cell) {
        let Some(drawn) = survey.drawn.get_mut(usize::from(column)) else { return };
        let glyph = match self.charset.look(cell) {
            Look::Rom(code) | Look::Unknown(code) => return drawn.code = code,
            Look::Glyph(glyph) => glyph,
        };
        let chip = self.layout.chip(survey.row);
        let (Some(slots), Some(holds)) = (self.slots.get_mut(chip), survey.holds.get_mut(chip))
        else {
            return;
        };
        drawn.claim = slots::claim(cell.priority());
        drawn.code = if let Some(slot) = slots.find(glyph) {
            slot
        } else if survey.granting
            && drawn.cells == 0
            && let Some(granted) = slots.grant(glyph, drawn.claim, holds)
        {
            if granted.evicted {
                survey.open_rows = self.layout.every_row;
            }
            granted.slot
        } else {
            (drawn.claim, survey.short, self.rows_interact) = (0, true, true);
            self.charset.stand_in(cell, slots)
        };
    }
}
