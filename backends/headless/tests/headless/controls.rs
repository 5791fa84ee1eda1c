//! Controls outside menus, hotkeys and editors of one's own, in the audit and the manual.

use monoui::heapless::String;
use monoui::{CustomEditor, Event, Range, Ui};
use monoui_headless::{App, FindingKind, Harness, Manual};

use crate::walk::{HIDDEN, assert_found, audit, label_if};

fn kinds<S: Clone + 'static>(app: &App<S>) -> Vec<FindingKind> {
    audit(app).findings().iter().map(|finding| finding.kind).collect()
}

#[test]
fn it_operates_each_control_of_a_line_and_presses_hotkeys() {
    assert_found(&App::new("line", [0_i16; 2], |ui, values| {
        label_if(ui, *values == [0, -900]);
        ui.menu("", |ui| {
            ui.line("", |ui| {
                values.iter_mut().for_each(|it| _ = ui.unlabelled().tuner("N", it, -900..=9))
            });
        });
    }));
    let hotkey = App::new("hotkey", false, |ui, is_on| {
        *is_on ^= ui.hotkey(Event::F8);
        label_if(ui, *is_on);
    });
    assert_eq!(assert_found(&hotkey), "f8");
}

#[test]
fn it_turns_an_editor_of_ones_own_through_its_values() {
    struct Seasons;

    impl CustomEditor for Seasons {
        type Value = u8;

        fn handle(&self, season: &mut u8, _: &mut u8, event: Event) -> bool {
            *season = season.wrapping_add_signed(event.rise()) % 4;
            event == Event::Enter
        }

        fn write(&self, season: u8, _: u8, text: &mut String<32>) -> std::ops::Range<usize> {
            text.push_str(["Summer", "Autumn", HIDDEN, "Spring"][usize::from(season)]).unwrap();
            0..0
        }
    }
    assert_found(&App::new("own", 0, |ui, season| _ = ui.custom("Now", season, &Seasons)));
}

#[test]
fn it_reports_limits_that_can_cross() {
    let app = |high: fn(u8) -> Range<u8>| {
        App::new("limits", (20, 80), move |ui, (low, value)| {
            ui.number("Low", low, 0..=100);
            ui.number("High", value, high(*low));
        })
    };
    assert_eq!(kinds(&app(|low| Range::new(low + 5, 100))), [FindingKind::ReversedRange; 2]);
    assert_eq!(kinds(&app(|low| Range::new(0, 100).at_least(low + 5))), []);
}

#[test]
fn it_reports_an_arrangement_for_characters_with_other_controls() {
    let app = |in_cells: &'static [&'static str]| {
        App::new("two", (), move |ui, _| {
            ui.by_module(|ui, is_dots| {
                let names = if is_dots { &["Start", "Stop"] } else { in_cells };
                names.iter().for_each(|name| _ = ui.action(name));
            });
        })
    };
    assert_eq!(kinds(&app(&["Start", "Stop"])), []);
    for wrong in [&["Stop", "Start"][..], &["Start"]] {
        assert_eq!(kinds(&app(wrong)), [FindingKind::OtherControls]);
    }
}

fn wizard(ui: &mut Ui, (step, heat): &mut (u8, u8)) {
    _ = ui.hotkey(Event::F1);
    ui.label(["Welcome", "Oven"][usize::from(*step)]);
    if *step == 1 {
        ui.unlabelled().number("Heat", heat, 50..=250);
    }
    *step |= u8::from(ui.button().action("Next").chosen());
}

#[test]
fn a_test_chooses_a_control_by_its_hidden_label() {
    let mut harness = Harness::new(&App::new("wizard", (0, 80), wizard), "char20x4");
    assert_eq!(*harness.choose("Next").choose("Heat").keys("up enter").state(), (1, 81));
}

#[test]
fn the_manual_has_each_step_of_a_wizard_and_the_hotkeys() {
    let folder = tempfile::tempdir().unwrap();
    let written = Manual::new(&App::new("wizard", (0, 80), wizard)).write(&folder).unwrap();
    let page = std::fs::read_to_string(written.page).unwrap();
    for part in
        ["### Oven", "| Heat | 50 to 250, in steps of 1 | 80 |", "**f1** works on every screen"]
    {
        assert!(page.contains(part), "{page}");
    }
}

#[test]
fn it_reports_a_menu_whose_arrangements_differ_in_their_read_only_rows() {
    let app = |in_cells: usize| {
        App::new("two", (), move |ui, _| {
            ui.menu("", |ui| {
                ui.by_module(|ui, is_dots| match is_dots {
                    true => ui.label("Dial"),
                    false => (0..in_cells).for_each(|_| _ = ui.value("Volts", 1)),
                });
                _ = ui.action("Erase");
            });
        })
    };
    assert_eq!([1, 2].map(|rows| kinds(&app(rows))), [vec![], vec![FindingKind::OtherControls]]);
}
