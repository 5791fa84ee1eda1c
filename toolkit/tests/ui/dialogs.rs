//! Messages, questions, alarms and toasts.

use monoui::Words;
use monoui::inspect::{Note, Refusal};

use crate::editors::editor;
use crate::rig::Rig;

#[derive(Default)]
struct Oven {
    heat: u8,
    is_open: bool,
    is_burning: bool,
    is_done: bool,
    is_asking: bool,
    stops: u32,
}

fn oven(state: Oven) -> Rig<Oven> {
    Rig::new(state, |ui, oven| {
        ui.message(&mut oven.is_done, "Done", "Take the bread out and let it cool on a rack.");
        ui.alarm(&mut oven.is_open, 1, "Door", "Close the door");
        ui.menu("", |ui| {
            ui.live().number("Heat", &mut oven.heat, 0..=9);
            if ui.action("Save").chosen() {
                ui.toast("Saved");
            }
        });
        ui.alarm(&mut oven.is_burning, 2, "Fire", "Switch off");
        oven.stops += u32::from(ui.confirm(&mut oven.is_asking, "Stop", "Stop baking?").chosen());
    })
}

#[test]
fn each_dialog_has_a_dot_form_and_a_character_form() {
    let states = [
        Oven { is_done: true, ..Oven::default() },
        Oven { is_open: true, ..Oven::default() },
        Oven { is_asking: true, ..Oven::default() },
    ];
    let pictures = states.map(|state| {
        let mut rig = oven(state);
        rig.both((128, 64), (20, 4)) + "\n" + &rig.both((128, 32), (16, 2))
    });
    insta::assert_snapshot!(pictures.join("\n"));
}

#[test]
fn alarms_come_by_priority_and_return_to_the_edit_in_progress() {
    let mut rig = oven(Oven::default());
    let state = &mut rig.keys("enter up up").state;
    (state.is_done, state.is_open, state.is_burning) = (true, true, true);
    assert_eq!(rig.keys("up back home hold").lines(12, 2)[1], " Switch off ");
    assert_eq!(rig.keys("enter").lines(16, 2)[1], " Close the door ");
    assert_eq!(rig.keys("enter").lines(8, 2)[0], "  Done  ");
    assert_eq!(rig.keys("back up").lines(8, 1), ["Heat  >3"]);
    assert_eq!(rig.keys("back").state.heat, 0);
}

#[test]
fn an_alarm_that_the_application_clears_goes_by_itself() {
    let mut rig = oven(Oven { is_open: true, ..Oven::default() });
    assert_eq!(rig.focus(), "");
    rig.state.is_open = false;
    assert_eq!(rig.focus(), "Heat");
}

#[test]
fn a_question_starts_on_no_every_time() {
    let mut rig = oven(Oven::default());
    for (keys, stops) in
        [("enter", 0), ("cw enter", 1), ("enter", 1), ("right back", 1), ("up down enter", 1)]
    {
        rig.state.is_asking = true;
        rig.keys("wait:0").keys(keys);
        assert_eq!((rig.state.is_asking, rig.state.stops), (false, stops), "{keys}");
    }
}

#[test]
fn a_long_text_is_shown_a_part_at_a_time() {
    let mut rig = oven(Oven { is_done: true, ..Oven::default() });
    let turns = [(); 5].map(|()| {
        let line = rig.lines(16, 2)[1].trim().to_owned();
        assert!(rig.panel.wake_in().is_some());
        rig.keys("wait:2048");
        line
    });
    assert_eq!(
        turns[..4],
        ["Take the bread…", "out and let it…", "cool on a rack.", "Take the bread…"]
    );
}

#[test]
fn on_one_line_the_question_and_its_answers_take_turns() {
    let mut rig = oven(Oven { is_asking: true, ..Oven::default() });
    assert_eq!(rig.lines(8, 1), [" Stop…  "]);
    assert_eq!(rig.keys("wait:2048").lines(8, 1), ["baking?…"]);
    assert_eq!(rig.keys("wait:2048").lines(8, 1), ["[No]Yes "]);
    assert_eq!(rig.keys("cw").lines(8, 1), [" No[Yes]"]);
}

#[test]
fn a_confirmed_action_is_chosen_only_on_yes() {
    let mut rig = editor((), |ui, ()| {
        ui.words(&Words::GERMAN);
        ui.confirmed_action("Reset", "Alles löschen?")
    });
    assert_eq!(rig.keys("enter").lines(16, 2), [" Alles löschen? ", " [Nein]    Ja   "]);
    assert_eq!(rig.after("enter").1, "x");
    assert_eq!(rig.after("enter cw hold").1, "x");
    assert_eq!(rig.after("enter cw enter").1, "+");
}

