//! The rows that edit one field after another.

use core::net::Ipv4Addr;

use super::fields::{Calendar, Field, Fields};
use super::marked::{Marked, Separated};
use super::with_ordinal;
use crate::engine::Response;
use crate::inspect::RowKind;
use crate::ui::{Row, Ui};
use crate::value::{AmPm, Date, IntoRange, Numeric, POWERS_OF_TEN, Scale, ShortText, Time};

const MINUTE: u32 = 60;
const HOUR: u32 = 60 * MINUTE;
const SECONDS: Field = Field::new(b':', 1, 2, 0);
const MINUTES: Field = Field::new(b':', MINUTE, 2, 0);
const CLOCK: [Field; 2] = [Field::new(0, HOUR, 2, 0), MINUTES];
const DURATION: [Field; 3] = [Field::new(0, HOUR, 1, 0), MINUTES, SECONDS];
const DATE: [Field; 3] = [
    Field::new(0, Date::SLOTS_A_YEAR, 4, 0),
    Field::new(b'-', 31, 2, 1),
    Field::new(b'-', 1, 2, 1),
];
const ADDRESS: [Field; 4] = [octet(24), octet(16), octet(8), octet(0)];

const fn octet(shift: u32) -> Field {
    Field::new(b'.', 1 << shift, 1, 0)
}

