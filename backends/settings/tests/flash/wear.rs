use crate::appliance::{Appliance, SETTINGS, loaded, start, used};

/// The erases of each 4 KiB sector in 100,000 edits of one number, with all 17 settings stored.
fn erases(sectors: usize) -> Vec<usize> {
    let mut state = Appliance::new();
    let (mut store, _) = start(used::<1, 4096>(sectors, 0), SETTINGS, &mut state);
    for edit in 0..100_000 {
        state.count = edit;
        assert_eq!(store.save(&state), Ok(true));
    }
    assert_eq!(loaded(store.flash_mut()).0, state);
    store.release().erases
}

#[test]
fn the_manual_gives_the_erases_for_100_000_edits() {
    let erases = erases(2);
    let (total, most) = (erases.iter().sum::<usize>(), erases.iter().max().unwrap());
    let claim = format!("**{total} erases**, at most {most} of each sector");
    assert!(include_str!("../../../../docs/settings.md").contains(&claim), "{claim}");
}
