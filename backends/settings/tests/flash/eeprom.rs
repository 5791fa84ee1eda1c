//! A 24C32, in which a power cut may spoil every group of bytes that the write touches.

use embedded_storage::{ReadStorage, Storage};
use monoui_settings::{Condition, Eeprom, Store};

use crate::appliance::{Appliance, SETTINGS};
use crate::power_cuts::assert_old_or_new;

/// What the chip writes in one cycle.
const PAGE: usize = 32;
const GROUP: usize = 4;

/// What a cut leaves in a byte, given its old value and its new.
type Remains = fn(u8, u8) -> u8;

const REMAINS: [Remains; 5] =
    [|old, _| old, |_, new| new, |_, _| 0xFF, |_, _| 0, |old, new| old.rotate_left(3) ^ new ^ 0x5A];

#[derive(Clone)]
struct Chip {
    bytes: Vec<u8>,
    cycles: usize,
    /// The power fails in the cycle with this number.
    cut: Option<(usize, Remains)>,
}

#[derive(Debug, PartialEq)]
struct PowerCut;

impl ReadStorage for Chip {
    type Error = PowerCut;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), PowerCut> {
        bytes.copy_from_slice(&self.bytes[offset as usize..][..bytes.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

impl Storage for Chip {
    fn write(&mut self, offset: u32, mut bytes: &[u8]) -> Result<(), PowerCut> {
        let mut start = offset as usize;
        while !bytes.is_empty() {
            let end = (start + bytes.len()).min((start + 1).next_multiple_of(PAGE));
            let groups = start / GROUP * GROUP..end.next_multiple_of(GROUP);
            let old = self.bytes[groups.clone()].to_vec();
            self.bytes[start..end].copy_from_slice(&bytes[..end - start]);
            self.cycles += 1;
            if let Some((_, remains)) = self.cut.filter(|&(cycle, _)| cycle < self.cycles) {
                let new = self.bytes[groups].iter_mut();
                new.zip(old).for_each(|(new, old)| *new = remains(old, *new));
                return Err(PowerCut);
            }
            (bytes, start) = (&bytes[end - start..], end);
        }
        Ok(())
    }
}

fn start(bytes: &[u8]) -> (Store<Eeprom<Chip, GROUP>, Appliance>, Appliance, Condition) {
    let chip = Chip { bytes: bytes.to_vec(), cycles: 0, cut: None };
    let mut store = Store::new(Eeprom(chip), 0..bytes.len() as u32, SETTINGS);
    let mut state = Appliance::new();
    let condition = store.load(&mut state).unwrap().condition();
    (store, state, condition)
}

fn saved(bytes: &[u8], state: &Appliance, cut: Option<(usize, Remains)>) -> Chip {
    let (mut store, ..) = start(bytes);
    store.flash_mut().0.cut = cut;
    assert_eq!(store.save(state).is_err(), cut.is_some());
    store.release().0
}

#[test]
fn a_cut_in_any_write_cycle_leaves_each_setting_old_or_new() {
    let (mut bytes, mut new, mut erases) = (vec![0xFF; 2048], Appliance::customised(), 0);
    for step in 1.. {
        new.edit(step);
        let (old, whole) = (start(&bytes).1, saved(&bytes, &new, None));
        for (cycle, remains) in (0..whole.cycles).flat_map(|cycle| REMAINS.map(|it| (cycle, it))) {
            let cut = saved(&bytes, &new, Some((cycle, remains)));
            let (_, found, _) = start(&cut.bytes);
            assert_old_or_new(&found, &old, &new, &format!("step {step}, cycle {cycle}"));

            let next = Appliance { balance: 77, ..found };
            let (_, mended, condition) = start(&saved(&cut.bytes, &next, None).bytes);
            assert_eq!((mended, condition), (next, Condition::Sound));
        }
        let is_erased = |(&old, &new): (&u8, &u8)| old != 0xFF && new == 0xFF;
        erases += u32::from(bytes.iter().zip(&whole.bytes).any(is_erased));
        bytes = whole.bytes;
        if erases == 2 {
            break;
        }
    }
}

#[test]
fn a_chip_that_holds_something_else_is_taken_over() {
    let (_, found, condition) = start(&[0; 4096]);
    assert_eq!((found, condition), (Appliance::new(), Condition::Unreadable));
    let (_, found, condition) = start(&saved(&[0; 4096], &Appliance::customised(), None).bytes);
    assert_eq!((found, condition), (Appliance::customised(), Condition::Sound));
}
