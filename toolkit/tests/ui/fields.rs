//! The editors that go from field to field.

use std::net::Ipv4Addr;

use monoui::{Date, Range, Time};

use crate::editors::editor;
use crate::rig::Rig;

fn date(year: u16, month: u8, day: u8) -> Date {
    Date::new(year, month, day).unwrap()
}

#[test]
fn hours_and_minutes_go_round_without_a_carry() {
    let mut rig = editor(Time::new(23, 0, 40).unwrap(), |ui, time| ui.time("Time", time));
    assert_eq!(rig.after("enter enter enter"), (Time::new(23, 0, 40).unwrap(), "+"));
    insta::assert_snapshot!(rig.keys("enter up enter down").both((96, 10), (16, 1)));
    assert_eq!(rig.after("enter"), (Time::new(0, 59, 0).unwrap(), "v+"));
    assert_eq!(rig.after("enter type:0799 enter").0, Time::new(7, 59, 0).unwrap());
}

#[test]
fn the_day_keeps_within_its_month_and_knows_leap_years() {
    let mut rig = editor(date(2024, 1, 31), |ui, date| ui.date("", date, 0..=9999));
    assert_eq!(rig.line("enter right up"), "     >2024-02-29");
    assert_eq!(rig.line("left up"), "     >2025-02-28");
    assert_eq!(rig.after("enter enter up enter").0, date(2025, 2, 1));
    assert_eq!(rig.after("enter type:2000-02-31 enter").0, date(2000, 2, 29));
    assert_eq!(rig.after("enter type:1900-2-29 enter").0, date(1900, 2, 28));
}

#[test]
fn the_year_keeps_within_its_range() {
    let mut rig = editor(date(2000, 6, 15), |ui, date| ui.date("", date, 2000..=2099));
    assert_eq!(rig.after("enter down enter*3").0, date(2099, 6, 15));
    assert_eq!(rig.after("enter up enter*3").0, date(2000, 6, 15));
    assert_eq!(rig.after("enter type:2031-12-24 enter").0, date(2031, 12, 24));
    assert_eq!(rig.line("enter type:1999-12-24 enter"), "     >2000-01-01");

    let mut rig = editor(date(1970, 3, 4), |ui, date| ui.date("", date, 2000..=u16::MAX));
    assert_eq!(rig.after("enter*4"), (date(1970, 3, 4), "+"));
    assert_eq!(rig.after("enter down down enter*3").0, date(9999, 3, 4));
}

#[test]
fn a_duration_has_the_fields_that_its_range_needs() {
    let shown = |seconds: u32, range: Range<u32>| {
        editor(seconds, move |ui, value| ui.duration("", value, range)).line("")
    };
    assert_eq!(shown(90, Range::new(0, 600)).trim(), "01:30");
    assert_eq!(shown(5400, Range::new(0, 7200).step(60).unit(" h")).trim(), "1:30 h");
    assert_eq!(shown(5401, Range::new(0, 7200).step(60)).trim(), "1:30:01");
    assert_eq!(shown(u32::MAX, Range::new(0, 600)).trim(), "1193046:28:15");
}

#[test]
fn a_duration_past_its_range_is_shown_corrected_before_it_is_confirmed() {
    let mut rig = editor(0, |ui, value| ui.duration("For", value, Range::new(0, 7200).step(300)));
    assert_eq!(rig.line("enter down enter down"), "For        >2:55");
    assert_eq!(rig.after("enter"), (0, ""));
    assert_eq!(rig.line(""), "For        >2:00");
    assert_eq!(rig.after("enter"), (7200, "v+"));
}

#[test]
fn an_address_is_typed_with_or_without_its_points() {
    let mut rig = editor(Ipv4Addr::UNSPECIFIED, |ui, address| ui.ipv4("IP", address));
    assert_eq!(rig.after("enter type:192.168.1.20 enter").0, Ipv4Addr::new(192, 168, 1, 20));
    assert_eq!(rig.after("enter type:010000999 down enter").0, Ipv4Addr::new(10, 0, 255, 19));
}

#[test]
fn on_eight_cells_whole_fields_give_way() {
    let mut rig = editor(Ipv4Addr::new(192, 168, 100, 200), |ui, address| ui.ipv4("", address));
    assert_eq!(rig.lines(8, 1), ["192.168…"]);
    assert_eq!(rig.keys("enter").lines(8, 1), ["192.168…"]);
    assert_eq!(rig.keys("enter enter").lines(8, 1), ["….100…  "]);
    assert_eq!(rig.keys("enter").lines(8, 1), ["…100.200"]);
}

#[test]
fn digits_are_edited_one_by_one_with_their_sign_and_point() {
    let mut rig = editor(5_i16, |ui, value| {
        ui.digits("Gain", value, Range::new(-1500, 999).decimals(2).unit("V"))
    });
    assert_eq!(rig.line(""), "Gain       0.05V");
    insta::assert_snapshot!(rig.keys("enter up enter up enter").both((96, 10), (16, 1)));
    assert_eq!(rig.after("enter enter enter"), (-1005, "v+"));
    assert_eq!(rig.after("enter type:+07.25 enter").0, 725);
}

#[test]
fn the_digits_of_the_widest_numbers_cannot_overflow() {
    let mut rig = editor(0_u32, |ui, value| ui.digits("", value, 0..=u32::MAX));
    assert_eq!(rig.after("enter type:9999999999 enter").0, u32::MAX);
    let mut rig = editor(0_i32, |ui, value| ui.digits("", value, i32::MIN..=i32::MAX));
    assert_eq!(rig.after("enter type:-2999999999 enter enter").0, i32::MIN);
}

#[test]
fn a_date_keeps_its_day_while_it_passes_through_shorter_months() {
    let date = |year, month, day| Date::new(year, month, day).unwrap();
    let mut rig =
        Rig::new(date(2024, 2, 29), |ui, day| ui.menu("", |ui| _ = ui.date("", day, 0..=9999)));
    assert_eq!(rig.keys("enter up*4 enter*3").state, date(2028, 2, 29));
    assert_eq!(rig.keys("enter type:2032 enter*2").state, date(2032, 2, 29));
    rig.state = date(2026, 1, 31);
    assert_eq!(rig.keys("enter enter up").lines(12, 1)[0].trim(), ">2026-02-28");
    assert_eq!(rig.keys("up enter enter").state, date(2026, 3, 31));
    assert_eq!(rig.keys("enter enter down enter down enter").state, date(2026, 2, 27));
}

#[test]
fn a_duration_under_an_hour_steps_by_its_whole_minutes() {
    let mut rig = Rig::new(600, |ui, seconds| {
        ui.menu("", |ui| _ = ui.duration("", seconds, Range::new(0, 3000).step(300)));
    });
    assert_eq!(rig.keys("enter up enter").state, 900);
    assert_eq!(rig.lines(8, 1)[0].trim(), "15:00");
}
