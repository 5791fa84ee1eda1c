use super::Scope;
use crate::engine::{Feedback, Response};
use crate::input::event::Event;
use crate::inspect::Note;
use crate::ui::Ui;
use crate::value::{IntoRange, Numeric};

impl Ui<'_> {
    /// Whether the user just gave this event to this screen. If so, nothing else gets it.
    ///
    /// It is false during an edit, and under another screen or a dialog. In a menu's body it is
    /// false while a submenu is open. Calls earlier in the function come first, so call it after a
    /// menu to get only what the menu has no use for. A turn matches at any speed. `Back` does
    /// not match `Hold`, which is how a knob goes back.
    #[must_use = "the event is lost unless you use it"]
    pub fn pressed(&mut self, event: Event) -> bool {
        self.listen(event);
        self.take_command(|given| given.is_like(event)).is_some()
    }

    /// Whether the user just gave this event, whatever the panel was doing: in an edit, under a
    /// dialog, in any submenu, or dimmed. Nothing else gets it, and the edit or the dialog goes on.
    ///
    /// It is heard only while its call is reached, so call it from the top of the screen function.
    /// [`Panel::poll`](crate::Panel::poll) never drops it for being meant for an earlier picture.
    ///
    /// ```
    /// fn screen(ui: &mut monoui::Ui, is_output_on: &mut bool) {
    ///     if ui.hotkey(monoui::Event::F1) {
    ///         *is_output_on = false;
    ///     }
    /// }
    /// ```
    #[must_use = "the event is lost unless you use it"]
    pub fn hotkey(&mut self, event: Event) -> bool {
        self.painter.note(Note::Hotkey(event));
        let is_pressed = self.is_input_pass && self.engine.hotkey.take(event);
        if is_pressed {
            self.engine.begin_event();
        }
        is_pressed
    }

    /// Like [`pressed`](Self::pressed), but also during an edit, which needs no function keys.
    pub(crate) fn take_function_key(&mut self, key: Event) -> bool {
        self.listen(key);
        let is_pressed = self.event == Some(key) && self.has_keys() && !self.is_under_editor();
        if is_pressed {
            self.event = None;
            self.report(Feedback::Chose);
        }
        is_pressed
    }

    /// The character that the user just typed on this screen, as [`pressed`](Self::pressed).
    #[must_use = "the event is lost unless you use it"]
    pub fn typed(&mut self) -> Option<char> {
        match self.take_command(|event| matches!(event, Event::Char(_)))? {
            Event::Char(character) => Some(character),
            _ => None,
        }
    }

    /// Lets Up, Down and the knob change a value straight away, as on a thermostat's first screen.
    /// It shows nothing. Each change is reported as changed and committed.
    pub fn adjust<T: Numeric>(&mut self, value: &mut T, range: impl IntoRange<T>) -> Response {
        self.listen(Event::Up);
        self.listen(Event::Down);
        if self.has_keys() {
            self.painter.note(Note::Adjusts);
        }
        let scale = range.into_range().scale();
        if scale.span.is_reversed && self.is_drawing() {
            self.painter.note(Note::ReversedRange);
        }
        let Some(event) = self.take_event(|event| event.travel() != 0) else {
            return Response::NONE;
        };
        let event = self.engine.held_key.as_turn(event, event.rise());
        let (old, from) = (scale.ordinal(value.ordinal()), scale.start(value.ordinal()));
        let mut stepped = scale.span.stepped(from, event);
        // A large float is too coarse for one step to change it, but never for 256.
        for _ in 0..if T::IS_FLOAT { 256 } else { 0 } {
            if scale.stored(stepped) == value.ordinal() {
                stepped = scale.span.stepped(stepped, event);
            }
        }
        let new = if scale.span.allows_move(from, stepped, event) { stepped } else { old };
        if new != old {
            value.set_ordinal(scale.stored(new));
        }
        self.report(if new == old { Feedback::HitLimit } else { Feedback::Changed });
        (Response::CHANGED | Response::COMMITTED).when(new != old)
    }

    pub(crate) fn listen(&mut self, event: Event) {
        if self.has_keys() {
            self.painter.note(Note::Listens(event));
        }
    }

    fn has_keys(&self) -> bool {
        self.is_visible() && (self.scope == Scope::Screen || self.engine.path.is_innermost())
    }

    /// Takes the event if it is for this screen, no edit is open, and `is_wanted` says so.
    pub(super) fn take_event(&mut self, is_wanted: impl FnOnce(Event) -> bool) -> Option<Event> {
        self.event.filter(|&event| is_wanted(event) && self.is_listening())?;
        self.event.take()
    }

    /// The same for an event that makes something happen.
    pub(crate) fn take_command(&mut self, is_wanted: impl FnOnce(Event) -> bool) -> Option<Event> {
        self.take_event(is_wanted).inspect(|_| self.report(Feedback::Chose))
    }

    fn is_listening(&self) -> bool {
        self.has_keys() && (!self.engine.edit.is_open() || self.engine.path.is_in_dialog())
    }
}
