//! Whatever came before, the glass ends up showing the frame.

use monoui_drivers::Budget;

use crate::rig::{Random, Rig, Setup};

fn any_budget(random: &mut Random, rig: &Rig) -> Option<Budget> {
    let budget = match random.below(5) {
        0 => return None,
        1 | 2 => Budget::bytes(random.below(40) as u32),
        _ => Budget::micros(random.below(3000) as u32),
    };
    Some(if random.below(2) == 0 {
        budget.at((rig.sim.now_ns() / 1_000_000) as u32)
    } else {
        budget
    })
}

/// A seeded run of frames, budgets, repairs and restarts, which ends with one whole flush.
fn run(rig: &mut Rig, seed: u8, mut show: impl FnMut(&mut Rig, Option<Budget>) -> bool) {
    let mut random = Random::new(seed);
    for _ in 0..60 {
        match random.below(40) {
            0 => rig.picture.fill(&mut random),
            1 => rig.driver.restart(),
            2..10 => {
                rig.now_ms += 250;
                rig.driver.repair(&mut rig.repair, rig.now_ms);
            }
            10..30 => rig.picture.scribble(&mut random),
            _ => rig.sim.advance_ns(random.below(20_000_000) as u64),
        }
        let budget = any_budget(&mut random, rig);
        if show(rig, budget) && random.below(4) == 0 {
            rig.assert_right();
        }
    }
    assert!(show(rig, None));
    rig.assert_right();
}

fn blocking(rig: &mut Rig, budget: Option<Budget>) -> bool {
    rig.driver.show(&mut rig.picture, budget).unwrap()
}

#[test]
fn after_any_frames_and_budgets_every_preset_on_every_bus_shows_the_frame() {
    for (seed, mut setup) in (0..=u8::MAX).cycle().zip(Setup::all()) {
        setup.config.seed = seed.into();
        run(&mut setup.build(), seed, blocking);
    }
}

#[test]
fn the_async_form_moves_the_same_pins_at_the_same_times() {
    for (seed, mut setup) in (100..).zip(Setup::kinds()) {
        setup.config.record_pins = true;
        let (mut one, mut other) = (setup.build(), setup.build());
        other.sim.set_pending(true);
        run(&mut one, seed, blocking);
        run(&mut other, seed, |rig, budget| {
            rig.driver.show_async(&mut rig.picture, budget, usize::MAX).unwrap().unwrap()
        });
        assert!(one.sim.pin_changes().len() > 500);
        assert!(one.sim.pin_changes() == other.sim.pin_changes(), "{setup:?}");
    }
}

#[test]
fn an_unchanged_frame_touches_no_pin() {
    for setup in Setup::kinds() {
        let mut rig = setup.running(&mut Random::new(1));
        let idle = rig.show();
        assert_eq!((idle.operations, idle.time_ns), (0, 0), "{setup:?}");
    }
}

#[test]
fn the_noise_in_ram_at_power_on_is_never_seen() {
    let setups = Setup::kinds().into_iter().filter(Setup::is_graphic);
    for mut rig in setups.map(Setup::build) {
        let mut seen_off = false;
        while !rig.show_within(Budget::bytes(100)).0 {
            let dots = rig.sim.glass().into_dots().unwrap();
            seen_off |= !dots.on;
            assert!(!seen_off || dots.bitmap.points().is_empty(), "{:?}", rig.setup);
        }
        assert!(seen_off);
        rig.assert_right();
    }
}
