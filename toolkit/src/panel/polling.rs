//! Reads the keys, and drops a press that was meant for something else than the glass now shows.

use super::Panel;
use crate::engine::Feedback;
use crate::input::{Input, Press};
use crate::ui::{Screen, Ui};

impl<const DEPTH: usize, const TEXT: usize> Panel<DEPTH, TEXT> {
    /// Reads `input`, and lets the screen react to each of its events. Without an event the screen
    /// function does not run, so this can be called every millisecond.
    ///
    /// A press belongs to what the glass showed when it began. It does nothing if it began before
    /// the first poll, before an alarm, or before the application or a timeout changed what has the
    /// focus. The press that turns the backlight on does nothing more, however long it is held.
    ///
    /// It returns what the last key with an effect did, for a beeper.
    ///
    /// ```
    /// use monoui::input::EventQueue;
    /// use monoui::{Event, Feedback, Panel, Ui};
    ///
    /// fn screen(ui: &mut Ui, fan: &mut bool) {
    ///     ui.menu("Settings", |ui| {
    ///         ui.toggle("Fan", fan);
    ///     });
    /// }
    ///
    /// static KEYS: EventQueue = EventQueue::new();
    /// let (mut panel, mut fan) = (Panel::new(), false);
    ///
    /// KEYS.push(Event::Enter).unwrap();
    /// assert_eq!(panel.poll(&mut &KEYS, 0, |ui| screen(ui, &mut fan)), Feedback::Changed);
    /// KEYS.push(Event::Down).unwrap();
    /// assert_eq!(panel.poll(&mut &KEYS, 1, |ui| screen(ui, &mut fan)), Feedback::HitLimit);
    /// ```
    pub fn poll(
        &mut self,
        input: &mut (impl Input + ?Sized),
        now_ms: u32,
        mut screen: impl FnMut(&mut Ui),
    ) -> Feedback {
        let mut last = Feedback::Nothing;
        self.engine.presses.begin_poll(now_ms);
        while let Some(press) = input.poll_press(now_ms) {
            let feedback = self.take_press(press, now_ms, &mut screen);
            if feedback != Feedback::Nothing {
                last = feedback;
            }
        }
        self.engine.presses.end_poll(now_ms);
        last
    }

    fn take_press(&mut self, press: Press, now_ms: u32, screen: Screen) -> Feedback {
        self.engine.hotkey.offer(press.event());
        let is_dark = self.catch_up(now_ms, screen);
        if self.engine.hotkey.withdraw() {
            return Feedback::Chose;
        }
        self.engine.held_key.note_press(press);
        if !is_dark && self.engine.presses.is_void(press, now_ms) {
            return Feedback::Nothing;
        }
        self.engine.presses.report(Feedback::Nothing);
        self.react(press.event(), is_dark, screen);
        let scene = self.engine().scene();
        if is_dark {
            self.engine.presses.void_through(now_ms);
            self.engine.presses.observe(scene);
            return Feedback::Nothing;
        }
        self.engine.presses.conclude(press, scene)
    }
}
