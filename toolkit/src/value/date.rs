use super::{ShortText, Span, push_digits};
use crate::value::arithmetic::divide;

/// A day of the Gregorian calendar in the years 0 to 9999. As a widget it shows `YYYY-MM-DD`.
///
/// ```
/// use monoui::Date;
///
/// assert_eq!(Date::new(2100, 2, 29), None);
/// let today = Date::new(2028, 2, 28).unwrap();
/// assert_eq!(today.weekday(), 0); // A Monday.
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Due", today.next_day());
/// # }, "
///
/// // 16x1 cells:
/// // │Due   2028-02-29│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    const LAST: Self = Self { year: 9999, month: 12, day: 31 };
    pub(crate) const SLOTS_A_YEAR: u32 = 12 * 31;

    /// `None` unless there is such a day. Months and days count from 1.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, day };
        let is_valid = year <= Self::LAST.year && matches!(month, 1..=12);
        if is_valid && day >= 1 && day <= date.days_in_month() { Some(date) } else { None }
    }

    /// From 0 to 9999.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// From 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// From 1 to 31.
    pub const fn day(self) -> u8 {
        self.day
    }

    /// From 0 for Monday to 6 for Sunday.
    pub const fn weekday(self) -> u8 {
        // With March as the first month the leap day comes last, and 400 years are whole weeks.
        let year = self.year as u32 + 400 - (self.month < 3) as u32;
        let month = (self.month as u32 + 9) % 12;
        let days = year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5;
        ((days + self.day as u32 + 1) % 7) as u8
    }

    /// The day after. The last day of 9999 stays as it is.
    #[must_use]
    pub fn next_day(self) -> Self {
        (Self::new(self.year, self.month, self.day + 1))
            .or(Self::new(self.year, self.month + 1, 1))
            .or(Self::new(self.year + 1, 1, 1))
            .unwrap_or(self)
    }

    /// `YYYY-MM-DD`.
    pub fn text(self) -> ShortText {
        let mut text = ShortText::new();
        push_digits(&mut text, self.year.into(), 4, 0);
        for part in [self.month, self.day] {
            let _ = text.push('-');
            push_digits(&mut text, part.into(), 2, 0);
        }
        text
    }

    pub(crate) const fn days_in_month(self) -> u8 {
        let year = self.year;
        let is_leap =
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        match self.month {
            2 => 28 + is_leap as u8,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    /// The days before this one if every month had 31. Year, month and day then come out of it by
    /// plain division, as the fields of an editor need.
    pub(crate) const fn to_slots(self) -> u32 {
        (self.year as u32 * 12 + self.month as u32 - 1) * 31 + self.day as u32 - 1
    }

    /// From the first slot of the first year to the last of the last.
    pub(crate) fn slots_of_years(years: Span) -> Span {
        let first_slot = |year: u32| year.min(Self::LAST.year.into()) * Self::SLOTS_A_YEAR;
        let max = first_slot(years.max) + Self::SLOTS_A_YEAR - 1;
        Span { min: first_slot(years.min), max, step: 1, ..years }
    }

    /// A slot past the end of its month is that month's last day.
    pub(crate) fn from_slots(slots: u32) -> Self {
        let (months, day) = divide(slots.min(Self::LAST.to_slots()), 31);
        let (year, month) = divide(months, 12);
        let date = Self { year: year as u16, month: month as u8 + 1, day: day as u8 + 1 };
        Self { day: date.day.min(date.days_in_month()), ..date }
    }
}

/// The first day of 2000.
impl Default for Date {
    fn default() -> Self {
        Self { year: 2000, month: 1, day: 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weekdays_follow_each_other_for_four_centuries() {
        let mut date = Date::new(1900, 1, 1).unwrap();
        for weekday in (0..7).cycle().take(146_097) {
            assert_eq!(date.weekday(), weekday, "{date:?}");
            date = date.next_day();
        }
    }
}
