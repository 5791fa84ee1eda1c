//! The cells that gauges are made of. Equal dots share one CGRAM slot, whichever widget asks.

use core::ops::Range;

use crate::frame::{Cell, CellBitmap, Priority};

pub(super) const CELL_WIDTH: i32 = 5;
pub(super) const CELL_HEIGHT: i32 = 8;

/// The cells of a bar that the filling has not reached. Every ROM has them, so a track never
/// changes its look for want of a slot.
const HORIZONTAL_TRACK: Cell = Cell::new('.');
const VERTICAL_TRACK: Cell = Cell::new(':');

/// A cell with these columns filled, counted from the left. It is as high as a capital letter, so
/// that bars on neighbouring rows stay apart.
pub(super) fn columns(filled: Range<i32>) -> Cell {
    let count = count(&filled, CELL_WIDTH);
    let sign = match (count, filled.start > 0) {
        (0, _) => return HORIZONTAL_TRACK,
        (1, true) => '▕',
        (_, true) => '▐',
        (1, _) => '▎',
        (2, _) => '▍',
        (3, _) => '▋',
        (4, _) => '▊',
        _ => '█',
    };
    let dots = core::array::from_fn(|x| if filled.contains(&(x as i32)) { 0x7F } else { 0 });
    block(sign, dots, if count > 2 { b'#' } else { b':' })
}

/// A cell with these rows filled, counted from the bottom.
pub(super) fn rows(filled: Range<i32>) -> Cell {
    let (count, start) = (count(&filled, CELL_HEIGHT), filled.start.clamp(0, CELL_HEIGHT));
    let (sign, fallback) = match (count, start > 0) {
        (0, _) => return VERTICAL_TRACK,
        (1..=2, true) => ('▔', b'-'),
        (_, true) => ('▀', b'='),
        // Unicode has the eight heights in order.
        _ => (
            char::from_u32('▀' as u32 + count as u32).unwrap_or('█'),
            b"___oo###".get(count as usize - 1).copied().unwrap_or(b'#'),
        ),
    };
    block(sign, [((0xFF00_u32 >> count & 0xFF) >> start) as u8; 5], fallback)
}

fn count(filled: &Range<i32>, size: i32) -> i32 {
    (filled.end.min(size) - filled.start.max(0)).max(0)
}

fn block(sign: char, columns: [u8; 5], fallback: u8) -> Cell {
    Cell::picture(sign, CellBitmap::from_columns(columns), fallback).with_priority(Priority::Low)
}
