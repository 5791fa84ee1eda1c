//! The harness calls the panel as firmware does, and describes the frame that it showed.

use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use monoui::{Align, Area, Event, Metrics, Painter, Panel, Ui, Widget, Wish};
use monoui_drivers::{Repair, St7565, presets, st7565};
use monoui_headless::{App, Harness};
use monoui_sim::{Bus, Glass, Pin, Registers, Sim};

/// How often a screen function has run, in every copy of the state.
type Calls = Rc<Cell<u32>>;

fn counted_screen(ui: &mut Ui, calls: &mut Calls) {
    calls.set(calls.get() + 1);
    ui.menu("Menu", |ui| {
        _ = ui.action("One");
        _ = ui.action("Two");
    });
}

#[test]
fn the_screen_function_runs_as_often_as_in_a_firmware_loop() {
    let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
    let bus = st7565::Spi::new(sim.spi(), sim.pin(Pin::A0), sim.delay());
    let mut lcd = St7565::new(presets::CG12864B, bus.with_reset(sim.pin(Pin::Rst)));
    let (mut panel, mut repair, mut bare) = (Panel::new(), Repair::default(), Calls::default());
    let mut round = |event: Option<Event>, now_ms| {
        let mut screen = |ui: &mut Ui| counted_screen(ui, &mut bare);
        if let Some(event) = event {
            panel.handle(event, now_ms, &mut screen);
        }
        // The harness sends the repair apart, to count its bytes apart, but from the same view.
        let mut view = panel.view(now_ms, screen);
        lcd.show(&mut view).unwrap();
        if event.is_none() {
            lcd.repair(&mut repair, now_ms);
            lcd.show(&mut view).unwrap();
        }
        bare.get()
    };

    let calls = Calls::default();
    let mut harness = Harness::new(&App::new("counted", calls.clone(), counted_screen), "cg12864b");
    assert_eq!(calls.get(), round(None, 0));
    harness.press(Event::Down);
    assert_eq!(calls.get(), round(Some(Event::Down), 0));
    let until_repair_ms = harness.wake_in().unwrap();
    harness.wait(until_repair_ms);
    assert_eq!(calls.get(), round(None, until_repair_ms));
}

/// A text that notes that it has been drawn.
struct Telltale<'a>(&'a Cell<bool>);

impl Hash for Telltale<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Widget for Telltale<'_> {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.0.set(true);
        painter.text(area, "Wrong", Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}

/// Its inner screen asks to close while it is drawn, which is too late for that view.
fn late_screen(ui: &mut Ui, is_drawn: &mut Cell<bool>) {
    ui.menu("Right", |ui| {
        ui.screen("20°", |ui| {
            ui.add(Telltale(is_drawn));
            if is_drawn.get() {
                ui.back();
            }
        });
    });
}

#[test]
fn a_screen_that_comes_right_only_on_a_second_view_is_seen_wrong() {
    for module in ["cg12864b", "char16x2"] {
        let mut harness = Harness::new(&App::new("late", Cell::new(false), late_screen), module);
        let wrong = harness.press(Event::Enter).picture();
        assert_eq!((harness.text().trim(), harness.focused()), ("Wrong", None), "{module}");
        assert!(harness.slots().concat().iter().all(|slot| slot.cells == 0));

        harness.change(|_| ());
        assert_eq!(harness.focused().as_deref(), Some("20°"));
        assert_ne!(harness.picture().glass(), wrong.glass());
    }
}

#[test]
fn contrast_inversion_and_backlight_follow_the_view_that_changed_them() {
    let screen = |ui: &mut Ui, is_night: &mut bool| {
        ui.dim_after(100);
        *is_night = ui.now() >= 100;
    };
    let app = App::new("night", false, screen)
        .contrast(|&is_night, _| if is_night { 9 } else { 20 })
        .inverted(|&is_night| is_night);

    let mut harness = Harness::new(&app, "cg12864b");
    for (ms, expected) in [(99, (20, false)), (1, (9, true))] {
        let Registers::St7565(registers) = harness.wait(ms).sim().registers()[0] else { panic!() };
        assert_eq!((registers.contrast, registers.inverted), expected);
    }
    assert_eq!(harness.last_flush().counts.commands, 4);

    let mut harness = Harness::new(&app, "char16x2");
    for (ms, is_lit) in [(99, true), (1, false)] {
        let Glass::Cells(cells) = harness.wait(ms).sim().glass() else { panic!() };
        assert_eq!(cells.backlight, is_lit);
    }
}
