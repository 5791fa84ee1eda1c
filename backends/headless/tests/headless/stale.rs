//! A widget whose `Hash` misses a field leaves an old picture on the glass.

use std::hash::{Hash, Hasher};

use monoui::widgets::BigNumber;
use monoui::{Align, Area, Metrics, Number, Painter, Widget, Wish};
use monoui_headless::{App, FindingKind, Harness};

use crate::panic_of;
use crate::walk::audit;

struct Lamp {
    is_on: bool,
    is_hashed: bool,
}

impl Hash for Lamp {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.is_hashed && self.is_on).hash(hasher);
    }
}

impl Widget for Lamp {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.line_height()).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.text(area, if self.is_on { "Lit" } else { "Dark" }, Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}

/// A toggle, an edit and an input each light the lamp.
fn apps(is_hashed: bool) -> [(App<u8>, &'static str); 3] {
    let app = |control: fn(&mut monoui::Ui, &mut u8)| {
        App::new("lamp", 0, move |ui, level| {
            ui.add(Lamp { is_on: *level > 0, is_hashed });
            control(ui, level);
        })
    };
    [
        (
            app(|ui, level| *level ^= u8::from(ui.toggle("On", &mut (*level > 0)).changed())),
            "enter",
        ),
        (app(|ui, level| _ = ui.live().number("Level", level, 0..=9)), "enter up"),
        (app(|_, _| {}).input("on", 'o', |level| *level = 1), "input:on wait:100"),
    ]
}

#[test]
fn the_harness_fails_on_a_stale_glass_and_names_the_cause() {
    for module in ["cg12864b", "char20x4"] {
        for (app, keys) in apps(false) {
            let mut harness = Harness::new(&app, module);
            assert!(!harness.keys(keys).shows("Lit"));
            let message = panic_of(|| _ = harness.assert_shows("Lit"));
            assert!(message.contains("stale") && message.contains("`Hash`"), "{message}");
        }
        for (app, keys) in apps(true) {
            Harness::new(&app, module).keys(keys).assert_shows("Lit");
        }
    }
}

#[test]
fn the_audit_finds_a_stale_glass() {
    for (is_hashed, expected) in [(false, &[FindingKind::Stale; 2][..]), (true, &[])] {
        for (app, _) in apps(is_hashed) {
            let report = audit(&app);
            let kinds = Vec::from_iter(report.findings().iter().map(|finding| finding.kind));
            assert_eq!(kinds, expected, "{report}");
        }
    }
}

#[test]
fn a_big_number_is_read_alike_in_every_form() {
    let app = App::new("big", (), |ui, _| {
        ui.add(BigNumber::new(Number::new(1205).decimals(2).unit("V")))
    });
    for module in ["cg12864b", "char20x4", "char16x2", "char16x1"] {
        let mut harness = Harness::new(&app, module);
        assert!(!harness.assert_shows("12.05V").shows("12.06"), "{module}");
    }
}
