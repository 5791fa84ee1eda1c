//! Sending the path and the focus to a control from code.

use crate::ui::Ui;

impl Ui<'_> {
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
        if self.is_input_pass {
            self.engine.clock.touch();
            self.engine.route.open(keys);
            self.engine.path.go_home();
        }
    }

    /// Like [`open`](Self::open), for up to six keys that are known only at run time. It also looks
    /// among the rows of lists, and so calls every row.
    pub fn open_path(&mut self, keys: &[u32]) {
        if self.is_input_pass && self.engine.route.open_path(keys) {
            self.engine.clock.touch();
            self.engine.path.go_home();
        }
    }

    /// Cancels any edit, and puts the focus on the control or the list's row that has this
    /// [`key`](Self::key). It looks in the innermost submenu or screen, on the page in view.
    ///
    /// Call it once, on an event or on a flag that you clear. It looks at the screen as it is after
    /// this call of the screen function, so the control need not be there yet.
    ///
    /// ```
    /// const STOP: u32 = 1;
    ///
    /// let mut is_running = false;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("", |ui| {
    ///     if ui.action("Start").chosen() {
    ///         is_running = true;
    ///         ui.focus(STOP);
    ///     }
    ///     if is_running && ui.key(STOP).action("Stop").chosen() {
    ///         is_running = false;
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x2 cells, after Enter:
    /// // │ Start          │
    /// // │>Stop           │
    /// # ");
    /// ```
    pub fn focus(&mut self, key: u32) {
        if self.is_input_pass {
            self.cancel_edit();
            self.engine.route.focus(key);
        }
    }

    /// Like [`focus`](Self::focus), for a row of the menu's first [`list`](Self::list).
    pub fn focus_row(&mut self, index: usize) {
        if self.is_input_pass {
            self.cancel_edit();
            self.engine.route.focus_row(index);
        }
    }

    /// Whether [`open`](Self::open), [`open_path`](Self::open_path), [`focus`](Self::focus) or
    /// [`focus_row`](Self::focus_row) has just stopped short: a key or row was missing or disabled,
    /// or the way led through a PIN or past the panel's depth.
    ///
    /// Like a [`Response`](crate::Response), it is true in exactly one call of the screen function.
    #[must_use]
    pub fn navigation_failed(&self) -> bool {
        self.is_input_pass && self.engine.route.has_missed()
    }

    /// Whether a route is under way, and can take a step in this pass.
    pub(super) fn is_route_due(&self) -> bool {
        self.engine.route.is_under_way()
            && self.is_input_pass
            && self.engine.path.is_staying()
            && !self.engine.edit.is_open()
    }

    pub(super) fn offer_row_to_route(&mut self, key: u32) {
        if self.is_route_due() && self.engine.path.is_innermost() {
            self.engine.route.key_row(key);
        }
    }

    /// Whether the control with this key is the one that the route is waiting for.
    pub(super) fn is_next_on_route(&mut self, key: Option<u32>) -> bool {
        self.is_route_due() && self.engine.route.meets(key)
    }

    /// The same for a menu or a screen, which takes no focus.
    pub(super) fn opens_on_route(&mut self, key: Option<u32>) -> bool {
        !self.engine.route.is_for_focus() && self.is_next_on_route(key)
    }
}
