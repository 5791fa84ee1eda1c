//! Which dialog has the glass, and the keys that it gets.

use super::{Host, Screen};
use crate::engine::overlay::{Answer, Urgency};
use crate::engine::{Feedback, Response};
use crate::frame::area::Area;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal};
use crate::ui::Ui;

impl Ui<'_> {
    /// Meets the call of a dialog, and returns whether that has the glass.
    pub(crate) fn meet_dialog(&mut self, is_up: bool, urgency: Urgency, title: &str) -> bool {
        let family = self.identifier.dialog_family(self.next.key());
        self.next.clear();
        if self.engine.path.is_in_dialog() {
            self.painter.note(Note::Refusal(Refusal::NestedDialog));
            return false;
        }
        if !is_up {
            self.painter.note(Note::DormantDialog { site: family, title });
        }
        let has_glass = self.engine.overlay.meet(family, is_up, urgency);
        if has_glass && !self.engine.overlay.takes_keys() {
            self.event = None;
        }
        has_glass
    }

    /// Takes the event for the dialog that has the glass.
    pub(crate) fn take_dialog_event(&mut self) -> Option<Event> {
        self.event.take()
    }

    /// Ends the dialog that has the glass, as it has been answered.
    pub(crate) fn close_dialog(&mut self, response: Response) {
        self.engine.overlay.close();
        self.report(if response.committed() { Feedback::Chose } else { Feedback::Moved });
    }

    /// Moves between the buttons of a question.
    pub(crate) fn move_answer(&mut self, event: Event) {
        let was_yes = self.dialog_answer() == Answer::Yes;
        self.engine.overlay.move_answer(event);
        if was_yes != (self.dialog_answer() == Answer::Yes) {
            self.report(Feedback::Moved);
        }
    }

    pub(crate) fn dialog_answer(&self) -> Answer {
        self.engine.overlay.answer()
    }

    /// Runs the body of the application's own dialog, which has the glass.
    pub(crate) fn run_dialog(&mut self, body: Screen) {
        self.note_dialog("", "", false);
        let outside = self.engine.path.enter_dialog();
        self.run_fresh_screen(Host::ReadOnly, body);
        self.engine.path.leave_dialog(outside);
    }

    /// The area of a dialog, unless this pass draws nothing.
    pub(crate) fn dialog_area(&self) -> Option<Area> {
        (!self.is_input_pass).then_some(self.placement.glass())
    }

    pub(crate) fn note_dialog(&mut self, title: &str, text: &str, is_question: bool) {
        // Without a dialog in the overlay, it is the question of the focused row.
        let site = self.engine.overlay.family().unwrap_or(self.engine.focus.family());
        self.painter.note(Note::Dialog { site, title, text, is_question });
    }
}
