use core::net::Ipv4Addr;

use heapless::String;
use monoui::{Date, Icon, PinLock, Range, Time, Ui, charset};

/// The key of the Time row, for `Ui::open`.
pub(super) const TIME: u32 = 2;

const SPEEDS: &[(u8, &str)] = &[(1, "Low"), (2, "Medium"), (3, "High")];
const ROASTS: &[(u8, &str)] = &[(1, "Light"), (2, "City"), (3, "Vienna"), (4, "French")];
const DAYS: &[&str] =
    &["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

#[derive(Clone, Debug)]
pub(super) struct Editors {
    number: u8,
    offset: i16,
    volume: u8,
    digits: u32,
    is_on: bool,
    speed: u8,
    roast: u8,
    days: u8,
    name: String<12>,
    time: Time,
    seconds: u32,
    date: Option<Date>,
    address: Ipv4Addr,
    lock: PinLock,
}

impl Default for Editors {
    fn default() -> Self {
        Self {
            number: 180,
            offset: 15,
            volume: 12,
            digits: 4711,
            is_on: true,
            speed: 2,
            roast: 2,
            days: 0b101,
            name: String::try_from("Oven").unwrap_or_default(),
            time: Time::from_seconds(7 * 3600 + 30 * 60),
            seconds: 90,
            date: Date::new(2028, 2, 29),
            address: Ipv4Addr::new(192, 168, 0, 17),
            lock: PinLock::new(1234, 4),
        }
    }
}

pub(super) fn rows(ui: &mut Ui, values: &mut Editors) {
    ui.number("Number", &mut values.number, Range::new(50, 250).step(5).unit("°C"));
    let offsets = Range::new(-50, 50).step(5).decimals(1).plus_sign().unit(" V");
    ui.number("Decimal", &mut values.offset, offsets);
    ui.live().slider("Slider", &mut values.volume, 0..=20);
    ui.digits("Digits", &mut values.digits, 0..=99_999);
    ui.toggle("Toggle", &mut values.is_on);
    ui.choice("Choice", &mut values.speed, SPEEDS);
    ui.choice_list("List", &mut values.roast, ROASTS);
    ui.multi_choice("Multiple", &mut values.days, DAYS);
    ui.text("Text", &mut values.name, charset::LETTERS);
    ui.key(TIME).time("Time", &mut values.time);
    ui.duration("Duration", &mut values.seconds, 0..=3599);
    if let Some(date) = &mut values.date {
        ui.date("Date", date, 2000..=2099);
    }
    ui.ipv4("IP", &mut values.address);
    ui.pin("PIN 1234", &mut values.lock).menu(|ui| {
        ui.value("Unlocked", Icon::CHECK);
    });
}
