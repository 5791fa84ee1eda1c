//! The bench supply as its owner uses it, through the drivers.

use monoui_demo::apps::supply;
use monoui_demo::supply::Supply;
use monoui_headless::{Audit, Harness};

fn on_each_module(test: impl Fn(&mut Harness<Supply>)) {
    for module in ["cg12864b", "g1906", "char20x4", "dem40491"] {
        test(&mut Harness::new(&supply(), module));
    }
}

#[test]
fn a_knob_alone_edits_both_set_values_and_switches_the_output_on_the_home_screen() {
    on_each_module(|harness| {
        harness.keys("enter ccw enter cw*3 enter*3 cw enter enter ccw enter*3 cw enter");
        harness.assert_shows("5.00V").assert_shows("0.900A").assert_shows("On");
        assert_eq!((harness.state().set_values(), harness.state().is_on()), ((500, 900), true));
        harness.keys("cw enter").assert_shows("Parameters");
    });
}

#[test]
fn soft_keys_confirm_and_cancel_an_edit() {
    on_each_module(|harness| {
        harness.keys("enter cw").assert_shows("Undo").keys("f3 enter ccw f4").assert_shows("Menu");
        assert_eq!(harness.state().set_values(), (200, 1000));
    });
}

#[test]
fn f1_switches_the_output_from_anywhere() {
    for place in ["", "enter", "f4", "f4 cw*2 enter*3", "input:short enter f3 enter", "wait:300000"]
    {
        let mut harness = Harness::new(&supply(), "char20x4");
        assert!(harness.keys(place).keys("f1").state().is_on(), "{place}");
        assert!(!harness.keys("f1").state().is_on(), "{place}");
    }
}

#[test]
fn the_output_stays_off_until_a_trip_has_been_acknowledged() {
    on_each_module(|harness| {
        assert!(!harness.keys("f1 input:short f1").assert_shows("Output tripped").state().is_on());
        assert!(harness.keys("enter f1").state().is_on());
        harness.keys("f3").assert_shows("9:30 AM Short").keys("enter").assert_shows("1.000A");
    });
}

#[test]
fn the_wizard_sets_a_limit_that_the_home_screen_and_the_profiles_keep_to() {
    on_each_module(|harness| {
        harness.keys("state:first-run enter enter ccw*170 enter").choose("Next");
        harness.keys("hold").assert_shows("Highest voltage").choose("Next").choose("Next");
        harness.choose("Done").keys("enter cw*3 f4");
        assert_eq!(harness.state().set_values().0, 1300);
        harness.keys("f2").choose("Car").assert_shows("Car is off limits");
    });
}

#[test]
fn the_profiles_return_to_the_folder_that_was_left() {
    on_each_module(|harness| {
        harness.keys("f2").choose("Batteries for charging").choose("Lithium").choose("Back");
        assert_eq!(harness.focused().as_deref(), Some("Lithium"));
        harness.keys("enter").choose("4 cells").assert_shows("4 cells loaded");
        assert_eq!(harness.state().set_values(), (1680, 1000));
    });
}

#[test]
fn the_audit_reaches_everything_and_finds_nothing() {
    Audit::new(&supply()).assert_clean();
}
