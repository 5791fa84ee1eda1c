use monoui::fonts::{cells, rom};
use monoui::{Align, Area, Event, Metrics, Painter, Ui, Widget, Wish};
use monoui_headless::{App, Audit, FindingKind, Harness, Setup};

use crate::panic_of;

static GLYPHS: [&cells::GlyphSet; 2] = [&cells::LATIN_1, &cells::CYRILLIC];

/// Two words, on top of each other or not.
#[derive(Hash)]
struct Pair {
    overlaps: bool,
}

impl Widget for Pair {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.text(area, "Left", Align::Left);
        painter.text(area, "Right", if self.overlaps { Align::Left } else { Align::Right });
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}

fn nest(ui: &mut Ui, levels: u8) {
    if levels > 0 {
        ui.menu("Deep", |ui| nest(ui, levels - 1));
    } else {
        ui.label("End");
    }
}

/// With `true`, each row has one fault.
fn planted(ui: &mut Ui, is_faulty: &mut bool) {
    let pick = |faulty, sound| if *is_faulty { faulty } else { sound };
    ui.menu("Faults", |ui| {
        ui.screen("Cut", |ui| ui.label(pick("Far too long a line for any of them", "Short")));
        ui.screen("Tall", |ui| (0..if *is_faulty { 9 } else { 2 }).for_each(|_| ui.label("Line")));
        ui.screen("Glyph", |ui| ui.label(pick("Snow ☃", "Snow")));
        ui.screen("Slots", |ui| ui.label(pick("àáâãäåèéê", "àáâãäåèé")));
        ui.screen("Overlap", |ui| ui.add(Pair { overlaps: *is_faulty }));
        ui.screen("Trap", |ui| {
            ui.label("No exit");
            for event in [Event::Back, Event::Hold, Event::Left] {
                _ = ui.pressed(event);
            }
            if *is_faulty {
                _ = ui.pressed(Event::Enter);
            }
        });
        nest(ui, if *is_faulty { 9 } else { 8 });
        ui.screen("Stray", |ui| {
            if *is_faulty {
                ui.menu("", |ui| ui.row(|ui| _ = ui.toggle("Fan", &mut false)));
            }
        });
    });
}

fn planted_app(is_faulty: bool) -> App<bool> {
    App::new("planted", is_faulty, planted)
        .panel(monoui::Panel::new().with_theme(&monoui::Theme::EUROPEAN))
        .glyphs(&GLYPHS)
        .modules(&["char20x4", "cg12864b"])
}

#[test]
fn one_planted_fault_of_each_kind_gets_exactly_those_findings() {
    use FindingKind::*;
    let report = Audit::new(&planted_app(true)).run().unwrap();
    let deepest = ["Deep"; 8].join(" > ");
    let mut expected = vec![
        (Cut, "Cut"),
        (LeftOut, "Tall"),
        (MissingGlyph, "Glyph"),
        (CgramOverflow, "Slots"),
        (Overlap, "Overlap"),
        (NoWayBack, "Trap"),
        (TooDeep, deepest.as_str()),
        (Refused, "Stray"),
    ];
    for module in ["char20x4", "cg12864b"] {
        let findings = report.findings().iter().filter(|it| it.setup.module().name == module);
        let found: Vec<_> = findings.map(|it| (it.kind, it.path.join(" > "))).collect();
        let found: Vec<_> = found.iter().map(|(kind, path)| (*kind, path.as_str())).collect();
        assert_eq!(found, expected, "{report}");
        expected.retain(|(kind, _)| *kind != CgramOverflow);
    }
    let sound = Audit::new(&planted_app(false)).run().unwrap();
    assert_eq!((sound.findings(), sound.unreached()), (&[][..], &[][..]));
}

#[test]
fn each_finding_has_a_script_that_puts_it_on_the_glass() {
    let app = planted_app(true).modules(&["char20x4"]);
    let signs =
        ["Far too long a line…", "Line", "Snow ?", "èée", "Right", "No exit", "Too deep", "(Fan)"];
    let report = Audit::new(&app).run().unwrap();
    assert_eq!(report.findings().len(), 8);
    for (finding, sign) in report.findings().iter().zip(signs) {
        let mut harness = Harness::with_setup(&app, finding.setup).unwrap();
        harness.keys(&finding.script).assert_shows(sign);
    }
}

#[test]
fn a_report_names_the_module_the_language_the_path_and_the_script() {
    fn screen(ui: &mut Ui, is_german: &mut bool) {
        ui.menu("Menu", |ui| {
            ui.toggle("Deutsch", is_german);
            ui.screen("About", |ui| {
                ui.label(if *is_german { "Betriebsstundenzahl" } else { "Hours" })
            });
        });
    }
    let app = App::new("meter", false, screen)
        .modules(&["char16x2"])
        .language("en", |is_german| *is_german = false)
        .language("de", |is_german| *is_german = true);
    let message = panic_of(|| Audit::new(&app).assert_clean());
    let expected = r#"Audit of meter on char16x2 in en, de

char16x2 [de] About: "Betriebsstundenzahl" is cut off
    --module char16x2 --keys "lang:de down enter"

1 finding in 2 screens"#;
    assert!(message.starts_with(expected), "{message}");
    Audit::new(&app).language("EN").assert_clean();
    assert!(Audit::new(&app).language("fr").run().is_err());
}

#[test]
fn a_language_is_checked_with_its_rom_unless_another_is_given() {
    let app = App::new("pump", (), |ui, _| ui.label("Жди: бак пуст, фильтр"))
        .glyphs(&GLYPHS)
        .modules(&["char40x2"])
        .language("ru", |_| {});
    assert_eq!(Audit::new(&app).run().unwrap().findings()[0].kind, FindingKind::CgramOverflow);
    let app = app.audit_rom("ru", &rom::CYRILLIC);
    Audit::new(&app).assert_clean();
    let japanese = Setup::named("char40x2").unwrap().with_rom(&rom::A00);
    let report = Audit::new(&app).setups([japanese]).run().unwrap();
    assert!(report.to_string().contains("--module char40x2 --rom a00 --keys"), "{report}");
}
