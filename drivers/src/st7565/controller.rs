use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::DotSource;

use super::settings::Settings;
use super::{Interface, Module};
use crate::bus::Step;
use crate::controller::{self, Shows};
use crate::pages::Pages;

const PAGE_ADDRESS: u8 = 0xB0;
const COLUMN_HIGH: u8 = 0x10;
/// A column costs two bytes, so a gap of two is no dearer to send.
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

    fn settings_due(&self) -> u16 {
        self.settings.due(self.pages.has_stale())
    }

    fn forget_address(&mut self) {
        self.held_page = UNKNOWN;
        self.held_column = UNKNOWN;
    }

    fn next_step(&mut self, source: &mut dyn DotSource) -> Option<Step<'_>> {
        loop {
            if self.settings_due() != 0 {
                return self.settings.step(self.settings_due());
            }
            if !self.pages.is_open() {
                if !self.pages.open_next(source, self.held_page) {
                    return None;
                }
                self.column = 0;
            }
            let change = self.pages.first_change(self.column.into());
            if change < self.pages.width() {
                return Some(self.run(change));
            }
            self.pages.close();
        }
    }

    /// The cheapest write that covers the change at column `change`.
    fn run(&mut self, change: usize) -> Step<'_> {
        let within_reach = change.wrapping_sub(self.held_column.into()) <= GAP;
        self.column = if within_reach { self.held_column } else { change as u8 };
        let ram_column = self.column.wrapping_add(self.column_offset);
        // Always both halves of the column: the sheets do not say what one alone does.
        self.address =
            [PAGE_ADDRESS | self.pages.page(), COLUMN_HIGH | ram_column >> 4, ram_column & 0x0F];
        let first = usize::from(self.held_page == self.pages.page());
        let end = if within_reach { 1 } else { 3 };
        Step::Write {
            chips: 1,
            commands: self.address.get(first..end).unwrap_or_default(),
            data: self.pages.bytes(self.column.into(), self.pages.run_end::<GAP>(change)),
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> controller::Controller for Controller<WIDTH, PAGES> {
    type Interface = Interface;

    fn next_setting(&mut self) -> Option<Step<'_>> {
        self.settings.step(self.settings_due())
    }

    fn sent(&mut self, data_bytes: u8) {
        match self.settings_due() {
            0 => {
                self.column = self.column.wrapping_add(data_bytes);
                self.held_column = self.column;
                self.held_page = self.pages.page();
                self.pages.touch();
            }
            due => self.settings.sent(due),
        }
    }

    fn recover(&mut self) {
        if self.settings.is_dark() {
            self.settings.restart();
        }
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
        if self.pages.has_stale() || !self.settings.is_settled() {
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

    fn next(&mut self, source: &mut S) -> Option<Step<'_>> {
        self.next_step(source)
    }
}

impl<const WIDTH: usize, const PAGES: usize> OriginDimensions for Controller<WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.pages.size()
    }
}
