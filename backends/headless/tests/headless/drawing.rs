//! Pictures of a model that no application drives.

use monoui_headless::sim::Sim;
use monoui_headless::{Harness, Picture};

use crate::kiln::app;
use crate::panic_of;

#[test]
fn a_picture_of_a_model_is_what_its_glass_shows() {
    let harness = Harness::new(&app(), "cg12864b");
    let sim: &Sim = harness.sim();
    assert_eq!(Picture::new(sim), harness.picture());
}

#[test]
fn a_picture_is_compared_with_art_and_snapshots_and_saved_as_a_png() {
    let mut harness = Harness::new(&app(), "cg12864b");
    let before = Picture::new(harness.sim());
    let after = Picture::new(harness.keys("down").sim());
    let folder = tempfile::tempdir().unwrap();
    let (snapshot, png) = (folder.path().join("glass.txt"), folder.path().join("glass.png"));
    std::fs::write(&snapshot, before.to_string()).unwrap();

    before.assert_snapshot(&snapshot);
    before.assert_picture(&before.to_string());
    assert!(panic_of(|| after.assert_snapshot(&snapshot)).contains("difference, first at"));
    assert!(
        panic_of(|| after.assert_picture(&before.to_string())).starts_with("the glass differs")
    );

    after.save_png(&png).unwrap();
    let mut expected = Vec::new();
    Picture::write_png(std::slice::from_ref(&after), &mut expected).unwrap();
    assert_eq!(std::fs::read(png).unwrap(), expected);
    let error = after.save_png(folder.path().join("missing/glass.png")).unwrap_err();
    assert!(error.to_string().starts_with("cannot write"), "{error}");
}
