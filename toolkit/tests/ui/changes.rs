//! What the application changes under the user's hands never turns a key into another action.

mod admin;
mod setup;

use monoui::{Layout, PinLock, Response, Time};

use crate::rig::Rig;

#[test]
fn a_submenu_does_not_pass_to_a_row_at_the_same_place_in_another_file() {
    let mut rig = Rig::new(false, |ui, is_done| {
        ui.menu("", |ui| {
            if !*is_done {
                setup::row(ui, is_done);
            }
            admin::row(ui);
        });
    });
    assert_eq!(rig.keys("enter enter").focus(), "Admin");
}

#[test]
fn a_list_row_that_moves_into_an_open_place_still_asks_for_its_pin() {
    let profiles = vec![("Mine", None), ("Boss", Some(0)), ("Factory", Some(1234))];
    let mut rig = Rig::new(profiles, |ui, profiles| {
        ui.menu("", |ui| {
            ui.list(profiles.len(), |ui, index| {
                let (name, code) = profiles[index];
                let mut rows = |ui: &mut monoui::Ui| {
                    if ui.action("Delete").chosen() {
                        profiles.remove(index);
                    }
                };
                match code {
                    Some(code) => _ = ui.key(code).pin(name, &mut PinLock::new(code, 1)).menu(rows),
                    None => ui.key(0).menu(name, &mut rows),
                }
            });
        });
    });
    assert_eq!(rig.keys("enter enter").focus(), "Boss");
    assert_eq!(rig.keys("enter enter").focus(), "Delete");
    assert_eq!(rig.keys("enter").focus(), "Factory");
}

#[test]
fn an_edit_in_a_list_ends_when_another_item_takes_its_place() {
    let mut rig = Rig::new(vec![(1, 10_u8), (2, 50)], |ui, items| {
        ui.menu("", |ui| {
            ui.list(items.len(), |ui, index| {
                let (id, level) = &mut items[index];
                ui.key(*id).number("Level", level, 0..=99);
            });
        });
    });
    assert_eq!(rig.keys("enter up enter enter up").state.remove(0), (1, 11));
    assert_eq!(rig.keys("enter enter").state, [(2, 50)]);
}

#[test]
fn an_edit_in_a_list_does_not_pass_to_another_kind_of_editor() {
    let mut rig = Rig::new((false, 0, Time::MIDNIGHT), |ui, (is_time, choice, time)| {
        ui.menu("", |ui| {
            ui.list(1, |ui, _| match is_time {
                true => _ = ui.time("Time", time),
                false => _ = ui.choice_list("Choice", choice, &[(0, "a"), (1, "b")]),
            });
        });
    });
    rig.keys("enter").state.0 = true;
    assert!(!rig.keys("type:1").panel.is_editing());
}

#[test]
fn a_live_edit_is_cancelled_when_its_row_is_disabled() {
    let mut rig = Rig::new((5_u8, true, Response::default()), |ui, (level, is_enabled, seen)| {
        ui.menu("", |ui| {
            *seen |= ui.enabled(*is_enabled).live().number("Level", level, 0..=9);
            _ = ui.action("Other");
        });
    });
    assert_eq!(rig.keys("enter up up").state.0, 7);
    rig.state.1 = false;
    assert_eq!(rig.focus(), "Other");
    assert_eq!((rig.state.0, rig.state.2.cancelled(), rig.panel.is_editing()), (5, true, false));
}

#[test]
fn cancelling_a_live_choice_keeps_a_value_that_is_no_option() {
    let options = &[(0, "a"), (1, "b")];
    let mut rig = Rig::new([9, 9], |ui, [first, second]| {
        ui.menu("", |ui| {
            ui.live().choice("In place", first, options);
            ui.live().choice_list("As a list", second, options);
        });
    });
    assert_eq!(rig.keys("enter up back down enter down back").state, [9, 9]);
    assert_eq!(rig.keys("enter down enter enter up").state, [9, 0]);
}

