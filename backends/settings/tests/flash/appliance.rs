//! An application with a setting of every kind.

use core::net::Ipv4Addr;

use heapless::String;
use monoui::{Date, PinLock, Range, Seconds, Time, Ui};
use monoui_settings::setting::{self, Choice, Duration, MultiChoice, Number, Text, Toggle};
use monoui_settings::{Report, Schema, Store, options, settings};

use crate::chip::Chip;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Bake,
    Grill,
    Steam,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Appliance {
    pub(crate) target: u8,
    pub(crate) offset: i8,
    pub(crate) watts: u16,
    pub(crate) altitude: i16,
    pub(crate) count: u32,
    pub(crate) balance: i32,
    pub(crate) fan: bool,
    pub(crate) mode: Mode,
    pub(crate) days: i8,
    pub(crate) name: String<12>,
    pub(crate) alarm: Time,
    pub(crate) service: Date,
    pub(crate) timer: u32,
    pub(crate) rest: Seconds,
    pub(crate) address: Ipv4Addr,
    pub(crate) lock: PinLock,
    pub(crate) zones: [(bool, bool); 2],
}

const EIGHT: &[&str] = &["A", "B", "C", "D", "E", "F", "G", "H"];

pub(crate) const TARGET: Number<u8> = Number::new(1, 180, Range::new(50, 250).step(5));
const OFFSET: Number<i8> = Number::new(2, 0, Range::new(-50, 50));
const WATTS: Number<u16> = Number::new(3, 2000, Range::new(0, u16::MAX));
const ALTITUDE: Number<i16> = Number::new(4, 0, Range::new(-400, 9000));
pub(crate) const COUNT: Number<u32> = Number::new(5, 0, Range::new(0, u32::MAX));
const BALANCE: Number<i32> = Number::new(6, 0, Range::new(i32::MIN, i32::MAX));
pub(crate) const FAN: Toggle = Toggle::new(7, false);
const MODE: Choice<Mode> = Choice::new(
    8,
    Mode::Bake,
    options![(1, Mode::Bake, "Bake"), (2, Mode::Grill, "Grill"), (3, Mode::Steam, "Steam")],
);
const DAYS: MultiChoice<i8> = MultiChoice::new(9, 0, EIGHT);
const NAME: Text = Text::new(10, "Oven", "KOchenüv0123456789 ");
const ALARM: setting::Time = setting::Time::new(11, Time::MIDNIGHT);
const SERVICE: setting::Date =
    setting::Date::new(12, Date::new(2027, 1, 1).unwrap(), Range::new(2000, 2099));
const TIMER: Duration = Duration::new(13, 60, Range::new(60, 86_400));
const REST: Duration = Duration::new(14, 0, Range::new(0, 600));
const ADDRESS: setting::Ipv4 = setting::Ipv4::new(15, Ipv4Addr::UNSPECIFIED);
const PIN: setting::Pin = setting::Pin::new(16, PinLock::new(1234, 4));
const UPSTAIRS: Toggle = Toggle::new(u16::MAX, false);

settings! {
    pub(crate) const SETTINGS for Appliance as "appliance" {
        TARGET => target, OFFSET => offset, WATTS => watts, ALTITUDE => altitude, COUNT => count,
        BALANCE => balance, FAN => fan, MODE => mode, DAYS => days, NAME => name, ALARM => alarm,
        SERVICE => service, TIMER => timer, REST => rest, ADDRESS => address, PIN => lock,
        UPSTAIRS => zones[1].0,
    }
}

/// It shows that each row takes its description, too.
pub(crate) fn screen(ui: &mut Ui, it: &mut Appliance) {
    ui.menu("Settings", |ui| {
        ui.live().number("Target", &mut it.target, TARGET);
        ui.toggle("Fan", &mut it.fan);
        ui.slider("Offset", &mut it.offset, OFFSET);
        ui.digits("Watts", &mut it.watts, WATTS);
        ui.choice("Mode", &mut it.mode, MODE.options());
        ui.multi_choice("Days", &mut it.days, DAYS.options());
        ui.text("Name", &mut it.name, NAME.charset());
        ui.duration("Timer", &mut it.timer, TIMER);
        ui.date("Service", &mut it.service, SERVICE);
    });
}

