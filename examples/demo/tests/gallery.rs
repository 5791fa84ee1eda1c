//! The gallery, through the drivers and with a knob alone.

use monoui_demo::apps::gallery;
use monoui_demo::gallery::Gallery;
use monoui_headless::{Audit, Harness, Setup};

/// Opens each row of a menu of screens, and leaves it again with the knob's button.
fn visit_screens(harness: &mut Harness<Gallery>, count: usize) {
    harness.keys("enter");
    for _ in 0..count {
        let label = harness.focused();
        harness.keys("enter");
        assert_eq!(harness.panel().depth(), 2, "{label:?} opens");
        let glass = harness.picture().to_string();
        assert!(glass.contains(|sign| !" .\n".contains(sign)), "{label:?} shows something");
        harness.keys("cw enter");
        assert_eq!(harness.focused(), label, "{label:?} is left");
        harness.keys("cw");
    }
    harness.choose("Back");
}

#[test]
fn a_knob_opens_and_leaves_every_screen_of_widgets_and_layout() {
    for module in ["char8x1", "dem40491", "cg12864b"] {
        let mut harness = Harness::new(&gallery(), module);
        visit_screens(harness.go_to("Gauges"), 10);
        visit_screens(harness.go_to("Text, images"), 7);
        visit_screens(harness.go_to("Layout"), 7);
        assert_eq!(harness.panel().depth(), 0);
    }
}

#[test]
fn the_knob_moves_the_gauges_and_time_moves_the_log() {
    let mut harness = Harness::new(&gallery(), "char16x2");
    harness.choose("Gauges").choose("Dial").keys("cw*5").assert_shows("70%").keys("home");
    harness.choose("Text, images").choose("Log").assert_shows("#8").wait(4000).assert_shows("#9");
}

#[test]
fn the_pin_in_its_label_opens_the_guarded_menu() {
    let mut harness = Harness::new(&gallery(), "char16x2");
    harness.choose("Editors").choose("PIN 1234");
    harness.keys("cw enter cw*2 enter cw*3 enter cw*4 enter").assert_shows("Unlocked");
}

#[test]
fn the_rows_about_navigation_do_what_they_say() {
    let mut harness = Harness::new(&gallery(), "char20x4");
    harness.choose("Menus").choose("Keyed rows").keys("enter").assert_shows(">Pump A On");
    harness.keys("cw").assert_shows(">Back").keys("enter");
    harness.choose("From code").choose("Go to Time").assert_shows("Time");
    harness.keys("home").choose("Menus").choose("From code").choose("Open a screen");
    harness.assert_shows("By code").keys("enter");
    harness.choose("Menus").choose("Own keys").keys("type:x").assert_shows("Typed x");
    harness.keys("hold").assert_shows("By a key").keys("enter enter");
    harness.choose("Time out").wait(10_000);
    assert_eq!(harness.panel().depth(), 0);
}

#[test]
fn rows_show_their_values_and_the_export_ends_by_itself_or_by_a_key() {
    let mut harness = Harness::new(&gallery(), "char20x4");
    harness.choose("Menus").choose("Kinds of row").choose("Count").assert_shows("Count 1");
    harness.choose("Fan").keys("enter cw*2 enter back").assert_shows("Fan 2 of 5").keys("home");
    harness.choose("Dialogs").choose("Your own").wait(3000).assert_shows("6 of 12");
    harness.wait(3500).assert_shows(">Your own");
    harness.keys("enter").assert_shows("Export").keys("enter").assert_shows(">Your own");
}

#[test]
fn the_audit_finds_nothing() {
    Audit::new(&gallery()).assert_clean();
}

#[test]
fn eight_cells_lose_only_the_end_of_the_paragraph() {
    let report = Audit::new(&gallery()).setups([Setup::named("char8x1").unwrap()]).run().unwrap();
    let places: Vec<_> = report.findings().iter().map(|found| found.path.join(" > ")).collect();
    assert_eq!(places, ["Text, images > Paragraph"], "{report}");
}
