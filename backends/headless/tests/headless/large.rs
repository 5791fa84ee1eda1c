//! Applications with many settings and long lists.

use std::cell::Cell;
use std::rc::Rc;

use monoui::{Event, Range, Ui};
use monoui_headless::{App, Audit, Limits};

use crate::walk::{HIDDEN, assert_found, audit, label_if};

fn groups(ui: &mut Ui, values: &mut [u8]) {
    for (group, values) in values.chunks_mut(10).enumerate() {
        ui.menu(&format!("Group {group}"), |ui| {
            values.iter_mut().for_each(|value| _ = ui.number("Value", value, 0..=2));
        });
    }
}

#[test]
fn the_screen_function_runs_about_in_proportion_to_the_settings() {
    let calls = |settings: usize| {
        let calls = Rc::new(Cell::new(0_u32));
        let counted = calls.clone();
        let app = App::new("many", vec![1; settings], move |ui, values| {
            counted.set(counted.get() + 1);
            ui.menu("Menu", |ui| groups(ui, values));
        });
        Audit::new(&app.modules(&["char20x4"])).assert_clean();
        calls.get()
    };
    let (few, many) = (calls(150), calls(600));
    assert!(many < 5 * few, "{few} and {many}");
}

#[test]
fn either_end_of_any_one_of_many_settings_is_seen_on_another_screen() {
    for (setting, end) in [(0, 0), (77, 0), (199, 0), (140, 2)] {
        assert_found(&App::new("many", vec![1; 200], move |ui, values| {
            // Its neighbour is as it was, so that the state with all at their widest is not enough.
            label_if(ui, values[setting] == end && values[setting ^ 1] == 1);
            ui.screen_on(Event::Enter, |ui| ui.menu("Menu", |ui| groups(ui, values)));
        }));
    }
}

#[test]
fn a_setting_that_hides_a_screen_does_not_hide_what_another_does_there() {
    // The list makes it large. With one batch for each end, the two are then sure to meet.
    let app = App::new("many", vec![1; 20], |ui, values| {
        ui.menu("Menu", |ui| {
            if values[0] == 1 {
                ui.screen("State", |ui| label_if(ui, values[15] == 0));
            }
            groups(ui, values);
            ui.menu("Log", |ui| ui.enabled(false).list(2000, |ui, _| ui.label("")));
        });
    });
    assert_found(&app.limits(Limits::DEFAULT.with_batches(1)));
}

#[test]
fn a_change_is_seen_far_down_a_list_on_another_screen() {
    assert_found(&App::new("list", false, |ui, is_on| {
        ui.menu("Menu", |ui| {
            ui.toggle("On", is_on);
            ui.menu("Log", |ui| ui.list(40, |ui, index| label_if(ui, *is_on && index == 30)));
        });
    }));
}

#[test]
fn a_list_of_200_submenus_is_clean_and_its_last_is_entered() {
    let app = |last: &'static str| {
        App::new("zones", [false; 200], move |ui, zones| {
            ui.menu("Zones", |ui| {
                ui.list(200, |ui, index| {
                    ui.menu("Zone", |ui| {
                        _ = ui.toggle(if index == 199 { last } else { "On" }, &mut zones[index])
                    });
                });
            });
        })
    };
    assert!(audit(&app("On")).to_string().contains("Clean"));
    assert_found(&app(HIDDEN));
    let report = audit(&app(HIDDEN).limits(Limits::DEFAULT.with_rows(199)));
    assert!(report.unreached()[0].detail.starts_with("the rows after the first 199"), "{report}");
}

#[test]
fn a_range_that_refuses_acceleration_is_taken_to_its_end() {
    assert_found(&App::new("steady", 0, |ui, value| {
        label_if(ui, *value == 3000);
        ui.number("N", value, Range::new(0, 3000).step(3).without_acceleration());
    }));
}

#[test]
fn the_report_is_the_same_on_all_cores() {
    fn app() -> App<bool> {
        App::new("plant", false, |ui, is_on| {
            ui.toggle("On", is_on);
            ui.label(if *is_on { "A line that is too long for most modules" } else { HIDDEN });
        })
    }
    let report = |app: App<bool>| Audit::new(&app).run().unwrap().to_string();
    assert_eq!(report(App::made_by(app)), report(app()));
    let armed = |app: App<bool>| report(app.input("on", 'o', |is_on| *is_on = true).controls(&[]));
    assert_eq!(armed(App::made_by(app)), armed(app()));
}
