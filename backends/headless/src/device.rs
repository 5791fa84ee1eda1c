use std::rc::Rc;

use monoui::inspect::Glass;
use monoui::{Event, Panel, Ui, View};

use crate::app::ChangeKind;
use crate::outline::Outline;
use crate::{App, Word};

/// A running application without its display. A clone runs on independently.
#[derive(Clone)]
pub(crate) struct Device<S> {
    pub(crate) app: Rc<App<S>>,
    pub(crate) panel: Panel,
    pub(crate) state: S,
    /// It does not wrap, so that ticks stay evenly spaced.
    now_ms: u64,
}

impl<S: Clone> Device<S> {
    pub(crate) fn new(app: &App<S>) -> Self {
        let (panel, state) = (app.panel.clone(), app.state.clone());
        let mut device = Self { app: Rc::new(app.clone()), panel, state, now_ms: 0 };
        device.advance(0);
        device
    }

    pub(crate) fn now_ms(&self) -> u32 {
        self.now_ms as u32
    }

    pub(crate) fn view(&mut self) -> View<'_, impl FnMut(&mut Ui)> {
        let (now_ms, screen, state) = (self.now_ms(), self.app.screen, &mut self.state);
        self.panel.view(now_ms, move |ui| screen(ui, state))
    }

    /// Lets the screen react to the time and the state, as showing a frame would.
    pub(crate) fn settle(&mut self) {
        drop(self.view());
    }

    pub(crate) fn outline(&mut self, glass: Glass) -> Outline {
        let mut outline = Outline::default();
        self.view().inspect(glass, |note| outline.take(note));
        outline
    }

    pub(crate) fn press(&mut self, event: Event) {
        let (now_ms, screen, state) = (self.now_ms(), self.app.screen, &mut self.state);
        self.panel.handle(event, now_ms, |ui| screen(ui, state));
    }

    /// Does what a word does to the application at once. Time and noise are the harness's business.
    pub(crate) fn apply(&mut self, word: &Word) {
        match word {
            Word::Key(event) => self.press(*event),
            Word::Type(text) => text.chars().for_each(|it| self.press(Event::Char(it))),
            Word::Language(code) => self.change(ChangeKind::Language, code),
            Word::Input(name) => self.change(ChangeKind::Input, name),
            Word::State(name) => self.change(ChangeKind::State, name),
            Word::Wait(_) | Word::Noise => {}
        }
    }

    fn change(&mut self, kind: ChangeKind, name: &str) {
        match self.app.find(kind, name) {
            Ok(change) => (change.apply)(&mut self.state),
            Err(error) => panic!("{error}"),
        }
    }

    pub(crate) fn tick_in(&self) -> Option<u32> {
        let period_ms = u64::from(self.app.tick.as_ref()?.period_ms);
        Some((period_ms - self.now_ms % period_ms) as u32)
    }

    /// Moves the clock on, to the next tick at most.
    pub(crate) fn advance(&mut self, ms: u32) {
        self.now_ms += u64::from(ms);
        if let Some(tick) = &self.app.tick
            && self.now_ms.is_multiple_of(tick.period_ms.into())
        {
            (tick.run)(&mut self.state, self.now_ms as u32);
        }
    }

    /// Lets time pass with nobody looking: every tick runs, and the screen function after each and
    /// whenever it asked to be woken.
    pub(crate) fn pass_unseen(&mut self, mut left_ms: u32) {
        // Only an animation wakes more often than this, and nobody sees it.
        const LEAST_BETWEEN_WAKES_MS: u32 = 100;
        let mut rest_ms = 1;
        while left_ms > 0 {
            let wake_ms = self.panel.wake_in().map_or(u32::MAX, |ms| ms.max(rest_ms));
            let step_ms = left_ms.min(wake_ms).min(self.tick_in().unwrap_or(u32::MAX));
            rest_ms = if step_ms == wake_ms { LEAST_BETWEEN_WAKES_MS } else { 1 };
            self.advance(step_ms);
            self.settle();
            left_ms -= step_ms;
        }
    }
}
