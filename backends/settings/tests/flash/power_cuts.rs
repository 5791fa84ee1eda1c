use monoui_settings::Condition;

use crate::appliance::{Appliance, SETTINGS, changed, loaded, start, used};
use crate::chip::{Chip, Tear};

#[track_caller]
pub(crate) fn assert_old_or_new(found: &Appliance, old: &Appliance, new: &Appliance, case: &str) {
    for ((found, old), new) in found.fields().iter().zip(old.fields()).zip(new.fields()) {
        assert!(*found == old || *found == new, "{case}: {found} is neither {old} nor {new}");
    }
}

/// Cuts a save in every operation and in every way, and gives `then` the flash after each cut.
fn cut_everywhere<const WORD: usize, const SECTOR: usize>(
    chip: &Chip<WORD, SECTOR>,
    new: &Appliance,
    mut then: impl FnMut(&Chip<WORD, SECTOR>),
) -> Chip<WORD, SECTOR> {
    let (old, _) = loaded(chip);
    let whole = changed(Chip::holding(&chip.bytes), |it| it.clone_from(new));
    let (found, report) = loaded(&whole);
    assert_eq!(&found, new);
    assert!(whole.operations == 0 || report.condition() == Condition::Sound);
    for operation in 0..whole.operations {
        for tear in Tear::EACH {
            let cut = changed(chip.failing(operation, tear), |it| it.clone_from(new));
            assert!(cut.is_off);
            assert_old_or_new(&loaded(&cut).0, &old, new, &format!("{tear:?} of {operation}"));
            then(&cut);
        }
    }
    whole
}

fn assert_saves_again<const WORD: usize, const SECTOR: usize>(chip: &Chip<WORD, SECTOR>) {
    let expected = Appliance { balance: 77, ..loaded(chip).0 };
    let (found, report) =
        loaded(&changed(Chip::<WORD, SECTOR>::holding(&chip.bytes), |it| it.balance = 77));
    assert_eq!((found, report.condition()), (expected, Condition::Sound));
}

/// From blank flash on, until every sector has been erased twice.
fn long_run<const WORD: usize, const SECTOR: usize>(sectors: usize) {
    let (mut chip, mut state) = (Chip::<WORD, SECTOR>::blank(sectors), Appliance::customised());
    let (mut erases, mut cuts, mut step) = (0, 0, 0);
    while erases < 2 * sectors {
        step += 1;
        state.edit(step);
        chip = cut_everywhere(&chip, &state, |cut| {
            assert_saves_again(cut);
            cuts += 1;
        });
        erases += chip.erases.iter().sum::<usize>();
    }
    println!("{sectors} sectors of {SECTOR}, words of {WORD}: {cuts} cuts in {step} saves");
}

#[test]
fn a_cut_anywhere_in_a_long_run_on_two_pages_leaves_each_setting_old_or_new() {
    long_run::<4, 1024>(2);
}

#[test]
fn so_it_does_on_three_pages() {
    long_run::<1, 1024>(3);
}

#[test]
fn so_it_does_with_wide_words() {
    long_run::<32, 2048>(3);
}

#[test]
fn so_it_does_with_pages_of_several_sectors() {
    long_run::<8, 256>(8);
}

#[test]
fn a_second_cut_in_the_repair_of_the_first_loses_nothing() {
    let (mut chip, mut step) = (used::<4, 1024>(2, 0), 0);
    let state = loop {
        step += 1;
        let next = changed(Chip::<4, 1024>::holding(&chip.bytes), |it| it.edit(step));
        if next.erases.contains(&1) {
            break loaded(&next).0;
        }
        chip = next;
    };
    // A stride that is prime to the number of tears meets each of them.
    let mut count = 0_u32;
    cut_everywhere(&chip, &state, |cut| {
        count += 1;
        if count.is_multiple_of(29) {
            cut_everywhere(cut, &Appliance { balance: 5, ..loaded(cut).0 }, |_| {});
        }
    });
}

#[test]
fn a_cut_in_a_factory_reset_leaves_all_of_the_old_values_or_none() {
    let reset = |chip| {
        let mut state = Appliance::new();
        let (mut store, _) = start(chip, SETTINGS, &mut state);
        assert_eq!(store.factory_reset(&mut state).is_err(), store.flash_mut().is_off);
        store.release()
    };
    let chip: Chip = used(4, 150);
    let (old, whole) = (loaded(&chip).0, reset(chip.clone()));
    assert_eq!(loaded(&whole).0, Appliance::new());
    assert_eq!(whole.erases.iter().sum::<usize>(), 3);
    for operation in 0..whole.operations {
        for tear in Tear::EACH {
            let cut = reset(chip.failing(operation, tear));
            let (found, _) = loaded(&cut);
            assert!(found == old || found == Appliance::new(), "{tear:?} of {operation}");
            assert_saves_again(&cut);
        }
    }
}
