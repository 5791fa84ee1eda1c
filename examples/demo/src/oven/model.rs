//! The oven's state, and a heater that follows it.

use core::net::Ipv4Addr;

use heapless::{Deque, String};
use monoui::widgets::History;
use monoui::{Date, PinLock, Time};

use super::phrases::{Language, Phrases};
use super::ranges::CONTRAST;

const ROOM_TENTHS: i16 = 210;
const CHART_EVERY_SECONDS: u32 = 2;

/// How the oven heats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    /// From above and below.
    Bake,
    /// From above, at a power that the user sets.
    Grill,
    /// With steam, and no fan.
    Steam,
}

/// All that the user sets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named as its row is")]
pub struct Preferences {
    pub target: u8,
    pub mode: Mode,
    pub grill_percent: u8,
    pub timer_seconds: u32,
    pub fan: bool,
    pub light: bool,
    pub sound: bool,
    pub contrast: u8,
    pub language: Language,
    pub name: String<12>,
    pub offset_tenths: i8,
    pub address: Ipv4Addr,
}

impl Preferences {
    /// The slider's position as a contrast for a CG12864B, whose sheet allows only 8.8 to 9.2 V.
    pub fn contrast_for_cg12864b(&self) -> u8 {
        const LEAST: u8 = 15;
        const SLIDER_STEPS_FOR_ONE: u8 = 8;
        let position = self.contrast.clamp(CONTRAST.min(), CONTRAST.max()) - CONTRAST.min();
        LEAST + (position + SLIDER_STEPS_FOR_ONE / 2) / SLIDER_STEPS_FOR_ONE
    }
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            target: 180,
            mode: Mode::Bake,
            grill_percent: 80,
            timer_seconds: 30 * 60,
            fan: true,
            light: false,
            sound: true,
            contrast: 32,
            language: Language::English,
            name: String::try_from("Kitchen").unwrap_or_default(),
            offset_tenths: 0,
            address: Ipv4Addr::new(10, 0, 0, 42),
        }
    }
}

/// What the event log tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Happening {
    Started,
    Stopped,
    Finished,
    DoorOpened,
}

/// The whole oven. It starts out heating.
#[derive(Clone, Debug)]
pub struct Oven {
    /// All that the user sets.
    pub preferences: Preferences,
    pub(super) time: Time,
    pub(super) date: Date,
    /// `None` while it is off.
    pub(super) seconds_left: Option<u32>,
    pub(super) heater_percent: u8,
    pub(super) has_door_alarm: bool,
    pub(super) has_finished: bool,
    pub(super) chart: History<i16, 160>,
    /// The newest first.
    pub(super) log: Deque<(Time, Happening), 16>,
    pub(super) lock: PinLock,
    tenths: i16,
    is_door_open: bool,
    /// When the last whole second was simulated.
    ticked_at: Option<u32>,
}

impl Default for Oven {
    fn default() -> Self {
        let mut oven = Self {
            preferences: Preferences::default(),
            time: Time::new(18, 30, 0).unwrap_or_default(),
            date: Date::new(2027, 1, 15).unwrap_or_default(),
            seconds_left: None,
            heater_percent: 100,
            has_door_alarm: false,
            has_finished: false,
            chart: History::new(),
            log: Deque::new(),
            lock: PinLock::new(1234, 4),
            tenths: 1200,
            is_door_open: false,
            ticked_at: None,
        };
        oven.start();
        oven.chart.push(oven.degrees());
        oven
    }
}

impl Oven {
    /// Moves the clock, the timer and the simulated heater on to this time.
    pub fn tick(&mut self, now_ms: u32) {
        if self.ticked_at.is_none() {
            // The preferences may have been loaded since it was made.
            self.seconds_left = self.seconds_left.and(Some(self.preferences.timer_seconds));
        }
        let mut ticked_at = self.ticked_at.unwrap_or(now_ms);
        while now_ms.wrapping_sub(ticked_at) >= 1000 {
            ticked_at = ticked_at.wrapping_add(1000);
            self.pass_a_second();
        }
        self.ticked_at = Some(ticked_at);
    }

