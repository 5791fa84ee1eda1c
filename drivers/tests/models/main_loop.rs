//! The loop that the manual shows, with a knob that turns while the display is being written.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin};
use monoui::input::Knob;
use monoui::{Panel, Ui};
use monoui_drivers::Budget;
use monoui_sim::{Bus, Sim};

use crate::rig::Setup;

const START_NS: u64 = 1_000_000_000;
const DETENTS: u64 = 50;
/// Four transitions a detent, and 50 detents a second.
const TRANSITION_NS: u64 = 5_000_000;

/// A contact of a knob that turns on the model's clock. B is one transition behind A.
struct Contact {
    sim: Sim,
    behind: u64,
}

impl ErrorType for Contact {
    type Error = Infallible;
}

impl InputPin for Contact {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let transitions = self.sim.now_ns().saturating_sub(START_NS) / TRANSITION_NS;
        Ok(matches!((transitions.min(4 * DETENTS) + 4 - self.behind) % 4, 0 | 3))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// How far the focus of a long menu has moved, each row of which differs from the next all along.
fn detents_heard(setup: Setup, budget: Option<Budget>) -> u64 {
    let mut rig = setup.build();
    let contact = |behind| Contact { sim: rig.sim.clone(), behind };
    // A fast detent would otherwise pass several rows, and hide one that was lost.
    let mut knob = Knob::new(contact(0), contact(1)).without_acceleration();
    let mut panel = Panel::new();
    let mut focused = 0;
    let mut screen = |ui: &mut Ui| {
        ui.menu("Programs", |ui| {
            for row in 0..60 {
                let label = ["Bread and rolls", "Slow roast lamb", "Keep plates hot"][row % 3];
                if ui.action(label).focused() {
                    focused = row as u64;
                }
            }
        });
    };
    while rig.sim.now_ns() < START_NS + (4 * DETENTS + 20) * TRANSITION_NS {
        let now = (rig.sim.now_ns() / 1_000_000) as u32;
        panel.poll(&mut knob, now, &mut screen);
        rig.driver.show_view(panel.view(now, &mut screen), budget.map(|budget| budget.at(now)));
        // The CPU's own time.
        rig.sim.advance_ns(if rig.sim.now_ns() < START_NS { 2_000_000 } else { 500_000 });
    }
    assert_eq!(rig.sim.take_faults(), []);
    focused
}

#[test]
fn with_the_budget_of_the_samples_no_detent_is_lost_at_50_a_second() {
    for page in [include_str!("../../../README.md"), include_str!("../../../docs/tutorial.md")] {
        assert!(page.contains("Budget::micros(1000).at(now)"));
    }
    for (name, bus) in [
        ("char20x4", Bus::I2c),
        ("dem40491", Bus::I2c),
        ("ssd1306", Bus::I2c),
        ("g1906", Bus::EightBit),
    ] {
        let setup = Setup::new(name, bus);
        assert_eq!(detents_heard(setup, Some(Budget::micros(1000))), DETENTS, "{setup:?}");
    }
    assert!(
        detents_heard(Setup::new("char20x4", Bus::I2c), None) < DETENTS,
        "whole flushes lose some"
    );
}
