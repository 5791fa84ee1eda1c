use std::any::Any;
use std::rc::Rc;

use monoui::inspect::Glass;
use monoui::{Event, Ui};

use crate::any_panel::{AnyView, Digests};
use crate::app::ChangeKind;
use crate::outline::Outline;
use crate::script::Word;
use crate::{AnyPanel, App};

/// A running application without its display. A clone runs on independently.
///
/// It hides the type of the state, so that the tools are not compiled again with every edit of an
/// application.
pub(crate) struct Device {
    pub(crate) panel: AnyPanel,
    program: Box<dyn Program>,
    tick_period_ms: Option<u32>,
    /// It does not wrap, so that ticks stay evenly spaced.
    now_ms: u64,
}

/// A frame that can be drawn again: the device as it was just before that view.
///
/// The device itself will not do, for a second view may differ from the one that was shown.
#[derive(Clone)]
pub(crate) struct Frame(Rc<Device>);

impl Frame {
    /// A device whose next view is this frame.
    pub(crate) fn replay(&self) -> Device {
        Device::clone(&self.0)
    }
}

/// An application and its state, without the type of the state.
trait Program {
    fn copy(&self) -> Box<dyn Program>;
    fn screen(&mut self, ui: &mut Ui);
    fn tick(&mut self, now_ms: u32);
    fn change(&mut self, kind: ChangeKind, name: &str);
    fn contrast(&self, usual: u8) -> u8;
    fn is_inverted(&self) -> bool;
    fn state(&self) -> &dyn Any;
    fn state_mut(&mut self) -> &mut dyn Any;
}

#[derive(Clone)]
struct Running<S> {
    app: Rc<App<S>>,
    state: S,
}

impl<S: Clone + 'static> Program for Running<S> {
    fn copy(&self) -> Box<dyn Program> {
        Box::new(self.clone())
    }

    fn screen(&mut self, ui: &mut Ui) {
        (self.app.screen)(ui, &mut self.state);
    }

    fn tick(&mut self, now_ms: u32) {
        if let Some(tick) = &self.app.tick {
            (tick.run)(&mut self.state, now_ms);
        }
    }

    fn change(&mut self, kind: ChangeKind, name: &str) {
        match self.app.find(kind, name) {
            Ok(change) => (change.apply)(&mut self.state),
            Err(error) => panic!("{error}"),
        }
    }

    fn contrast(&self, usual: u8) -> u8 {
        (self.app.contrast)(&self.state, usual)
    }

    fn is_inverted(&self) -> bool {
        (self.app.is_inverted)(&self.state)
    }

    fn state(&self) -> &dyn Any {
        &self.state
    }

    fn state_mut(&mut self) -> &mut dyn Any {
        &mut self.state
    }
}

impl Clone for Device {
    fn clone(&self) -> Self {
        Self { panel: self.panel.clone(), program: self.program.copy(), ..*self }
    }
}

impl Device {
    pub(crate) fn new<S: Clone + 'static>(app: &App<S>) -> Self {
        let mut device = Self {
            panel: app.panel.clone(),
            program: Box::new(Running { app: Rc::new(app.clone()), state: app.state.clone() }),
            tick_period_ms: app.tick.as_ref().map(|tick| tick.period_ms),
            now_ms: 0,
        };
        device.advance(0);
        device
    }

    pub(crate) fn state<S: 'static>(&self) -> &S {
        self.program.state().downcast_ref().expect("a harness has the type of its state")
    }

    pub(crate) fn state_mut<S: 'static>(&mut self) -> &mut S {
        self.program.state_mut().downcast_mut().expect("a harness has the type of its state")
    }

    pub(crate) fn contrast(&self, usual: u8) -> u8 {
        self.program.contrast(usual)
    }

    pub(crate) fn is_inverted(&self) -> bool {
        self.program.is_inverted()
    }

    pub(crate) fn now_ms(&self) -> u32 {
        self.now_ms as u32
    }

    pub(crate) fn view(&mut self) -> Box<dyn AnyView + '_> {
        self.panel.view(self.now_ms as u32, Box::new(|ui| self.program.screen(ui)))
    }

    /// Keeps the frame that the next view will show.
    pub(crate) fn next_frame(&self) -> Frame {
        Frame(Rc::new(self.clone()))
    }

    /// Makes a view, and describes it in place of showing it.
    pub(crate) fn look(&mut self, glass: Glass) -> (Outline, Digests) {
        let (mut outline, mut view) = (Outline::default(), self.view());
        let digests = view.survey(glass);
        view.inspect(glass, &mut |note| outline.take(note));
        (outline, digests)
    }

    pub(crate) fn press(&mut self, event: Event) {
        self.panel.handle(event, self.now_ms as u32, Box::new(|ui| self.program.screen(ui)));
    }

    /// Does what a word does to the application at once. Time and noise are the harness's business.
    pub(crate) fn apply(&mut self, word: &Word) {
        match word {
            Word::Key(event) => self.press(*event),
            Word::Type(text) => text.chars().for_each(|it| self.press(Event::Char(it))),
            Word::Language(code) => self.program.change(ChangeKind::Language, code),
            Word::Input(name) => self.program.change(ChangeKind::Input, name),
            Word::State(name) => self.program.change(ChangeKind::State, name),
            Word::Wait(_) | Word::Noise => {}
        }
    }

    pub(crate) fn tick_period_ms(&self) -> Option<u32> {
        self.tick_period_ms
    }

    /// Whether waiting can change anything.
    pub(crate) fn feels_time(&self) -> bool {
        self.tick_period_ms.or(self.panel.wake_in()).is_some()
    }

    pub(crate) fn tick_in(&self) -> Option<u32> {
        let period_ms = u64::from(self.tick_period_ms?);
        Some((period_ms - self.now_ms % period_ms) as u32)
    }

    /// Moves the clock on, to the next tick at most.
    pub(crate) fn advance(&mut self, ms: u32) {
        self.now_ms += u64::from(ms);
        if self.tick_period_ms.is_some_and(|period| self.now_ms.is_multiple_of(period.into())) {
            self.program.tick(self.now_ms as u32);
        }
    }

    /// Lets time pass with nobody looking: every tick runs, and the screen function after each and
    /// whenever it asked to be woken. The view of the last moment is left to the caller.
    pub(crate) fn pass_unseen(&mut self, mut left_ms: u32) {
        // Only an animation wakes more often than this, and nobody sees it.
        const LEAST_BETWEEN_WAKES_MS: u32 = 100;
        let mut rest_ms = 1;
        while left_ms > 0 {
            let wake_ms = self.panel.wake_in().map_or(u32::MAX, |ms| ms.max(rest_ms));
            let step_ms = left_ms.min(wake_ms).min(self.tick_in().unwrap_or(u32::MAX));
            rest_ms = if step_ms == wake_ms { LEAST_BETWEEN_WAKES_MS } else { 1 };
            self.advance(step_ms);
            left_ms -= step_ms;
            if left_ms > 0 {
                drop(self.view());
            }
        }
    }
}
