//! A panel in a main loop, behind each kind of keys.

use std::cell::Cell;
use std::rc::Rc;

use embedded_graphics::geometry::Size;
use monoui::frame::CellSource;
use monoui::input::{Button, EventQueue, Input, KEYPAD_4X4, Knob, Ladder, Timing};
use monoui::{Event, Feedback, Panel, Ui};

use crate::bench::Wire;
use crate::keypads::Keypad;

/// The clock wraps a second into every test.
const START: u32 = u32::MAX - 1000;
const FRAME_MS: u32 = 20;

/// Hardware with an Enter and a Down key.
pub(crate) struct Keys {
    pub(crate) name: &'static str,
    input: Box<dyn Input>,
    /// Closes the contact of this key, and opens the other.
    close: Box<dyn Fn(Option<Event>)>,
    /// With this, an interrupt reads the input, and the panel polls only before each frame.
    queue: Option<EventQueue>,
}

impl Keys {
    pub(crate) fn of_each_kind() -> [Self; 7] {
        let pair = |enter, down| (Button::new(enter, Event::Enter), Button::new(down, Event::Down));
        let eager =
            |pin, event| Button::new(pin, event).with_timing(Timing::DEFAULT.without_hold());
        [
            Self::on_pins("a tuple of buttons", pair),
            Self::on_pins("an array of buttons without Hold", |enter, down| {
                [eager(enter, Event::Enter), eager(down, Event::Down)]
            }),
            Self::on_pins("a knob's button", |enter, down| {
                let knob = Knob::new(Wire::new(), Wire::new()).with_button(enter);
                (knob, Button::new(down, Event::Down))
            }),
            Self::on_pins("a borrowed input", |enter, down| Box::leak(Box::new(pair(enter, down)))),
            Self { queue: Some(EventQueue::new()), ..Self::on_pins("a queue", pair) },
            Self::matrix(),
            Self::ladder(),
        ]
    }

    pub(crate) fn on_pins<I: Input + 'static>(
        name: &'static str,
        input: impl Fn(Wire, Wire) -> I,
    ) -> Self {
        let (enter, down) = (Wire::new(), Wire::new());
        Self::new(name, input(enter.clone(), down.clone()), move |key| {
            enter.0.set(Some(key != Some(Event::Enter)));
            down.0.set(Some(key != Some(Event::Down)));
        })
    }

    fn matrix() -> Self {
        let keypad: &Keypad = Box::leak(Box::default());
        Self::new("a matrix", keypad.matrix(), |key| {
            let index = KEYPAD_4X4.as_flattened().iter().position(|&other| Some(other) == key);
            keypad.closed.replace(Vec::from_iter(index.map(|index| (index / 4, index % 4))));
        })
    }

    fn ladder() -> Self {
        let keys = [(741, Event::Enter), (329, Event::Down)];
        let adc = Rc::new(Cell::new(1023));
        let pin = adc.clone();
        Self::new("a ladder", Ladder::new(move || pin.get(), 1023, keys), move |key| {
            adc.set(keys.iter().find(|(_, other)| Some(*other) == key).map_or(1023, |key| key.0));
        })
    }

    fn new(
        name: &'static str,
        input: impl Input + 'static,
        close: impl Fn(Option<Event>) + 'static,
    ) -> Self {
        Self { name, input: Box::new(input), close: Box::new(close), queue: None }
    }
}

pub(crate) struct Appliance<S> {
    pub(crate) panel: Panel,
    pub(crate) state: S,
    /// What each poll said that had something to say.
    pub(crate) beeps: Vec<Feedback>,
    keys: Keys,
    screen: fn(&mut Ui, &mut S),
    elapsed: u32,
}

impl<S> Appliance<S> {
    /// It is off until it first runs.
    pub(crate) fn new(keys: Keys, state: S, screen: fn(&mut Ui, &mut S)) -> Self {
        Self { panel: Panel::new(), state, beeps: Vec::new(), keys, screen, elapsed: 0 }
    }

    pub(crate) fn run(&mut self, ms: u32) -> &mut Self {
        for _ in 0..ms {
            let (now, has_frame) =
                (START.wrapping_add(self.elapsed), self.elapsed.is_multiple_of(FRAME_MS));
            let mut screen = |ui: &mut Ui| (self.screen)(ui, &mut self.state);
            let feedback = match self.keys.queue.as_ref() {
                None => self.panel.poll(&mut *self.keys.input, now, &mut screen),
                Some(mut queue) => {
                    while let Some(press) = self.keys.input.poll_press(now) {
                        queue.push_press(press).unwrap();
                    }
                    let poll = || self.panel.poll(&mut queue, now, &mut screen);
                    has_frame.then(poll).unwrap_or_default()
                }
            };
            self.beeps.extend((feedback != Feedback::Nothing).then_some(feedback));
            if has_frame {
                let mut view = self.panel.view(now, screen);
                view.survey_cells(Size::new(16, 2), &mut Default::default());
            }
            self.elapsed += 1;
        }
        self
    }

    /// Puts a finger on a key, and leaves it there.
    pub(crate) fn hold(&mut self, key: Event, ms: u32) -> &mut Self {
        (self.keys.close)(Some(key));
        self.run(ms)
    }

    pub(crate) fn release(&mut self) -> &mut Self {
        (self.keys.close)(None);
        self.run(100)
    }

    pub(crate) fn click(&mut self, key: Event) -> &mut Self {
        self.hold(key, 100).release()
    }
}
