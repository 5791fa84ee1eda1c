//! The oven as its owner uses it, through the drivers.

use monoui_demo::apps::oven;
use monoui_demo::oven::{Mode, Oven};
use monoui_headless::{Audit, Harness, Setup};

fn on_each_kind_of_module(test: impl Fn(&mut Harness<Oven>)) {
    for module in ["char20x4", "dem40491", "cg12864b", "g1906"] {
        let mut harness = Harness::new(&oven(), module);
        test(&mut harness);
        assert!(harness.faults().is_empty(), "{module}: {:?}", harness.faults());
    }
}

#[test]
fn a_program_runs_to_its_end_and_is_logged() {
    on_each_kind_of_module(|harness| {
        harness.keys("enter").choose("Programs").choose("Vegetables").assert_shows("15:00");
        assert_eq!(harness.state().preferences.mode, Mode::Steam);
        harness.keys("wait:900000").assert_shows("Finished").keys("enter").assert_shows("Off");
        harness.keys("enter").choose("Settings").choose("Service").keys("type:1234 enter");
        harness.choose("Event log").assert_shows("Finished 18:45");
    });
}

#[test]
fn the_door_alarm_interrupts_an_edit_and_gives_it_back() {
    on_each_kind_of_module(|harness| {
        harness.keys("enter").choose("Temperature").keys("cw input:door cw");
        harness.assert_shows("Close the door").keys("enter cw enter");
        assert_eq!(harness.state().preferences.target, 190);
    });
}

#[test]
fn choosing_a_language_keeps_the_focus_on_its_row() {
    on_each_kind_of_module(|harness| {
        harness.keys("enter").choose("Settings").choose("Language").keys("cw enter");
        assert_eq!(harness.focused().as_deref(), Some("Sprache"));
        harness.assert_shows("Einstellungen");
    });
}

#[test]
fn two_rows_keep_the_temperatures_and_the_timer() {
    Harness::new(&oven(), "char16x2").keys("cw").assert_picture(
        "  120°C    ▸185°\n\
         Bake ███.. 30:00",
    );
}

#[test]
fn eight_cells_lose_nothing() {
    Audit::new(&oven()).setups([Setup::named("char8x1").unwrap()]).assert_clean();
}
