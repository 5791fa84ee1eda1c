//! Each chip has its own shortest stream of bytes. The streams advance in rounds, one byte each, so
//! that the chips are busy at the same time, and equal bytes in a round share one strobe.

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::DotSource;

use super::{CHIP_WIDTH, COLUMN_ADDRESS, Interface, Module, PAGE_ADDRESS};
use crate::bus::Step;
use crate::controller::{self, Shows};
use crate::pages::Pages;

const DISPLAY: u8 = 0x3E;
const START_LINE: u8 = 0xC0;
const RAM_PAGES: u8 = 8;
const EVERY_PAGE: u16 = (1 << RAM_PAGES) - 1;
const RESET_US: u32 = 1000;
/// Neither a page nor a column. As a page to start from, it comes just before 0.
const UNKNOWN: u8 = u8::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Rest,
    HoldReset,
    InReset,
    ReleaseReset,
    PoweringUp,
    /// Like `Rest`, with no reset to follow.
    Recover,
    Running,
}

/// The next byte of one chip's stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Byte {
    StartLine(u8),
    Display(u8),
    Page(u8),
    Column(u8),
    Data(u8),
}

#[derive(Clone, Copy, Debug)]
struct Chip {
    /// The commands that the chip took last.
    start_line: u8,
    display: u8,
    page: u8,
    /// The column that it holds, counted across the whole glass.
    column: u8,
    /// The next column of the open page that it needs. Beyond its own if it needs none.
    wanted: u8,
}

impl Chip {
    const UNKNOWN: Self =
        Self { start_line: 0, display: 0, page: UNKNOWN, column: UNKNOWN, wanted: UNKNOWN };
}

