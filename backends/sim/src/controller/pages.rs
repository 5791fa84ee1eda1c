//! What the graphic controllers have in common: RAM in pages of vertical bytes.

/// A column address after one of the commands `00` to `1F`, which each replace half of it.
pub(super) fn with_nibble(column: u8, command: u8) -> u8 {
    if command < 0x10 { column & 0xF0 | command } else { column & 0x0F | command << 4 }
}

/// The index of one of `count` outputs, counted from the other end if they are reversed.
pub(super) fn mirror(reversed: bool, index: usize, count: usize) -> usize {
    if reversed { count - 1 - index } else { index }
}

/// The RAM index and bit of a dot.
pub(super) fn locate(column: usize, line: usize, columns: usize) -> (usize, usize) {
    (line / 8 * columns + column, line % 8)
}
