//! Input and focus take passes of their own, which know no glass. That is why an action fires once
//! however often it is drawn, and why the same events give the same state on every module.

use super::Seek;
use crate::in_use;
use crate::input::event::Event;
use crate::ui::{Scope, Ui};
use crate::value::Words;

type Screen<'s> = &'s mut dyn FnMut(&mut Ui);

/// A change of path. It waits for the end of the pass, so that a pass sees one path throughout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    None,
    /// What the innermost level's `opened` says.
    Open,
    /// By so many levels.
    Back(u8),
    Home,
}

impl Ui<'_> {
    pub(super) fn handle(&mut self, event: Event, screen: Screen) {
        let only_wakes = in_use::IDLE.is_set() && self.state.is_dimmed;
        self.state.touch();
        if in_use::TOASTS.is_set() && !self.state.dialog.is_shown() {
            self.state.toast = "";
        }
        if !only_wakes {
            self.event = Some(event);
        }
        let had_dialog = self.state.dialog.is_shown();
        self.settle(screen);
        // Who asked for a message or a question expects it, and may answer ahead.
        if in_use::DIALOGS.is_set() && !had_dialog && !self.contest.is_alarm() {
            self.state.dialog.note_shown();
        }
    }

    /// Repeats the screen function until its path, focus and dialog are what the state says.
    pub(super) fn settle(&mut self, screen: Screen) {
        if in_use::TOASTS.is_set() {
            self.age_toast();
        }
        // A screen that keeps changing by itself must not hang the firmware. Each row that takes no
        // focus, and each page that a route turns, needs passes of its own.
        let (mut passes, mut pages) = (0, 0);
        loop {
            self.is_unsettled = self.event.is_some() || in_use::NESTING.is_set() && self.has_opened;
            self.pass(screen);
            self.conclude();
            passes += 1;
            if in_use::ROUTES.is_set() {
                pages = pages.max(self.state.level.page.into());
            }
            if !self.is_unsettled
                || passes > 64 + self.state.count.saturating_add(4 * pages).saturating_mul(2)
            {
                break;
            }
        }
        self.state.bump = 0;
    }

    #[inline(always)]
    pub(super) fn draw(&mut self, screen: Screen) {
        self.pass(screen);
        if in_use::TOASTS.is_set() {
            self.draw_toast();
        }
    }

    #[inline(always)]
    fn pass(&mut self, screen: Screen) {
        (self.depth, self.reached, self.scope, self.salt) = (0, 0, Scope::Screen, 0);
        self.scan.restart();
        self.next.clear();
        self.words = &Words::ENGLISH;
        self.visible_from = 0;
        if in_use::SCREENS.is_set() {
            let last_screen = self.parents.iter().rposition(|level| level.opened.covers_glass());
            self.visible_from = last_screen.map_or(0, |depth| depth as u8 + 1);
        }
        if in_use::DIALOGS.is_set() {
            self.begin_dialogs();
        }
        self.run_screen(screen);
    }

    fn conclude(&mut self) {
        if in_use::DIALOGS.is_set() {
            self.conclude_dialogs();
        }
        if in_use::IDLE.is_set() && !core::mem::take(&mut self.may_dim) {
            self.state.is_dimmed = false;
        }
        if let Some(event) = self.event.take() {
            self.fall_back(event);
        }
        if self.state.is_editing && !self.scan.has_editor {
            (self.state.is_editing, self.is_unsettled) = (false, true);
        }
        if in_use::ROUTES.is_set() {
            self.conclude_route();
        }
        let depth = if in_use::NESTING.is_set() { self.parents.len() } else { 0 };
        // The row that led further is gone.
        let is_cut_off = usize::from(self.reached) < depth;
        self.state.is_editing &= !is_cut_off;
        // One more pass lets an editor put back a live value, and a screen hear that it closes.
        self.is_leaving = !self.is_leaving
            && !is_cut_off
            && matches!(self.request, Request::Back(_) | Request::Home)
            && (self.state.is_editing || depth > 0);
        self.has_opened = false;
        match self.request {
            _ if self.is_leaving => return self.is_unsettled = true,
            Request::None | Request::Open if is_cut_off => self.leave(self.reached.into()),
            Request::None => return,
            Request::Open => {
                if in_use::NESTING.is_set() && self.parents.push(self.state.level).is_ok() {
                    self.state.start_level();
                    self.has_opened = true;
                }
            }
            Request::Back(levels) => {
                self.leave(depth.saturating_sub(levels.into()).min(self.reached.into()));
            }
            Request::Home => {
                self.parents.clear();
                self.state.start_level();
            }
        }
        let goes_home = in_use::NESTING.is_set() && core::mem::take(&mut self.goes_home_next);
        self.request = if goes_home { Request::Home } else { Request::None };
        // The levels that are left must hear it too.
        (self.is_leaving, self.is_unsettled) = (goes_home, true);
    }

    /// What an event does when nothing on the screen took it.
    fn fall_back(&mut self, event: Event) {
        match event {
            Event::Home => self.request = Request::Home,
            Event::Back | Event::Hold | Event::Left => self.request = Request::Back(1),
            // A knob has no other way out of a screen without rows.
            Event::Enter if !self.scan.is_menu || self.state.seek == Seek::Nowhere => {
                self.request = Request::Back(1);
            }
            _ if in_use::PAGES.is_set() => self.state.bump = event.travel(),
            _ => {}
        }
    }

    fn leave(&mut self, depth: usize) {
        if in_use::NESTING.is_set()
            && let Some(&level) = self.parents.get(depth)
        {
            self.parents.truncate(depth);
            self.state.level = level;
            // A screen without a menu never looks at this, and a menu soon finds out otherwise.
            self.state.seek = Seek::Known;
        }
    }
}
