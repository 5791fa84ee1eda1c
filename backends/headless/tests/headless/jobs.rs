//! Screens that the rest of the product fills, and dialogs that it raises and ends.

use monoui::Event;
use monoui_headless::{App, Audit, Harness, Manual};

use crate::panic_of;
use crate::walk::{HIDDEN, assert_found, audit, label_if};

fn unreached<S: Clone + 'static>(app: &App<S>) -> Vec<String> {
    audit(app).unreached().iter().map(ToString::to_string).collect()
}

fn manual<S: Clone + 'static>(app: &App<S>) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::read_to_string(Manual::new(app).write(&folder).unwrap().page).unwrap()
}

#[derive(Clone, Default)]
struct Card {
    files: Vec<&'static str>,
    /// The ticks since Files was opened.
    scan: Option<u32>,
}

/// Its files are there only while their menu is open.
fn logger(question: &'static str) -> App<Card> {
    App::new("logger", Card::default(), move |ui, card| {
        ui.menu("Card", |ui| {
            ui.menu_with("Files", card.files.len(), |ui| {
                if ui.opened() || ui.closing() {
                    *card = Card { files: Vec::new(), scan: ui.opened().then_some(0) };
                }
                ui.list(card.files.len(), |ui, index| {
                    ui.menu(card.files[index], |ui| {
                        _ = ui.action_with("Export", "2 kB");
                        _ = ui.confirmed_action("Delete", question);
                    });
                });
            });
        });
    })
}

fn scan(ticks: u32) -> impl Fn(&mut Card, u32) {
    move |card, _| {
        card.scan = card.scan.map(|ticks| ticks + 1);
        if card.scan == Some(ticks) {
            card.files = vec!["LOG1", "LOG2"];
        }
    }
}

#[test]
fn the_audit_enters_rows_that_ticks_bring_after_a_menu_opens() {
    assert_eq!(assert_found(&logger(HIDDEN).tick(100, scan(1))), "enter wait:100 enter down enter");
    for (period_ms, ticks) in [(100, 8), (100, 80), (5000, 2)] {
        assert_found(&logger(HIDDEN).tick(period_ms, scan(ticks)));
    }
    Audit::new(&logger("Sure?").tick(100, scan(1))).assert_clean();
}

#[test]
fn the_manual_has_those_rows_too() {
    let page = manual(&logger("Sure?").tick(100, scan(1)));
    for line in ["| Files | Opens [Files]", "### Files › LOG2", "| Export | Action |"] {
        assert!(page.contains(line), "{line} is not in {page}");
    }
}

#[test]
fn the_manual_has_an_items_menu_once_wherever_the_item_moves() {
    let app = App::new("files", vec!["Alpha", "Beta", "Gamma"], |ui, files| {
        ui.menu("Files", |ui| {
            ui.list(files.len(), |ui, index| {
                let Some(&name) = files.get(index) else { return };
                ui.menu(name, |ui| {
                    if ui.action("Delete").chosen() {
                        files.remove(index);
                        ui.back();
                    }
                });
            });
        });
    });
    let page = manual(&app);
    let headings: Vec<_> = page.lines().filter_map(|line| line.strip_prefix("### ")).collect();
    assert_eq!(headings, ["Files", "Alpha", "Beta", "Gamma"]);
}

#[test]
fn a_menu_that_stays_empty_is_not_reached_and_the_audit_is_not_clean() {
    let app = logger(HIDDEN);
    let line = "Files: the menu is always empty; fill it with `App::tick` or `App::starting_state`";
    assert_eq!(unreached(&app), [line]);
    Audit::new(&app).assert_no_findings();
    let report = panic_of(|| Audit::new(&app).assert_clean());
    assert!(report.ends_with("; 1 part not reached.\n") && !report.contains("Clean"), "{report}");
}

#[test]
fn the_audit_sees_an_alarm_that_needs_an_input_and_then_ticks() {
    let thermostat = |delay: u32| {
        App::new("thermostat", (None, false), |ui, (_, is_raised)| {
            ui.alarm(is_raised, 0, "Frost", HIDDEN);
        })
        .input("cold", 'c', |(cold_ticks, _)| *cold_ticks = Some(0))
        .tick(1000, move |(cold_ticks, is_raised), _| {
            *cold_ticks = cold_ticks.map(|ticks| ticks + 1);
            *is_raised |= *cold_ticks == Some(delay);
        })
    };
    assert_eq!(assert_found(&thermostat(1)), "input:cold wait:1000");
    assert_found(&thermostat(45));
    assert_eq!(unreached(&thermostat(45)), [""; 0]);
    // It takes the first key, since the harness has shown it.
    let mut harness = Harness::new(&thermostat(1), "char16x2");
    assert!(!harness.keys("input:cold wait:1000 enter").state().1);
}

#[test]
fn the_audit_sees_an_alarm_that_needs_a_setting_and_then_a_tick() {
    let app = App::new("limit", (5_u8, false), |ui, (limit, is_raised)| {
        ui.alarm(is_raised, 0, "Low", HIDDEN);
        ui.menu("Menu", |ui| _ = ui.number("Limit", limit, 0..=9));
    });
    assert_found(
        &app.tick(100, |(limit, is_raised), _| *is_raised |= std::mem::replace(limit, 5) == 0),
    );
}

#[derive(Clone, Default)]
struct Job {
    percent: Option<u8>,
    outcome: &'static str,
}