#[test]
fn a_disabled_list_or_group_disables_each_of_its_rows() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| {
            ui.enabled(false).list(2, |ui, _| _ = ui.enabled(true).action("Listed"));
            ui.enabled(false).group(1, |ui| {
                _ = ui.action("First");
                ui.group(2, |ui| ui.action("Second"));
            });
            _ = ui.action("Free");
        });
    });
    assert_eq!(rig.keys("up").focus(), "Free");
}

#[test]
fn an_alarm_is_not_acknowledged_before_it_was_shown() {
    let mut rig = Rig::new([false; 2], |ui, [fire, door]| {
        ui.alarm(fire, 2, "Fire", "");
        ui.alarm(door, 1, "Door", "");
    });
    rig.keys("wait:1").state = [true; 2];
    assert_eq!(rig.keys("enter enter").state, [true, true]);
    assert_eq!(rig.keys("wait:1 enter enter").state, [false, true]);
    assert_eq!(rig.keys("wait:1 enter").state, [false, false]);
}

#[test]
fn a_key_that_meets_a_new_message_neither_closes_it_nor_reaches_the_menu() {
    let mut rig = Rig::new((false, false), |ui, (is_up, fan)| {
        ui.message(is_up, "Done", "");
        ui.menu("", |ui| _ = ui.toggle("Fan", fan));
    });
    rig.keys("wait:1").state.0 = true;
    assert_eq!(rig.keys("enter enter").state, (true, false));
}

#[test]
fn a_key_on_a_dark_panel_only_wakes_it_even_if_a_toast_just_did() {
    let mut rig = Rig::new((false, false), |ui, (has_news, fan)| {
        ui.dim_after(1000);
        if std::mem::take(has_news) {
            ui.toast("Logged");
        }
        ui.menu("", |ui| _ = ui.toggle("Fan", fan));
    });
    rig.keys("wait:2000").state.0 = true;
    assert!(!rig.keys("enter").state.1 && !rig.panel.is_dimmed());
}

#[test]
fn a_dialog_among_the_parts_of_a_menu_row_is_shown() {
    let mut rig = Rig::new(true, |ui, is_up| {
        ui.menu("", |ui| ui.row(|ui| _ = ui.message(is_up, "Title", "Text")));
    });
    assert!(rig.lines(20, 4).concat().contains("Text"));
}

#[test]
fn a_line_of_help_follows_the_focus_through_the_applications_state() {
    let mut rig = Rig::new("", |ui, help| {
        ui.layout(Layout::COLUMN.framed(), |ui| {
            ui.menu("", |ui| {
                for (label, text) in [("Bake", "All round"), ("Grill", "From above")] {
                    if ui.action(label).focused() {
                        *help = text;
                    }
                }
            });
        });
        ui.label(help);
    });
    assert_eq!(rig.lines(12, 4)[3].trim(), "All round");
    assert_eq!(rig.keys("down").lines(12, 4)[3].trim(), "From above");
}

#[test]
fn an_edit_does_not_pass_to_another_row_from_the_same_function() {
    fn degrees(ui: &mut monoui::Ui, value: &mut u8) {
        ui.number("", value, 0..=250);
    }
    for is_manual in [false, true] {
        let mut rig = Rig::new((is_manual, 200, 50), |ui, (is_manual, target, frost)| {
            ui.menu("", |ui| {
                if *is_manual {
                    degrees(ui, target);
                }
                degrees(ui, frost);
            });
        });
        rig.keys("enter up").state.0 ^= true;
        assert_eq!(rig.keys("enter enter").state, (!is_manual, 200, 50));
    }
}

#[test]
fn an_edit_in_a_list_goes_on_while_the_list_grows() {
    let mut rig = Rig::new(vec![10_u8], |ui, levels| {
        ui.menu("", |ui| ui.list(levels.len(), |ui, i| _ = ui.number("", &mut levels[i], 0..=99)));
    });
    rig.keys("enter up").state.push(50);
    assert_eq!(rig.keys("enter").state, [11, 50]);
}