/// Editors with fields. Up, Down and the knob change a field, and digits can be typed. Enter goes
/// to the next field and confirms on the last. Left and Right move between them.
///
/// A field goes round, and carries nothing to the next. In a [`live`](Self::live) edit it stops
/// where that would move the value the other way, unless the value itself goes round: a time of
/// day, an address, or a [`wrapping`](crate::Range::wrapping) range.
impl Ui<'_> {
    /// A row that edits a number one digit at a time.
    ///
    /// If the digits make a number that the range does not offer, Enter first shows the one that
    /// it does.
    ///
    /// ```
    /// let mut count = 4711_u32;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Job", |ui| {
    ///     ui.digits("Lot", &mut count, 0..=99_999);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Lot         4711│
    /// // 16x1 cells, after Enter, Right, Up:
    /// // │Lot       >05711│
    /// // 64x10 dots:
    /// // │  ▄            ▄                  ▄  █▀▀▀▀▀█▄▄▄▄▄   ▄     ▄     │
    /// // │  █      ▄▄▄  ▄█▄▄              ▄▀ ▀▄█ █▀▀██   ▄▀ ▄▀█   ▄▀█     │
    /// // │  █     █   █  █                █   ██▄▄██ █  ▄▀    █     █     │
    /// // │  █▄▄▄▄ ▀▄▄▄▀  ▀▄▄▀              ▀▄▀ █▄▀▀▀▄█ █    ▄▄█▄▄ ▄▄█▄▄   │
    /// // │                                     ███████                    │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn digits<T: Numeric>(
        &mut self,
        label: &str,
        value: &mut T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.row_here(|ui| {
            with_ordinal(value, |ordinal| {
                ui.digits_row::<T::Kind>(label, ordinal, &range.into_range().scale())
            })
        })
    }

    /// A row that edits the hour and the minute. A change sets the seconds to 0.
    ///
    /// ```
    /// let mut time = monoui::Time::new(7, 30, 0).unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Clock", |ui| {
    ///     ui.time("Wake", &mut time);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Wake       07:30│
    /// // 16x1 cells, after Enter, Up:
    /// // │Wake      >08:30│
    /// // 72x10 dots:
    /// // │  ▄   ▄       ▄                        ███▀████▀▀▀██      ▄▄▄▄▄   ▄     │
    /// // │  █   █  ▄▄▄  █   ▄  ▄▄▄               █▀▄█▄▀█ ███ █ ▄▄      ▄▀ ▄▀ ▀▄   │
    /// // │  █ █ █  ▄▄▄█ █▄▄▀  █▄▄▄█              █ ███ █▀▄▄▄▀█ ▀▀     ▀▀▄ █   █   │
    /// // │  █▀ ▀█ ▀▄▄▄█ █  ▀▄ ▀▄▄▄               ██▄▀▄██▄▀▀▀▄█ ██   ▀▄▄▄▀  ▀▄▀    │
    /// // │                                       █████████████                    │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn time(&mut self, label: &str, time: &mut Time) -> Response {
        let (mut seconds, fields) = (time.to_seconds(), Fields::up_to(&CLOCK, 24 * HOUR - 1));
        let response = self.here().fields_row(label, &mut seconds, &fields, "");
        *time = Time::from_seconds(seconds);
        response
    }

    /// Like [`time`](Self::time), on a 12-hour clock. The hour goes on from AM to PM.
    ///
    /// ```
    /// let mut time = monoui::Time::new(11, 30, 0).unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Clock", |ui| {
    ///     ui.am_pm("Wake", &mut time);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Wake    11:30 AM│
    /// // 16x1 cells, after Enter, Up:
    /// // │Wake   >12:30 PM│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn am_pm(&mut self, label: &str, time: &mut Time) -> Response {
        self.row_here(|ui| ui.am_pm_row(label, time))
    }

    /// A row that edits a length of time, kept in seconds.
    ///
    /// It has hours if the range reaches one, and seconds to edit unless its step is whole minutes.
    ///
    /// ```
    /// let mut seconds = 90;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Timer", |ui| {
    ///     ui.duration("Run", &mut seconds, 0..=600);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Run        01:30│
    /// // 16x1 cells, after Enter, Enter, Up:
    /// // │Run       >01:31│
    /// // 64x10 dots:
    /// // │  ▄▄▄▄                            ▄     ▄        █▀▀▀▀▀███▀███  │
    /// // │  █   █ ▄   ▄ ▄ ▄▄              ▄▀ ▀▄ ▄▀█    ▄▄  ████▀▄█▀▄ ███  │
    /// // │  █▀█▀  █   █ █▀  █             █   █   █    ▀▀  ███▄▄▀███ ███  │
    /// // │  █  ▀▄ ▀▄▄▀█ █   █              ▀▄▀  ▄▄█▄▄  ██  █▄▀▀▀▄█▀▀ ▀▀█  │
    /// // │                                                 █████████████  │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn duration(
        &mut self,
        label: &str,
        seconds: &mut u32,
        range: impl IntoRange<u32>,
    ) -> Response {
        self.row_here(|ui| ui.duration_row(label, seconds, &range.into_range().scale()))
    }

    /// A row that edits the year, the month and the day. The day keeps within its month.
    ///
    /// A date outside `years` is shown as it is, and an edit brings it to the nearer end.
    ///
    /// ```
    /// let mut date = monoui::Date::new(2028, 1, 31).unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Job", |ui| {
    ///     ui.date("Due", &mut date, 2000..=2099);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Due   2028-01-31│
    /// // 16x1 cells, after Enter, Right, Up:
    /// // │Due  >2028-02-29│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn date(&mut self, label: &str, date: &mut Date, years: impl IntoRange<u16>) -> Response {
        let span = Date::slots_of_years(years.into_range().span());
        let fields =
            Fields { span, calendar: Some(&Calendar::GREGORIAN), ..Fields::up_to(&DATE, 0) };
        let mut slots = date.to_slots();
        let response = self.here().fields_row(label, &mut slots, &fields, "");
        *date = Date::from_slots(slots);
        response
    }

    /// A row that edits an IPv4 address.
    ///
    /// ```
    /// let mut address = core::net::Ipv4Addr::new(10, 0, 0, 17);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Network", |ui| {
    ///     ui.ipv4("IP", &mut address);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │IP     10.0.0.17│
    /// // 16x1 cells, after Enter, Up:
    /// // │IP    >11.0.0.17│
    /// // 80x10 dots:
    /// // │   ▄▄▄  ▄▄▄▄           ███▀█████▀███        ▄           ▄           ▄   ▄▄▄▄▄   │
    /// // │    █   █   █          █▀▄ ███▀▄ ███      ▄▀ ▀▄       ▄▀ ▀▄       ▄▀█      ▄▀   │
    /// // │    █   █▀▀▀           ███ █████ ███      █   █       █   █         █     ▄▀    │
    /// // │   ▄█▄  █              █▀▀ ▀▀█▀▀ ▀▀█ ██    ▀▄▀   ██    ▀▄▀   ██   ▄▄█▄▄  █      │
    /// // │                       █████████████                                            │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn ipv4(&mut self, label: &str, address: &mut Ipv4Addr) -> Response {
        let (mut bits, fields) = (address.to_bits(), Fields::up_to(&ADDRESS, u32::MAX));
        let response = self.here().fields_row(label, &mut bits, &fields, "");
        *address = Ipv4Addr::from_bits(bits);
        response
    }

    fn digits_row<Kind: Numeric>(
        &mut self,
        label: &str,
        value: &mut u32,
        scale: &Scale,
    ) -> Response {
        let Scale { span, zero, style } = *scale;
        let reach = Fields::reach(span, zero);
        let needed = POWERS_OF_TEN.iter().filter(|&&power| power <= reach).count();
        let mut digits = POWERS_OF_TEN.map(|power| Field::new(0, power, 1, 0));
        digits.reverse();
        let unused = digits.len() - needed.max(usize::from(style.decimals) + 1);
        let fields = digits.get(unused..).unwrap_or_default();
        let fields = Fields { span, zero, decimals: style.decimals, ..Fields::up_to(fields, 0) };
        let row = self.begin_row(label, RowKind::Fields);
        let response = self.edit_scaled::<Kind>(row, label, value, scale, &mut { fields });
        if self.shows_draft(response, *value, scale) {
            self.draw_fields(row, label, &fields, None, style.unit);
        } else if row.is_shown() {
            self.draw_number(row, label, &scale.number(scale.ordinal(*value)).text(), style.unit);
        }
        response
    }

    fn am_pm_row(&mut self, label: &str, time: &mut Time) -> Response {
        let (mut seconds, mut fields) = (time.to_seconds(), Fields::up_to(&CLOCK, 24 * HOUR - 1));
        let row = self.begin_row(label, RowKind::Fields);
        let response = self.edit(row, label, &mut seconds, &mut fields);
        *time = Time::from_seconds(seconds);
        if row.is_shown() {
            let shown = AmPm(Time::from_seconds(self.shown(response, seconds)));
            let text = shown.text();
            let colon = text.len().saturating_sub(3);
            let mark = if self.draft().cursor == 0 { 0..colon } else { colon + 1..text.len() };
            self.draw_marked(row, label, &text, shown.unit(), response.editing().then_some(mark));
        }
        response
    }

    fn duration_row(&mut self, label: &str, seconds: &mut u32, scale: &Scale) -> Response {
        let span = scale.span;
        let has_hours = span.max.max(*seconds) >= HOUR;
        let has_seconds =
            [span.min, span.max, span.step, *seconds].iter().any(|part| part % MINUTE != 0);
        let fields = match (has_hours, has_seconds) {
            (false, _) => &[MINUTES, SECONDS][..],
            (true, false) => DURATION.get(..2).unwrap_or_default(),
            (true, true) => &DURATION,
        };
        // Minutes alone would not look like a time, so `:00` is shown but not edited.
        let fixed = u8::from(!has_hours && !has_seconds);
        let fields = Fields { span, fixed, ..Fields::up_to(fields, 0) };
        self.fields_row(label, seconds, &fields, scale.style.unit)
    }

    fn fields_row(
        &mut self,
        label: &str,
        value: &mut u32,
        fields: &Fields,
        unit: &'static str,
    ) -> Response {
        let row = self.begin_row(label, RowKind::Fields);
        let response = self.edit(row, label, value, &mut { *fields });
        self.note_if_reversed(row, fields.span);
        self.draw_fields(row, label, fields, (!response.editing()).then_some(*value), unit);
        response
    }

    /// Draws a value, or without one the draft.
    fn draw_fields(
        &mut self,
        row: Row,
        label: &str,
        fields: &Fields,
        value: Option<u32>,
        unit: &'static str,
    ) {
        if !row.is_shown() {
            return;
        }
        let mut text = ShortText::new();
        let draft = value.map_or(fields.shown(self.draft()), |value| fields.draft_of(value));
        let mark = fields.write(&draft, &mut text);
        self.note_value(row, &text, unit);
        match value {
            _ if self.draw_big(row, &text, unit, value.is_none().then(|| mark.clone())) => {}
            Some(_) => self.draw_row(row, label, &Separated { text: &text, unit }),
            None => {
                let is_separated = fields.fields.iter().any(Field::has_separator);
                let marked = Marked { is_separated, ..Marked::new(&text, mark, unit) };
                self.draw_row(row.with_cursor(), label, &marked);
            }
        }
    }
}
