use core::ops::Range;

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::DotSource;

use super::settings::Settings;
use super::{Interface, Module};
use crate::bus::Step;
use crate::controller::{self, Shows};
use crate::pages::Pages;

const PAGE_ADDRESS: u8 = 0xB0;
const COLUMN_HIGH: u8 = 0x10;
/// A column address costs two bytes, so a gap of two is no dearer to send.
const GAP: usize = 2;
/// Eight pages of dots and one of icons. Scrolling can bring any of them onto the glass.
const RAM_PAGES: u8 = 9;
const EVERY_PAGE: u16 = (1 << RAM_PAGES) - 1;
/// Neither a page nor a column on the glass. As a page to start from, it comes just before 0.
const UNKNOWN: u8 = u8::MAX;

/// The state of an ST7565P, as far as the driver knows it.
#[derive(Debug)]
#[repr(C)]
pub struct Controller<const WIDTH: usize, const PAGES: usize> {
    column_offset: u8,
    /// How far the open page has been sent.
    column: u8,
    held_page: u8,
    held_column: u8,
    address: [u8; 3],
    pub(super) settings: Settings,
    pages: Pages<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> Controller<WIDTH, PAGES> {
    #[inline(always)]
    pub(super) const fn new(module: &Module<WIDTH, PAGES>) -> Self {
        Self {
            column_offset: module.column_offset,
            column: 0,
            held_page: UNKNOWN,
            held_column: UNKNOWN,
            address: [0; 3],
            settings: Settings::new(module),
            pages: Pages::new(module.width, module.height, EVERY_PAGE),
        }
    }

    fn forget_address(&mut self) {
        self.held_page = UNKNOWN;
        self.held_column = UNKNOWN;
    }

    /// The cheapest write that covers these columns.
    fn run(&mut self, Range { mut start, end }: Range<usize>) -> Option<Step<'_>> {
        let mut commands = 1..1;
        if self.held_page != self.pages.page() {
            self.address[0] = PAGE_ADDRESS | self.pages.page();
            commands.start = 0;
        }
        if start.wrapping_sub(self.held_column.into()) <= GAP {
            start = self.held_column.into();
        } else {
            // Always both halves of the column: the sheets do not say what one alone does.
            let ram_column = start + usize::from(self.column_offset);
            self.address[1] = COLUMN_HIGH | (ram_column >> 4) as u8;
            self.address[2] = ram_column as u8 & 0x0F;
            commands.end = 3;
        }
        self.column = start as u8;
        let (commands, data) = (self.address.get(commands)?, self.pages.bytes(start..end)?);
        Some(Step::Write { chips: 1, commands, data })
    }
}

impl<const WIDTH: usize, const PAGES: usize> controller::Controller for Controller<WIDTH, PAGES> {
    type Interface = Interface;

    fn next_step(&mut self, with_contents: bool) -> Option<Step<'_>> {
        while !self.settings.is_due() {
            if !(with_contents && self.pages.is_open()) {
                return None;
            }
            let changes = self.pages.next_run::<GAP>(self.column.into());
            if !changes.is_empty() {
                return self.run(changes);
            }
            self.pages.close();
            if !self.pages.has_stale() {
                self.settings.reveal();
            }
        }
        self.settings.step()
    }

    fn sent(&mut self, data_bytes: u8) {
        if self.settings.is_due() {
            return self.settings.sent();
        }
        self.column = self.column.wrapping_add(data_bytes);
        self.held_column = self.column;
        self.held_page = self.pages.page();
    }

    fn recover(&mut self) {
        self.settings.resend();
        self.pages.abandon();
        self.forget_address();
    }

    fn restart(&mut self) {
        self.settings.restart();
        self.pages.doubt(EVERY_PAGE);
        self.recover();
    }

    fn repair(&mut self, piece: u8) -> u8 {
        if self.pages.has_stale() || self.settings.is_due() {
            return piece;
        }
        self.forget_address();
        match piece {
            1..=RAM_PAGES => self.pages.doubt(1 << (piece - 1)),
            _ => self.settings.resend(),
        }
        if piece < RAM_PAGES { piece + 1 } else { 0 }
    }
}

impl<S: DotSource, const WIDTH: usize, const PAGES: usize> Shows<S> for Controller<WIDTH, PAGES> {
    fn survey(&mut self, source: &mut S) {
        self.pages.survey(source);
    }

    fn draw_next(&mut self, source: &mut S) -> bool {
        self.column = 0;
        self.pages.open_next(source, self.held_page)
    }
}

impl<const WIDTH: usize, const PAGES: usize> OriginDimensions for Controller<WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.pages.size()
    }
}
