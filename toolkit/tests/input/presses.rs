//! A press belongs to what the glass showed when it began.

use monoui::Event::{Down, Enter};
use monoui::input::{Button, EventQueue, Input, Knob, Press, Transitions};
use monoui::{Event, Feedback, Panel, Ui};

use crate::appliance::{Appliance, Keys};
use crate::bench::Wire;

/// Short of a hold, past a hold, and through many repeats.
const PRESSES: [(Event, u32); 5] =
    [(Enter, 100), (Enter, 900), (Enter, 5000), (Down, 100), (Down, 5000)];

#[derive(Debug, Default, PartialEq)]
struct Kiln {
    is_too_hot: bool,
    is_door_open: bool,
    dims: bool,
    firings: u8,
    vents: u8,
    holds: u8,
}

fn screen(ui: &mut Ui, kiln: &mut Kiln) {
    if kiln.dims {
        ui.dim_after(10_000);
    }
    ui.alarm(&mut kiln.is_too_hot, 0, "Too hot", "");
    kiln.holds += u8::from(ui.pressed(Event::Hold));
    ui.menu("", |ui| {
        if !kiln.is_door_open {
            kiln.firings += u8::from(ui.action("Fire").chosen());
        }
        kiln.vents += u8::from(ui.action("Vent").chosen());
    });
}

/// Runs a test for each kind of keys and each of the presses, and names the one that fails.
fn with_each_press(test: impl Fn(&mut Appliance<Kiln>, Event, u32)) {
    for (key, ms) in PRESSES {
        for keys in Keys::of_each_kind() {
            println!("{key:?} for {ms} ms on {}", keys.name);
            test(&mut Appliance::new(keys, Kiln::default(), screen), key, ms);
        }
    }
}

/// Checks that no key has had an effect, and that the next has.
#[track_caller]
fn assert_untouched(kiln: &mut Appliance<Kiln>) {
    assert_eq!(kiln.beeps, []);
    let Kiln { firings, vents, holds, .. } = kiln.click(Enter).state;
    assert_eq!((firings, vents, holds), (1, 0, 0));
}

#[test]
fn a_key_that_is_down_at_power_on_does_nothing() {
    with_each_press(|kiln, key, ms| assert_untouched(kiln.hold(key, ms).release()));
}

#[test]
fn the_press_that_wakes_the_backlight_does_nothing_more() {
    with_each_press(|kiln, key, ms| {
        kiln.state.dims = true;
        assert!(kiln.run(10_100).panel.is_dimmed());
        assert!(!kiln.hold(key, ms).release().panel.is_dimmed());
        assert_untouched(kiln);
    });
}

#[test]
fn a_press_from_before_an_alarm_does_not_acknowledge_it() {
    with_each_press(|kiln, key, ms| {
        // It is not yet debounced, so no kind of keys has given an event.
        kiln.run(100).hold(key, 5).state.is_too_hot = true;
        assert!(kiln.run(ms).release().state.is_too_hot);
        assert_eq!(kiln.beeps, []);
        assert_eq!(kiln.click(Enter).state, Kiln::default());
    });
}

#[test]
fn a_press_from_before_an_alarm_does_not_come_back_to_life_when_that_ends() {
    with_each_press(|kiln, key, ms| {
        kiln.run(100).hold(key, 5).state.is_too_hot = true;
        kiln.run(50).state.is_too_hot = false;
        assert_untouched(kiln.run(ms).release());
    });
}

#[test]
fn a_press_on_a_row_that_goes_does_not_reach_the_next() {
    with_each_press(|kiln, key, ms| {
        kiln.run(100).hold(key, 5).state.is_door_open = true;
        assert_eq!(kiln.run(ms).release().state, Kiln { is_door_open: true, ..Kiln::default() });
        assert_eq!(kiln.click(Enter).state.vents, 1);
    });
}

#[test]
fn a_held_arrow_goes_on_through_the_changes_that_it_makes_itself() {
    for keys in Keys::of_each_kind() {
        let mut list = Appliance::new(keys, 0, |ui, focus| {
            ui.menu("", |ui| {
                ui.list(50, |ui, index| {
                    if ui.action("Row").focused() {
                        *focus = index;
                    }
                });
            });
        });
        // The press, and a repeat at 415 ms and every 100 ms from there.
        assert_eq!(list.run(100).hold(Down, 1000).release().state, 7);
    }
}

