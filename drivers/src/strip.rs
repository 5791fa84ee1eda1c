//! One page of dots, and the loops that compare and move it.

use core::mem::take;
use core::ops::Range;

/// Aligned, so that it can be handled a word at a time.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
pub(crate) struct Strip<const WIDTH: usize>(pub(crate) [u8; WIDTH]);

impl<const WIDTH: usize> Strip<WIDTH> {
    pub(crate) const BLANK: Self = Self([0; WIDTH]);

    /// The first column from `column` on where the two differ. At least `WIDTH` if there is none.
    fn first_difference(&self, other: &Self, mut column: usize) -> usize {
        let mut word = column / 4;
        let Some(mut bits) = self.differing_bits(other, word) else {
            return self.first_in_tail(other, column);
        };
        bits >>= column % 4 * 8;
        while bits == 0 {
            word += 1;
            column = word * 4;
            let Some(next) = self.differing_bits(other, word) else {
                return self.first_in_tail(other, column);
            };
            bits = next;
        }
        while bits & 0xFF == 0 {
            bits >>= 8;
            column += 1;
        }
        column
    }

    /// The first run of differences from `column` on. Empty if there is none.
    // Out of line, so that its loops have the registers to themselves.
    #[inline(never)]
    pub(crate) fn next_run<const GAP: usize>(&self, other: &Self, column: usize) -> Range<usize> {
        let start = self.first_difference(other, column);
        start..if start < WIDTH { self.run_end::<GAP>(other, start) } else { 0 }
    }

    /// The end of the run that has a difference at `column`, across gaps of up to `GAP` bytes.
    fn run_end<const GAP: usize>(&self, other: &Self, mut column: usize) -> usize {
        const { assert!(matches!(GAP, 1 | 2)) };
        loop {
            // Looking from the far side of the gap first, a dense run costs one test in `GAP + 1`.
            while self.differs(other, column + GAP + 1) {
                column += GAP + 1;
            }
            if self.differs(other, column + GAP) {
                column += GAP;
            } else if GAP > 1 && self.differs(other, column + 1) {
                column += 1;
            } else {
                return column + 1;
            }
        }
    }

    /// Moves the dots to `copy`, and leaves this strip blank. One loop for both links no `memcpy`.
    #[inline(never)]
    pub(crate) fn move_to(&mut self, copy: &mut Self) {
        let ((blocks, tail), (copy_blocks, copy_tail)) =
            (self.blocks_and_tail(), copy.blocks_and_tail());
        for ([a, b, c, d], to) in blocks.iter_mut().zip(copy_blocks) {
            *to = [take(a), take(b), take(c), take(d)];
        }
        tail.iter_mut().zip(copy_tail).for_each(|(from, to)| *to = take(from));
    }

    /// As `first_difference`, in the last columns, which fill no whole word.
    fn first_in_tail(&self, other: &Self, mut column: usize) -> usize {
        while column < WIDTH && !self.differs(other, column) {
            column += 1;
        }
        column
    }

    fn differs(&self, other: &Self, column: usize) -> bool {
        self.0.get(column) != other.0.get(column)
    }

    /// The bits that differ in a word of four columns, with its first column in the low byte.
    fn differing_bits(&self, other: &Self, word: usize) -> Option<u32> {
        Some(u32::from_le(self.words().get(word)? ^ other.words().get(word)?))
    }

    fn words(&self) -> &[u32] {
        let whole_words = self.0.get(..WIDTH & !3).unwrap_or_default();
        bytemuck::try_cast_slice(whole_words).unwrap_or_default()
    }

    fn blocks_and_tail(&mut self) -> (&mut [[u32; 4]], &mut [u8]) {
        let (blocks, tail) = self.0.as_chunks_mut::<16>();
        (bytemuck::try_cast_slice_mut(blocks).unwrap_or_default(), tail)
    }
}
