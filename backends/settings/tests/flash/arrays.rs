//! Settings for each element of an array.

use monoui::{Range, Time};
use monoui_settings::{Error, setting, settings};

use crate::appliance::start;
use crate::chip::Chip;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Day {
    on: Time,
    celsius: u8,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Heating<Week> {
    is_away: bool,
    week: Week,
}

const MORNING: Time = Time::new(6, 30, 0).unwrap();
const DAYS: usize = 7;
const ON: setting::Time = setting::Time::new(10, MORNING);
const AWAY: setting::Toggle = setting::Toggle::new(17, false);
const CELSIUS: setting::Number<u8> = celsius(20);

const fn celsius(id: u16) -> setting::Number<u8> {
    setting::Number::new(id, 21, Range::new(5, 30))
}

settings! {
    const WEEK for Heating<[Day; 7]> as "heating" {
        ON[7] => week[_].on, AWAY => is_away, CELSIUS[DAYS] => week[_].celsius,
    }
}

#[test]
fn each_element_is_kept_under_its_own_id() {
    let mut state = Heating::default();
    let (mut store, _) = start(<Chip>::blank(2), WEEK, &mut state);
    assert_eq!(state.week, [Day { on: MORNING, celsius: 21 }; 7]);
    (state.week[0].on, state.week[6].on, state.week[2].celsius) =
        (Time::MIDNIGHT, MORNING.later(60), 9);
    assert_eq!((store.save(&state), store.save(&state)), (Ok(true), Ok(false)));

    let mut loaded = Heating::default();
    let (mut store, report) = start(store.release(), WEEK, &mut loaded);
    assert_eq!(loaded, state);
    assert_eq!(Vec::from_iter(report.missing()), [11, 12, 13, 14, 15, 17, 20, 21, 23, 24, 25, 26]);
    loaded.week[4].celsius = 99;
    assert_eq!(store.save(&loaded), Err(Error::BadValue(24)));
}

#[test]
fn an_array_is_stored_as_single_settings_are_and_may_grow() {
    const MONDAY: setting::Number<u8> = celsius(20);
    const TUESDAY: setting::Number<u8> = celsius(21);
    settings! { const ARRAY for Heating<[Day; 2]> as "heating" { CELSIUS[2] => week[_].celsius } }
    settings! {
        const SINGLES for Heating<[Day; 2]> as "heating" { MONDAY => week[0].celsius, TUESDAY => week[1].celsius }
    }
    let [array, singles] = [ARRAY, SINGLES].map(|schema| {
        let mut state = Heating::default();
        let (mut store, _) = start(<Chip>::blank(2), schema, &mut state);
        (state.week[0].celsius, state.week[1].celsius) = (7, 8);
        assert_eq!(store.save(&state), Ok(true));
        store.release()
    });
    assert_eq!(array.bytes, singles.bytes);

    let mut state = Heating::default();
    start(singles, WEEK, &mut state);
    assert_eq!(state.week.map(|day| day.celsius), [7, 8, 21, 21, 21, 21, 21]);
}

#[test]
fn the_longest_list_is_kept_up_to_the_greatest_id() {
    const FIRST: setting::Number<u8> = celsius(1);
    const LAST: setting::Number<u8> = celsius(u16::MAX - 127);
    type Grid = ([[u8; 128]; 2],);
    settings! { const MANY for Grid as "many" { FIRST[128] => 0[0][_], LAST[128] => 0[1][_] } }

    let mut state = ([[0; 128]; 2],);
    let (mut store, _) = start(Chip::<4, 8192>::blank(2), MANY, &mut state);
    let mut saved = ([0, 1].map(|row| std::array::from_fn(|at| 5 + (at as u8 + row) % 13)),);
    (saved.0[0][33], saved.0[1][127]) = (21, 21);
    assert_eq!((store.save(&saved), store.save(&saved)), (Ok(true), Ok(false)));
    let (_, report) = start(store.release(), MANY, &mut state);
    assert_eq!((state, report.missing().collect()), (saved, vec![34, u16::MAX]));
}
