use monoui_headless::{Audit, Harness};
use starter_preview::app;

#[test]
fn up_raises_the_target() {
    let mut harness = Harness::new(&app(), "char16x2");
    harness.choose("Target").keys("up*2 enter");
    assert_eq!(harness.state().target, 22);
    harness.assert_snapshot("tests/snapshots/raised_target.txt");
}

#[test]
fn every_screen_fits_and_has_a_way_back() {
    Audit::new(&app()).assert_clean();
}
