//! Steps, limits that follow a value, the digit cursor, the 12-hour clock and the text cursor.

use monoui::heapless::String;
use monoui::inspect::Note;
use monoui::{AmPm, Event, Range, Time, Turn, charset};

use crate::rig::Rig;

fn tuner(value: i16, range: Range<i16>) -> Rig<i16> {
    Rig::new(value, move |ui, value| _ = ui.live().tuner("V", value, range))
}

#[test]
fn steps_from_the_value_lead_back_to_it() {
    let range = Range::new(-127_i8, 127);
    let there_and_back = |range: Range<i8>| {
        let mut rig = Rig::new(0, move |ui, value| _ = ui.number("N", value, range));
        rig.keys("enter up down enter").state
    };
    assert_eq!([range.step(10), range.step(10).steps_from_value()].map(there_and_back), [-7, 0]);
}

#[test]
fn a_value_can_refuse_the_speed_of_a_knob() {
    let range = Range::new(0_u16, 9999).without_acceleration();
    let mut rig = Rig::new(0, move |ui, value| _ = ui.adjust(value, range));
    assert_eq!(rig.send(Event::Turn(Turn::CLOCKWISE.with_speed(7))).state, 1);
}

#[test]
fn a_limit_that_follows_a_value_keeps_within_the_fixed_ends_and_on_their_steps() {
    let range = Range::new(-20_i16, 103).step(5);
    for (low, high) in (-40..130).flat_map(|low| [(low, low + 7), (low, low - 7)]) {
        let limited = range.at_least(low).at_most(high);
        let (min, max) = (limited.min(), limited.max());
        assert!(range.contains(min) && range.contains(max) && min <= max, "{low} {high}");
        assert!(min >= low.min(103) && min < low.max(-20) + 5 && (min % 5 == 0 || min == 103));
        assert!(max <= high.max(min) && (max % 5 == 0 || max == 103), "{low} {high}");
    }
    let floats = Range::new(0.0, 1.0).at_least(0.251).at_most(f32::INFINITY);
    assert_eq!((floats.min(), floats.max()), (0.26, 1.0));
}

#[test]
fn every_editor_tells_the_tools_of_a_range_that_turns_round() {
    let mut rig = Rig::new(0_u8, |ui, low| {
        let range = Range::new(u32::from(*low) + 5, 100);
        ui.adjust(&mut 0, range);
        ui.number("", &mut 0, range);
        ui.slider("", &mut 0, range);
        ui.digits("", &mut 0, range);
        ui.tuner("", &mut 0, range);
        ui.duration("", &mut 0, range);
    });
    let counts = [95, 100].map(|low| {
        rig.state = low;
        rig.notes(20, 5, |note| (note == Note::ReversedRange).then_some(())).len()
    });
    assert_eq!(counts, [0, 6]);
}

#[test]
fn a_digit_carries_borrows_and_stops_at_the_ends() {
    let mut rig = tuner(999, Range::new(-500, 3000).decimals(2));
    let keys =
        ["enter right*3 up", "down down", "left*3 up*3", "down*4", "right up*5", "right down"];
    assert_eq!(keys.map(|keys| rig.keys(keys).state), [1000, 998, 3000, -500, 0, -10]);
    assert_eq!(rig.lines(11, 1), [" V  >-00.10"]);
}

#[test]
fn a_knob_reaches_every_digit_down_to_the_step() {
    let mut rig = tuner(0, Range::new(0, 2000).step(25));
    assert_eq!(rig.keys("enter cw enter cw enter cw enter").state, 1125);
    assert!(!rig.panel.is_editing());
}

#[test]
fn digits_can_be_typed_into_a_tuner() {
    let mut rig = tuner(999, Range::new(0, 3000).decimals(2));
    assert_eq!(["enter type:1250", "left*3 type:9"].map(|keys| rig.keys(keys).state), [1250, 3000]);
}

#[test]
fn a_twelve_hour_clock_has_no_hour_zero() {
    let texts = [0, 1, 11, 12, 13, 23].map(|hour| AmPm(Time::new(hour, 5, 0).unwrap()).to_string());
    assert_eq!(texts, ["12:05 AM", "1:05 AM", "11:05 AM", "12:05 PM", "1:05 PM", "11:05 PM"]);
    let mut rig = Rig::new(Time::MIDNIGHT, |ui, time| _ = ui.am_pm("At", time));
    assert_eq!(rig.keys("enter ccw enter cw enter").state, Time::new(23, 1, 0).unwrap());
}

#[test]
fn a_knob_goes_back_to_any_letter_even_of_a_full_text() {
    for letter in 0..4 {
        let mut rig = Rig::new(String::<4>::try_from("AAAA").unwrap(), |ui, text| {
            ui.text_with_cursor("T", text, charset::CAPITALS);
        });
        rig.keys(&format!("enter ccw ccw enter ccw*{} enter cw enter", 3 - letter));
        rig.keys(&format!("cw*{} enter", 4 - letter));
        let expected: String<4> = (0..4).map(|at| if at == letter { 'B' } else { 'A' }).collect();
        assert_eq!((rig.panel.is_editing(), rig.state), (false, expected));
    }
}

#[test]
fn a_typed_number_keeps_its_sign_and_is_taken_to_a_step_only_as_a_whole() {
    let (signed, coarse) = (Range::new(-99, 99), Range::new(0, 300));
    let cases = [
        (0, coarse.step(10), "120", 120),
        (0, coarse.step(25), "175", 175),
        (-50, signed, "03", -3),
        (0, signed, "-25", -25),
    ];
    for (start, range, typed, expected) in cases {
        assert_eq!(tuner(start, range).keys(&format!("enter type:{typed} enter")).state, expected);
    }
}

#[test]
fn a_tuner_comes_back_from_an_odd_end_onto_its_steps() {
    assert_eq!(tuner(0, Range::new(0, 253).step(5)).keys("enter cw*3 ccw").state, 150);
}
