//! Where the audit gets to. Each test hides a character that no font has, and wants it found.

use monoui::{Event, PinLock, Range, Ui, charset};
use monoui_headless::{App, Audit, FindingKind, Harness, Report};

pub(crate) const HIDDEN: &str = "☃";

pub(crate) fn audit<S: Clone + 'static>(app: &App<S>) -> Report {
    Audit::new(&app.clone().modules(&["char16x2", "cg12864b"])).run().unwrap()
}

/// Returns the script on the character module, where the stand-in is `?`.
#[track_caller]
pub(crate) fn assert_found<S: Clone + 'static>(app: &App<S>) -> String {
    let report = audit(app);
    let kinds: Vec<_> = report.findings().iter().map(|finding| finding.kind).collect();
    assert_eq!(kinds, [FindingKind::MissingGlyph; 2], "{report}");
    let script = report.findings()[0].script.clone();
    Harness::new(app, "char16x2").keys(&script).assert_shows("?");
    script
}

pub(crate) fn label_if(ui: &mut Ui, is_there: bool) {
    ui.label(if is_there { HIDDEN } else { "Fine" });
}

#[test]
fn it_takes_a_number_to_both_ends_of_any_range_and_looks_at_other_screens() {
    fn screen(ui: &mut Ui, (value, end): &mut (i32, i32)) {
        label_if(ui, value == end);
        ui.screen_on(Event::Enter, |ui| {
            ui.menu("Menu", |ui| {
                ui.number("N", value, Range::new(i32::MIN, i32::MAX).wrapping());
            });
        });
    }
    assert_found(&App::new("least", (0, i32::MIN), screen));
    assert_found(&App::new("greatest", (0, i32::MAX), screen));
}

#[test]
fn it_sets_every_value_to_its_widest_at_once() {
    #[derive(Clone, Default)]
    struct Values {
        mode: u8,
        count: u16,
        seconds: u32,
        name: heapless::String<4>,
    }
    fn screen(ui: &mut Ui, it: &mut Values) {
        label_if(ui, (it.mode, it.count, it.seconds, &*it.name) == (1, 999, 36_000, "WWWW"));
        ui.screen_on(Event::Hold, |ui| {
            ui.menu("Menu", |ui| {
                ui.choice_list("Mode", &mut it.mode, &[(0, "A"), (1, "Longest"), (2, "B")]);
                ui.menu("More", |ui| {
                    ui.digits("Count", &mut it.count, 0..=999);
                    ui.duration("Time", &mut it.seconds, 0..=36_000);
                });
                ui.text("Name", &mut it.name, charset::CAPITALS);
            });
        });
    }
    assert_found(&App::new("widest", Values::default(), screen));
}

#[test]
fn it_follows_rows_that_other_rows_reveal() {
    fn screen(ui: &mut Ui, (expert, options, was_reset): &mut (bool, u8, bool)) {
        ui.menu("Menu", |ui| {
            ui.toggle("Expert", expert);
            ui.enabled(*expert).multi_choice("Use", options, &["A", "B", "C"]);
            if *options == 0b010 && ui.confirmed_action("Reset", "Sure?").chosen() {
                *was_reset = true;
            }
            ui.screen("State", |ui| label_if(ui, *was_reset));
        });
    }
    let app = App::new("chain", (false, 0, false), screen);
    assert_found(&app);
    assert_eq!(audit(&app).unreached(), []);
}

#[test]
fn it_turns_pages_reads_to_the_end_and_waits_for_what_moves() {
    let long = || format!("{}{HIDDEN}", "word ".repeat(60));
    assert_found(&App::new("pages", (), |ui, _| ui.pages(3, |ui, page| label_if(ui, page == 2))));
    assert_found(&App::new("reader", long(), |ui, text| ui.reader(text)));
    assert_found(&App::new("dialog", (true, long()), |ui, (is_up, text)| {
        ui.message(is_up, "Note", text);
    }));
    assert_found(&App::new("label", (), |ui, _| {
        ui.menu("Menu", |ui| _ = ui.action("A label that is longer than its row ☃"));
    }));
}

