use monoui::Event::{self, *};
use monoui::input::{Button, Timing};

use crate::bench::{Bench, Wire};

fn press(event: Event, timing: Timing, duration: u32) -> Vec<(u32, Event)> {
    let wire = Wire::new();
    let mut bench = Bench::new(Button::new(wire.clone(), event).with_timing(timing));
    bench.switch(&wire, 3, duration);
    bench.switch(&wire, 3, 2000);
    assert_eq!(bench.wake_in(), None);
    bench.log
}

#[test]
fn a_bouncing_press_is_one_event_once_the_contact_is_steady() {
    assert_eq!(press(Down, Timing::DEFAULT, 200), [(21, Down)]);
}

#[test]
fn a_glitch_is_no_press() {
    assert_eq!(press(Down, Timing::DEFAULT, 14), []);
}

#[test]
fn enter_comes_on_release_and_held_it_is_hold_alone() {
    assert_eq!(press(Enter, Timing::DEFAULT, 200), [(227, Enter)]);
    assert_eq!(press(Enter, Timing::DEFAULT, 3000), [(621, Hold)]);
}

#[test]
fn arrows_and_backspace_repeat_and_other_keys_do_not() {
    for key in [Up, Down, Left, Right, Char('\u{8}')] {
        assert_eq!(press(key, Timing::DEFAULT, 650), [21, 421, 521, 621].map(|at| (at, key)));
    }
    for key in [Back, Home, Hold, Char('1')] {
        assert_eq!(press(key, Timing::DEFAULT, 3000), [(21, key)]);
    }
}

#[test]
fn hold_and_repeat_can_be_turned_off() {
    let plain = Timing::DEFAULT.without_hold().without_repeat();
    assert_eq!(press(Enter, plain, 3000), [(21, Enter)]);
    assert_eq!(press(Up, plain, 3000), [(21, Up)]);
}

#[test]
fn each_time_can_be_changed() {
    let timing = Timing::DEFAULT.with_debounce(25).with_hold(100).with_repeat(50, 70);
    assert_eq!(press(Enter, timing, 200), [(131, Hold)]);
    assert_eq!(press(Up, timing, 200), [(31, Up), (81, Up), (151, Up)]);
}

#[test]
fn times_of_zero_still_let_the_poll_loop_end() {
    let wire = Wire::new();
    let timing = Timing::DEFAULT.with_debounce(0).with_hold(0).with_repeat(0, 0);
    let mut bench = Bench::new(Button::new(wire.clone(), Up).with_timing(timing));
    bench.switch(&wire, 0, 2);
    assert_eq!(bench.log, [(0, Up), (1, Up), (2, Up)]);
}

#[test]
fn a_late_poll_gives_one_repeat_and_no_burst() {
    let wire = Wire::new();
    let mut bench = Bench::new(Button::new(wire.clone(), Up));
    bench.switch(&wire, 0, 20);
    bench.elapsed = 5000;
    bench.wait(50);
    assert_eq!(bench.log, [(15, Up), (5000, Up)]);
}

#[test]
fn a_pin_that_fails_stops_the_repeat() {
    let wire = Wire::new();
    let mut bench = Bench::new(Button::new(wire.clone(), Up));
    bench.switch(&wire, 0, 100);
    wire.0.set(None);
    bench.wait(5000);
    assert_eq!(bench.events(), [Up]);
}

#[test]
fn buttons_combine_in_tuples_and_arrays() {
    let [up, down, back] = [Wire::new(), Wire::new(), Wire::new()];
    back.toggle();
    let arrows = [Button::new(up.clone(), Up), Button::new(down.clone(), Down)];
    let mut bench = Bench::new((arrows, Button::new(back.clone(), Back).active_high()));
    for wire in [&down, &back, &up] {
        bench.switch(wire, 0, 5);
    }
    bench.wait(100);
    assert_eq!(bench.log, [(15, Down), (20, Back), (25, Up)]);
}
