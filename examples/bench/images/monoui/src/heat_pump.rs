//! A heat pump: a dashboard, an alarm, and a menu two levels deep. The benchmark compiles this file
//! too, to check the picture.

use monoui::widgets::{Bar, BigNumber};
use monoui::{Event, Icon, Number, Priority, Range, Time, Ui};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Heat,
    Cool,
    Auto,
}

/// What the pump measures, and then its seven settings.
#[derive(Clone)]
pub struct Pump {
    flow: i16,
    /// In tenths of a degree.
    outside: i16,
    load: u8,
    time: Time,
    pub fault: bool,
    pub target: u8,
    pub mode: Mode,
    pub boost: bool,
    pub water: u8,
    pub quiet: bool,
    pub curve: u8,
    pub offset: i8,
}

impl Pump {
    pub const DEFAULT: Self = Self {
        flow: 42,
        outside: -35,
        load: 60,
        time: Time::new(6, 30, 0).unwrap(),
        fault: false,
        target: 45,
        mode: Mode::Heat,
        boost: false,
        water: 50,
        quiet: false,
        curve: 12,
        offset: 0,
    };

    /// Warms the outside by a tenth. From the second time on, it also raises the alarm.
    pub fn change(&mut self) {
        self.fault = self.outside != Self::DEFAULT.outside;
        self.outside += 1;
    }
}

const MODES: &[(Mode, &str)] = &[(Mode::Heat, "Heat"), (Mode::Cool, "Cool"), (Mode::Auto, "Auto")];

/// The dashboard, from which Enter opens the menu.
pub fn screen(ui: &mut Ui, pump: &mut Pump) {
    ui.home_after(60_000);
    ui.alarm(&mut pump.fault, 1, "Low pressure", "Top up the water.");
    ui.priority(Priority::Low).header("Heating", pump.time);
    ui.row(|ui| {
        ui.add(BigNumber::new(Number::new(pump.flow).unit("°C")).places(2));
        ui.column(|ui| {
            ui.row(|ui| {
                ui.add(Icon::PLAY);
                ui.add(Number::new(pump.target).unit("°"));
            });
            ui.add(Number::new(pump.outside).decimals(1).unit("°"));
        });
    });
    ui.row(|ui| {
        ui.label("Load");
        ui.add(Bar::new(pump.load, 0..=100));
        ui.add(Number::new(pump.load).unit("%"));
    });
    ui.screen_on(Event::Enter, |ui| {
        ui.menu("Heat pump", |ui| {
            ui.number("Flow", &mut pump.target, Range::new(20, 60).unit("°C"));
            ui.choice("Mode", &mut pump.mode, MODES);
            ui.toggle("Boost", &mut pump.boost);
            ui.number("Hot water", &mut pump.water, Range::new(35, 65).unit("°C"));
            ui.toggle("Quiet", &mut pump.quiet);
            ui.menu("Installer", |ui| {
                ui.number("Curve", &mut pump.curve, Range::new(2, 30).decimals(1));
                ui.number("Offset", &mut pump.offset, -9..=9);
                ui.time("Clock", &mut pump.time);
            });
            if ui.confirmed_action("Reset", "Reset all?").chosen() {
                *pump = Pump::DEFAULT;
            }
        });
    });
}
