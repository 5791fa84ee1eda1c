//! Other firmware on the flash that the appliance left.

use heapless::String;
use monoui::{Range, charset};
use monoui_settings::setting::{Choice, MultiChoice, Number, Text, Toggle};
use monoui_settings::{Condition, Error, Store, options, settings};

use crate::appliance::{Appliance, COUNT, FAN, loaded, start, used};
use crate::chip::Chip;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Mode {
    Steam,
    #[default]
    Pizza,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Newer {
    light: bool,
    mode: Mode,
    fan: bool,
    target: u8,
    altitude: i16,
    watts: i32,
    timer: u32,
    days: u8,
    name: String<4>,
    count: u32,
}

const ADDED: Toggle = Toggle::new(100, true);
const REORDERED: Choice<Mode> =
    Choice::new(8, Mode::Pizza, options![(3, Mode::Steam, "Vapour"), (4, Mode::Pizza, "Pizza")]);
const NARROWED: Number<u8> = Number::new(1, 150, Range::new(50, 200));
const NARROWED_AROUND_IT: Number<i16> = Number::new(4, 0, Range::new(-400, 0));
const WIDER_TYPE: Number<i32> = Number::new(3, 1, Range::new(0, 100_000));
const NO_LONGER_SECONDS: Number<u32> = Number::new(13, 2, Range::new(0, 100_000));
const FEWER_FLAGS: MultiChoice<u8> = MultiChoice::new(9, 1, &["A", "B"]);
const SHORTER: Text = Text::new(10, "Oven", charset::LETTERS);

settings! {
    const NEWER for Newer as "appliance" {
        ADDED => light, REORDERED => mode, FAN => fan, NARROWED => target,
        NARROWED_AROUND_IT => altitude, WIDER_TYPE => watts, NO_LONGER_SECONDS => timer,
        FEWER_FLAGS => days, SHORTER => name, COUNT => count,
    }
}

#[test]
fn what_is_still_valid_is_kept_and_the_rest_is_named() {
    let mut state = Newer::default();
    let (_, report) = start(used::<4, 1024>(2, 0), NEWER, &mut state);
    let (mode, fan, altitude, count) = (Mode::Steam, true, -400, u32::MAX);
    let name = "Oven".try_into().unwrap();
    let (light, target, watts, timer, days) = (true, 150, 1, 2, 1);
    assert_eq!(
        state,
        Newer { light, mode, fan, target, altitude, watts, timer, days, name, count }
    );
    assert_eq!(format!("{report:?}"), "Sound, missing [100], rejected [1, 3, 13, 9, 10]");
}

#[test]
fn a_downgrade_loses_nothing_even_after_changes_of_page_and_a_repair() {
    let mut state = Newer::default();
    let (mut store, _) = start(used::<4, 1024>(2, 0), NEWER, &mut state);
    for count in 1..=300 {
        state.count = count;
        if count == 150 {
            store.flash_mut().bytes[2043] = 0;
        }
        store.save(&state).unwrap();
    }
    assert!(store.flash_mut().erases.iter().all(|&erases| erases > 2));
    assert_eq!(loaded(store.flash_mut()).0, Appliance { count: 300, ..Appliance::customised() });
}

#[test]
fn a_rejected_value_does_not_bring_an_earlier_one_back() {
    let mut state = Newer::default();
    let (mut store, _) = start(used::<4, 1024>(2, 0), NEWER, &mut state);
    state.mode = Mode::Pizza;
    store.save(&state).unwrap();
    let (found, report) = loaded(store.flash_mut());
    assert_eq!((found.mode, report.rejected().collect()), (Appliance::new().mode, vec![8]));
}

#[test]
fn another_applications_flash_is_left_alone_until_a_factory_reset() {
    settings! { const KETTLE for (bool,) as "kettle" { FAN => 0 } }
    let (mut store, mut state) = (Store::new(used::<4, 1024>(2, 0), 0..2048, KETTLE), (true,));
    assert_eq!(store.load(&mut state).unwrap_err(), Error::OtherApplication);
    assert_eq!(state, (false,));
    assert_eq!((store.save(&(true,)), store.flash_mut().operations), (Err(Error::NotLoaded), 0));
    store.factory_reset(&mut state).unwrap();
    assert_eq!(store.save(&(true,)), Ok(true));
    let chip: Chip = store.release();
    assert_eq!((start(chip, KETTLE, &mut state).1.condition(), state), (Condition::Sound, (true,)));
}

#[test]
fn a_date_is_kept_only_within_the_years_of_the_new_firmware() {
    use monoui::Date;
    use monoui_settings::setting;

    const DEFAULT: Date = Date::new(2027, 6, 1).unwrap();
    const TO_2028: setting::Date = setting::Date::new(12, DEFAULT, Range::new(2027, 2028));
    const TO_2027: setting::Date = setting::Date::new(12, DEFAULT, Range::new(2000, 2027));
    settings! { const WIDE for (Date,) as "appliance" { TO_2028 => 0 } }
    settings! { const NARROW for (Date,) as "appliance" { TO_2027 => 0 } }

    let mut state = (DEFAULT,);
    start(used::<4, 1024>(2, 0), WIDE, &mut state);
    assert_eq!(state.0, Appliance::customised().service);
    let (_, report) = start(used::<4, 1024>(2, 0), NARROW, &mut state);
    assert_eq!((state.0, report.rejected().collect()), (DEFAULT, vec![12]));
}
