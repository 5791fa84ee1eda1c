//! The sweep over a graphic module's pages, and the search for the bytes that changed.

use embedded_graphics::geometry::Size;
use monoui::frame::{DotSource, PageDigests};

/// One page of dots, aligned so that it can be compared a word at a time.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
struct Strip<const WIDTH: usize>([u8; WIDTH]);

impl<const WIDTH: usize> Strip<WIDTH> {
    const BLANK: Self = Self([0; WIDTH]);

    fn words(&self) -> &[u32] {
        let whole_words = self.0.get(..WIDTH & !3).unwrap_or_default();
        bytemuck::try_cast_slice(whole_words).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Open {
    No,
    /// Drawn, and nothing of it sent so far.
    Untouched,
    Touched,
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
    /// The pages that the source reported.
    pending: u16,
    /// The pages where the glass may differ from the copy. They may lie beyond the glass.
    stale: u16,
    digests: PageDigests,
    strip: Strip<WIDTH>,
    copy: [Strip<WIDTH>; COPIED],
}

impl<const WIDTH: usize, const COPIED: usize> Pages<WIDTH, COPIED> {
    #[inline(always)]
    pub(crate) const fn new(width: u8, height: u8, stale: u16) -> Self {
        Self {
            width,
            height,
            page: 0,
            open: Open::No,
            pending: 0,
            stale,
            digests: [0; 8],
            strip: Strip::BLANK,
            copy: const { [Strip::BLANK; COPIED] },
        }
    }

    pub(crate) fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    pub(crate) fn width(&self) -> usize {
        usize::from(self.width).min(WIDTH)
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

    pub(crate) fn survey(&mut self, source: &mut dyn DotSource) {
        let on_glass = (1_u32 << self.height.div_ceil(8).min(8)) - 1;
        let changed = source.survey_dots(self.size(), &mut self.digests);
        self.pending |= u16::from(changed) & on_glass as u16;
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
        }
    }

    /// Draws the next page that is due. With none left, the next sweep will start at `held_page`.
    pub(crate) fn open_next(&mut self, source: &mut dyn DotSource, held_page: u8) -> bool {
        let due = self.pending | self.stale;
        if due == 0 {
            self.page = held_page;
            return false;
        }
        while due & self.bit() == 0 {
            self.page = self.page.wrapping_add(1);
        }
        self.page &= 15;
        self.pending &= !self.bit();
        self.open = if self.stale & self.bit() != 0 { Open::Whole } else { Open::Untouched };
        self.strip = Strip::BLANK;
        let (page, width) = (self.page, self.width());
        if page * 8 < self.height {
            source.draw_page(page, self.strip.0.get_mut(..width).unwrap_or_default());
        }
        true
    }

    /// Notes that bytes of the open page have been sent.
    pub(crate) fn touch(&mut self) {
        if self.open == Open::Untouched {
            self.open = Open::Touched;
        }
    }

    /// Notes that the glass now shows the open page.
    pub(crate) fn close(&mut self) {
        if self.open == Open::Whole {
            self.stale &= !self.bit();
        }
        if self.open != Open::Untouched
            && let Some(copy) = self.copy.get_mut(usize::from(self.page))
        {
            *copy = self.strip;
        }
        self.open = Open::No;
        self.page = self.page.wrapping_add(1);
    }

    pub(crate) fn bytes(&self, from: usize, to: usize) -> &[u8] {
        self.strip.0.get(from..to).unwrap_or_default()
    }

    /// The first column from `column` on that has to be sent, or else the width.
    pub(crate) fn first_change(&self, mut column: usize) -> usize {
        let Some(copy) = self.trusted_copy() else { return column };
        let (old, new) = (copy.words(), self.strip.words());
        while column < WIDTH {
            if column.is_multiple_of(4) {
                let mut word = column / 4;
                while word < WIDTH / 4 && old.get(word) == new.get(word) {
                    word += 1;
                }
                column = word * 4;
            }
            if copy.0.get(column) != self.strip.0.get(column) {
                return column;
            }
            column += 1;
        }
        self.width()
    }

    /// The end of the run that has a change at `column`, across gaps of up to `GAP` bytes.
    pub(crate) fn run_end<const GAP: usize>(&self, mut column: usize) -> usize {
        let Some(copy) = self.trusted_copy() else { return self.width() };
        // Looking from the far side of the gap first, a dense run costs one test in `GAP + 1`.
        let mut probe = column + GAP + 1;
        while probe != column {
            if copy.0.get(probe) == self.strip.0.get(probe) {
                probe -= 1;
            } else {
                column = probe;
                probe += GAP + 1;
            }
        }
        column + 1
    }

    fn trusted_copy(&self) -> Option<&Strip<WIDTH>> {
        self.copy.get(usize::from(self.page)).filter(|_| self.open != Open::Whole)
    }

    fn bit(&self) -> u16 {
        1 << (self.page & 15)
    }
}
