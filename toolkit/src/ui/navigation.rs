//! Moving among screens from code.

use core::hash::Hash;

use super::Screen;
use crate::engine::path::LevelKind;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal, RowKind};
use crate::paint::Digest;
use crate::ui::Ui;
use crate::value::Word;

impl Ui<'_> {
    /// Cancels any edit and leaves the innermost submenu or screen. Two calls leave two.
    pub fn back(&mut self) {
        if self.is_input_pass {
            self.engine.go_back();
        }
    }

    /// Keeps this screen or submenu open when the user goes back, and says when they did. It is for
    /// steps of your own, such as folders or the pages of a wizard.
    ///
    /// Call it only while there is a step to go back to. It hears Back, Hold, Left and the Back
    /// row, which the first screen's menu then has too. Home and [`back`](Self::back) still leave.
    ///
    /// ```
    /// fn wizard(ui: &mut monoui::Ui, step: &mut u8) {
    ///     if *step > 0 && ui.catch_back() {
    ///         *step -= 1;
    ///     }
    /// }
    /// ```
    #[must_use = "the user cannot go back unless you act on it"]
    pub fn catch_back(&mut self) -> bool {
        self.is_input_pass && self.engine.path.is_innermost() && self.engine.way_back.catch()
    }

    /// Cancels any edit and returns to the first page of the first screen.
    pub fn home(&mut self) {
        if self.is_input_pass && !self.engine.is_home() {
            self.engine.path.go_home();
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
        self.is_input_pass && self.engine.path.is_opening()
    }

    /// Whether the submenu or screen that this call is in is being left, by a key, by code or by a
    /// timeout. One that closes because its row went away is not called again, and cannot hear it.
    #[must_use]
    pub fn closing(&self) -> bool {
        self.is_input_pass && self.engine.path.is_closing()
    }

    /// A screen that takes the whole glass when the user gives this event, until Back.
    ///
    /// This is how a first screen leads to its menu. It opens only while no submenu of this screen
    /// is open. A screen with nothing to focus is also left by Enter, so a knob can leave it.
    /// After [`enabled(false)`](Self::enabled) it does not open, and is left if it is open.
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
        self.key(key).here().screen_from_site(None, &mut |ui: &mut Ui| {
            ui.painter.note(Note::ScreenFor { key, is_open: true });
            body(ui);
        });
    }

    fn screen_from_site(&mut self, event: Option<Event>, body: Screen) {
        let (key, is_enabled) = (self.next.key(), !self.next.is_disabled());
        self.next.clear();
        if self.engine.path.is_in_dialog() {
            return;
        }
        // One call in a function of the application's may serve several events.
        let mut site = Digest(self.identifier.site());
        event.hash(&mut site);
        self.identifier.set_site(site.0);
        self.identifier.meet(key, RowKind::Submenu as u32, None);
        let event = event.filter(|_| is_enabled);
        if !self.engine.path.is_innermost() {
            if self.leads_on(LevelKind::Screen, "", is_enabled) {
                self.enter_screen(body);
            }
        } else if self.is_at_depth_limit() {
            self.painter.note(Note::Refusal(Refusal::TooDeep));
            if event.is_some_and(|event| self.pressed(event)) {
                self.toast(self.word(Word::TooDeep));
            }
        } else if is_enabled && self.opens_on_route(key) {
            self.engine.route.advance();
            self.open_level(LevelKind::Screen, "");
        } else if event.is_some_and(|event| self.pressed(event)) {
            self.open_level(LevelKind::Screen, "");
        }
    }
}