/// The state of a module's SBN0064G chips, as far as the driver knows it.
#[derive(Debug)]
#[repr(C)]
pub struct Controller<const WIDTH: usize, const PAGES: usize> {
    stage: Stage,
    /// The glass stays off until its RAM has been written.
    dark: bool,
    count: u8,
    broadcast: bool,
    power_up_ms: u8,
    start_line: u8,
    display: u8,
    last_page: u8,
    /// The chips that have had their byte of this round.
    served: u8,
    /// The step to confirm.
    addressed: u8,
    byte: Byte,
    chips: [Chip; 3],
    pages: Pages<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> Controller<WIDTH, PAGES> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<WIDTH, PAGES>) -> Self {
        Self {
            stage: Stage::Rest,
            dark: true,
            count: module.chips(),
            broadcast: module.selects.can_broadcast(module.chips()),
            power_up_ms: module.power_up_ms,
            start_line: START_LINE,
            display: DISPLAY | 1,
            last_page: 0,
            served: 0,
            addressed: 0,
            byte: Byte::Data(0),
            chips: [Chip::UNKNOWN; 3],
            pages: Pages::new(module.width, module.height, EVERY_PAGE),
        }
    }

    pub(super) fn set_on(&mut self, on: bool) {
        self.display = DISPLAY | u8::from(on);
    }

    pub(super) fn set_start_line(&mut self, line: u8) {
        self.start_line = START_LINE | line & 63;
    }

    pub(super) fn chip_count(&self) -> u8 {
        self.count
    }

    pub(super) fn forget_addresses(&mut self) {
        for chip in &mut self.chips {
            (chip.page, chip.column) = (UNKNOWN, UNKNOWN);
        }
    }

    fn stage_step(&self) -> Option<Step<'static>> {
        Some(match self.stage {
            Stage::Rest | Stage::Recover => Step::Rest,
            Stage::HoldReset => Step::Reset(true),
            Stage::InReset => Step::Wait(RESET_US),
            Stage::ReleaseReset => Step::Reset(false),
            Stage::PoweringUp => Step::Wait(u32::from(self.power_up_ms) * 1000),
            Stage::Running => return None,
        })
    }

    fn head(&self, chip: &Chip, with_contents: bool) -> Option<Byte> {
        let display = if self.dark { DISPLAY } else { self.display };
        if chip.start_line != self.start_line {
            Some(Byte::StartLine(self.start_line))
        } else if chip.display != display {
            Some(Byte::Display(display))
        } else if !with_contents || chip.wanted == UNKNOWN {
            None
        } else if chip.page != self.pages.page() {
            Some(Byte::Page(PAGE_ADDRESS | self.pages.page()))
        } else if chip.wanted.checked_sub(chip.column).is_none_or(|gap| gap > 1) {
            Some(Byte::Column(COLUMN_ADDRESS | (chip.wanted % CHIP_WIDTH)))
        } else {
            let column = usize::from(chip.column);
            self.pages.bytes(column, column + 1).first().copied().map(Byte::Data)
        }
    }

    /// Picks the next byte and the chips that take it, and returns whether there is one.
    fn choose(&mut self, with_contents: bool) -> bool {
        loop {
            self.addressed = 0;
            for (chip, index) in self.chips.iter().zip(0..self.count) {
                if self.served >> index & 1 == 0
                    && let Some(byte) = self.head(chip, with_contents)
                    && (self.addressed == 0 || (self.broadcast && byte == self.byte))
                {
                    self.byte = byte;
                    self.addressed |= 1 << index;
                }
            }
            if self.addressed != 0 || core::mem::take(&mut self.served) == 0 {
                return self.addressed != 0;
            }
        }
    }

    fn chosen(&self) -> Step<'_> {
        let chips = self.addressed;
        match &self.byte {
            Byte::Data(byte) => {
                Step::Write { chips, commands: &[], data: core::slice::from_ref(byte) }
            }
            Byte::StartLine(byte) | Byte::Display(byte) | Byte::Page(byte) | Byte::Column(byte) => {
                Step::Write { chips, commands: core::slice::from_ref(byte), data: &[] }
            }
        }
    }

    fn next_step(&mut self, source: &mut dyn DotSource) -> Option<Step<'_>> {
        if let Some(step) = self.stage_step() {
            return Some(step);
        }
        while !self.choose(true) {
            if self.pages.is_open() {
                self.pages.close();
                self.dark &= self.pages.has_stale();
            } else if self.pages.open_next(source, self.last_page) {
                for (chip, index) in self.chips.iter_mut().zip(0..self.count) {
                    chip.wanted = Self::wanted(&self.pages, index, index * CHIP_WIDTH);
                }
            } else {
                return None;
            }
        }
        Some(self.chosen())
    }

    /// The first column from `column` on that chip `index` needs.
    fn wanted(pages: &Pages<WIDTH, PAGES>, index: u8, column: u8) -> u8 {
        let end = pages.width().min(usize::from(index + 1) * usize::from(CHIP_WIDTH));
        let change = pages.first_change(column.into());
        if change < end { change as u8 } else { UNKNOWN }
    }

    fn byte_sent(&mut self) {
        self.served |= self.addressed;
        for (chip, index) in self.chips.iter_mut().zip(0..) {
            match self.byte {
                _ if self.addressed >> index & 1 == 0 => {}
                Byte::StartLine(command) => chip.start_line = command,
                Byte::Display(command) => chip.display = command,
                Byte::Page(_) => chip.page = self.pages.page(),
                Byte::Column(_) => chip.column = chip.wanted,
                // Past a chip's last column nothing is within reach, so the wrap is never relied on.
                Byte::Data(_) => {
                    chip.column = chip.column.wrapping_add(1);
                    chip.wanted = Self::wanted(&self.pages, index, chip.column.max(chip.wanted));
                    self.last_page = chip.page;
                    self.pages.touch();
                }
            }
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> controller::Controller for Controller<WIDTH, PAGES> {
    type Interface = Interface;

    fn next_setting(&mut self) -> Option<Step<'_>> {
        self.stage_step().or_else(|| self.choose(false).then(|| self.chosen()))
    }

    fn sent(&mut self, _data_bytes: u8) {
        self.stage = match self.stage {
            Stage::Rest => Stage::HoldReset,
            Stage::HoldReset => Stage::InReset,
            Stage::InReset => Stage::ReleaseReset,
            Stage::ReleaseReset => Stage::PoweringUp,
            Stage::PoweringUp | Stage::Recover => Stage::Running,
            Stage::Running => return self.byte_sent(),
        };
    }

    fn recover(&mut self) {
        let started = matches!(self.stage, Stage::Running | Stage::Recover);
        self.stage = if started { Stage::Recover } else { Stage::Rest };
        self.chips = [Chip::UNKNOWN; 3];
        self.pages.abandon();
    }

    fn restart(&mut self) {
        self.stage = Stage::Rest;
        self.dark = true;
        self.pages.doubt(EVERY_PAGE);
        self.recover();
    }

    fn repair(&mut self, piece: u8) -> u8 {
        if self.pages.has_stale() || self.next_setting().is_some() {
            return piece;
        }
        self.forget_addresses();
        match piece {
            1..=RAM_PAGES => self.pages.doubt(1 << (piece - 1)),
            _ => self.chips.iter_mut().for_each(|chip| (chip.start_line, chip.display) = (0, 0)),
        }
        if piece < RAM_PAGES { piece + 1 } else { 0 }
    }
}

impl<S: DotSource, const WIDTH: usize, const PAGES: usize> Shows<S> for Controller<WIDTH, PAGES> {
    fn survey(&mut self, source: &mut S) {
        self.pages.survey(source);
    }

    fn next(&mut self, source: &mut S) -> Option<Step<'_>> {
        self.next_step(source)
    }
}

impl<const WIDTH: usize, const PAGES: usize> OriginDimensions for Controller<WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.pages.size()
    }
}