#[test]
fn a_toast_goes_after_its_time_or_at_the_next_key() {
    let mut rig = oven(Oven::default());
    insta::assert_snapshot!(rig.keys("down enter").both((128, 32), (16, 2)));
    assert_eq!(rig.panel.wake_in(), Some(1500));
    assert_eq!(rig.keys("wait:1500").lines(8, 2)[1], ">Save   ");
    assert_eq!(rig.keys("enter up").lines(8, 2), [">Heat  0", " Save   "]);
}

#[test]
fn a_toast_that_does_not_fit_is_shown_a_part_at_a_time() {
    let mut rig = Rig::of(|ui| {
        if ui.pressed(monoui::Event::Enter) {
            ui.toast("All settings were reset");
        }
    });
    let mut frames = vec![(0, rig.keys("enter").lines(8, 1).remove(0))];
    while let Some(ms) = rig.panel.wake_in() {
        rig.now += ms;
        frames.push((rig.now, rig.lines(8, 1).remove(0)));
    }
    let parts = [(0, "All"), (575, "settings"), (1150, "were"), (1725, "reset"), (2300, "")];
    assert!(frames.iter().map(|(ms, line)| (*ms, line.trim())).eq(parts), "{frames:?}");
    assert_eq!(rig.keys("enter").lines(16, 2), ["  All settings  ", "   were reset   "]);
    assert_eq!(rig.panel.wake_in(), Some(2300));
}

fn exporter() -> Rig<(Option<u8>, bool, u8)> {
    Rig::new((None, false, 5), |ui, (percent, is_hot, level)| {
        ui.home_after(1000);
        ui.alarm(is_hot, 1, "Hot", "");
        ui.dialog(percent.is_some(), |ui| {
            ui.label("Exporting");
            ui.progress("", percent.unwrap_or(0), 0..=100);
            ui.screen_on(monoui::Event::Enter, |ui| ui.label("Never"));
            if ui.pressed(monoui::Event::Back) {
                *percent = None;
            }
        });
        ui.menu("", |ui| ui.menu("More", |ui| _ = ui.number("Level", level, 0..=9)));
    })
}

#[test]
fn a_dialog_of_the_applications_has_a_dot_form_and_a_character_form() {
    let mut rig = exporter();
    rig.state.0 = Some(40);
    insta::assert_snapshot!(rig.both((96, 32), (16, 2)));
}

#[test]
fn only_its_own_keys_close_a_dialog_of_the_applications_and_the_edit_below_goes_on() {
    let mut rig = exporter();
    rig.keys("enter enter up").state.0 = Some(40);
    assert_eq!(rig.keys("back wait:5000 enter up home hold").state, (Some(40), false, 5));
    rig.state.1 = true;
    assert_eq!(rig.keys("wait:1 back enter").state, (Some(40), false, 5));
    assert_eq!(rig.keys("wait:1 back enter").state, (None, false, 6));
}

#[test]
fn dialogs_from_a_loop_each_have_to_be_seen_and_each_start_on_no() {
    let mut rig = Rig::new(([false, true, false], 0), |ui, (flags, yeses)| {
        for is_up in flags {
            *yeses += u8::from(ui.confirm(is_up, "", "Sure?").chosen());
        }
    });
    rig.keys("wait:1 right").state.0[0] = true;
    assert_eq!(rig.keys("enter").state, ([true, true, false], 0));
    assert_eq!(rig.keys("wait:1 enter enter").state, ([false, true, false], 0));
    assert_eq!(rig.keys("wait:1 enter").state, ([false; 3], 0));
}

#[test]
fn a_dialog_of_the_applications_can_go_home_and_holds_no_other_dialog() {
    let mut rig = Rig::new((false, 5_u8), |ui, (is_up, level)| {
        ui.dialog(*is_up, |ui| {
            ui.label("Busy");
            ui.alarm(&mut true, 1, "Inner", "");
            if ui.pressed(monoui::Event::Back) {
                *is_up = false;
                ui.home();
            }
        });
        ui.menu("", |ui| _ = ui.live().number("Level", level, 0..=9));
    });
    rig.keys("enter up").state.0 = true;
    assert_eq!([rig.lines(4, 1), rig.lines(4, 1)], [["Busy"]; 2]);
    let is_refusal =
        |note: Note| matches!(note, Note::Refusal(Refusal::NestedDialog)).then_some(());
    assert!(!rig.notes(4, 1, is_refusal).is_empty());
    assert_eq!(rig.keys("back").state, (false, 5));
}

#[test]
fn a_toast_waits_for_a_dialog_to_go() {
    let mut rig = Rig::new((true, true), |ui, (is_hot, has_news)| {
        ui.alarm(is_hot, 1, "", "Hot");
        if std::mem::take(has_news) {
            ui.toast("Done");
        }
    });
    assert_eq!(rig.keys("wait:9000").lines(4, 1), ["Hot "]);
    assert_eq!(rig.keys("enter wait:1400").lines(4, 1), ["Done"]);
    assert_eq!(rig.keys("wait:100").lines(4, 1), ["    "]);
}
