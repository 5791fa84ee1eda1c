//! The sweep over a graphic module's pages, and the search for the bytes that changed.

use core::ops::Range;

use embedded_graphics::geometry::Size;
use monoui::frame::{DotSource, PageDigests};

use crate::strip::Strip;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Open {
    No,
    /// Only what differs from the copy is sent.
    Changes,
    /// The glass is in doubt, so every byte counts as changed.
    Whole,
}

/// The copy of the glass, and the page that is being sent.
///
/// Pages take turns, and a page is finished as it was drawn even if the frame changes meanwhile, so
/// none can starve another. Pages beyond `COPIED` have no copy and are sent whole.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Pages<const WIDTH: usize, const COPIED: usize> {
    width: u8,
    height: u8,
    page: u8,
    open: Open,
    /// One bit for each page of the glass.
    on_glass: u8,
    /// The pages that the source reported as changed, and that have not been drawn since.
    pending: u8,
    /// The pages where the glass may differ from the copy. They may lie beyond the glass.
    stale: u16,
    digests: PageDigests,
    /// Blank while no page is open.
    strip: Strip<WIDTH>,
    copy: [Strip<WIDTH>; COPIED],
}

impl<const WIDTH: usize, const COPIED: usize> Pages<WIDTH, COPIED> {
    #[inline(always)]
    pub(crate) const fn new(width: u8, height: u8, stale: u16) -> Self {
        Self {
            width: if (width as usize) < WIDTH { width } else { WIDTH as u8 },
            height,
            page: 0,
            open: Open::No,
            on_glass: if height < 64 { !(!0_u16 << height.div_ceil(8)) as u8 } else { u8::MAX },
            pending: 0,
            stale,
            digests: [0; 8],
            strip: Strip::BLANK,
            copy: const { [Strip::BLANK; COPIED] },
        }
    }

    /// Whether the buffers are large enough for a glass. With no copy, any height will do.
    pub(crate) const fn holds(width: u8, height: u8) -> bool {
        width as usize <= WIDTH && (COPIED == 0 || height as usize <= COPIED * 8)
    }

    pub(crate) fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    pub(crate) fn width(&self) -> usize {
        self.width.into()
    }

    pub(crate) fn page(&self) -> u8 {
        self.page
    }

    pub(crate) fn is_open(&self) -> bool {
        self.open != Open::No
    }

    pub(crate) fn has_stale(&self) -> bool {
        self.stale != 0
    }

    pub(crate) fn survey(&mut self, source: &mut impl DotSource) {
        let changed = source.survey_dots(self.size(), &mut self.digests);
        self.pending |= changed & self.on_glass;
    }

    /// Has these pages sent whole.
    pub(crate) fn doubt(&mut self, pages: u16) {
        self.stale |= pages;
    }

    /// Gives up the open page, of which an unknown part has arrived.
    pub(crate) fn abandon(&mut self) {
        if self.is_open() {
            self.stale |= self.bit();
            self.open = Open::No;
            self.strip = Strip::BLANK;
        }
    }

    /// Draws the next page that is due. With none left, the next sweep will start at `held_page`.
    pub(crate) fn open_next(&mut self, source: &mut impl DotSource, held_page: u8) -> bool {
        if !self.turn_to_next(held_page) {
            return false;
        }
        let (page, width) = (self.page, self.width());
        if page * 8 < self.height
            && let Some(columns) = self.strip.0.get_mut(..width)
        {
            source.draw_page(page, columns);
        }
        true
    }

    // Out of line, so that none of it is on the stack while the source draws.
    #[inline(never)]
    fn turn_to_next(&mut self, held_page: u8) -> bool {
        let due = u32::from(self.pending) | u32::from(self.stale);
        if due == 0 {
            self.page = held_page;
            return false;
        }
        let mut page = self.page & 15;
        if due >> page == 0 {
            page = 0;
        }
        let mut bit = 1 << page;
        while due & bit == 0 {
            (page, bit) = (page + 1, bit << 1);
        }
        self.page = page;
        self.pending &= !bit as u8;
        self.open = if self.stale & bit as u16 != 0 { Open::Whole } else { Open::Changes };
        true
    }

    /// Notes that the glass now shows the open page.
    pub(crate) fn close(&mut self) {
        if self.open == Open::Whole {
            self.stale &= !self.bit();
        }
        match self.copy.get_mut(usize::from(self.page)) {
            Some(copy) => self.strip.move_to(copy),
            None => self.strip = Strip::BLANK,
        }
        self.open = Open::No;
        self.page = self.page.wrapping_add(1);
    }

    pub(crate) fn bytes(&self, columns: Range<usize>) -> Option<&[u8]> {
        self.strip.0.get(columns)
    }

    pub(crate) fn byte(&self, column: u8) -> u8 {
        self.strip.0.get(usize::from(column)).copied().unwrap_or(0)
    }

    /// The first run of columns from `column` on that has to be sent, across gaps of up to `GAP`
    /// bytes. Empty if there is none.
    pub(crate) fn next_run<const GAP: usize>(&self, column: usize) -> Range<usize> {
        match self.trusted_copy() {
            Some(copy) => self.strip.next_run::<GAP>(copy, column),
            None => column..self.width(),
        }
    }

    fn trusted_copy(&self) -> Option<&Strip<WIDTH>> {
        self.copy.get(usize::from(self.page)).filter(|_| self.open != Open::Whole)
    }

    fn bit(&self) -> u16 {
        1 << (self.page & 15)
    }
}