impl Appliance {
    /// No value is its default.
    pub(crate) fn customised() -> Self {
        Self {
            target: 235,
            offset: -50,
            watts: u16::MAX,
            altitude: -400,
            count: u32::MAX,
            balance: i32::MIN,
            fan: true,
            mode: Mode::Steam,
            days: -127,
            name: "Küche 2".try_into().unwrap(),
            alarm: Time::new(23, 59, 58).unwrap(),
            service: Date::new(2028, 2, 29).unwrap(),
            timer: 5400,
            rest: Seconds(90),
            address: Ipv4Addr::new(192, 0, 2, 7),
            lock: PinLock::new(42, 6),
            zones: [(false, false), (true, false)],
        }
    }

    pub(crate) fn new() -> Self {
        let mut it = Self::customised();
        SETTINGS.restore_defaults(&mut it);
        it
    }

    /// Changes one to three settings, to values that they have not had for a long time.
    pub(crate) fn edit(&mut self, step: u32) {
        self.count = step;
        if step.is_multiple_of(3) {
            self.name = step.pow(step % 2 + 1).to_string().as_str().try_into().unwrap();
        }
        if step.is_multiple_of(7) {
            self.target = 50 + (step % 201) as u8;
        }
    }

    /// Each setting, to compare one by one.
    pub(crate) fn fields(&self) -> Vec<std::string::String> {
        macro_rules! described {
            ($($field:ident)*) => {{
                let Self { $($field),* } = self;
                vec![$(format!("{} {:?}", stringify!($field), $field)),*]
            }};
        }
        described!(
            target offset watts altitude count balance fan mode days name alarm service timer rest
            address lock zones
        )
    }
}

/// Powers on with this flash.
pub(crate) fn start<S, const WORD: usize, const SECTOR: usize>(
    chip: Chip<WORD, SECTOR>,
    schema: Schema<S>,
    state: &mut S,
) -> (Store<Chip<WORD, SECTOR>, S>, Report<S>) {
    let range = chip.range();
    let mut store = Store::new(chip, range, schema);
    let report = store.load(state).unwrap();
    (store, report)
}

/// What the appliance would start with.
pub(crate) fn loaded<const WORD: usize, const SECTOR: usize>(
    chip: &Chip<WORD, SECTOR>,
) -> (Appliance, Report<Appliance>) {
    let mut state = Appliance::new();
    let (store, report) = start(Chip::<WORD, SECTOR>::holding(&chip.bytes), SETTINGS, &mut state);
    assert_eq!(store.release().operations, 0, "a load only reads");
    (state, report)
}

/// The flash after a start, a change and a save.
pub(crate) fn changed<const WORD: usize, const SECTOR: usize>(
    chip: Chip<WORD, SECTOR>,
    change: impl FnOnce(&mut Appliance),
) -> Chip<WORD, SECTOR> {
    let mut state = Appliance::new();
    let (mut store, _) = start(chip, SETTINGS, &mut state);
    change(&mut state);
    let result = store.save(&state);
    assert_eq!(result.is_err(), store.flash_mut().is_off, "{result:?}");
    store.release()
}

/// The flash after every setting was changed and then `edits` more were saved.
pub(crate) fn used<const WORD: usize, const SECTOR: usize>(
    sectors: usize,
    edits: u32,
) -> Chip<WORD, SECTOR> {
    let chip = changed(Chip::<WORD, SECTOR>::blank(sectors), |it| *it = Appliance::customised());
    let chip = (1..=edits).fold(chip, |chip, step| changed(chip, |it| it.edit(step)));
    Chip::holding(&chip.bytes)
}
