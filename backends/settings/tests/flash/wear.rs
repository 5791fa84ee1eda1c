//! The manual's table of wear.

use monoui_settings::{Schema, settings};

use crate::appliance::start;
use crate::chip::Chip;
use crate::large::{NUMBER, NUMBERS};

const EDITS: u16 = 10_000;

settings! { const FEW for ([u16; 20],) as "numbers" { NUMBER[20] => 0[_] } }

/// Edits one number, with all of them stored, and looks for the erases in the manual.
fn erases<const COUNT: usize, const SECTOR: usize>(
    schema: Schema<([u16; COUNT],)>,
    sectors: usize,
) -> usize {
    let mut state = ([0; COUNT],);
    let (mut store, report) = start(Chip::<4, SECTOR>::blank(sectors), schema, &mut state);
    state.0.fill(u16::MAX);
    for edit in 0..=EDITS {
        state.0[0] = edit;
        assert_eq!(store.save(&state), Ok(true));
    }
    let erases = store.release().erases;
    let (total, most) = (erases.iter().sum::<usize>(), erases.iter().max().unwrap());
    let (kib, tight) = (SECTOR / 1024, if report.is_tight() { ", which is tight" } else { "" });
    let row = format!("| {COUNT} | {sectors} of {kib} KiB{tight} | {total} | {most} |");
    assert!(include_str!("../../../../docs/settings.md").contains(&row), "{row}");
    total
}

#[test]
fn twenty_settings_wear_as_the_manual_says() {
    assert!(erases::<20, 4096>(FEW, 2) < erases::<20, 1024>(FEW, 2));
}

#[test]
fn two_hundred_cost_less_than_an_erase_for_ten_edits_on_sixteen_small_sectors() {
    assert!(erases::<200, 1024>(NUMBERS, 16) < usize::from(EDITS / 10));
}

#[test]
fn so_they_do_on_sectors_of_2_kib() {
    assert!(erases::<200, 2048>(NUMBERS, 16) < usize::from(EDITS / 10));
}

#[test]
fn so_they_do_on_the_fewest_sectors_that_are_not_tight() {
    assert!(erases::<200, 1024>(NUMBERS, 7) < usize::from(EDITS / 10));
    assert!(erases::<200, 4096>(NUMBERS, 3) < usize::from(EDITS / 10));
}

#[test]
fn a_range_that_is_called_tight_wears_faster() {
    assert!(erases::<200, 4096>(NUMBERS, 2) > usize::from(EDITS / 10));
}
