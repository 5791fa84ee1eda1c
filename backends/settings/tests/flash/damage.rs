use embedded_storage::nor_flash::NorFlashErrorKind;
use monoui_settings::{Condition, Error, Store};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::appliance::{Appliance, SETTINGS, changed, loaded, start, used};
use crate::chip::Chip;

/// Saves past a change of page, and checks that nothing that could be read goes.
fn assert_recovers(chip: Chip) {
    let (mut state, pages) = (Appliance::new(), chip.erases.len() as u32);
    let (mut store, _) = start(chip, SETTINGS, &mut state);
    for step in 1..=50 * pages {
        state.balance = step as i32;
        assert_eq!(store.save(&state), Ok(true));
        if step == 1 || step == 50 * pages {
            let (found, report) = loaded(store.flash_mut());
            assert_eq!((&found, report.condition()), (&state, Condition::Sound));
        }
    }
}

fn differences(found: &Appliance, saved: &Appliance) -> usize {
    found.fields().iter().zip(saved.fields()).filter(|(found, saved)| *found != saved).count()
}

#[test]
fn blank_flash_gives_the_defaults() {
    let mut state = Appliance::customised();
    let (_, report) = start(<Chip>::blank(2), SETTINGS, &mut state);
    assert_eq!((state.target, state.name.as_str()), (180, "Oven"));
    assert_eq!((state.lock.code(), state.lock.digits()), (1234, 4));
    assert_eq!(report.condition(), Condition::Blank);
    assert_eq!((report.missing().count(), report.rejected().count()), (17, 0));
}

#[test]
fn a_flipped_bit_anywhere_is_reported_and_costs_one_setting_at_most() {
    let chip: Chip = used(2, 30);
    let (saved, _) = loaded(&chip);
    let mut unreported = 0;
    for at in 0..chip.bytes.len() {
        let mut flipped = chip.clone();
        flipped.bytes[at] ^= 1 << (at % 8);
        let (found, report) = loaded(&flipped);
        if report.condition() == Condition::Sound {
            assert_eq!((chip.bytes[at], &found), (0, &saved), "only padding may change unseen");
            unreported += 1;
        }
        assert!(differences(&found, &saved) <= 1, "byte {at}");
        if at % 7 == 0 {
            assert_recovers(flipped);
        }
    }
    assert!(unreported < 80, "{unreported}");
}

#[test]
fn no_state_of_the_page_marks_loses_a_setting() {
    let chip: Chip = used(3, 120);
    let (saved, _) = loaded(&chip);
    for marks in 0..64 {
        let mut marked = chip.clone();
        for (bit, at) in [0, 1020, 1024, 2044, 2048, 3068].into_iter().enumerate() {
            marked.bytes[at..at + 4].fill(if marks >> bit & 1 == 1 { 0 } else { 0xFF });
        }
        assert_eq!(loaded(&marked).0, saved, "{marks:06b}");
        assert_recovers(marked);
    }
}

#[test]
fn records_after_an_erased_hole_are_read() {
    let mut chip: Chip = used(2, 0);
    // The label ends at 28, and the first two settings follow it.
    chip.bytes[28..68].fill(0xFF);
    let (found, report) = loaded(&chip);
    assert_eq!(found, Appliance { target: 180, offset: 0, ..Appliance::customised() });
    assert_eq!((report.condition(), report.missing().collect()), (Condition::Damaged, vec![1, 2]));
    assert_recovers(chip);
}

#[test]
fn settings_spread_over_every_page_are_gathered() {
    let mut chip: Chip = used(2, 0);
    let moved = chip.bytes[28..68].to_vec();
    chip.bytes[28..68].fill(0x55);
    chip.bytes[1100..1140].copy_from_slice(&moved);
    assert_eq!(loaded(&chip).0, Appliance::customised());
    assert_recovers(chip);
}

#[test]
fn flash_full_of_something_else_gives_the_defaults_and_is_taken_over() {
    for filling in [0, 0x5A] {
        let chip = <Chip>::holding(&[filling; 2048]);
        let (found, report) = loaded(&chip);
        assert_eq!((found, report.condition()), (Appliance::new(), Condition::Unreadable));
        assert_recovers(chip);
    }
}

#[test]
fn a_page_that_takes_no_writes_is_reported_before_the_good_one_is_erased() {
    let mut state = Appliance::new();
    let (mut store, _) =
        start(Chip { dead: 1100..1200, ..used::<4, 1024>(2, 0) }, SETTINGS, &mut state);
    let mut saved = state.clone();
    for step in 1..60 {
        state.count = step;
        match store.save(&state) {
            Ok(_) => saved = state.clone(),
            Err(error) => assert_eq!(error, Error::Worn),
        }
        assert_eq!(loaded(store.flash_mut()).0, saved);
    }
    assert_ne!(saved, state);
}

#[test]
fn after_a_load_that_failed_nothing_is_overwritten() {
    let chip = changed(<Chip>::blank(2), |it| it.target = 200);
    let mut store = Store::new(Chip { is_off: true, ..chip }, 0..2048, SETTINGS);
    let mut state = Appliance::customised();
    assert_eq!(store.load(&mut state).unwrap_err(), Error::Flash(NorFlashErrorKind::Other));
    assert_eq!(state, Appliance::new());
    store.flash_mut().is_off = false;
    assert_eq!(store.save(&state), Err(Error::NotLoaded));
    store.load(&mut state).unwrap();
    assert_eq!(state.target, 200);
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_scribbles_leave_only_values_that_were_once_saved(
        pages in 2..5_usize,
        edits in 0..150_u32,
        scribbles in prop::collection::vec(
            (0..4096_usize, 1..300_usize, prop_oneof![Just(0), Just(0xFF), any::<u8>()], 0..3_u8),
            1..5,
        ),
    ) {
        let mut chip: Chip = used(pages, edits);
        for (start, len, first, stride) in scribbles {
            let bytes = chip.bytes[start % (pages * 1024)..].iter_mut().take(len);
            bytes.fold(first, |value, byte| { *byte = value; value.wrapping_add(stride) });
        }
        let (mut state, mut once) = (Appliance::customised(), Appliance::new().fields());
        for step in 1..=edits + 1 {
            once.extend(state.fields());
            state.edit(step);
        }
        for field in loaded(&chip).0.fields() {
            prop_assert!(once.contains(&field), "{field}");
        }
        assert_recovers(chip);
    }
}
