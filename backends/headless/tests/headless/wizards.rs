//! What an action, an answer or a key leads to is followed to its end.

use monoui::{Event, Ui};
use monoui_headless::{App, Audit, Limits};

use crate::walk::{HIDDEN, assert_found, audit, label_if};

/// Ways to go on by one step.
const NEXT: [fn(&mut Ui, &mut bool) -> bool; 6] = [
    |ui, _| in_menu(ui, |ui| ui.action("Next").chosen()),
    |ui, _| in_menu(ui, |ui| ui.confirmed_action("Next", "Sure?").chosen()),
    |ui, _| ui.button().action("Next").chosen(),
    |ui, _| ui.pressed(Event::Right),
    |ui, is_asking| {
        *is_asking |= in_menu(ui, |ui| ui.action("Next").chosen());
        ui.confirm(is_asking, "", "Sure?").chosen()
    },
    |ui, _| {
        let mut is_chosen = false;
        ui.menu("", |ui| {
            ui.menu("More", |ui| {
                if ui.action("Next").chosen() {
                    is_chosen = true;
                    ui.home();
                }
            });
        });
        is_chosen
    },
];

fn in_menu(ui: &mut Ui, row: impl FnOnce(&mut Ui) -> bool) -> bool {
    let mut is_chosen = false;
    ui.menu("", |ui| is_chosen = row(ui));
    is_chosen
}

#[test]
fn it_gets_to_a_late_step_although_those_before_look_alike() {
    for next in NEXT {
        assert_found(&App::new("wizard", (0, false), move |ui, (step, is_asking)| {
            label_if(ui, *step == 9);
            *step = (*step + u8::from(next(ui, is_asking))).min(10);
        }));
    }
}

#[test]
fn it_follows_steps_that_differ_only_in_their_number_and_says_where_it_stopped() {
    let app = App::new("wizard", 0_u16, |ui, step| {
        ui.label(&if *step == 350 { HIDDEN.into() } else { format!("Step {step}") });
        *step = (*step + u16::from(ui.action("Next").chosen())).min(351);
    });
    let report = audit(&app).to_string();
    assert!(report.contains("what follows `enter*300`") && !report.contains("Clean"), "{report}");
    assert_found(&app.limits(Limits::DEFAULT.with_repeats(400)));
}

#[test]
fn it_follows_one_question_that_each_yes_brings_up_again() {
    assert_found(&App::new("files", (true, 0), |ui, (is_asking, deleted)| {
        if ui.confirm(is_asking, "", "Delete?").chosen() {
            (*deleted, *is_asking) = (*deleted + 1, *deleted < 5);
        }
        label_if(ui, *deleted == 6);
    }));
}

#[test]
fn it_takes_each_branch_of_a_wizard() {
    assert_found(&App::new("branches", (false, 0), |ui, (is_past, mode)| {
        if *is_past {
            return label_if(ui, *mode == 2);
        }
        ui.choice("Mode", mode, &[(0, "A"), (1, "B"), (2, "C"), (3, "Longest")]);
        *is_past = ui.button().action("Next").chosen();
    }));
}

#[test]
fn a_walk_that_runs_out_of_frames_is_not_clean() {
    let app = App::new("dial", 0, |ui, value| _ = ui.number("N", value, 0..=50));
    let report = Audit::new(&app.limits(Limits::DEFAULT.with_frames(20))).run().unwrap();
    assert!(report.unreached()[0].detail.starts_with("what comes after 20 frames"), "{report}");
}

#[test]
fn it_takes_a_wide_adjusted_value_to_both_ends() {
    let feed = |hidden_at: Option<u16>| {
        App::new("feed", 1000_u16, move |ui, feed| {
            ui.adjust(feed, 10..=9999);
            ui.value("Feed", *feed);
            label_if(ui, Some(*feed) == hidden_at);
        })
    };
    Audit::new(&feed(None)).assert_clean();
    assert_found(&feed(Some(10)));
    assert_found(&feed(Some(9999)));
}
