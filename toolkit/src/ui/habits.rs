//! What a screen function asks of the whole panel. It asks first, in every pass, so it can change
//! its mind as the program runs.

use crate::in_use::Flag;
use crate::ui::Ui;

static STILLNESS: Flag = Flag::new();
static VISITS: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(super) struct Habits {
    is_still: bool,
    visits_disabled_rows: bool,
}

impl Habits {
    pub(super) const NONE: Self = Self { is_still: false, visits_disabled_rows: false };

    pub(super) fn is_still(self) -> bool {
        STILLNESS.is_set() && self.is_still
    }

    pub(super) fn visits_disabled_rows(self) -> bool {
        VISITS.is_set() && self.visits_disabled_rows
    }
}

impl Ui<'_> {
    /// Stops all that moves or blinks by itself, for e-paper. Call it first in the screen function.
    ///
    /// [`beat`](Self::beat) then stays at 0. Text that would scroll or take turns shows its start,
    /// and the audit reports it as cut off.
    pub fn stop_animation(&mut self) {
        STILLNESS.set();
        self.habits.is_still = true;
    }

    /// Lets the focus stop on the disabled rows of menus, where Enter does nothing. Call it first
    /// in the screen function.
    ///
    /// A menu scrolls only with its focus, so without this a small module never shows some of
    /// several disabled rows in a run.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.visit_disabled_rows();
    /// ui.menu("Job", |ui| {
    ///     for name in ["Start", "Pause", "Stop", "Eject"] {
    ///         _ = ui.enabled(name == "Start").action(name);
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x2 cells, after Down, Down, Down:
    /// // │(Stop)          │
    /// // │>(Eject)        │
    /// # ");
    /// ```
    pub fn visit_disabled_rows(&mut self) {
        VISITS.set();
        self.habits.visits_disabled_rows = true;
    }

    /// Makes a held arrow key take longer and longer steps through a number or a long menu, as a
    /// fast knob does. Call it first in the screen function. It needs
    /// [`Panel::poll`](crate::Panel::poll).
    ///
    /// [`Range::without_acceleration`](crate::Range::without_acceleration) keeps one value out of
    /// it.
    pub fn accelerate_held_keys(&mut self) {
        self.engine.held_key.accelerate();
    }

    pub(crate) fn is_still(&self) -> bool {
        self.habits.is_still()
    }
}
