//! Each chip has its own shortest stream of bytes. The streams advance in rounds, one byte each, so
//! that the chips are busy at the same time, and equal bytes in a round share one strobe.

use super::{CHIP_WIDTH, COLUMN_ADDRESS, PAGE_ADDRESS};
use crate::bus::Byte;
use crate::pages::Pages;

/// A column address costs one byte, so a gap of one is no dearer to send.
const GAP: usize = 1;
/// Neither a page nor a column, so the chip is given its address again.
const UNKNOWN: u8 = u8::MAX;

/// One chip's way through the open page. Columns are counted across the whole glass.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
struct Stream {
    /// The byte of this round. It is for no chip when the stream is over.
    head: Byte,
    /// The address that the chip holds.
    page: u8,
    column: u8,
    /// What is left of the run that is being sent.
    start: u8,
    end: u8,
    /// The column after the chip's last.
    edge: u8,
    bit: u8,
}

impl Stream {
    const fn new(chip: u8) -> Self {
        let (edge, bit) = ((chip + 1) * CHIP_WIDTH, 1 << chip);
        Self { head: Byte::NONE, page: UNKNOWN, column: UNKNOWN, start: 0, end: 0, edge, bit }
    }

    fn is_active(&self) -> bool {
        self.head != Byte::NONE
    }

    /// Finds the next byte, in the next run if this one is over.
    #[inline(never)]
    fn find_head<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        if self.start >= self.end && self.start < self.edge {
            let run = pages.next_run::<GAP>(self.start.into());
            (self.start, self.end) = (run.start as u8, run.end.min(self.edge.into()) as u8);
        }
        let command = |bits: u8| Byte::new(self.bit, bits, false);
        self.head = if self.start >= self.end {
            Byte::NONE
        } else if self.page != pages.page() {
            command(PAGE_ADDRESS | pages.page())
        } else if usize::from(self.start).wrapping_sub(self.column.into()) > GAP {
            // The chip's column wraps after its last, but `column` goes on to `edge`. Then the
            // address is sent again, so nothing relies on the wrap.
            command(COLUMN_ADDRESS | (self.start % CHIP_WIDTH))
        } else {
            Byte::new(self.bit, pages.byte(self.column), true)
        };
    }

    /// Moves past the byte of this round.
    #[inline(always)]
    fn advance<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        if self.head.is_data() {
            self.column = self.column.wrapping_add(1);
            self.start = self.column;
            if self.column < self.end {
                self.head = Byte::new(self.bit, pages.byte(self.column), true);
                return;
            }
        } else if !self.is_active() {
            return;
        } else if self.page != pages.page() {
            self.page = pages.page();
        } else {
            self.column = self.start;
        }
        self.find_head(pages);
    }
}

/// The streams of the open page.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Streams {
    /// What is left of this round, and then `Byte::NONE`.
    round: [Byte; 3],
    /// Each chip has a select line of its own.
    can_share: bool,
    chips: [Stream; 3],
}

impl Streams {
    #[inline(always)]
    pub(super) const fn new(can_share: bool) -> Self {
        let chips = [Stream::new(0), Stream::new(1), Stream::new(2)];
        Self { round: [Byte::NONE; 3], can_share, chips }
    }

    pub(super) fn can_share(&self) -> bool {
        self.can_share
    }

    pub(super) fn is_active(&self) -> bool {
        self.next_byte().is_some()
    }

    /// Starts on the page that has just been opened.
    pub(super) fn start<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        for stream in &mut self.chips {
            (stream.start, stream.end) = (stream.edge - CHIP_WIDTH, 0);
            stream.find_head(pages);
        }
        self.begin_round();
    }

    pub(super) fn abandon(&mut self) {
        for stream in &mut self.chips {
            stream.head = Byte::NONE;
        }
        self.round = [Byte::NONE; 3];
    }

    /// The round starts again, so a chip that has had its byte gets that once more.
    pub(super) fn forget_addresses<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        for stream in &mut self.chips {
            (stream.page, stream.column) = (UNKNOWN, UNKNOWN);
            if stream.is_active() {
                stream.find_head(pages);
            }
        }
        self.begin_round();
    }

    pub(super) fn next_byte(&self) -> Option<Byte> {
        let [byte, ..] = self.round;
        (byte != Byte::NONE).then_some(byte)
    }

    pub(super) fn byte_sent<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        let [_, second, third] = self.round;
        if second != Byte::NONE {
            self.round = [second, third, Byte::NONE];
            return;
        }
        let [left, middle, right] = &mut self.chips;
        left.advance(pages);
        middle.advance(pages);
        if W > usize::from(2 * CHIP_WIDTH) {
            right.advance(pages);
        }
        self.begin_round();
    }

    fn begin_round(&mut self) {
        let [left, middle, right] = &self.chips;
        let (first, second) = self.join(left.head, middle.head);
        self.round = [first, second, Byte::NONE];
        if right.is_active() {
            let (first, third) = self.join(first, right.head);
            let (second, third) = self.join(second, third);
            self.round = [first, second, third];
        }
    }

    /// Moves the later byte into the earlier one's strobe, if that is free or the same.
    #[inline(always)]
    fn join(&self, earlier: Byte, later: Byte) -> (Byte, Byte) {
        match earlier.joined(later) {
            Some(both) if self.can_share => (both, Byte::NONE),
            _ if earlier == Byte::NONE => (later, Byte::NONE),
            _ => (earlier, later),
        }
    }
}
