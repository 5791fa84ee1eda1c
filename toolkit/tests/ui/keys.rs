//! Hotkeys, function keys, held keys, and edits that code ends.

use monoui::heapless::String;
use monoui::input::{EventQueue, Press};
use monoui::{Event, Feedback, Panel, PinLock, Range, Time, Ui, charset};

use crate::rig::Rig;

#[derive(Default)]
struct Supply {
    presses: u8,
    volts: u8,
    has_alarm: bool,
}

fn supply(ui: &mut Ui, supply: &mut Supply) {
    ui.dim_after(1000);
    ui.alarm(&mut supply.has_alarm, 1, "Hot", "");
    ui.menu("", |ui| ui.menu("Set", |ui| _ = ui.number("Volts", &mut supply.volts, 0..=9)));
    supply.presses += u8::from(ui.hotkey(Event::F1));
}

#[test]
fn a_hotkey_is_heard_once_whatever_is_open_and_disturbs_nothing() {
    let mut rig = Rig::new(Supply::default(), supply);
    let keys = ["f1", "enter f1", "enter cw f1", "wait:1000 f1"];
    assert_eq!(keys.map(|keys| rig.keys(keys).state.presses), [1, 2, 3, 4]);
    assert!(!rig.panel.is_dimmed());
    rig.state.has_alarm = true;
    assert_eq!((rig.keys("f1").state.presses, rig.state.has_alarm), (5, true));
    assert_eq!(rig.keys("wait:1 enter enter").state.volts, 1);
}

#[test]
fn polling_never_drops_a_hotkey_that_was_pressed_before_an_alarm() {
    let (mut panel, mut state, keys) = (Panel::new(), Supply::default(), EventQueue::<4>::new());
    panel.poll(&mut &keys, 0, |ui| supply(ui, &mut state));
    let _ = panel.view(0, |ui| supply(ui, &mut state));
    state.has_alarm = true;
    for event in [Event::Enter, Event::F1] {
        keys.push_press(Press::new(event, 5)).unwrap();
    }
    assert_eq!(panel.poll(&mut &keys, 10, |ui| supply(ui, &mut state)), Feedback::Chose);
    assert_eq!((state.presses, state.has_alarm), (1, true));
}

#[test]
fn the_toast_of_a_hotkey_is_not_taken_away_by_that_key() {
    let mut rig = Rig::of(|ui| {
        if ui.hotkey(Event::F1) {
            ui.toast("Off");
        }
    });
    assert_eq!(rig.keys("f1").lines(7, 1), ["* Off *"]);
}

#[test]
fn every_function_key_gets_through_a_queue() {
    let queue = EventQueue::<8>::new();
    Event::FUNCTION_KEYS.into_iter().for_each(|key| queue.push(key).unwrap());
    assert_eq!(Event::FUNCTION_KEYS.map(|_| queue.pop().unwrap()), Event::FUNCTION_KEYS);
}

/// F1 confirms and F2 cancels. The state is what the control heard, and its value.
fn with_soft_keys<T: 'static>(
    value: T,
    control: fn(&mut Ui, &mut T) -> monoui::Response,
) -> Rig<(Vec<&'static str>, T)> {
    Rig::new((Vec::new(), value), move |ui, (heard, value)| {
        let response = control(ui, value);
        heard.extend(response.committed().then_some("commit"));
        heard.extend(response.cancelled().then_some("cancel"));
        match ui.function_keys(&["OK", "Undo"]) {
            Some(Event::F1) => ui.confirm_edit(),
            Some(_) => ui.cancel_edit(),
            None => {}
        }
    })
}

#[test]
fn soft_keys_end_an_edit_on_any_field_and_do_nothing_without_one() {
    let mut rig = with_soft_keys(Time::MIDNIGHT, |ui, time| ui.live().time("At", time));
    rig.keys("f1 f2 enter cw f1 enter cw f2");
    assert_eq!(rig.state, (vec!["commit", "cancel"], Time::new(1, 0, 0).unwrap()));
}

#[test]
fn a_confirmation_from_code_writes_only_what_the_glass_shows() {
    let mut digits = with_soft_keys(10_u8, |ui, it| ui.digits("N", it, Range::new(0, 50).step(5)));
    assert_eq!(digits.keys("enter right cw*7 f1").lines(8, 1), [" N   >15"]);
    assert_eq!(digits.keys("f1").state, (vec!["commit"], 15));

    let mut text = with_soft_keys(String::<4>::new(), |ui, it| ui.text("T", it, charset::CAPITALS));
    assert_eq!(text.keys("enter cw cw f1 enter ccw f1").state.1, "B");

    let mut ticks = with_soft_keys(0_u8, |ui, it| {
        let mut response = monoui::Response::default();
        ui.menu("", |ui| response = ui.multi_choice("M", it, &["A", "B"]));
        response
    });
    assert_eq!(ticks.keys("enter enter f1").state, (vec!["commit"], 1));

    let mut pin = with_soft_keys(PinLock::new(12, 2), |ui, it| ui.pin("P", it).menu(|_| {}));
    assert_eq!((pin.keys("enter f1").panel.is_editing(), pin.state.1.wrong_tries()), (true, 0));
}

/// The value after Up has been held for so many repeats in an edit.
fn held(repeats: u32, accelerates: bool, range: Range<u16>) -> u16 {
    let (mut panel, mut value, keys) = (Panel::new(), 0, EventQueue::<1>::new());
    let mut screen = |ui: &mut Ui| {
        if accelerates {
            ui.accelerate_held_keys();
        }
        ui.live().number("N", &mut value, range);
    };
    panel.handle(Event::Enter, 0, &mut screen);
    for repeat in 0..=repeats {
        keys.push_press(Press::new(Event::Up, 100)).unwrap();
        panel.poll(&mut &keys, 500 + 100 * repeat, &mut screen);
    }
    // A new press starts slowly again.
    keys.push_press(Press::new(Event::Down, 20_000)).unwrap();
    panel.poll(&mut &keys, 20_000, &mut screen);
    value + 1
}

#[test]
fn a_held_key_crosses_a_wide_range_in_ten_seconds_if_asked_to() {
    let wide = Range::new(0, 60_000);
    assert_eq!([7, 95].map(|repeats| held(repeats, true, wide)), [8, 60_000]);
    assert_eq!([held(95, false, wide), held(95, true, wide.without_acceleration())], [96, 96]);
}

#[test]
fn a_soft_key_can_confirm_and_move_on() {
    let mut rig = Rig::new(5_u8, |ui, value| {
        ui.number("First", value, 0..=9);
        _ = ui.key(2).action("Second");
        if ui.function_keys(&["Next"]).is_some() {
            ui.confirm_edit();
            ui.focus(2);
        }
    });
    assert_eq!((rig.keys("enter cw f1").focus().as_str(), rig.state), ("Second", 6));
}

#[test]
fn a_soft_key_that_a_question_hides_does_nothing() {
    let mut rig = Rig::new(0_u8, |ui, presses| {
        *presses += u8::from(ui.function_keys(&["Go"]).is_some());
        _ = ui.confirmed_action("Erase", "Sure?");
    });
    assert_eq!(["enter f1", "back f1"].map(|keys| rig.keys(keys).state), [0, 1]);
}
