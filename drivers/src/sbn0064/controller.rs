use core::mem::replace;

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::DotSource;

use super::streams::Streams;
use super::{Interface, Module};
use crate::bus::{Byte, Step};
use crate::controller::{self, Shows};
use crate::pages::Pages;

const DISPLAY: u8 = 0x3E;
const START_LINE: u8 = 0xC0;
const RAM_PAGES: u8 = 8;
const EVERY_PAGE: u16 = (1 << RAM_PAGES) - 1;

// `Controller::due` has one bit for each chip and setting.
const START_LINE_DUE: u8 = 0x01;
const DISPLAY_DUE: u8 = 0x10;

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

/// The state of a module's SBN0064G chips, as far as the driver knows it.
#[derive(Debug)]
#[repr(C)]
pub struct Controller<const WIDTH: usize, const PAGES: usize> {
    stage: Stage,
    /// The settings that are to be sent.
    due: u8,
    /// The glass stays off until its RAM has been written.
    dark: bool,
    /// One bit for each chip.
    every_chip: u8,
    reset_ms: u8,
    power_up_ms: u8,
    start_line: u8,
    display: u8,
    last_page: u8,
    streams: Streams,
    pages: Pages<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> Controller<WIDTH, PAGES> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<WIDTH, PAGES>) -> Self {
        let every_chip = !(u8::MAX << module.controllers()) & 0b111;
        Self {
            stage: Stage::Rest,
            due: every_chip * (START_LINE_DUE | DISPLAY_DUE),
            dark: true,
            every_chip,
            reset_ms: module.reset_ms,
            power_up_ms: module.power_up_ms,
            start_line: START_LINE,
            display: DISPLAY | 1,
            last_page: 0,
            streams: Streams::new(module.selects.can_broadcast(module.controllers())),
            pages: Pages::new(module.width, module.height, EVERY_PAGE),
        }
    }

    pub(super) fn set_on(&mut self, on: bool) {
        let command = DISPLAY | u8::from(on);
        if replace(&mut self.display, command) != command {
            self.resend(DISPLAY_DUE);
        }
    }

    pub(super) fn set_start_line(&mut self, line: u8) {
        let command = START_LINE | line & 63;
        if replace(&mut self.start_line, command) != command {
            self.resend(START_LINE_DUE);
        }
    }

    pub(super) fn has_chip(&self, chip: u8) -> bool {
        chip < 3 && self.every_chip >> chip & 1 != 0
    }

    pub(super) fn forget_addresses(&mut self) {
        self.streams.forget_addresses(&self.pages);
    }

    fn resend(&mut self, settings: u8) {
        self.due |= self.every_chip.wrapping_mul(settings);
    }

    /// Every stage before `Running` leaves the settings due, so this covers them too.
    fn has_setting(&self) -> bool {
        self.due != 0
    }

    /// The bits of `due` that the next setting covers.
    fn next_due(&self) -> u8 {
        let due = if self.due & 0x0F != 0 { self.due & 0x0F } else { self.due };
        if self.streams.can_share() { due } else { due & due.wrapping_neg() }
    }

    fn setting(&self) -> Step<'_> {
        let (chips, command) = match self.stage {
            Stage::Rest | Stage::Recover => return Step::Rest,
            Stage::HoldReset => return Step::Reset(true),
            Stage::InReset => return Step::Wait(u32::from(self.reset_ms) * 1000),
            Stage::ReleaseReset => return Step::Reset(false),
            Stage::PoweringUp => return Step::Wait(u32::from(self.power_up_ms) * 1000),
            Stage::Running => match self.next_due() {
                due @ ..DISPLAY_DUE => (due, &self.start_line),
                due => (due / DISPLAY_DUE, if self.dark { &DISPLAY } else { &self.display }),
            },
        };
        Step::Write { chips, commands: core::slice::from_ref(command), data: &[] }
    }

    fn setting_sent(&mut self) {
        self.stage = match self.stage {
            Stage::Rest => Stage::HoldReset,
            Stage::HoldReset => Stage::InReset,
            Stage::InReset => Stage::ReleaseReset,
            Stage::ReleaseReset => Stage::PoweringUp,
            Stage::PoweringUp | Stage::Recover => Stage::Running,
            Stage::Running => return self.due ^= self.next_due(),
        };
    }

    #[inline(never)]
    fn start_page(&mut self) {
        self.streams.start(&self.pages);
        if self.streams.is_active() {
            self.last_page = self.pages.page();
        }
    }

    fn close_page(&mut self) {
        self.pages.close();
        if self.dark && !self.pages.has_stale() {
            self.dark = false;
            self.resend(DISPLAY_DUE);
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> controller::Controller for Controller<WIDTH, PAGES> {
    type Interface = Interface;

    fn next_step(&mut self, _with_contents: bool) -> Option<Step<'_>> {
        self.has_setting().then(|| self.setting())
    }

    fn sent(&mut self, _data_bytes: u8) {
        self.setting_sent();
    }

    fn next_byte(&self) -> Option<Byte> {
        self.streams.next_byte()
    }

    fn byte_sent(&mut self) {
        self.streams.byte_sent(&self.pages);
    }

    fn recover(&mut self) {
        let started = matches!(self.stage, Stage::Running | Stage::Recover);
        self.stage = if started { Stage::Recover } else { Stage::Rest };
        self.resend(START_LINE_DUE | DISPLAY_DUE);
        self.pages.abandon();
        self.streams.abandon();
        self.forget_addresses();
    }

    fn restart(&mut self) {
        self.stage = Stage::Rest;
        self.dark = true;
        self.pages.doubt(EVERY_PAGE);
        self.recover();
    }

    fn repair(&mut self, piece: u8) -> u8 {
        if self.pages.has_stale() || self.has_setting() {
            return piece;
        }
        self.forget_addresses();
        match piece {
            1..=RAM_PAGES => self.pages.doubt(1 << (piece - 1)),
            _ => self.resend(START_LINE_DUE | DISPLAY_DUE),
        }
        if piece < RAM_PAGES { piece + 1 } else { 0 }
    }
}

impl<S: DotSource, const WIDTH: usize, const PAGES: usize> Shows<S> for Controller<WIDTH, PAGES> {
    fn survey(&mut self, source: &mut S) {
        self.pages.survey(source);
    }

    fn draw_next(&mut self, source: &mut S) -> bool {
        if self.pages.is_open() {
            // Closing may turn the glass on, which is a step.
            self.close_page();
            return true;
        }
        let opened = self.pages.open_next(source, self.last_page);
        if opened {
            self.start_page();
        }
        opened
    }
}

impl<const WIDTH: usize, const PAGES: usize> OriginDimensions for Controller<WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.pages.size()
    }
}
