//! The format is a map of sequential-storage, so each must read what the other writes.

use monoui_settings::Condition;
use sequential_storage::cache::NoCache;
use sequential_storage::map::{MapConfig, MapStorage};

use crate::appliance::start;
use crate::chip::{AsyncChip, Chip, run};
use crate::large::{NUMBERS, Numbers, counted};

const U16: u8 = 3;

fn map(chip: Chip) -> MapStorage<u16, AsyncChip, NoCache> {
    let config = MapConfig::new(chip.range());
    MapStorage::new(AsyncChip(chip), config, NoCache::new())
}

/// Stores these values, each under its id, with serial numbers from `serial` on.
fn stored_by_it(chip: Chip, serial: u32, items: impl Iterator<Item = (u16, u8, Vec<u8>)>) -> Chip {
    let mut map = map(chip);
    for (serial, (id, kind, value)) in (serial..).zip(items) {
        let item = [&serial.to_le_bytes()[..], &[kind], &value].concat();
        run(usize::MAX, map.store_item(&mut [0; 64], &id, &item.as_slice())).unwrap().unwrap();
    }
    map.destroy().0.0
}

fn number(id: u16, value: u16) -> (u16, u8, Vec<u8>) {
    (id, U16, u32::from(value).to_le_bytes().into())
}

fn read_by_it(chip: &Chip) -> Numbers {
    let (mut map, mut buffer) = (map(chip.clone()), [0; 64]);
    let numbers = std::array::from_fn(|place| {
        let id = place as u16 + 1;
        let item: &[u8] =
            run(usize::MAX, map.fetch_item(&mut buffer, &id)).unwrap().unwrap().unwrap();
        assert_eq!(item[4], U16);
        u16::from_le_bytes([item[5], item[6]])
    });
    assert_eq!(map.flash().0.operations, chip.operations, "it found something to repair");
    (numbers,)
}

#[test]
fn each_reads_what_the_other_wrote_and_goes_on_from_there() {
    let mut expected = counted();
    let first = [(0, 1, b"numbers".to_vec())].into_iter();
    let first = first.chain((1..).zip(expected.0).map(|(id, value)| number(id, value)));
    let mut chip = stored_by_it(Chip::blank(8), 0, first);
    for round in 1..=4 {
        let mut found = ([0; 200],);
        let (mut store, report) = start(chip, NUMBERS, &mut found);
        assert!(found == expected && report.condition() == Condition::Sound, "{round}: {report:?}");
        for edit in 0..170 {
            expected.0[edit * 7 % 50] += 1;
            assert_eq!(store.save(&expected), Ok(true));
        }
        chip = store.release();
        assert!(read_by_it(&chip) == expected, "{round}");

        let edits = (100..190).map(|place| {
            expected.0[place] += 1;
            number(place as u16 + 1, expected.0[place])
        });
        chip = stored_by_it(chip, 1000 * round, edits);
    }
    assert!(chip.erases.iter().all(|&erases| erases >= 2), "{:?}", chip.erases);
}
