//! What a description of an application may hold.

use monoui::{Panel, Ui, charset};
use monoui_headless::{App, Audit, FindingKind, Harness};

#[test]
fn every_function_of_an_application_may_capture() {
    let [title, german, door, alarm] = ["Count", "Zahl", "Door", "Alarm"].map(String::from);
    let (step, contrast, threshold) = (5, 9, 10);
    let app = App::new("closures", (String::new(), 0_u32), move |ui, (word, count)| {
        ui.value(if word.is_empty() { &title } else { word }, *count);
    });
    let app = app
        .tick(100, move |(_, count), _| *count += step)
        .contrast(move |_, _| contrast)
        .inverted(move |(_, count)| *count > threshold)
        .language("de", move |(word, _)| word.clone_from(&german))
        .input("door", 'd', move |(word, _)| word.clone_from(&door))
        .starting_state("alarm", move |(word, _)| word.clone_from(&alarm));
    let mut harness = Harness::new(&app, "cg12864b");
    harness.assert_shows("Count 5").keys("lang:de wait:200").assert_shows("Zahl 15");
    harness.keys("input:door").assert_shows("Door").keys("state:alarm").assert_shows("Alarm");
    let monoui_sim::Registers::St7565(registers) = harness.sim().registers()[0] else { panic!() };
    assert_eq!((registers.contrast, registers.inverted), (9, true));
}

#[test]
fn the_harness_and_the_audit_keep_to_the_limits_of_the_products_panel() {
    fn screen(ui: &mut Ui, name: &mut heapless::String<8>) {
        ui.menu("Menu", |ui| {
            ui.menu("A", |ui| ui.menu("B", |ui| _ = ui.action("Go")));
            ui.text("Name", name, charset::CAPITALS);
        });
    }
    let app = App::new("small", "KITCHEN".try_into().unwrap(), screen).modules(&["char20x4"]);
    Audit::new(&app).assert_clean();

    let app = app.panel(Panel::<1, 4>::with_limits());
    let mut harness = Harness::new(&app, "char20x4");
    harness.assert_shows("Name Too long").choose("A").assert_shows("B Too deep");
    assert_eq!(harness.keys("enter").panel().depth(), 1);
    let report = Audit::new(&app).run().unwrap();
    let kinds: Vec<_> = report.findings().iter().map(|finding| finding.kind).collect();
    assert_eq!(kinds, [FindingKind::Refused, FindingKind::TooDeep], "{report}");
}