#[test]
fn a_held_arrow_stops_when_an_alarm_has_come_between() {
    for keys in Keys::of_each_kind() {
        let mut heater = Appliance::new(keys, (50_u8, false), |ui, (target, is_raised)| {
            ui.alarm(is_raised, 0, "Frost", "");
            ui.adjust(target, 0..=99);
        });
        assert_eq!(heater.run(100).hold(Down, 600).state.0, 47);
        heater.state.1 = true;
        heater.run(500).state.1 = false;
        assert_eq!(heater.run(500).release().state.0, 47);
    }
}

#[test]
fn the_detent_that_wakes_the_backlight_does_nothing_and_the_next_one_counts() {
    let (a, b) = (Wire::new(), Wire::new());
    let keys = Keys::on_pins("a knob", |push, _| {
        Knob::new(a.clone(), b.clone()).with_transitions(Transitions::Two).with_button(push)
    });
    let mut heater = Appliance::new(keys, 20_u8, |ui, target| {
        ui.dim_after(1000);
        ui.adjust(target, 5..=30);
    });
    assert!(heater.run(1100).panel.is_dimmed());
    let targets = [(); 2].map(|()| {
        for contact in [&a, &b] {
            contact.toggle();
            heater.run(200);
        }
        heater.state
    });
    assert_eq!(targets, [20, 21]);
}

#[test]
fn events_that_waited_in_a_queue_while_an_alarm_came_are_dropped() {
    for press in [Press::from(Enter), Press::new(Enter, 90)] {
        for is_shown_first in [false, true] {
            let (mut panel, mut kiln) = (Panel::new(), Kiln::default());
            let mut queue = &EventQueue::<4>::new();
            panel.poll(&mut queue, 0, |ui| screen(ui, &mut kiln));
            let _ = panel.view(0, |ui| screen(ui, &mut kiln));
            [press; 3].into_iter().try_for_each(|press| queue.push_press(press)).unwrap();
            kiln.is_too_hot = true;
            if is_shown_first {
                let _ = panel.view(100, |ui| screen(ui, &mut kiln));
            }
            assert_eq!(panel.poll(&mut queue, 130, |ui| screen(ui, &mut kiln)), Feedback::Nothing);
            assert_eq!(kiln, Kiln { is_too_hot: true, ..Kiln::default() });
            assert!(queue.is_empty());
        }
    }
}

#[test]
fn presses_that_waited_in_a_queue_for_a_slow_frame_all_count() {
    let (mut panel, mut kiln, mut queue) = (Panel::new(), Kiln::default(), &EventQueue::<4>::new());
    panel.poll(&mut queue, 0, |ui| screen(ui, &mut kiln));
    let _ = panel.view(0, |ui| screen(ui, &mut kiln));
    for (key, began) in [(Enter, 100), (Down, 300), (Enter, 500)] {
        queue.push_press(Press::new(key, began)).unwrap();
    }
    panel.poll(&mut queue, 900, |ui| screen(ui, &mut kiln));
    assert_eq!((kiln.firings, kiln.vents), (1, 1));
}

/// An input that does not know of presses.
struct Bare<I>(I);

impl<I: Input> Input for Bare<I> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.0.poll(now_ms)
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        self.0.wake_in(now_ms)
    }
}

#[test]
fn an_input_that_gives_bare_events_works_alone_and_beside_others() {
    let alone = Keys::on_pins("alone", |enter, down| {
        Bare([Button::new(enter, Enter), Button::new(down, Down)])
    });
    let beside = Keys::on_pins("beside", |enter, down| {
        (Bare(Button::new(enter, Enter)), Button::new(down, Down))
    });
    for keys in [alone, beside] {
        let mut kiln = Appliance::new(keys, Kiln { dims: true, ..Kiln::default() }, screen);
        assert!(kiln.run(10_100).panel.is_dimmed());
        assert_untouched(kiln.click(Enter));
        kiln.state.is_too_hot = true;
        assert!(!kiln.run(100).click(Enter).state.is_too_hot);
        assert_eq!(kiln.click(Down).click(Enter).state.vents, 1);
    }
}

#[test]
fn a_poll_without_an_event_does_not_run_the_screen() {
    let mut button = Button::new(Wire::new(), Enter);
    let feedback = Panel::new().poll(&mut button, 0, |_| panic!("the screen ran"));
    assert_eq!(feedback, Feedback::Nothing);
}
