use core::fmt;

use super::{ShortText, push_digits};
use crate::value::arithmetic::divide;

const SECONDS_IN_A_DAY: u32 = 24 * 60 * 60;

/// A time of day. As a widget it shows the hour and the minute.
///
/// ```
/// let time = monoui::Time::new(23, 59, 30).unwrap();
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Ends at", time.later(90));
/// # }, "
///
/// // 16x1 cells:
/// // │Ends at    00:01│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    seconds: u32,
}

impl Time {
    /// 00:00:00.
    pub const MIDNIGHT: Self = Self { seconds: 0 };

    /// `None` unless the hour is below 24, and the minute and the second below 60.
    pub const fn new(hour: u8, minute: u8, second: u8) -> Option<Self> {
        if hour >= 24 || minute >= 60 || second >= 60 {
            return None;
        }
        Some(Self { seconds: (hour as u32 * 60 + minute as u32) * 60 + second as u32 })
    }

    /// So many seconds after a midnight.
    pub const fn from_seconds(seconds: u32) -> Self {
        Self { seconds: divide(seconds, SECONDS_IN_A_DAY).1 }
    }

    /// The seconds since midnight.
    pub const fn to_seconds(self) -> u32 {
        self.seconds
    }

    /// The time that many seconds later, round the clock.
    #[must_use]
    pub const fn later(self, seconds: u32) -> Self {
        Self::from_seconds(self.seconds + Self::from_seconds(seconds).seconds)
    }

    /// From 0 to 23.
    pub const fn hour(self) -> u8 {
        split(self.seconds).0 as u8
    }

    /// From 0 to 59.
    pub const fn minute(self) -> u8 {
        split(self.seconds).1 as u8
    }

    /// From 0 to 59.
    pub const fn second(self) -> u8 {
        split(self.seconds).2 as u8
    }

    /// `HH:MM`.
    pub fn text(self) -> ShortText {
        let (hours, minutes, _) = split(self.seconds);
        with_colons(2, hours, &[minutes])
    }
}

/// A time of day on a 12-hour clock. It is a widget.
///
/// ```
/// use monoui::{AmPm, Time};
///
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("From", AmPm(Time::MIDNIGHT));
/// ui.value("To", AmPm(Time::new(19, 5, 0).unwrap()));
/// # }, "
///
/// // 16x2 cells:
/// // │From    12:00 AM│
/// // │To       7:05 PM│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct AmPm(pub Time);

impl AmPm {
    /// `H:MM`, with an hour from 1 to 12.
    pub fn text(self) -> ShortText {
        let (hours, minutes, _) = split(self.0.seconds);
        with_colons(1, divide(hours + 11, 12).1 + 1, &[minutes])
    }

    /// `" AM"` or `" PM"`.
    pub const fn unit(self) -> &'static str {
        if self.0.hour() < 12 { " AM" } else { " PM" }
    }
}

impl fmt::Display for AmPm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&crate::formatted!("{}{}", self.text(), self.unit()))
    }
}

/// A length of time. As a widget it shows `M:SS`, and from one hour on `H:MM:SS`.
///
/// ```
/// use monoui::Seconds;
///
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Left", Seconds(95));
/// ui.value("In all", Seconds(3725));
/// # }, "
///
/// // 16x2 cells:
/// // │Left        1:35│
/// // │In all   1:02:05│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Seconds(pub u32);

impl Seconds {
    /// `M:SS` or `H:MM:SS`.
    pub fn text(self) -> ShortText {
        match split(self.0) {
            (0, minutes, seconds) => with_colons(1, minutes, &[seconds]),
            (hours, minutes, seconds) => with_colons(1, hours, &[minutes, seconds]),
        }
    }
}

const fn split(seconds: u32) -> (u32, u32, u32) {
    let (minutes, seconds) = divide(seconds, 60);
    let (hours, minutes) = divide(minutes, 60);
    (hours, minutes, seconds)
}

fn with_colons(least_digits: u8, first: u32, others: &[u32]) -> ShortText {
    let mut text = ShortText::new();
    push_digits(&mut text, first, least_digits, 0);
    for &part in others {
        let _ = text.push(':');
        push_digits(&mut text, part, 2, 0);
    }
    text
}

/// Implements `Display` for types that have a `text` method.
macro_rules! shown_as_text {
    ($($name:ty),*) => {$(
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.text())
            }
        }
    )*};
}

shown_as_text!(Time, Seconds, super::Date);
