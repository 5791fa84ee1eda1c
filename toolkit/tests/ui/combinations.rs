//! Controls outside a menu, and their looks, beside the other parts of a screen.

use monoui::inspect::{Glass, Note};

use crate::rig::Rig;

#[test]
fn buttons_beside_a_reader_get_the_same_keys_on_every_module() {
    for (columns, rows, has_scrolled) in [(16, 2, true), (40, 4, false)] {
        let mut rig = Rig::of(|ui| {
            ui.reader("one two three four five six seven eight nine ten");
            ui.line("", |ui| ["No", "Yes"].into_iter().for_each(|it| _ = ui.button().action(it)));
        });
        rig.lines(columns, rows);
        let lines = rig.keys("cw").lines(columns, rows);
        assert_eq!(!lines[0].starts_with("one"), has_scrolled);
        assert_eq!(rig.focus(), "Yes");
    }
}

#[test]
fn a_button_shows_its_value_while_that_is_edited() {
    let mut rig = Rig::new(5_u8, |ui, heat| _ = ui.button().number("Heat", heat, 0..=9));
    assert_eq!(
        ["enter cw", "enter"].map(|keys| rig.keys(keys).lines(6, 1).concat()),
        ["=6    ", "[Heat]"]
    );
}

#[test]
fn a_disabled_control_of_a_line_shows_that_the_focus_visits_it() {
    let mut rig = Rig::of(|ui| {
        ui.visit_disabled_rows();
        ui.menu("", |ui| {
            ui.enabled(false).line("", |ui| {
                _ = ui.action("A");
                _ = ui.button().action("B");
            });
        });
    });
    assert_eq!(["", "cw"].map(|keys| rig.keys(keys).lines(7, 1).concat()), [">(A)(B)", "(A) >B)"]);
}

#[test]
fn a_menu_with_less_than_a_line_of_room_is_noted_as_left_out() {
    let mut rig = Rig::of(|ui| {
        ui.label("Top");
        ui.menu("", |ui| _ = ui.action("Erase"));
    });
    let sheds = [15, 20].map(|height| {
        let mut count = 0;
        let glass = Glass::Dots((64, height).into());
        rig.view().inspect(glass, |note| {
            count += u8::from(matches!(note, Note::Shed { is_essential: true, .. }))
        });
        count
    });
    assert_eq!(sheds, [1, 0]);
}

#[test]
fn a_menu_before_the_pages_keeps_its_focus_at_the_top_when_they_turn_back() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| ["A", "B"].into_iter().for_each(|name| _ = ui.action(name)));
        ui.pages(2, |ui, page| _ = ui.value("Page", page));
    });
    assert_eq!(rig.keys("ccw").lines(6, 3), [">A    ", " B    ", "Page 1"]);
}