#[test]
fn it_tries_each_character_of_a_text_editor() {
    assert_found(&App::new("charset", heapless::String::<4>::new(), |ui, name| {
        ui.menu("Menu", |ui| _ = ui.text("Name", name, "ABC☃"));
    }));
}

#[test]
fn it_follows_the_keys_of_a_screen_that_keeps_its_own_state() {
    assert_found(&App::new("wizard", 0, |ui, step| {
        ui.label(["Welcome", "Connect", "Fill", HIDDEN][*step]);
        if ui.pressed(Event::Enter) {
            *step = (*step + 1) % 4;
        }
    }));
    assert_found(&App::new("dial", 20_u8, |ui, value| {
        ui.adjust(value, 5..=30);
        ui.value(if *value == 5 { HIDDEN } else { "Set" }, monoui::Number::new(*value));
    }));
}

#[test]
fn it_operates_inputs_and_lets_time_pass() {
    let app = App::new("outside", false, |ui, is_there| label_if(ui, *is_there));
    assert_eq!(assert_found(&app.clone().input("door", 'd', |it| *it ^= true)), "input:door");
    assert_found(&app.tick(1000, |it, now_ms| *it = now_ms > 1_800_000));
}

#[test]
fn it_says_what_it_could_not_reach_until_it_is_given_pins_and_states() {
    #[derive(Clone)]
    struct Safe {
        lock: PinLock,
        has_alarm: bool,
        is_lost: bool,
    }
    fn screen(ui: &mut Ui, safe: &mut Safe) {
        ui.alarm(&mut safe.has_alarm, 0, "Hot", "Too hot");
        if std::mem::take(&mut safe.is_lost) {
            ui.open(&[7]);
        }
        ui.screen_for(7, |ui| ui.label("Lost"));
        ui.menu("Menu", |ui| {
            ui.pin("Service", &mut safe.lock).menu(|ui| _ = ui.action(HIDDEN));
            _ = ui.enabled(false).action("Update");
        });
    }
    let safe = Safe { lock: PinLock::new(4711, 4), has_alarm: false, is_lost: false };
    let app = App::new("safe", safe, screen).pin("1234");
    let unreached = |app: &App<Safe>| -> Vec<_> {
        audit(app).unreached().iter().map(ToString::to_string).collect()
    };
    let expected = [
        "Service: no PIN that was given opens it; add one with `App::pin`",
        "Update: it is always disabled; add a state with `App::starting_state`",
        "first screen: the dialog \"Hot\" never comes up; add a state with `App::starting_state`",
        "first screen: the screen 7 never comes up; add a state with `App::starting_state`",
    ];
    assert_eq!(unreached(&app), expected);
    assert_eq!(audit(&app).findings(), []);

    let app = app
        .pin("4711")
        .starting_state("hot", |safe| safe.has_alarm = true)
        .starting_state("lost", |safe| safe.is_lost = true);
    assert_eq!(assert_found(&app), "enter type:4711 enter");
    assert_eq!(unreached(&app), expected[1..2]);
}

#[test]
fn it_ends_on_a_state_that_never_repeats() {
    let app = App::new("counter", 0_u32, |ui, count| {
        ui.menu("Menu", |ui| {
            *count += u32::from(ui.action(&format!("Count {count}")).chosen());
        });
        *count += u32::from(ui.pressed(Event::Right));
    });
    let unreached = Vec::from_iter(audit(&app).unreached().iter().map(ToString::to_string));
    let expected = [
        "Count 0: what follows `enter*300`; see `Limits::with_repeats`",
        "first screen: what follows `right*300`; see `Limits::with_repeats`",
    ];
    assert_eq!(unreached, expected);
}
