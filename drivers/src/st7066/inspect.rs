//! What became of each cell. It is worked out on request, so firmware keeps nothing for it.

use monoui::frame::{Cell, CellBitmap, CellSource};

use super::charset::Look;
use super::codes::Codes;
use super::dots::Dots;
use super::slots::Slots;

/// How one cell of a frame appears on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// Counted from the left.
    pub column: u8,
    /// Counted from the top.
    pub row: u8,
    /// The controller that drives the cell, counted from the top.
    pub controller: u8,
    /// What the frame asked for.
    pub cell: Cell,
    /// What it got.
    pub shown: Shown,
}

/// Where a cell's dots come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shown {
    /// This code of the ROM.
    Rom(u8),
    /// A CGRAM slot.
    Slot {
        /// Its number, which is also its code.
        slot: u8,
        /// What it holds.
        bitmap: CellBitmap,
    },
    /// Something in place of the cell's own dots.
    Fallback {
        /// A code of the ROM, or of a slot that holds a full block.
        code: u8,
        /// What was lacking.
        reason: Shortage,
    },
}

/// Why a cell has to fall back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Shortage {
    /// Neither the ROM nor a glyph set has the character.
    NoGlyph,
    /// All eight slots went to stronger claims.
    NoSlot,
}

pub(super) fn slots<const C: usize, const R: usize, const N: usize>(
    codes: &Codes<C, R, N>,
    controller: u8,
) -> [Option<CellBitmap>; 8] {
    let slots = codes.slots.get(usize::from(controller)).unwrap_or(&Slots::EMPTY);
    core::array::from_fn(|slot| slots.get(slot as u8).map(Dots::bitmap))
}

pub(super) fn placements<const C: usize, const R: usize, const N: usize>(
    codes: &Codes<C, R, N>,
    mut source: impl CellSource,
    mut report: impl FnMut(Placement),
) {
    source.survey_cells(codes.size(), &mut Default::default());
    for row in 0..codes.layout.rows {
        let chip = codes.layout.chip(row);
        let slots = codes.slots.get(chip).unwrap_or(&Slots::EMPTY);
        let mut cells = [Cell::BLANK; C];
        source.draw_row(row, &mut |column, cell| {
            if let Some(place) = cells.get_mut(usize::from(column)) {
                *place = *cell;
            }
        });
        for (column, cell) in (0..codes.layout.columns).zip(cells) {
            let shown = match codes.charset.look(&cell) {
                Look::Rom(code) => Shown::Rom(code),
                Look::Glyph(dots) => match slots.find(dots) {
                    Some(slot) => Shown::Slot { slot, bitmap: dots.bitmap() },
                    None => {
                        let code = codes.charset.stand_in(&cell, slots);
                        Shown::Fallback { code, reason: Shortage::NoSlot }
                    }
                },
                Look::Unknown(code) => Shown::Fallback { code, reason: Shortage::NoGlyph },
            };
            report(Placement { column, row, controller: chip as u8, cell, shown });
        }
    }
}
