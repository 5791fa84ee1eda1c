//! The ROM maps against codes read from the datasheets' charts.

use monoui_fonts::rom::{A00, A02, COMMON, CYRILLIC, Rom, ST7066_0B};

static FITTED: [&Rom; 4] = [&A00, &A02, &ST7066_0B, &CYRILLIC];

#[test]
fn each_rom_has_its_own_codes_outside_ascii() {
    let expected = [
        ('ä', [Some(0xE1), Some(0xE4), Some(0x84), None]),
        ('Ü', [None, Some(0xDC), Some(0x9A), None]),
        ('ß', [Some(0xE2), Some(0xDF), Some(0xE0), None]),
        ('°', [Some(0xDF), Some(0xB0), Some(0xB2), None]),
        ('µ', [Some(0xE4), Some(0xB5), Some(0xEA), None]),
        ('→', [Some(0x7E), Some(0x1A), Some(0xC7), None]),
        ('\\', [None, Some(0x5C), Some(0x5C), None]),
        ('~', [None, Some(0x7E), Some(0x7E), None]),
        ('{', [Some(0x7B), Some(0x7B), Some(0x7B), None]),
        ('█', [Some(0xFF), None, None, Some(0xFF)]),
        ('Г', [None, Some(0x92), Some(0xD4), Some(0xA1)]),
        ('Ф', [None, Some(0xD8), Some(0xDC), Some(0xAA)]),
        ('🔔', [None, Some(0x98), None, Some(0xED)]),
        ('ﾝ', [Some(0xDD), None, None, None]),
    ];
    for (character, codes) in expected {
        assert_eq!(FITTED.map(|rom| rom.code(character)), codes, "{character}");
    }
}

#[test]
fn the_common_map_is_exactly_the_codes_that_all_roms_share() {
    for code in 0..=255 {
        let shown = FITTED.map(|rom| rom.character(code));
        let shared = shown[0].filter(|_| shown.iter().all(|&other| other == shown[0]));
        assert_eq!(COMMON.character(code), shared, "{code:#04X}");
    }
}

#[test]
fn every_character_of_a_rom_encodes_to_a_code_that_shows_it() {
    for rom in FITTED {
        for character in (0..=255).filter_map(|code| rom.character(code)) {
            assert_eq!(rom.character(rom.code(character).unwrap()), Some(character));
        }
    }
}

#[test]
fn no_character_encodes_to_cgram_or_to_an_unidentified_code() {
    for rom in FITTED.into_iter().chain([&COMMON]) {
        for code in ('\0'..='\u{1FFFF}').chain([char::MAX]).filter_map(|c| rom.code(c)) {
            assert!(code >= 0x10 && rom.character(code).is_some(), "{code:#04X}");
        }
    }
}

#[test]
fn letters_cut_off_in_5x8_mode_are_decoded_but_never_sent() {
    assert_eq!(A00.character(0xE7), Some('g'));
    assert_eq!(A00.code('g'), Some(b'g'));
}

#[test]
fn cyrillic_letters_with_latin_shapes_need_no_slot_on_any_rom() {
    for rom in FITTED.into_iter().chain([&COMMON]) {
        let codes: Vec<u8> = "АВЕКМНОРСТХЬаеорсух".chars().filter_map(|c| rom.code(c)).collect();
        assert_eq!(codes, b"ABEKMHOPCTXbaeopcyx");
    }
}

#[test]
fn the_cyrillic_rom_has_all_of_russian_and_a02_its_capitals() {
    assert!(('А'..='я').chain(['Ё', 'ё']).all(|letter| CYRILLIC.code(letter).is_some()));
    assert!(('А'..='Я').chain(['Ё']).all(|letter| A02.code(letter).is_some()));
}