/// It hides the character where the job has got to `hiding_place`.
fn export(hiding_place: &'static str) -> App<Job> {
    App::new("export", Job::default(), move |ui, job| {
        ui.dialog(job.percent.is_some(), |ui| {
            let percent = job.percent.unwrap_or(0);
            ui.label("Exporting");
            label_if(ui, percent.to_string() == hiding_place);
            if ui.pressed(Event::Back) {
                *job = Job { percent: None, outcome: "cancelled" };
            }
        });
        ui.menu("Menu", |ui| {
            if ui.action("Export").chosen() {
                job.percent = Some(0);
            }
            ui.screen("Result", |ui| label_if(ui, job.outcome == hiding_place));
        });
    })
}

fn work(job: &mut Job, _: u32) {
    job.percent = job.percent.map(|percent| percent + 1);
    if job.percent > Some(100) {
        *job = Job { percent: None, outcome: "done" };
    }
}

#[test]
fn the_audit_watches_a_job_to_its_end_and_cancels_it_too() {
    for hiding_place in ["100", "done", "cancelled"] {
        assert_found(&export(hiding_place).tick(1000, work));
    }
    assert_eq!(audit(&export("100").tick(1000, work)).findings()[0].path, ["Exporting"]);
    let app = export("nowhere").tick(1000, work);
    Audit::new(&app).assert_clean();
    assert_eq!(manual(&app).matches("### Exporting\n").count(), 1);
}

#[test]
fn a_dialog_that_only_the_firmware_ends_is_no_trap_but_hides_what_follows() {
    let app = App::new("update", false, |ui, is_busy| {
        ui.dialog(*is_busy, |ui| ui.label("Updating"));
        ui.menu("Menu", |ui| *is_busy |= ui.action("Update").chosen());
    });
    for app in [app.clone(), app.tick(1000, |_, _| {})] {
        Audit::new(&app).assert_no_findings();
        let line = "first screen: what follows the dialog \"Updating\"; end it in `App::tick`";
        assert_eq!(unreached(&app), [line]);
    }
}

#[test]
fn a_dialog_of_the_applications_own_that_never_comes_up_is_not_reached() {
    let app = App::new("idle", false, |ui, is_up| {
        ui.dialog(*is_up, |ui| {
            ui.label("Busy");
            *is_up &= !ui.pressed(Event::Hold);
        });
        ui.label("Idle");
    });
    let line = "first screen: a dialog without a title never comes up; add a state with `App::starting_state`";
    assert_eq!(unreached(&app), [line]);
    assert_eq!(unreached(&app.starting_state("busy", |is_up| *is_up = true)), [""; 0]);
}

#[test]
fn the_audit_ends_on_a_screen_whose_dialog_leads_back_out() {
    let app = App::new("bounce", false, |ui, is_up| {
        ui.menu("Menu", |ui| {
            ui.screen("Test", |ui| {
                *is_up |= ui.opened();
                if ui.message(is_up, "Test", "Passed").chosen() {
                    ui.back();
                }
            });
        });
    });
    Audit::new(&app).assert_clean();
}

#[test]
fn the_audit_sees_what_a_screen_does_as_it_closes() {
    assert_found(&App::new("seen", false, |ui, was_read| {
        ui.menu("Menu", |ui| {
            ui.screen("State", |ui| label_if(ui, *was_read));
            ui.screen("News", |ui| *was_read |= ui.closing());
        });
    }));
    assert_found(&App::new("ask", (false, false), |ui, (is_on, is_asking)| {
        ui.menu("Menu", |ui| {
            ui.menu("Outer", |ui| {
                _ = ui.confirm(is_asking, "Keep it?", HIDDEN);
                ui.menu("Inner", |ui| {
                    *is_asking &= !ui.opened();
                    *is_asking |= ui.closing() && std::mem::take(is_on);
                    ui.toggle("On", is_on);
                });
            });
        });
    }));
}

#[test]
fn the_audit_waits_for_the_turn_of_a_value_that_is_a_widget() {
    const VALUE: &str = "twelve and ☃";
    assert_found(&App::new("action", (), |ui, _| {
        ui.menu("Menu", |ui| _ = ui.action_with("Long label", VALUE));
    }));
    assert_found(&App::new("menu", (), |ui, _| {
        ui.menu("Menu", |ui| ui.menu_with("Long label", VALUE, |ui| ui.label("Fine")));
    }));
}

#[test]
fn an_empty_list_beside_other_rows_and_each_untitled_dialog_are_reported() {
    let app = App::new("card", (false, 0), |ui, (is_busy, files)| {
        ui.dialog(*is_busy, |ui| {
            ui.label("Busy");
            *is_busy &= !ui.pressed(monoui::Event::Enter);
        });
        ui.dialog(*files > 9, |ui| ui.label("Full"));
        ui.menu("", |ui| {
            *is_busy |= ui.action("Format").chosen();
            ui.list(*files, |ui, _| ui.label("File"));
        });
    });
    let lines = unreached(&app);
    let count = |what: &str| lines.iter().filter(|line| line.contains(what)).count();
    assert_eq!((count("a dialog without a title"), count("a list's row"), lines.len()), (1, 1, 2));
    assert!(
        unreached(&app.starting_state("full", |card| card.1 = 1))
            .iter()
            .all(|it| !it.contains("list"))
    );
}

#[test]
fn a_dialog_that_waits_for_a_key_that_the_product_lacks_has_no_way_back() {
    let app = |key| {
        App::new("job", false, move |ui, is_busy| {
            ui.dialog(*is_busy, |ui| {
                ui.label("Busy");
                *is_busy &= !ui.pressed(key);
            });
            ui.menu("", |ui| *is_busy |= ui.action("Start").chosen());
        })
    };
    Audit::new(&app(monoui::Event::Hold)).assert_clean();
    let report = panic_of(|| Audit::new(&app(monoui::Event::Back)).assert_no_findings());
    assert!(report.contains("no way back without `back`"), "{report}");
}
