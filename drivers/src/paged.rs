//! What the ST7565P, the SSD1306 and the SH1106 share: one RAM that is addressed by a page and two
//! halves of a column, and a script of commands that sets the rest.

use core::ops::Range;

use embedded_graphics::geometry::{OriginDimensions, Size};
use monoui::frame::DotSource;

use crate::bus::Step;
use crate::controller::{Controller, Shows};
use crate::pages::Pages;

const PAGE_ADDRESS: u8 = 0xB0;
const COLUMN_HIGH: u8 = 0x10;
/// The bytes of a column address. To send a gap of as many unchanged bytes costs no more.
const COLUMN_BYTES: usize = 2;
/// Neither a page nor a column on the glass. A sweep that starts from it begins at page 0.
const UNKNOWN: u8 = u8::MAX;

/// One chip's settings, as a script of numbered entries. A set of entries has a bit for each, and
/// they are sent in the order of their numbers.
pub trait Script {
    /// What the module asks of its bus.
    type Interface;
    /// Scrolling can bring any of them onto the glass.
    const RAM_PAGES: u8;
    /// The entry that uncovers the RAM. At power-on it waits until the RAM has been written.
    const VISIBILITY: u8;
    /// Whether the sheet lets a page be set without a column.
    const KEEPS_COLUMN: bool;
    /// The pages to send again after an interruption, beside the one that was open.
    const DOUBTED_AFTER_ERROR: u16;

    /// The entries that start the chip from any state, and leave its glass off.
    fn power_on(&self) -> u32;

    /// The entries that put every register right without blanking the glass.
    fn refresh(&self) -> u32;

    /// The step of an entry.
    fn step(&mut self, entry: u8) -> Option<Step<'_>>;

    /// The bus's [`framing_bytes`](crate::bus::Link::framing_bytes).
    fn framing_bytes(&self) -> usize {
        0
    }
}

/// The entries with these numbers.
pub(crate) const fn entries(numbers: Range<u8>) -> u32 {
    (1 << numbers.end) - (1 << numbers.start)
}

/// Stores a setting, and returns its `entry` if that has altered it.
pub(crate) fn alter<T: Copy + PartialEq>(setting: &mut T, value: T, entry: u8) -> Option<u8> {
    (core::mem::replace(setting, value) != value).then_some(entry)
}

/// The state of a controller with the settings `S`, as far as the driver knows it.
#[derive(Debug)]
#[repr(C)]
pub struct Paged<S, const WIDTH: usize, const PAGES: usize> {
    column_offset: u8,
    /// How far the open page has been sent.
    column: u8,
    /// The page and the column that the chip points to, or `UNKNOWN`.
    held_page: u8,
    held_column: u8,
    address: [u8; 3],
    /// The RAM holds noise since the last reset, so the glass stays off.
    dark: bool,
    /// The entries that are to be sent.
    due: u32,
    settings: S,
    pages: Pages<WIDTH, PAGES>,
}

impl<S: Script, const WIDTH: usize, const PAGES: usize> Paged<S, WIDTH, PAGES> {
    const EVERY_PAGE: u16 = (1 << S::RAM_PAGES) - 1;

    #[inline(always)]
    pub(crate) fn new(settings: S, width: u8, height: u8, column_offset: u8) -> Self {
        Self {
            column_offset,
            column: 0,
            held_page: UNKNOWN,
            held_column: UNKNOWN,
            address: [0; 3],
            dark: true,
            due: settings.power_on(),
            settings,
            pages: Pages::new(width, height, Self::EVERY_PAGE),
        }
    }

    /// Changes the settings. `change` returns the entry that it has altered, if any.
    pub(crate) fn set(&mut self, change: impl FnOnce(&mut S) -> Option<u8>) {
        if let Some(entry) = change(&mut self.settings)
            && !(self.dark && entry == S::VISIBILITY)
        {
            self.due |= 1 << entry;
        }
    }

    /// Has every register sent again. An unfinished power-on starts over.
    fn resend_settings(&mut self) {
        self.due |= if self.dark { self.settings.power_on() } else { self.settings.refresh() };
    }

    fn forget_address(&mut self) {
        self.held_page = UNKNOWN;
        self.held_column = UNKNOWN;
    }

    /// The next columns that are cheapest to send in one write. Empty if the page is done.
    fn next_run(&self) -> Range<usize> {
        let mut run = self.pages.next_run::<COLUMN_BYTES>(self.column.into());
        // A second write would be framed twice: for its address, and for its data.
        let gap = COLUMN_BYTES + 2 * self.settings.framing_bytes();
        while gap > COLUMN_BYTES && !run.is_empty() {
            let next = self.pages.next_run::<COLUMN_BYTES>(run.end);
            if next.is_empty() || next.start > run.end + gap {
                break;
            }
            run.end = next.end;
        }
        run
    }

    /// The cheapest write that covers these columns.
    fn write(&mut self, Range { mut start, end }: Range<usize>) -> Option<Step<'_>> {
        let mut commands = 1..1;
        if self.held_page != self.pages.page() {
            self.address[0] = PAGE_ADDRESS | self.pages.page();
            commands.start = 0;
            if !S::KEEPS_COLUMN {
                self.held_column = UNKNOWN;
            }
        }
        let address_cost = COLUMN_BYTES + self.settings.framing_bytes();
        if start.wrapping_sub(self.held_column.into()) <= address_cost {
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

impl<S: Script, const WIDTH: usize, const PAGES: usize> Controller for Paged<S, WIDTH, PAGES> {
    type Interface = S::Interface;

    fn next_step(&mut self, with_contents: bool) -> Option<Step<'_>> {
        while self.due == 0 {
            if !(with_contents && self.pages.is_open()) {
                return None;
            }
            let changes = self.next_run();
            if !changes.is_empty() {
                return self.write(changes);
            }
            self.pages.close();
            if !self.pages.has_stale() && core::mem::take(&mut self.dark) {
                self.due = 1 << S::VISIBILITY;
            }
        }
        self.settings.step(self.due.trailing_zeros() as u8)
    }

    fn sent(&mut self, data_bytes: u8) {
        if self.due != 0 {
            return self.due &= self.due - 1;
        }
        self.column = self.column.wrapping_add(data_bytes);
        self.held_column = self.column;
        self.held_page = self.pages.page();
    }

    fn recover(&mut self) {
        self.resend_settings();
        self.pages.abandon();
        self.pages.doubt(S::DOUBTED_AFTER_ERROR);
        self.forget_address();
    }

    fn restart(&mut self) {
        (self.due, self.dark) = (0, true);
        self.pages.doubt(Self::EVERY_PAGE);
        self.recover();
    }

    fn repair(&mut self, piece: u8) -> u8 {
        if self.pages.has_stale() || self.due != 0 {
            return piece;
        }
        self.forget_address();
        if (1..=S::RAM_PAGES).contains(&piece) {
            self.pages.doubt(1 << (piece - 1));
        } else {
            self.resend_settings();
        }
        if piece < S::RAM_PAGES { piece + 1 } else { 0 }
    }
}

impl<S: Script, D: DotSource, const WIDTH: usize, const PAGES: usize> Shows<D>
    for Paged<S, WIDTH, PAGES>
{
    fn survey(&mut self, source: &mut D) {
        self.pages.survey(source);
    }

    fn draw_next(&mut self, source: &mut D) -> bool {
        self.column = 0;
        self.pages.open_next(source, self.held_page)
    }
}

impl<S, const WIDTH: usize, const PAGES: usize> OriginDimensions for Paged<S, WIDTH, PAGES> {
    fn size(&self) -> Size {
        self.pages.size()
    }
}