#[test]
fn the_first_rows_of_a_menu_that_opened_empty_get_the_focus() {
    for has_heading in [false, true] {
        let mut rig = Rig::new(0, move |ui, count| {
            ui.menu("", |ui| {
                ui.menu("Files", |ui| {
                    if has_heading {
                        ui.heading("Card");
                    }
                    ui.list(*count, |ui, index| _ = ui.action(&format!("File {index}")));
                });
            });
        });
        assert_eq!(rig.keys("enter").focus(), "Back");
        rig.state = 30;
        assert_eq!(rig.focus(), "File 0");
    }
}

#[test]
fn a_submenu_does_not_pass_to_another_row_from_the_same_function() {
    fn gate(ui: &mut monoui::Ui, name: &str, code: u32) {
        ui.pin(name, &mut PinLock::new(code, 1)).menu(|ui| ui.menu("Inside", |_| {}));
    }
    let mut rig = Rig::new((true, false), |ui, (has_user, has_extra)| {
        ui.menu("", |ui| {
            if *has_extra {
                ui.label("Extra");
            }
            if *has_user {
                gate(ui, "User", 0);
            }
            gate(ui, "Admin", 7);
        });
    });
    rig.keys("enter enter enter").state.1 = true;
    assert_eq!((rig.focus().as_str(), rig.panel.depth()), ("Back", 2));
    rig.state.0 = false;
    assert_eq!((rig.focus().as_str(), rig.panel.depth()), ("Admin", 0));
}

#[test]
fn a_live_edit_is_not_cancelled_into_the_row_that_takes_its_place() {
    let mut rig = Rig::new(vec![(10_u8, true), (77, false)], |ui, items| {
        ui.menu("", |ui| {
            for (level, is_enabled) in items {
                ui.live().enabled(*is_enabled).number("", level, 0..=99);
            }
        });
    });
    rig.keys("enter up").state.remove(0);
    assert_eq!(rig.keys("wait:1").state, [(77, false)]);
}

#[test]
fn disabling_an_open_submenu_cancels_its_edit_and_leaves_it() {
    let mut rig = Rig::new((true, 10_u8, 0), |ui, (is_idle, level, closings)| {
        ui.menu("", |ui| {
            ui.enabled(*is_idle).menu("Setup", |ui| {
                *closings += u8::from(ui.closing());
                ui.live().number("Level", level, 0..=99);
            });
            ui.enabled(false).group(1, |_| {});
            ui.value("Other", 1);
        });
    });
    rig.keys("enter enter up up").state.0 = false;
    assert_eq!((rig.focus().as_str(), rig.state), ("Other", (false, 10, 1)));
}

#[test]
fn a_key_inside_a_group_keeps_the_group_of_a_list_row() {
    let mut rig = Rig::new(vec![(1, 10_u8), (2, 77)], |ui, items| {
        ui.menu("", |ui| {
            ui.list(items.len(), |ui, index| {
                let (id, level) = &mut items[index];
                ui.group(*id, |ui| ui.key(5).number("", level, 0..=99));
            });
        });
    });
    rig.keys("enter up").state.remove(0);
    assert_eq!(rig.keys("enter enter").state, [(2, 77)]);
}

#[test]
fn the_focus_passes_a_disabled_list_in_a_few_calls() {
    let mut rig = Rig::new(0, |ui, calls| {
        *calls += 1;
        ui.menu("", |ui| {
            ui.value("First", 1);
            ui.enabled(false).list(60_000, |ui, _| ui.label("Row"));
            ui.value("Last", 2);
        });
    });
    assert_eq!([rig.keys("down").focus(), rig.keys("up").focus()], ["Last", "First"]);
    assert!(rig.state < 40, "{}", rig.state);
}
