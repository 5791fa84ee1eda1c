//! The stored bytes, against the manual and against a release.

use monoui_settings::{Condition, Error, Store};

use crate::appliance::{Appliance, SETTINGS, changed, loaded, used};
use crate::chip::Chip;

/// Written by version 0.1.0 as `used::<4, 1024>(3, 150)`. Never write it again: it stands for the
/// flash of products in the field.
const VERSION_1: &[u8] = include_bytes!("version_1.bin");

fn crc(bytes: &[u8], initial: u32, polynomial: u32) -> u32 {
    let shift = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { polynomial } else { 0 };
    !bytes.iter().fold(initial, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

/// A record, built as the manual says.
fn record(id: u16, serial: u32, kind: u8, value: &[u8]) -> Vec<u8> {
    let data = [&id.to_le_bytes()[..], &serial.to_le_bytes(), &[kind], value].concat();
    let sum = crc(&data, 0xEEEE_EEEE, 0x82F6_3B78);
    let sum = if matches!(sum as u8, 0 | 0xFF) { sum ^ 1 } else { sum };
    let len = (data.len() as u16).to_le_bytes();
    let len_sum = (crc(&len, 0xFFFF, 0x1A2E) as u16).min(0xFFFE);
    let mut bytes = [&sum.to_le_bytes()[..], &len, &len_sum.to_le_bytes(), &data].concat();
    bytes.resize(bytes.len().next_multiple_of(4), 0);
    bytes
}

fn image(records: &[Vec<u8>]) -> Chip {
    let mut bytes = [vec![0; 4], records.concat()].concat();
    bytes.resize(2048, 0xFF);
    Chip::holding(&bytes)
}

#[test]
fn an_image_of_version_1_opens_and_takes_more_saves() {
    let (found, report) = loaded(&<Chip>::holding(VERSION_1));
    let name = "150".try_into().unwrap();
    let expected = Appliance { count: 150, target: 197, name, ..Appliance::customised() };
    assert_eq!((&found, report.condition()), (&expected, Condition::Sound));
    let chip = (0..200)
        .fold(<Chip>::holding(VERSION_1), |chip, watts| changed(chip, |it| it.watts = watts));
    assert_eq!(loaded(&chip).0, Appliance { watts: 199, ..expected });
}

#[test]
fn the_bytes_are_those_that_the_manual_describes() {
    let word = |id, kind, word: u32| record(id, id.min(17).into(), kind, &word.to_le_bytes());
    let expected = image(&[
        record(0, 0, 1, b"appliance"),
        word(1, 1, 235),
        word(2, 2, 0xFFFF_FFCE),
        word(3, 3, 0xFFFF),
        word(4, 4, 0xFFFF_FE70),
        word(5, 5, 0xFFFF_FFFF),
        word(6, 6, 0x8000_0000),
        word(7, 7, 1),
        word(8, 8, 3),
        word(9, 9, 0x81),
        record(10, 10, 10, "Küche 2".as_bytes()),
        word(11, 11, 86_398),
        word(12, 12, 2028 * 65_536 + 2 * 256 + 29),
        word(13, 13, 5400),
        word(14, 13, 90),
        word(15, 14, 0xC000_0207),
        word(16, 15, 1_000_042),
        word(0xFFFF, 7, 1),
    ]);
    assert_eq!(used::<4, 1024>(2, 0).bytes, expected.bytes);
    assert_eq!(used::<1, 1024>(2, 0).bytes, expected.bytes);
}

#[test]
fn a_record_with_a_right_checksum_and_an_impossible_value_is_rejected() {
    let word = |id, kind, word: u32| record(id, 1, kind, &word.to_le_bytes());
    let (found, report) = loaded(&image(&[
        record(0, 0, 1, b"appliance"),
        word(1, 1, 256 + 100),
        word(2, 2, 0xCE),
        record(3, 1, 3, &[1, 0]),
        word(4, 99, 1),
        word(7, 7, 2),
        word(8, 8, 0x1_0002),
        word(9, 9, 0x100),
        record(10, 1, 10, &[0xC3]),
        word(11, 11, 86_400),
        word(12, 12, 2027 * 65_536 + 2 * 256 + 29),
        word(13, 13, 59),
        word(16, 15, u32::MAX),
    ]));
    assert_eq!(found, Appliance::new());
    assert_eq!(report.rejected().collect::<Vec<_>>(), [1, 2, 3, 4, 7, 8, 9, 10, 11, 12, 13, 16]);
}

#[test]
fn an_item_that_is_no_record_is_stepped_over() {
    let fan = record(7, 1, 7, &[1, 0, 0, 0]);
    let chip = image(&[record(10, 1, 10, &[b'O'; 400]), record(5, u32::MAX, 5, &[9; 4]), fan]);
    let expected = Appliance { fan: true, ..Appliance::new() };
    let (found, report) = loaded(&chip);
    assert_eq!((&found, report.condition()), (&expected, Condition::Damaged));
    assert_eq!(loaded(&changed(chip, |it| it.count = 1)).0, Appliance { count: 1, ..expected });
}

#[test]
fn a_newer_format_is_neither_read_nor_overwritten() {
    let chip = image(&[record(7, 1, 7, &[1, 0, 0, 0]), record(0, 0, 2, b"anything")]);
    let (mut store, mut state) = (Store::new(chip, 0..2048, SETTINGS), Appliance::new());
    assert_eq!(store.load(&mut state).unwrap_err(), Error::NewerFormat(2));
    assert_eq!(state, Appliance::new());
    assert!(store.save(&Appliance::customised()).is_err());
    assert_eq!(store.flash_mut().operations, 0);
}
