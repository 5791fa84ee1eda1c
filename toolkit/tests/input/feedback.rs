//! What a poll tells a beeper.

use embedded_graphics::geometry::Size;
use monoui::Event::{Back, Char, Down, Enter, Home, Left, Right, Up};
use monoui::Feedback::{Changed, Chose, HitLimit, Moved, Nothing};
use monoui::frame::CellSource;
use monoui::input::EventQueue;
use monoui::{Event, Feedback, Panel, PinLock, Time, Ui, charset};

/// Gives the screen each key in a poll of its own, and compares what the polls said.
#[track_caller]
fn check(mut screen: impl FnMut(&mut Ui), expected: &[(Event, Feedback)]) {
    let (mut panel, mut queue) = (Panel::new(), &EventQueue::<1>::new());
    let mut found = Vec::new();
    for (now, &(key, _)) in (0..).step_by(500).zip(expected) {
        panel.view(now, &mut screen).survey_cells(Size::new(16, 2), &mut Default::default());
        queue.push(key).unwrap();
        found.push((key, panel.poll(&mut queue, now + 400, &mut screen)));
    }
    assert_eq!(found, expected);
}

#[track_caller]
fn check_rows(mut rows: impl FnMut(&mut Ui), expected: &[(Event, Feedback)]) {
    check(|ui| ui.menu("", &mut rows), expected);
}

#[test]
fn the_focus_moves_until_it_meets_the_end_of_its_menu() {
    let rows = |ui: &mut Ui| {
        ui.heading("Pump");
        _ = (ui.action("Start"), ui.value("Hours", 12));
    };
    check_rows(rows, &[(Up, HitLimit), (Enter, Chose), (Down, Moved), (Down, HitLimit)]);
    check_rows(rows, &[(Char('x'), Nothing), (Back, Nothing), (Down, Moved), (Enter, Nothing)]);
}

#[test]
fn a_level_is_chosen_and_left_with_a_move() {
    let rows = |ui: &mut Ui| ui.menu("More", |ui| _ = ui.action("Test"));
    check_rows(rows, &[(Enter, Chose), (Back, Moved), (Right, Chose), (Home, Moved)]);
    check_rows(rows, &[(Enter, Chose), (Down, Moved), (Enter, Moved)]);
    check(|ui| ui.screen_on(Enter, |ui| ui.label("Info")), &[(Enter, Chose), (Enter, Moved)]);
}

#[test]
fn a_number_changes_up_to_its_limit_whether_or_not_it_is_live() {
    let keys = [(Enter, Chose), (Up, Changed), (Up, HitLimit), (Back, Moved)];
    check_rows(|ui| _ = ui.number("Fan", &mut 4_u8, 0..=5), &keys);
    let mut speed = 4_u8;
    check_rows(|ui| _ = ui.live().number("Fan", &mut speed, 0..=5), &keys);
    check(|ui| _ = ui.adjust(&mut speed, 0..=5), &[(Up, Changed), (Up, HitLimit)]);
}

#[test]
fn each_editor_tells_a_change_from_a_move_of_its_cursor() {
    let mut is_on = false;
    check_rows(|ui| _ = ui.toggle("Fan", &mut is_on), &[(Enter, Changed)]);
    let mut time = Time::default();
    let keys =
        [(Enter, Chose), (Up, Changed), (Enter, Moved), (Char('3'), Changed), (Enter, Chose)];
    check_rows(|ui| _ = ui.time("Start", &mut time), &keys);
    let mut name = monoui::heapless::String::<8>::new();
    let keys = [(Enter, Chose), (Char('A'), Changed), (Up, Changed), (Up, Changed), (Left, Moved)];
    check_rows(|ui| _ = ui.text("Name", &mut name, charset::CAPITALS), &keys);
    let mut lock = PinLock::new(10, 2);
    let keys = [(Enter, Chose), (Up, Changed), (Enter, Moved), (Enter, Chose)];
    check_rows(|ui| _ = ui.pin("Service", &mut lock).menu(|ui| ui.label("Open")), &keys);
}

#[test]
fn a_list_of_options_has_ends_too() {
    let keys = [(Enter, Chose), (Up, HitLimit), (Down, Changed), (Down, HitLimit), (Enter, Chose)];
    check_rows(|ui| _ = ui.choice_list("Fan", &mut 0, &[(0, "Slow"), (1, "Fast")]), &keys);
    let mut days = 0_u8;
    let keys = [(Enter, Chose), (Up, HitLimit), (Enter, Changed), (Down, Moved)];
    check_rows(|ui| _ = ui.multi_choice("Days", &mut days, &["Sat", "Sun"]), &keys);
}

#[test]
fn a_reader_and_pages_move() {
    check(|ui| ui.reader("a\nb\nc"), &[(Up, HitLimit), (Down, Moved), (Down, HitLimit)]);
    check(|ui| ui.pages(2, |ui, page| ui.add(page)), &[(Right, Moved), (Left, Moved)]);
}

#[test]
fn a_question_is_answered_or_left() {
    let rows = |ui: &mut Ui| _ = ui.confirmed_action("Erase", "Sure?");
    check_rows(
        rows,
        &[(Enter, Chose), (Down, Moved), (Enter, Chose), (Enter, Chose), (Back, Moved)],
    );
    let mut is_up = false;
    let mut screen = |ui: &mut Ui| {
        is_up |= ui.pressed(Char('?'));
        _ = ui.confirm(&mut is_up, "Erase", "Sure?");
    };
    check(&mut screen, &[(Char('?'), Chose), (Char('x'), Nothing), (Down, Moved), (Enter, Chose)]);
    check(&mut screen, &[(Char('?'), Chose), (Back, Moved)]);
}

#[test]
fn a_poll_of_several_keys_reports_the_last_that_had_an_effect() {
    let mut queue = &EventQueue::<4>::new();
    [Down, Enter, Char('x')].into_iter().try_for_each(|key| queue.push(key)).unwrap();
    let screen = |ui: &mut Ui| ui.menu("", |ui| _ = (ui.action("Start"), ui.action("Stop")));
    assert_eq!(Panel::new().poll(&mut queue, 0, screen), Chose);
}
