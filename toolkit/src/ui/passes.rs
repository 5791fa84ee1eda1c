//! Input and focus take passes of their own, which know no glass. That is why an action fires once
//! however often it is drawn, and why the same events give the same state on every module.

use super::Habits;
use crate::engine::Progress;
use crate::input::event::Event;
use crate::ui::Ui;
use crate::value::Words;

/// A screen function, or the body of a screen, a row or a column.
pub(crate) type Screen<'s> = &'s mut dyn Body;

/// Used in place of `dyn FnMut`, whose vtable would link a second entry point for each closure.
pub(crate) trait Body {
    fn run(&mut self, ui: &mut Ui);
}

impl<F: FnMut(&mut Ui)> Body for F {
    fn run(&mut self, ui: &mut Ui) {
        self(ui);
    }
}

/// The passes that any screen may take to settle, however few controls it has.
const LEAST_PASS_LIMIT: u32 = 64;

impl Ui<'_> {
    /// Settles the screen, or with a glass draws it.
    pub(crate) fn run(&mut self, event: Option<Event>, screen: Screen) {
        if self.is_input_pass {
            self.settle(event, screen);
        } else {
            self.pass(screen);
            self.draw_toast();
        }
    }

    /// Repeats the screen function until no owner asks for another pass. The first has the event.
    #[inline(never)]
    fn settle(&mut self, event: Option<Event>, screen: Screen) {
        self.event = event;
        self.age_toast();
        let (mut passes, mut pages, mut columns) = (0, 0, 1);
        loop {
            // What comes before the control that takes an event has not seen its effect.
            let mut progress = Progress::again_if(self.event.is_some());
            self.engine.begin_input_pass();
            self.pass(screen);
            self.end_level();
            progress |=
                self.engine.conclude(self.event.take(), self.identifier.innermost_siblings());
            // A screen that keeps changing by itself must not hang the firmware. Each control that
            // takes no focus, and each page that a route turns, needs passes of its own.
            (passes, pages) = (passes + 1, u32::from(self.engine.pages.current()).max(pages));
            columns = u32::from(self.engine.focus.columns().count()).max(columns);
            let steps = self.engine.focus.count().wrapping_mul(columns).saturating_add(4 * pages);
            if progress == Progress::Settled
                || passes / 2 > steps.saturating_add(LEAST_PASS_LIMIT / 2)
            {
                break;
            }
        }
        self.engine.pages.ask(None);
    }

    fn pass(&mut self, screen: Screen) {
        self.engine.begin_pass();
        self.identifier.enter_level(self.engine.followed_family());
        self.next.clear();
        (self.words, self.habits) = (&Words::ENGLISH, Habits::NONE);
        self.run_screen(screen);
    }
}
