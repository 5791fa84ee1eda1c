//! 200 numbers, which take several pages.

use monoui::Range;
use monoui_settings::setting::Number;
use monoui_settings::{Condition, Error, Report, Store, settings};

use crate::appliance::start;
use crate::chip::{AsyncChip, Chip, Tear, run};

pub(crate) type Numbers = ([u16; 200],);

pub(crate) const NUMBER: Number<u16> = Number::new(1, 0, Range::new(0, u16::MAX));
settings! { pub(crate) const NUMBERS for Numbers as "numbers" { NUMBER[200] => 0[_] } }

/// Written by version 0.1.0 on two sectors of 4 KiB: [`counted`], and then 7 as the last number.
const TIGHT_VERSION_1: &[u8] = include_bytes!("version_1_tight.bin");

/// No value is its default.
pub(crate) fn counted() -> Numbers {
    (std::array::from_fn(|place| 1000 + place as u16),)
}

fn loaded<const WORD: usize, const SECTOR: usize>(
    chip: &Chip<WORD, SECTOR>,
) -> (Numbers, Report<Numbers>) {
    let mut state = ([0; 200],);
    let (_, report) = start(Chip::<WORD, SECTOR>::holding(&chip.bytes), NUMBERS, &mut state);
    (state, report)
}

fn saved<const WORD: usize, const SECTOR: usize>(
    chip: Chip<WORD, SECTOR>,
    state: &Numbers,
) -> Chip<WORD, SECTOR> {
    let (mut store, _) = start(chip, NUMBERS, &mut ([0; 200],));
    let result = store.save(state);
    assert_eq!(result.is_err(), store.flash_mut().is_off, "{result:?}");
    store.release()
}

/// Edits one number until a save has to copy others out of a page, and cuts that save everywhere.
fn cut_a_save_that_copies<const WORD: usize, const SECTOR: usize>(sectors: usize) {
    let mut old = counted();
    let (mut store, _) = start(Chip::<WORD, SECTOR>::blank(sectors), NUMBERS, &mut old.clone());
    assert_eq!(store.save(&old), Ok(true));
    let (before, new, operations) = loop {
        let (before, mut new) = (store.flash_mut().clone(), old);
        new.0[77] += 1;
        assert_eq!(store.save(&new), Ok(true));
        match store.flash_mut().operations - before.operations {
            operations @ 20.. => break (before, new, operations),
            _ => old = new,
        }
    };
    // The copies are alike, so between the first and the last operations each gets one kind of tear.
    for operation in 0..operations {
        let is_a_copy = (6..operations - 8).contains(&operation);
        let tears = Tear::EACH.into_iter().cycle().skip(operation);
        for tear in tears.take(if is_a_copy { 1 } else { Tear::EACH.len() }) {
            let cut = saved(before.failing(operation, tear), &new);
            let (mut found, _) = loaded(&cut);
            assert!(found == old || found == new, "{tear:?} of {operation}");

            found.0[3] = 3;
            let (mended, report) =
                loaded(&saved(Chip::<WORD, SECTOR>::holding(&cut.bytes), &found));
            assert!(mended == found, "after {tear:?} of {operation}");
            assert_eq!(report.condition(), Condition::Sound);
        }
    }
}

#[test]
fn a_cut_while_full_pages_are_copied_loses_nothing_on_sixteen_sectors_of_1_kib() {
    cut_a_save_that_copies::<4, 1024>(16);
}

#[test]
fn nor_on_sixteen_sectors_of_2_kib() {
    cut_a_save_that_copies::<8, 2048>(16);
}

#[test]
fn nor_on_the_fewest_sectors_that_hold_them() {
    cut_a_save_that_copies::<4, 1024>(6);
}

