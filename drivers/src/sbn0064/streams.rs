//! Each chip has its own shortest stream of bytes. The streams advance in rounds, one byte each, so
//! that the chips are busy at the same time, and equal bytes in a round share one strobe.

use core::slice;

use super::{CHIP_WIDTH, COLUMN_ADDRESS, PAGE_ADDRESS};
use crate::bus::Step;
use crate::pages::Pages;

/// A column address costs one byte, so a gap of one is no dearer to send.
const GAP: usize = 1;
/// Neither a page nor a column. As a page to start from, it comes just before 0.
const UNKNOWN: u8 = u8::MAX;

// What the next byte of a stream is, above the byte itself. Zero means that there is none.
const DATA: u16 = 0x100;
const PAGE: u16 = 0x200;
const COLUMN: u16 = 0x300;

/// One chip's way through the open page. Columns are counted across the whole glass.
#[derive(Clone, Copy, Debug)]
struct Stream {
    /// The next byte and its kind, so that one comparison tells whether two can share a strobe.
    head: u16,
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
        Self { head: 0, page: UNKNOWN, column: UNKNOWN, start: 0, end: 0, edge, bit }
    }

    /// Finds the next byte, in the next run if this one is over.
    #[inline(never)]
    fn aim<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        if self.start >= self.end && self.start < self.edge {
            let run = pages.next_run::<GAP>(self.start.into());
            (self.start, self.end) = (run.start as u8, run.end.min(self.edge.into()) as u8);
        }
        self.head = if self.start >= self.end {
            0
        } else if self.page != pages.page() {
            PAGE | u16::from(PAGE_ADDRESS | pages.page())
        } else if usize::from(self.start).wrapping_sub(self.column.into()) > GAP {
            // Past a chip's last column nothing is within reach, so the wrap is never relied on.
            COLUMN | u16::from(COLUMN_ADDRESS | (self.start % CHIP_WIDTH))
        } else {
            DATA | u16::from(pages.byte(self.column))
        };
    }

    /// Moves past a command, or past `data_bytes`.
    #[inline(always)]
    fn advance<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>, data_bytes: u8) {
        if self.head < PAGE {
            self.column = self.column.wrapping_add(data_bytes);
            self.start = self.column;
            if self.column < self.end {
                self.head = DATA | u16::from(pages.byte(self.column));
                return;
            }
        } else if self.head < COLUMN {
            self.page = pages.page();
        } else {
            self.column = self.start;
        }
        self.aim(pages);
    }

    fn unsent<'a, const W: usize, const P: usize>(&self, pages: &'a Pages<W, P>) -> &'a [u8] {
        pages.bytes(self.column.into()..self.end.into()).unwrap_or_default()
    }
}

/// The number of the first chip in a mask. Beyond the last if there is none.
fn first_chip(mask: u8) -> usize {
    const FIRST: [u8; 8] = [3, 0, 1, 0, 2, 0, 1, 0];
    FIRST.get(usize::from(mask & 7)).map_or(3, |&chip| chip.into())
}

/// The streams of the open page. The masks have one bit for each chip.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Streams {
    /// Each chip has a select line of its own.
    pub(super) can_share: bool,
    /// The chips that have bytes left.
    active: u8,
    /// Those that have yet to get their byte of this round.
    unserved: u8,
    /// The step to confirm.
    addressed: u8,
    byte: u8,
    chips: [Stream; 3],
}

impl Streams {
    #[inline(always)]
    pub(super) const fn new(can_share: bool) -> Self {
        let chips = [Stream::new(0), Stream::new(1), Stream::new(2)];
        Self { can_share, active: 0, unserved: 0, addressed: 0, byte: 0, chips }
    }

    pub(super) fn is_active(&self) -> bool {
        self.active != 0
    }

    /// Starts on the page that has just been opened.
    pub(super) fn start<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        for stream in &mut self.chips {
            (stream.start, stream.end) = (stream.edge - CHIP_WIDTH, 0);
            stream.aim(pages);
            self.active |= if stream.head == 0 { 0 } else { stream.bit };
        }
        self.unserved = self.active;
    }

    pub(super) fn abandon(&mut self) {
        self.active = 0;
    }

    pub(super) fn forget_addresses<const W: usize, const P: usize>(&mut self, pages: &Pages<W, P>) {
        for stream in &mut self.chips {
            (stream.page, stream.column) = (UNKNOWN, UNKNOWN);
            if self.active & stream.bit != 0 {
                stream.aim(pages);
            }
        }
    }

    /// The next byte of the round, for every chip that can share it.
    #[inline(always)]
    pub(super) fn step<'a, const W: usize, const P: usize>(
        &'a mut self,
        pages: &'a Pages<W, P>,
    ) -> Step<'a> {
        let [_, middle, right] = &self.chips;
        let leader = self.chips.get(first_chip(self.unserved)).unwrap_or(right);
        let mut chips = leader.bit;
        if self.can_share {
            chips |= if middle.head == leader.head { 2 } else { 0 };
            chips |= if right.head == leader.head { 4 } else { 0 };
            chips &= self.unserved;
        }
        (self.addressed, self.byte) = (chips, leader.head as u8);
        let byte = slice::from_ref(&self.byte);
        if leader.head >= PAGE {
            Step::Write { chips, commands: byte, data: &[] }
        } else {
            let data = if chips == self.active { self.shared(leader, pages) } else { byte };
            Step::Write { chips, commands: &[], data }
        }
    }

    /// The data from here on that every active chip takes alike, so that each byte is a whole round.
    #[inline(never)]
    fn shared<'a, const W: usize, const P: usize>(
        &self,
        leader: &Stream,
        pages: &'a Pages<W, P>,
    ) -> &'a [u8] {
        let mut shared = leader.unsent(pages);
        for other in self.chips.iter().filter(|other| other.bit & self.active & !leader.bit != 0) {
            let pairs = shared.iter().zip(other.unsent(pages));
            let alike = pairs.take_while(|(one, other)| one == other).count();
            shared = shared.get(..alike).unwrap_or(shared);
        }
        shared
    }

    /// Confirms the last step.
    #[inline(never)]
    pub(super) fn sent<const W: usize, const P: usize>(
        &mut self,
        pages: &Pages<W, P>,
        data_bytes: u8,
    ) {
        let mut addressed = self.addressed;
        self.unserved &= !addressed;
        while let Some(stream) = self.chips.get_mut(first_chip(addressed)) {
            stream.advance(pages, data_bytes);
            if stream.head == 0 {
                self.active &= !stream.bit;
            }
            addressed &= !stream.bit;
        }
        if self.unserved == 0 {
            self.unserved = self.active;
        }
    }
}
