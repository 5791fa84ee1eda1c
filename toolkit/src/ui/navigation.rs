use core::hash::Hash;

use super::Scope;
use crate::in_use;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal};
use crate::paint::Digest;
use crate::panel::{Door, Opener, Request};
use crate::ui::Ui;
use crate::value::Word;

impl Ui<'_> {
    /// Cancels any edit and leaves the innermost submenu or screen. Two calls leave two.
    pub fn back(&mut self) {
        self.request = match self.request {
            _ if self.is_leaving || self.parents.is_empty() && !self.state.is_editing => return,
            Request::Home => return,
            Request::Back(levels) => Request::Back(levels.saturating_add(1)),
            _ => Request::Back(1),
        };
    }

    /// Cancels any edit and returns to the first page of the first screen.
    pub fn home(&mut self) {
        if !self.is_home() {
            self.request_home();
        }
    }

    pub(crate) fn request_home(&mut self) {
        if self.is_leaving && self.request != Request::Home && !self.parents.is_empty() {
            self.goes_home_next = true;
        } else {
            self.request = Request::Home;
        }
    }

    /// Whether the submenu or screen that this call is in has just been opened. Like a
    /// [`Response`](crate::Response), it is true in exactly one call of the screen function.
    ///
    /// The first screen, a page and a dialog are not opened in this sense, so call this and
    /// [`closing`](Self::closing) outside [`pages`](Self::pages).
    ///
    /// ```
    /// fn card(ui: &mut monoui::Ui, names: &mut Vec<String>, scan: fn() -> Vec<String>) {
    ///     ui.menu("Files", |ui| {
    ///         if ui.opened() {
    ///             *names = scan();
    ///         }
    ///         ui.list(names.len(), |ui, index| ui.label(&names[index]));
    ///     });
    /// }
    /// ```
    #[must_use]
    pub fn opened(&self) -> bool {
        self.has_opened && self.is_innermost()
    }

    /// Whether the submenu or screen that this call is in is being left, by a key, by code or by a
    /// timeout. One that closes because its row went away is not called again, and cannot hear it.
    #[must_use]
    pub fn closing(&self) -> bool {
        let levels = if let Request::Back(levels) = self.request { levels } else { u8::MAX };
        let (depth, open) = (usize::from(self.depth), self.parents.len());
        self.is_leaving && depth <= open && depth > open.saturating_sub(levels.into())
    }

    /// Goes home, and from there opens the rows and screens that have these [`key`](Self::key)s,
    /// one inside the other. A row that opens nothing, or asks for a PIN, only gets the focus.
    /// It looks on every page, but not among the rows of a [`list`](Self::list), and stops where it
    /// finds no such key.
    ///
    /// Call it once, on an event or on a flag that you clear.
    ///
    /// ```
    /// use monoui::{Event, Ui};
    ///
    /// const SETTINGS: u32 = 1;
    /// const CLOCK: u32 = 2;
    ///
    /// fn screen(ui: &mut Ui, clock_was_lost: &mut bool) {
    ///     if core::mem::take(clock_was_lost) {
    ///         ui.open(&[SETTINGS, CLOCK]);
    ///     }
    ///     ui.label("Ready");
    ///     ui.key(SETTINGS).screen_on(Event::Enter, |ui| {
    ///         ui.menu("Settings", |ui| {
    ///             ui.key(CLOCK).menu("Clock", |ui| {});
    ///         });
    ///     });
    /// }
    /// ```
    pub fn open(&mut self, keys: &'static [u32]) {
        if self.painter.is_blind() {
            in_use::ROUTES.set();
            self.state.touch();
            self.state.route = keys;
            self.request_home();
        }
    }

    /// A screen that takes the whole glass when the user gives this event, until Back.
    ///
    /// This is how a first screen leads to its menu. It opens only while no submenu of this screen
    /// is open. A screen without a menu is also left by Enter, so a knob can leave it.
    #[track_caller]
    #[inline(always)]
    pub fn screen_on(&mut self, event: Event, mut body: impl FnMut(&mut Ui)) {
        self.here().screen_from_site(Some(event), &mut body);
    }

    /// A screen that only [`open`](Self::open) leads to, by this key.
    #[track_caller]
    #[inline(always)]
    pub fn screen_for(&mut self, key: u32, mut body: impl FnMut(&mut Ui)) {
        self.painter.note(Note::ScreenFor { key, is_open: false });
        self.key(key).here().screen_from_site(None, &mut |ui| {
            ui.painter.note(Note::ScreenFor { key, is_open: true });
            body(ui);
        });
    }

    fn screen_from_site(&mut self, event: Option<Event>, body: &mut dyn FnMut(&mut Ui)) {
        in_use::SCREENS.set();
        // One call in a function of the application's may serve several events.
        let mut site = Digest(self.site());
        event.hash(&mut site);
        let (opener, is_routed) = (
            Opener::new(Door::Screen, site.0),
            self.is_next_on_route() && !self.is_next_disabled(),
        );
        let event = event.filter(|_| !self.is_next_disabled());
        self.next.clear();
        if self.has_descended() {
            return;
        }
        if !self.is_innermost() {
            if self.level().opened == opener {
                self.enter_screen(body);
            }
        } else if self.is_at_depth_limit() {
            self.painter.note(Note::Refusal(Refusal::TooDeep));
            if event.is_some_and(|event| self.pressed(event)) {
                self.toast(self.word(Word::TooDeep));
            }
        } else if is_routed {
            self.advance_route();
            self.request_open(opener);
        } else if event.is_some_and(|event| self.pressed(event)) {
            self.request_open(opener);
        }
    }

    fn is_home(&self) -> bool {
        self.parents.is_empty() && !self.state.is_editing && self.state.level.page == 0
    }

    pub(crate) fn request_open(&mut self, opener: Opener) {
        (self.state.level.opened, self.request) = (opener, Request::Open);
    }

    pub(crate) fn enter_level(&mut self) {
        self.depth += 1;
        self.reached = self.depth;
        self.scan.restart();
    }

    pub(crate) fn enter_screen(&mut self, body: &mut dyn FnMut(&mut Ui)) {
        let (scope, metrics) = (core::mem::replace(&mut self.scope, Scope::Screen), self.metrics());
        self.enter_level();
        self.painter.set_metrics(metrics.body());
        self.run_screen(body);
        self.painter.set_metrics(metrics);
        (self.depth, self.scope) = (self.depth - 1, scope);
    }

    /// Whether the next row or screen is the one that [`open`](Self::open) is waiting for.
    pub(crate) fn is_next_on_route(&self) -> bool {
        in_use::ROUTES.is_set()
            && self.painter.is_blind()
            && self.request == Request::None
            && !self.is_on_route
            && self.state.route.first().is_some_and(|key| key.checked_add(1) == Some(self.next.key))
    }

    pub(crate) fn advance_route(&mut self) {
        self.state.route = self.state.route.get(1..).unwrap_or_default();
        (self.is_on_route, self.is_unsettled) = (true, true);
    }

    /// Turns the page for a route that found nothing, and drops it after the last.
    pub(crate) fn conclude_route(&mut self) {
        let is_seeking = self.scan.is_menu && self.state.seek.is_under_way();
        let is_on_its_way =
            core::mem::take(&mut self.is_on_route) || self.request != Request::None || is_seeking;
        if is_on_its_way || self.state.route.is_empty() {
            return;
        }
        let page = self.state.level.page;
        if !self.scan.has_next_page {
            self.state.route = &[];
        }
        if self.scan.is_in_pages {
            self.state.start_level();
            self.state.level.page = if self.scan.has_next_page { page + 1 } else { 0 };
            self.is_unsettled = true;
        }
    }
}
