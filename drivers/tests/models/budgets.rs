//! A flush that must not hold up a control loop.

use monoui_drivers::Budget;
use monoui_sim::Bus;

use crate::rig::{Random, Rig, Setup};

/// From power-on to a full picture and on to another, with `check` after each call.
fn two_pictures(setup: Setup, mut call: impl FnMut(&mut Rig) -> bool) {
    let (mut rig, mut random) = (setup.build(), Random::new(2));
    for _ in 0..2 {
        rig.picture.fill(&mut random);
        let calls = (1..50_000).find(|_| call(&mut rig));
        assert!(calls > Some(1), "{setup:?} took {calls:?} calls");
        rig.assert_right();
    }
}

#[test]
fn a_flush_stays_inside_its_time_and_finishes_over_several_calls() {
    for setup in Setup::kinds() {
        let limit_us = if setup.config.bus == Bus::I2c { 1500 } else { 150 };
        two_pictures(setup, |rig| {
            let (done, took) = rig.show_within(Budget::micros(limit_us));
            assert!(took.time_ns <= u64::from(limit_us) * 1000, "{setup:?}: {took:?}");
            done
        });
    }
}

#[test]
fn a_flush_stays_inside_its_bytes() {
    for setup in Setup::kinds() {
        two_pictures(setup, |rig| {
            let (done, took) = rig.show_within(Budget::bytes(7));
            assert!(took.bytes() <= 7, "{setup:?}: {took:?}");
            done
        });
    }
}

#[test]
fn a_budget_of_nothing_still_makes_progress() {
    for setup in Setup::kinds() {
        two_pictures(setup, |rig| {
            let (done, took) = rig.show_within(Budget::bytes(0));
            assert!(took.bytes() <= 3, "{setup:?}: {took:?}");
            done
        });
    }
}

#[test]
fn with_a_clock_the_long_waits_pass_between_calls_even_as_it_wraps() {
    for setup in [Setup::new("char20x4", Bus::FourBit), Setup::new("g1906", Bus::EightBit)] {
        let (mut rig, mut held_ns) = (setup.build(), 0);
        while rig.sim.counts().bytes() == 0 {
            let now_ms = (u32::MAX - 20).wrapping_add((rig.sim.now_ns() / 1_000_000) as u32);
            held_ns += rig.show_within(Budget::micros(200).at(now_ms)).1.time_ns;
            rig.sim.advance_ns(700_000);
        }
        assert!(held_ns < 500_000, "{setup:?} was held for {held_ns} ns");
        assert!((50..60).contains(&(rig.sim.now_ns() / 1_000_000)));
        assert_eq!(rig.sim.take_faults(), []);
    }
}

#[test]
fn a_region_that_keeps_changing_starves_no_other() {
    for setup in Setup::kinds() {
        let mut random = Random::new(3);
        let mut rig = setup.running(&mut random);
        let (width, height) = setup.config.module.size();
        let rows = rig.picture.bytes.len();
        for (row, y) in [(0, 0), (rows - 1, height - 1)] {
            rig.sim.mark();
            rig.picture.change(&mut random, row, width - 1);
            let arrived = (0..rows * (width + 30)).any(|_| {
                for column in 0..width / 2 {
                    rig.picture.change(&mut random, 0, column);
                }
                rig.show_within(Budget::bytes(3));
                rig.sim.written().get(width - 1, y)
            });
            assert!(arrived, "{setup:?}");
            rig.show();
        }
        rig.assert_right();
    }
}

#[test]
fn a_glyph_that_changes_at_every_call_keeps_moving_and_holds_up_no_text() {
    let mut rig = Setup::new("char16x2", Bus::FourBit).build();
    rig.picture.bytes[0][..8].copy_from_slice(&[0, 1, 2, 3, 4, 5, 6, 7]);
    rig.show();
    rig.picture.bytes[1][15] = b'x';
    let mut looks = std::collections::HashSet::new();
    for call in 0..70 {
        rig.picture.bytes[0][7] = 8 + call % 8;
        rig.show_within(Budget::bytes(1));
        looks.insert(rig.sim.cgram(0));
    }
    assert!(rig.sim.glass().to_string().ends_with("x\n"));
    assert!(looks.len() > 4);
    rig.show();
    rig.assert_right();
}
