//! Which screens the audit takes for traps.

use monoui::{Event, Panel, Ui};
use monoui_headless::{App, Audit, FindingKind};

const UP_DOWN_ENTER: &[Event] = &[Event::Up, Event::Down, Event::Enter];

/// What the audit says of each trap.
fn traps<S: Clone + 'static>(app: App<S>) -> Vec<String> {
    let report = Audit::new(&app.modules(&["char20x4"])).run().unwrap();
    assert!(report.findings().iter().all(|it| it.kind == FindingKind::NoWayBack), "{report}");
    report.findings().iter().map(|it| format!("{}: {}", it.script, it.detail)).collect()
}

/// Enter opens a screen without a menu, which takes these events for itself.
fn taking(events: &'static [Event]) -> App<&'static [Event]> {
    App::new("stopwatch", events, |ui, events| {
        ui.label("Ready");
        ui.screen_on(Event::Enter, |ui| {
            ui.label("0:00");
            events.iter().for_each(|event| _ = ui.pressed(*event));
        });
    })
}

#[test]
fn a_knob_leaves_a_screen_without_a_menu_by_a_short_or_a_long_press() {
    for events in [&[][..], &[Event::Enter], &[Event::Hold]] {
        assert_eq!(traps(taking(events)), [""; 0], "{events:?}");
    }
}

#[test]
fn a_screen_that_takes_both_presses_traps_a_knob_but_not_a_panel_with_a_back_key() {
    let app = taking(&[Event::Enter, Event::Hold]);
    let finding = "enter: no way back without `back`, which `App::controls` does not name";
    assert_eq!(traps(app.clone()), [finding]);
    assert_eq!(traps(app.clone().controls(&[Event::Enter, Event::Back])), [""; 0]);
    assert_eq!(traps(app.controls(&[Event::Enter, Event::Home])), [""; 0]);
}

#[test]
fn a_long_press_counts_only_where_the_product_has_one() {
    assert_eq!(traps(taking(&[Event::Enter]).controls(UP_DOWN_ENTER)).len(), 1);

    let menus = App::new("menus", (), |ui, _| {
        ui.menu("Menu", |ui| ui.menu("More", |ui| _ = ui.action("Start")));
    });
    let menus = menus.controls(UP_DOWN_ENTER);
    assert_eq!(traps(menus.clone()), [""; 0]);
    assert_eq!(traps(menus.panel(Panel::new().without_back_rows())).len(), 1);
}

#[test]
fn a_way_back_may_take_several_keys_or_a_short_wait() {
    fn screen(ui: &mut Ui, is_asking: &mut bool) {
        let take_all = |ui: &mut Ui| {
            let keys = [Event::Back, Event::Hold, Event::Left, Event::Enter];
            keys.into_iter().any(|event| ui.pressed(event))
        };
        ui.menu("Menu", |ui| {
            ui.screen("Asks", |ui| {
                if ui.confirm(is_asking, "Leave", "Sure?").chosen() {
                    ui.back();
                }
                *is_asking |= take_all(ui);
            });
            ui.screen("Splash", |ui| {
                take_all(ui);
                ui.home_after(3000);
            });
        });
    }
    assert_eq!(traps(App::new("doors", false, screen)), [""; 0]);
}

#[test]
fn an_alarm_that_nothing_ends_has_no_way_back() {
    let app = App::new("stuck", (), |ui, _| _ = ui.alarm(&mut true, 0, "Fault", "E1"));
    let report = Audit::new(&app.modules(&["char20x4"])).run().unwrap();
    let found: Vec<_> = report.findings().iter().map(|it| (it.kind, it.path.join(""))).collect();
    assert_eq!(found, [(FindingKind::NoWayBack, "Fault".into())]);
}
