//! Keeps the focus on its row while rows come and go, and moves it.
//!
//! Rows are seen once, in order, and none is stored. So a move only changes the wanted index, and
//! further passes find the row there, step over it if it takes no focus, and learn its call site.

use super::Window;
use crate::in_use;
use crate::panel::{Level, Seek};
use crate::ui::Ui;

/// What this pass has seen so far of the deepest level that it has reached.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Scan {
    found: Found,
    /// A menu or a reader has this level's focus.
    pub(crate) is_claimed: bool,
    pub(crate) is_menu: bool,
    pub(crate) is_in_pages: bool,
    /// The focused row took up the edit in progress.
    pub(crate) has_editor: bool,
    pub(crate) has_next_page: bool,
    /// The enclosing group or list is disabled.
    pub(crate) is_disabled: bool,
    pub(crate) count: u32,
    /// The rows that this pass has to look at: the first, and how many.
    wanted: (u32, u32),
    /// The call site of the row that this level remembers. Its rows are looked at too.
    pub(super) site: u32,
    /// The row after the last that took no focus, which should stay in view above it.
    after_heading: u32,
    /// The rows that came from the focused row's call site.
    pub(super) matches: u32,
    pub(crate) window: Window,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Found {
    No,
    /// Its call site is known, and the next pass can count its occurrence.
    Almost,
    Yes,
}

impl Scan {
    /// A menu sets its numbers before it reads them. Were they all zero, every pass would start
    /// with a call to clear memory.
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self {
            found: Found::No,
            is_claimed: false,
            is_menu: false,
            is_in_pages: false,
            has_editor: false,
            has_next_page: false,
            is_disabled: false,
            count: 1,
            wanted: (0, 0),
            site: 1,
            after_heading: 0,
            matches: 1,
            window: Window::CLOSED,
        }
    }

    /// Starts a level. A submenu keeps the area of its menu.
    pub(crate) fn restart(&mut self) {
        (self.found, self.is_claimed, self.is_menu) = (Found::No, false, false);
        (self.is_in_pages, self.has_editor, self.has_next_page) = (false, false, false);
    }

    pub(super) fn start_rows(&mut self, site: u32) {
        (self.is_claimed, self.is_menu, self.site) = (true, true, site);
        (self.count, self.matches, self.after_heading, self.window.lines) = (0, 0, 0, 0);
        self.want(0, 0);
    }

    /// Whether the menu has had nothing yet, or only a heading.
    pub(super) fn is_before_first_row(&self) -> bool {
        self.count <= 1 && self.count == self.after_heading
    }

    pub(crate) fn want(&mut self, first: u32, count: u32) {
        self.wanted = (first, count);
    }

    #[inline(always)]
    pub(super) fn wants(&self, index: u32) -> bool {
        index.wrapping_sub(self.wanted.0) < self.wanted.1
    }
}

impl Ui<'_> {
    /// Counts a row, and returns whether it is the one that its level remembers.
    pub(super) fn is_remembered(&mut self, site: u32) -> bool {
        let level = self.level();
        let (is_same, occurrence) = (level.site == site, level.occurrence);
        self.scan.matches = self.scan.matches.wrapping_add(is_same.into());
        is_same && self.scan.matches.wrapping_sub(1) == occurrence
    }

    /// Counts a row of the innermost menu, and returns whether it has the focus.
    pub(super) fn track(&mut self, site: u32, index: u32, takes_focus: bool) -> bool {
        let is_remembered = self.is_remembered(site);
        let (state, scan) = (&mut *self.state, &mut self.scan);
        if !takes_focus {
            scan.after_heading = index.wrapping_add(1);
        }
        let is_wanted = match state.seek {
            Seek::Known => is_remembered,
            Seek::Nowhere => true,
            _ => index == state.level.index,
        };
        if !is_wanted || !takes_focus || scan.found != Found::No {
            return false;
        }
        state.level.index = index;
        if state.level.site != site {
            (state.level.site, state.seek, scan.found) = (site, Seek::Nearest, Found::Almost);
            return false;
        }
        state.level.occurrence = scan.matches.wrapping_sub(1);
        state.level.line = state.level.line.max((index == scan.after_heading).into());
        (state.seek, scan.found) = (Seek::Known, Found::Yes);
        true
    }

    /// Sends the focus to this row of the innermost menu.
    pub(super) fn send_focus(&mut self, index: u32) {
        let level = &mut self.state.level;
        (level.index, level.line) = (index, u8::MAX);
        (self.state.seek, self.scan.found) = (Seek::Nearest, Found::Almost);
    }

    /// Goes on counting the open row's siblings, when the level that it leads to is done.
    pub(super) fn resume_scan(&mut self) {
        let Level { site, occurrence, .. } = *self.level();
        (self.scan.site, self.scan.matches) = (site, occurrence.wrapping_add(1));
    }

    /// Closes what is open from this menu if that may now be another row's.
    pub(super) fn conclude_parent_scan(&mut self) {
        let level = self.level();
        if level.opened.is_row() && level.siblings != self.scan.matches as u16 {
            self.reached = self.depth;
        }
    }

    pub(super) fn conclude_scan(&mut self) {
        let count = self.scan.count;
        let has_changed = core::mem::replace(&mut self.state.count, count) != count;
        // Rows of one call are known by their turn, so the edit may now be another row's.
        let siblings = self.scan.matches as u16;
        if core::mem::replace(&mut self.state.level.siblings, siblings) != siblings {
            self.state.is_editing = false;
        }
        match (self.scan.found, self.state.seek) {
            (Found::Yes, _) => {
                let Some(event) = self.take_event(|event| event.travel() != 0) else { return };
                (self.state.seek, self.state.direction) = (Seek::Moved, event.travel());
                self.advance(event.stride(count));
            }
            (Found::Almost, _) => {}
            // Of a list only one row was asked, so look at them all again now and then.
            (Found::No, Seek::Nowhere) if !has_changed && self.event.is_none() => return,
            (Found::No, Seek::Known | Seek::Nowhere) => {
                (self.state.seek, self.state.direction) = (Seek::Nearest, 1);
            }
            (Found::No, _) => self.advance(1),
        }
        self.state.level.index = self.state.level.index.min(count.saturating_sub(1));
        self.is_unsettled = true;
    }

    fn advance(&mut self, stride: u32) {
        let (state, last) = (&mut *self.state, self.scan.count.saturating_sub(1));
        let (level, is_down) = (&mut state.level, state.direction > 0);
        if is_down && level.index < last {
            level.index = level.index.saturating_add(stride);
            level.line = level.line.saturating_add(1);
        } else if !is_down && level.index > 0 {
            level.index = level.index.saturating_sub(stride);
            level.line = level.line.saturating_sub(1);
        } else if state.seek == Seek::Returning {
            (state.seek, level.index) = (Seek::Nowhere, 0);
        } else if state.seek == Seek::Moved
            && state.wraps
            && !(in_use::PAGES.is_set() && self.scan.is_in_pages)
        {
            (state.seek, level.index) = (Seek::Nearest, if is_down { 0 } else { last });
        } else {
            if in_use::PAGES.is_set() && state.seek == Seek::Moved {
                state.bump = state.direction;
            }
            // Scroll to this end, in case rows that take no focus are out of view there.
            level.line = if is_down { 0 } else { u8::MAX };
            (state.seek, state.direction) = (Seek::Returning, -state.direction);
        }
    }
}
