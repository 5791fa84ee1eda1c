use monoui::Event::{self, Down, Enter, Up};
use monoui::Turn;
use monoui_mirror::Access;

use crate::bench::{Bench, cut, flawless};
use crate::device::Kind;

#[test]
fn every_kind_of_event_arrives_as_it_was_sent() {
    use Event::{Back, Char, Hold, Home, Left, Right};
    let mut events = vec![Up, Down, Left, Right, Enter, Back, Home, Hold];
    events.extend(Event::FUNCTION_KEYS);
    events.extend(['\0', '\u{8}', 'é', char::MAX].map(Char));
    for turn in [Turn::CLOCKWISE, Turn::COUNTER_CLOCKWISE] {
        events.extend((0..8).map(|speed| Event::Turn(turn.with_speed(speed))));
    }
    let mut bench = Bench::new(Kind::Cells);
    bench.press(&events);
    assert_eq!((&bench.device.heard, bench.pc.take_pressed()), (&events, events.clone()));
}

#[test]
fn keys_that_are_typed_ahead_of_the_picture_all_count() {
    let keys = [Down, Down, Down, Enter, Up, Up, Up, Enter, Down, Enter];
    let mut bench = Bench::new(Kind::Dots);
    bench.press(&keys);
    assert_eq!((bench.device.settings.timer, bench.device.settings.light), (33, true));
}

#[test]
fn a_view_only_mirror_refuses_a_key_and_does_not_press_it_once_control_is_given() {
    let mut bench = Bench::new(Kind::Cells);
    bench.device.set_access(Access::View);
    bench.to_device.sent.clear();
    bench.press(&[Down]);
    assert_eq!(bench.pc.take_key_trouble(), Some("the device is view-only, and takes no keys"));

    bench.device.set_access(Access::Control);
    bench.device.port.received.extend(bench.to_device.sent.clone());
    bench.pass(300);
    bench.press(&[Enter]);
    assert_eq!(bench.device.heard, [Enter]);
}

#[test]
fn a_key_that_was_meant_for_the_picture_before_an_alarm_does_not_acknowledge_it() {
    let mut bench = Bench::new(Kind::Cells);
    bench.to_pc.fault = cut();
    bench.device.has_alarm = true;
    bench.pass(500);
    bench.pc.press(Enter);
    bench.pass(200);
    assert_eq!((&bench.device.heard[..], bench.device.has_alarm), (&[Enter][..], true));

    bench.to_pc.fault = flawless();
    assert!(bench.picture().contains("Too hot"));
    bench.press(&[Enter]);
    assert!(!bench.device.has_alarm);
}

#[test]
fn a_key_with_no_connection_is_never_pressed_later() {
    let mut bench = Bench::new(Kind::Cells);
    bench.to_device.fault = cut();
    bench.press(&[Down, Down]);
    assert!(bench.pc.take_key_trouble().unwrap().contains("connection was lost"));
    bench.press(&[Enter]);
    assert!(bench.pc.take_key_trouble().unwrap().contains("no connection"));
    bench.to_device.fault = flawless();
    bench.picture();
    assert_eq!(bench.device.heard, []);
}

#[test]
fn all_that_a_pc_has_sent_presses_nothing_when_it_comes_again() {
    let mut bench = Bench::new(Kind::Cells);
    bench.press(&[Down, Enter, Down]);
    let again = bench.to_device.sent.clone();
    for frame in again.split(|&byte| byte == 0).filter(|frame| !frame.is_empty()) {
        bench.device.port.received.extend([&[0], frame, &[0]].concat());
        bench.pass(3);
    }
    assert_eq!(bench.device.heard, [Down, Enter, Down]);
}
