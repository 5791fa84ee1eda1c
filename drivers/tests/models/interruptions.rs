//! Bus errors and dropped futures, at every point of a flush.

use monoui_drivers::Error;
use monoui_sim::{Bus, Failure, Fault, Rule, Upset};

use crate::rig::{Random, Rig, Rw, Setup};

/// Moves between two pictures that differ in a few places, custom glyphs included.
fn flip(rig: &mut Rig, turn: usize) {
    let last = rig.picture.bytes.len() - 1;
    let width = rig.picture.bytes[0].len();
    rig.picture.bytes[0][1] = (turn % 16) as u8;
    for (row, column) in [(0, 2), (0, 4), (last, width - 1)] {
        rig.picture.bytes[row][column] = b'a' + (turn % 2) as u8;
    }
}

/// A byte that was cut short may mean anything, but the driver must keep to the timing.
#[track_caller]
fn assert_recovered(rig: &mut Rig, point: usize) {
    assert_eq!(rig.try_show(), Ok(true), "{:?} at {point}", rig.setup);
    let is_timing = |fault: &Fault| !matches!(fault.rule, Rule::BadAddress | Rule::BadOperand);
    let faults: Vec<_> = rig.sim.take_faults().into_iter().filter(is_timing).collect();
    assert_eq!(faults, [], "{:?} at {point}", rig.setup);
    assert!(rig.is_right(), "{:?} at {point} shows\n{}", rig.setup, rig.sim.glass());
}

/// With fast chips, since the polls of a slow one only repeat the same points.
fn setups() -> Vec<Setup> {
    let mut setups = Setup::kinds();
    for setup in setups.iter_mut().filter(|setup| setup.rw == Rw::Polled) {
        (setup.config.busy_ns, setup.config.oscillator_hz) = (1000, 1_000_000);
    }
    setups
}

fn started(setup: Setup) -> Rig {
    let mut rig = setup.build();
    rig.show();
    rig
}

#[test]
fn one_retry_mends_an_error_at_any_write_of_an_update() {
    for setup in setups() {
        for failure in [Failure::Lost, Failure::Delivered] {
            let mut rig = started(setup);
            for point in 0.. {
                flip(&mut rig, point);
                rig.sim.fail_at(point as u64, failure);
                if rig.try_show().is_ok() {
                    assert!(point > 10, "{setup:?}");
                    break;
                }
                assert_recovered(&mut rig, point);
            }
        }
    }
}

#[test]
fn one_retry_mends_a_future_dropped_at_any_point_of_an_update() {
    for setup in setups() {
        let mut rig = started(setup);
        rig.sim.set_pending(true);
        for polls in 1.. {
            flip(&mut rig, polls);
            if rig.driver.show_async(&mut rig.picture, None, polls).is_some() {
                assert!(polls > 10, "{setup:?}");
                break;
            }
            assert_recovered(&mut rig, polls);
        }
    }
}

/// Interrupts a fresh start at each point in turn, until the picture has begun to arrive.
fn interrupt_initialisation(interrupt: impl Fn(&mut Rig, usize)) {
    for setup in setups() {
        for point in 0.. {
            let mut rig = setup.build();
            flip(&mut rig, 0);
            interrupt(&mut rig, point);
            if rig.sim.counts().data > 0 {
                assert!(point > 10, "{setup:?}");
                break;
            }
            assert_recovered(&mut rig, point);
        }
    }
}

#[test]
fn one_retry_mends_an_error_at_any_write_of_initialisation() {
    interrupt_initialisation(|rig, point| {
        rig.sim.fail_at(point as u64, [Failure::Lost, Failure::Delivered][point % 2]);
        assert!(rig.try_show().is_err());
    });
}

#[test]
fn one_retry_mends_a_future_dropped_at_any_point_of_initialisation() {
    interrupt_initialisation(|rig, point| {
        rig.sim.set_pending(true);
        assert_eq!(rig.driver.show_async(&mut rig.picture, None, point + 1), None);
    });
}

#[test]
fn errors_during_the_recovery_and_new_frames_meanwhile_lose_nothing() {
    for setup in Setup::all() {
        let mut random = Random::new(4);
        let mut rig = setup.running(&mut random);
        for round in 0..4 {
            for _ in 0..3 {
                rig.picture.scribble(&mut random);
                let failure = [Failure::Lost, Failure::Delivered][random.below(2)];
                rig.sim.fail_at(random.below(60) as u64, failure);
                rig.try_show().ok();
                rig.sim.cancel_injections();
            }
            assert_recovered(&mut rig, round);
        }
    }
}

#[test]
fn a_frame_that_is_taken_back_after_half_arriving_leaves_no_trace() {
    for setup in setups() {
        let mut rig = started(setup);
        let before = rig.picture.clone();
        for point in (0..60).step_by(3) {
            rig.picture.bytes[0].fill(b'x');
            rig.sim.fail_at(point as u64, Failure::Delivered);
            rig.try_show().ok();
            rig.sim.cancel_injections();
            rig.picture = before.clone();
            assert_recovered(&mut rig, point);
        }
    }
}

#[test]
fn a_module_that_did_not_answer_on_i2c_gets_everything_again_with_no_repair_running() {
    for name in ["char20x4", "ssd1306", "sh1106"] {
        let mut random = Random::new(18);
        let mut rig = Setup::new(name, Bus::I2c).running(&mut random);
        rig.sim.upset(Upset::Unplug);
        rig.picture.change(&mut random, 0, 0);
        assert!(matches!(rig.try_show(), Err(Error::I2c(_))));
        rig.sim.upset(Upset::Replug);
        rig.sim.advance_ns(50_000_000);
        rig.show();
        rig.assert_glass();
    }
}
