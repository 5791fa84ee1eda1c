//! The shape of one big digit, in seven segments or in cells.

use crate::frame::area::Area;
use crate::frame::{Cell, CellBitmap, Priority};
use crate::paint::{Ink, Painter};

const TOP: u8 = 1;
const UPPER_RIGHT: u8 = 1 << 1;
const LOWER_RIGHT: u8 = 1 << 2;
const BOTTOM: u8 = 1 << 3;
const LOWER_LEFT: u8 = 1 << 4;
const UPPER_LEFT: u8 = 1 << 5;
const MIDDLE: u8 = 1 << 6;
/// The lit segments of each digit, from 0 to 9.
const SEGMENTS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

pub(super) fn is_narrow(sign: u8) -> bool {
    matches!(sign, b'.' | b':')
}

fn segments(sign: u8) -> u8 {
    let digit = SEGMENTS.get(usize::from(sign.wrapping_sub(b'0'))).copied();
    digit.unwrap_or(if sign == b'-' { MIDDLE } else { 0 })
}

#[derive(Clone, Copy)]
pub(super) struct Size {
    width: i32,
    pub(super) height: i32,
    stroke: i32,
    pub(super) gap: i32,
    /// What a point or a colon adds to the width.
    point: i32,
}

impl Size {
    /// A point stands in the gap between two digits, so that a clock fits 16 columns.
    pub(super) const CELLS: Self = Self { width: 3, height: 2, stroke: 1, gap: 1, point: 0 };

    pub(super) fn dots(height: i32) -> Self {
        let stroke = (height + 3) >> 3;
        // The two halves are equal only if this much is even.
        let height = height - ((height - stroke) & 1);
        let gap = stroke.max(2);
        Self { width: (height + stroke) >> 1, height, stroke, gap, point: stroke + gap }
    }

    pub(super) fn advance(self, sign: u8) -> i32 {
        if is_narrow(sign) { self.point } else { self.width + self.gap }
    }
}

pub(super) fn draw_segments(painter: &mut Painter, area: Area, sign: u8, size: Size) {
    let Size { width, height, stroke, .. } = size;
    let (middle, right, bottom) = ((height - stroke) >> 1, width - stroke, height - stroke);
    let (x, y) = (area.x(), area.y());
    if is_narrow(sign) {
        let [one, other] =
            if sign == b'.' { [bottom; 2] } else { [middle >> 1, bottom - (middle >> 1)] };
        let rows = painter.rows(y + one, stroke) | painter.rows(y + other, stroke);
        return painter.span_rows(rows, x, x + stroke, Ink::Set);
    }
    if sign == b'1' {
        // A 1 is centred. At the right of its place, the gap before it would look like a space.
        return painter.fill(Area::exact(x + (right >> 1), y, stroke, height), Ink::Set);
    }
    // Segments that share their columns are drawn together.
    let lit = segments(sign);
    let is_lit = |segments: u8| lit & segments == segments;
    let if_lit = |segments: u8, rows: u8| if is_lit(segments) { rows } else { 0 };
    let (upper, lower) =
        (painter.rows(y, middle + stroke), painter.rows(y + middle, middle + stroke));
    let (top_bar, bottom_bar) = (painter.rows(y, stroke), painter.rows(y + bottom, stroke));
    let bars = if_lit(TOP, top_bar) | if_lit(MIDDLE, upper & lower) | if_lit(BOTTOM, bottom_bar);
    painter.span_rows(bars, x, x + width, Ink::Set);
    // The outer rows of the top bar and the bottom bar.
    let (first_row, last_row) = (painter.rows(y, 1), painter.rows(y + height - 1, 1));
    for (left, edge, above, below) in
        [(x, x, UPPER_LEFT, LOWER_LEFT), (x + right, x + width - 1, UPPER_RIGHT, LOWER_RIGHT)]
    {
        painter.span_rows(
            if_lit(above, upper) | if_lit(below, lower),
            left,
            left + stroke,
            Ink::Set,
        );
        // Taking the corner off where two segments meet makes the digits round.
        let corners = if_lit(TOP | above, first_row) | if_lit(BOTTOM | below, last_row);
        painter.span_rows(corners, edge, edge + 1, Ink::Clear);
    }
}

pub(super) fn draw_blocks(painter: &mut Painter, area: Area, sign: u8, _size: Size) {
    let block = |character, rows, fallback| {
        Cell::picture(character, CellBitmap::from_columns([rows; 5]), fallback)
            .with_priority(Priority::High)
    };
    if is_narrow(sign) {
        painter.put(area.x() - 1, area.y(), if sign == b':' { '.' } else { ' ' });
        return painter.put(area.x() - 1, area.y() + 1, '.');
    }
    if sign == b'1' {
        return painter.put_all(area.shrunk(1, 0).cut_left(1), block('█', 0xFF, b'#'));
    }
    let lit = |segment: u8| segments(sign) & segment != 0;
    // The middle segment is the bottom of the upper row.
    for (y, left, right, top, bottom) in [
        (0, UPPER_LEFT, UPPER_RIGHT, lit(TOP), lit(MIDDLE)),
        (1, LOWER_LEFT, LOWER_RIGHT, false, lit(BOTTOM)),
    ] {
        for (x, is_upright) in [(0, lit(left)), (1, false), (2, lit(right))] {
            let cell = match (is_upright, top, bottom) {
                (true, ..) => block('█', 0xFF, b'#'),
                (_, true, true) => block('⊐', 0xC3, b'='),
                (_, true, false) => block('▔', 0x03, b'-'),
                (_, false, true) => block('▂', 0xC0, b'_'),
                (_, false, false) => continue,
            };
            painter.put(area.x() + x, area.y() + y, cell);
        }
    }
}
