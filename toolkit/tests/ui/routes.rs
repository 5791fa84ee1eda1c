//! The focus, paths and toasts from run-time data, and steps back of the screen's own.

use monoui::heapless::String;
use monoui::{Event, Panel, PinLock, Ui, charset};

use crate::rig::Rig;

type Order = Box<dyn FnOnce(&mut Ui)>;

#[derive(Default)]
struct Plant {
    order: Option<Order>,
    misses: u8,
}

fn plant(ui: &mut Ui, plant: &mut Plant) {
    plant.order.take().into_iter().for_each(|order| order(ui));
    plant.misses += u8::from(ui.navigation_failed());
    ui.key(1).number("Loose", &mut 0_u8, 0..=9);
    ui.menu("", |ui| {
        ui.line("", |ui| {
            [(2, "A"), (3, "B")].into_iter().for_each(|(key, name)| _ = ui.key(key).action(name))
        });
        _ = ui.key(4).enabled(false).action("Off");
        ui.key(5).pin("Pin", &mut PinLock::new(1, 1)).menu(|ui| _ = ui.key(6).action("Secret"));
        ui.list(500, |ui, index| {
            ui.key(1000 + index as u32).menu(&format!("Zone {index}"), |ui| {
                _ = ui.action("First");
                _ = ui.key(7).action("Second");
            });
        });
    });
}

/// The focus, the depth and the count of misses after an order from code.
fn after(
    rig: &mut Rig<Plant>,
    order: impl FnOnce(&mut Ui) + 'static,
) -> (std::string::String, usize, u8) {
    (rig.state.order, rig.state.misses) = (Some(Box::new(order) as Order), 0);
    (rig.focus(), rig.panel.depth(), rig.state.misses)
}

#[test]
fn code_puts_the_focus_on_any_control_and_opens_nothing() {
    let mut rig = Rig::new(Plant::default(), plant);
    for (key, label) in [(3, "B"), (1321, "Zone 321"), (2, "A"), (5, "Pin"), (1, "Loose")] {
        assert_eq!(after(&mut rig, move |ui| ui.focus(key)), (label.into(), 0, 0));
    }
    assert_eq!(after(&mut rig, |ui| ui.focus_row(499)), ("Zone 499".into(), 0, 0));
    assert!(rig.lines(16, 3)[2].starts_with(">Zone 499"));
}

#[test]
fn the_focus_from_code_cancels_an_edit() {
    let mut rig = Rig::new(Plant::default(), plant);
    assert_eq!(after(rig.keys("enter cw"), |ui| ui.focus(2)), ("A".into(), 0, 0));
    assert!(!rig.panel.is_editing());
}

#[test]
fn a_path_from_run_time_data_leads_through_a_list_from_anywhere() {
    let mut rig = Rig::new(Plant::default(), plant);
    for zone in [1040, 1007] {
        assert_eq!(after(&mut rig, move |ui| ui.open_path(&[zone, 7])), ("Second".into(), 1, 0));
    }
    assert_eq!(rig.keys("back").focus(), "Zone 7");
}

#[test]
fn code_hears_once_that_it_did_not_get_there() {
    type FixedOrder = fn(&mut Ui);
    let orders: [(FixedOrder, &str); 9] = [
        (|ui| ui.focus(99), "Loose"),
        (|ui| ui.focus(4), "Loose"),
        (|ui| ui.focus_row(500), "Loose"),
        (|ui| ui.focus_row(usize::MAX), "Loose"),
        (|ui| ui.open(&[1000]), "Loose"),
        (|ui| ui.open_path(&[1000; 7]), "Loose"),
        (|ui| ui.open_path(&[5, 6]), "Pin"),
        (|ui| ui.open_path(&[3, 7]), "B"),
        (|ui| ui.open_path(&[1000, 99]), "First"),
    ];
    for (order, label) in orders {
        let (focus, _, misses) = after(&mut Rig::new(Plant::default(), plant), order);
        assert_eq!((focus.as_str(), misses), (label, 1));
    }
}

#[test]
fn a_path_past_the_panels_depth_is_missed() {
    let mut state = Plant { order: Some(Box::new(|ui| ui.open_path(&[1000]))), misses: 0 };
    let _ = Panel::<0, 0>::with_limits().view(0, |ui| plant(ui, &mut state));
    assert_eq!(state.misses, 1);
}

/// A card on which every folder has `5 - depth` folders, with one in RAM.
fn browser(ui: &mut Ui, path: &mut Vec<usize>) {
    ui.menu("", |ui| {
        ui.menu("Card", |ui| {
            if !path.is_empty() && ui.catch_back() {
                ui.focus_row(path.pop().unwrap());
            }
            ui.list(5 - 2 * path.len(), |ui, index| {
                if ui.action(&format!("{}.{index}", path.len())).chosen() {
                    path.push(index);
                    ui.focus_row(0);
                }
            });
        });
    });
}

#[test]
fn a_browser_returns_to_the_folder_that_was_left_by_every_way_back() {
    for back in ["back", "hold", "left", "down*9 enter"] {
        let mut rig = Rig::new(Vec::new(), browser);
        assert_eq!(rig.keys("enter down*4 enter down enter").focus(), "2.0");
        assert_eq!([(); 3].map(|()| rig.keys(back).focus()), ["1.1", "0.4", "Card"], "{back}");
    }
}

#[test]
fn home_leaves_a_screen_that_catches_back() {
    assert_eq!(Rig::new(Vec::new(), browser).keys("enter enter home").panel.depth(), 0);
}

#[test]
fn the_first_screens_menu_has_a_back_row_while_it_catches_back() {
    let mut rig = Rig::new(1, |ui, step| {
        ui.menu("", |ui| _ = ui.action("Next"));
        *step -= u8::from(*step > 0 && ui.catch_back());
    });
    assert_eq!(rig.lines(7, 2), [">Next  ", " Back ←"]);
    assert_eq!(rig.keys("down enter").lines(7, 2), [">Next  ", "       "]);
}

#[test]
fn a_toast_from_run_time_data_never_touches_a_text_that_is_being_edited() {
    let state = (String::<8>::try_from("AB").unwrap(), "Saved 3".to_owned(), Vec::new());
    let mut rig = Rig::new(state, |ui, (name, text, results)| {
        if ui.hotkey(Event::F1) {
            results.push(ui.toast_text(text));
        }
        ui.text("Name", name, charset::CAPITALS);
    });
    assert_eq!(rig.keys("f1").lines(11, 1), ["* Saved 3 *"]);
    assert_eq!(rig.keys("wait:1500").lines(11, 1), [">Name    AB"]);
    rig.keys("enter type:C f1 enter").state.1 = "x".repeat(33);
    assert_eq!(rig.keys("f1").lines(11, 1), [">Name   ABC"]);
    assert_eq!(rig.state.2, [true, false, false]);
}

#[test]
fn the_key_of_a_line_leads_to_its_first_control_that_is_enabled() {
    let mut rig = Rig::of(|ui| {
        if ui.action("Go").chosen() {
            ui.focus(9);
        }
        ui.key(9).line("", |ui| {
            _ = ui.enabled(false).action("Off");
            _ = ui.action("On");
        });
    });
    assert_eq!(rig.keys("enter").focus(), "On");
}
