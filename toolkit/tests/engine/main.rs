//! Generated screens under random keys and the application's own changes, against a plain model.
//!
//! `generate` makes an `app` and its steps, `screen` describes it to the panel of a `device`, and
//! `change` alters it. `run` holds each call against `model`, `fate` and `values`.

mod app;
mod change;
mod device;
mod drawing;
mod fate;
mod generate;
mod model;
mod run;
mod screen;
mod values;

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestCaseError, TestError, TestRunner};

use crate::generate::Case;

const CASES: u32 = 1000;
const PAIRS: u32 = 250;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Invariant {
    Identity = 1,
    OneEnd,
    ApplicationsWrite,
    Choice,
    Steps,
    Press,
    WayOut,
    Drawing,
}

#[derive(Clone, Debug)]
struct Fault {
    invariant: Invariant,
    text: String,
}

type Checked<T = ()> = Result<T, Fault>;

macro_rules! ensure {
    ($holds:expr, $invariant:expr, $($text:tt)+) => {
        if !$holds {
            return Err($crate::Fault { invariant: $invariant, text: format!($($text)+) });
        }
    };
}
use ensure;

/// How often the cases reached each situation.
#[derive(Debug, Default)]
struct Tally(BTreeMap<&'static str, u32>);

impl Tally {
    fn count(&mut self, situation: &'static str) {
        self.count_if(true, situation);
    }

    fn count_if(&mut self, has_happened: bool, situation: &'static str) {
        *self.0.entry(situation).or_default() += u32::from(has_happened);
    }
}

/// The cases are played once for all tests. Only a test that fails plays them again, to shrink.
static PLAYED: LazyLock<(BTreeSet<Invariant>, Tally)> = LazyLock::new(|| {
    let (mut broken, mut tally) = (BTreeSet::new(), Tally::default());
    check(CASES, |case| {
        broken.extend(run::play(case, &mut tally).err().map(|fault| fault.invariant));
        Ok(())
    });
    (broken, tally)
});

fn check(cases: u32, test: impl FnMut(&Case) -> Checked) {
    let config = Config {
        cases,
        // In a debug build, the default generator takes longer than the panel.
        rng_algorithm: RngAlgorithm::XorShift,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 20_000,
        ..Config::default()
    };
    let test = RefCell::new(test);
    let result = TestRunner::new(config).run(&generate::case(), |case| {
        test.borrow_mut()(&case).map_err(|Fault { invariant, text }| {
            TestCaseError::fail(format!("invariant {} ({invariant:?}): {text}", invariant as u8))
        })
    });
    match result {
        Ok(()) => {}
        Err(TestError::Fail(reason, case)) => panic!("{reason}\n{case:?}"),
        Err(error) => panic!("{error}"),
    }
}

fn assert_kept(invariant: Invariant) {
    if PLAYED.0.contains(&invariant) {
        check(CASES, |case| match run::play(case, &mut Tally::default()) {
            Err(fault) if fault.invariant == invariant => Err(fault),
            _ => Ok(()),
        });
        panic!("{invariant:?} broke, but not when the same cases were played again");
    }
}

#[test]
fn an_edit_a_level_or_a_pin_never_passes_to_another_control() {
    assert_kept(Invariant::Identity);
}

#[test]
fn an_edit_or_a_level_that_is_still_called_hears_of_its_end_once() {
    assert_kept(Invariant::OneEnd);
}

#[test]
fn the_applications_write_wins_over_a_live_edit() {
    assert_kept(Invariant::ApplicationsWrite);
}

#[test]
fn a_choice_follows_its_value_when_the_options_change() {
    assert_kept(Invariant::Choice);
}

#[test]
fn a_step_never_goes_the_other_way_and_the_application_gets_what_the_glass_shows() {
    assert_kept(Invariant::Steps);
}

#[test]
fn a_key_does_nothing_to_what_the_glass_did_not_show() {
    assert_kept(Invariant::Press);
}

#[test]
fn there_is_always_a_way_out_and_a_focus() {
    assert_kept(Invariant::WayOut);
}

#[test]
fn drawing_tells_the_application_nothing_and_changes_none_of_it() {
    assert_kept(Invariant::Drawing);
}

#[test]
fn a_panel_that_is_never_drawn_does_what_a_drawn_one_does() {
    check(PAIRS, |case| drawing::compare(case, false));
}

#[test]
fn a_panel_that_was_drawn_once_does_what_a_drawn_one_does_even_with_readers_in_pages() {
    check(PAIRS, |case| drawing::compare(case, true));
}

#[test]
fn the_cases_reach_every_situation_that_the_invariants_are_about() {
    // One that was never reached may be missing from the tally.
    const SITUATIONS: usize = 27;
    let Tally(counts) = &PLAYED.1;
    println!("{counts:#?}");
    assert!(counts.len() == SITUATIONS && counts.values().all(|&count| count >= 5));
}