    /// Opens or closes the door. Opening it while the oven is on raises the alarm.
    pub fn toggle_door(&mut self) {
        self.is_door_open = !self.is_door_open;
        self.has_door_alarm = self.is_door_open && self.is_running();
        if self.is_door_open {
            self.record(Happening::DoorOpened);
        }
    }

    /// Whether it is on.
    pub fn is_running(&self) -> bool {
        self.seconds_left.is_some()
    }

    /// What the sensor reads, with its offset, in whole degrees.
    pub fn degrees(&self) -> i16 {
        (self.sensor_tenths() + 5) / 10
    }

    pub(super) fn sensor_tenths(&self) -> i16 {
        self.tenths + i16::from(self.preferences.offset_tenths)
    }

    pub(super) fn is_door_open(&self) -> bool {
        self.is_door_open
    }

    pub(super) fn phrases(&self) -> &'static Phrases {
        self.preferences.language.phrases()
    }

    pub(super) fn start(&mut self) {
        self.seconds_left = Some(self.preferences.timer_seconds);
        self.has_door_alarm = self.is_door_open;
        self.record(Happening::Started);
    }

    pub(super) fn stop(&mut self, why: Happening) {
        (self.seconds_left, self.heater_percent, self.has_door_alarm) = (None, 0, false);
        self.has_finished = why == Happening::Finished;
        self.record(why);
    }

    fn record(&mut self, happening: Happening) {
        if self.log.is_full() {
            self.log.pop_back();
        }
        self.log.push_front((self.time, happening)).ok();
    }

    fn pass_a_second(&mut self) {
        self.time = self.time.later(1);
        if self.time == Time::MIDNIGHT {
            self.date = self.date.next_day();
        }
        match self.seconds_left {
            Some(0 | 1) => self.stop(Happening::Finished),
            left => self.seconds_left = left.map(|left| left - 1),
        }
        self.heat();
        if self.time.to_seconds().is_multiple_of(CHART_EVERY_SECONDS) {
            self.chart.push(self.degrees());
        }
    }

    /// A proportional thermostat on a box that loses heat, and all of it faster than life.
    fn heat(&mut self) {
        let loss = (self.tenths - ROOM_TENTHS + 99) / 100;
        let shortfall = i16::from(self.preferences.target) * 10 - self.sensor_tenths();
        let most = match self.preferences.mode {
            _ if self.is_door_open || !self.is_running() => 0,
            Mode::Grill => self.preferences.grill_percent.into(),
            _ => 100,
        };
        let percent = (2 * loss + shortfall / 2).clamp(0, most);
        self.heater_percent = percent as u8;
        let change = percent / 2 - if self.is_door_open { 3 * loss } else { loss };
        self.tenths = (self.tenths + change).max(ROOM_TENTHS);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after_seconds(mut oven: Oven, seconds: u32) -> Oven {
        let start = u32::MAX - 5000;
        oven.tick(start);
        oven.tick(start.wrapping_add(seconds * 1000));
        oven
    }

    #[test]
    fn the_heater_settles_on_every_target() {
        for target in (50..=250).step_by(5) {
            let mut oven = Oven::default();
            oven.preferences.target = target;
            assert_eq!(after_seconds(oven, 600).degrees(), i16::from(target));
        }
    }

    #[test]
    fn the_timer_switches_it_off_and_it_cools_to_the_room() {
        assert_eq!(after_seconds(Oven::default(), 1799).seconds_left, Some(1));
        let oven = after_seconds(Oven::default(), 6 * 3600);
        assert!(oven.has_finished && !oven.is_running());
        assert_eq!((oven.degrees(), oven.date.day()), (21, 16));
    }
}