#[test]
fn a_cut_in_the_repair_of_several_pages_loses_nothing() {
    let mut chip = saved(<Chip>::blank(6), &counted());
    chip.bytes[..4].fill(0x55);
    let mut new = counted();
    new.0[0] = 9;
    let operations = saved(<Chip>::holding(&chip.bytes), &new).operations;
    assert!(operations > 400, "the repair should copy every record");
    for (operation, tear) in (0..operations).step_by(3).zip(Tear::EACH.into_iter().cycle()) {
        let cut = saved(chip.failing(operation, tear), &new);
        let (found, _) = loaded(&cut);
        assert!(found == counted() || found == new, "{tear:?} of {operation}");
        let (mended, _) = loaded(&saved(<Chip>::holding(&cut.bytes), &new));
        assert!(mended == new, "after {tear:?} of {operation}");
    }
}

#[test]
fn a_save_reads_the_range_once_and_what_it_copies() {
    let mut state = counted();
    let (mut store, _) = start(Chip::<4, 2048>::blank(16), NUMBERS, &mut state.clone());
    store.save(&state).unwrap();
    let mut most = 0;
    for edit in 0..1800 {
        state.0[0] = edit;
        store.flash_mut().bytes_read = 0;
        store.save(&state).unwrap();
        most = most.max(store.flash_mut().bytes_read);
    }
    assert!(store.flash_mut().erases.contains(&1));
    assert!(most < 3 * 16 * 2048 / 2, "{most}");
}

#[test]
fn half_of_a_range_can_be_filled_whatever_its_sectors_and_words() {
    for (sector, word) in
        [256, 1024, 2048, 4096].into_iter().flat_map(|it| [1, 4, 8, 16, 32].map(|word| (it, word)))
    {
        let record = 8_u32.next_multiple_of(word.max(4)) + 11_u32.next_multiple_of(word.max(4));
        // Of two pages, one stays blank and the other would be full.
        let page = sector.max(1024);
        let len = (2 * 201 * record).next_multiple_of(page).max(3 * page);
        // Ten edits of wide words take most of a small page, so there it works and is tight.
        let is_roomy = NUMBERS.fits(0..len, sector as usize, word as usize);
        assert!(is_roomy || record * 22 > page, "{len} in sectors of {sector}, words of {word}");
    }
    assert!(loaded(&saved(Chip::<32, 1024>::blank(26), &counted())).0 == counted());
}

#[test]
fn the_compiler_and_a_load_agree_on_what_is_tight() {
    for sectors in 2..=16 {
        let range = 0..1024 * sectors;
        let report = Store::new(<Chip>::blank(16), range.clone(), NUMBERS).load(&mut counted());
        let expected = match sectors {
            ..6 => Err(Error::Full),
            6 => Ok(true),
            _ => Ok(false),
        };
        assert_eq!(report.map(|it| it.is_tight()), expected, "{sectors}");
        assert_eq!(NUMBERS.fits(range, 1024, 4), expected == Ok(false), "{sectors}");
    }
}

#[test]
fn what_version_1_stored_in_a_tight_range_opens_whole() {
    let (chip, mut expected) = (Chip::<4, 4096>::holding(TIGHT_VERSION_1), counted());
    expected.0[199] = 7;
    let (found, report) = loaded(&chip);
    assert!(found == expected && report.is_tight() && report.condition() == Condition::Sound);
    expected.0[..5].fill(8);
    assert!(loaded(&saved(chip, &expected)).0 == expected);
}

#[test]
fn a_list_that_is_longer_than_the_async_index_is_kept() {
    type Many = ([u16; 600],);
    settings! { const MANY for Many as "many" { NUMBER[600] => 0[_] } }
    let mut state = ([0; 600],);
    let mut store = Store::new(AsyncChip(Chip::blank(18)), 0..18 * 1024, MANY);
    run(usize::MAX, async {
        store.load_async(&mut state).await.unwrap();
        for round in 1..=3 {
            state.0.iter_mut().step_by(round).for_each(|number| *number += 1);
            assert_eq!(store.save_async(&state).await, Ok(true));
        }
        let mut found = ([0; 600],);
        store.load_async(&mut found).await.unwrap();
        assert!(found == state);
    });
    assert!(store.release().0.erases.contains(&1));
}
