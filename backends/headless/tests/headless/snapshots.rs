//! Snapshots as editors and other systems save them.

use monoui::fonts::cells;
use monoui_headless::{App, Harness, Picture};

use crate::panic_of;

const OVEN: &str = "------- Ofen -------\n>Größe         180°C\n Lüfter          Off\n";

fn picture(module: &str, rows: &'static [&'static str]) -> Picture {
    static GLYPHS: [&cells::GlyphSet; 3] = [&cells::LATIN_1, &cells::CYRILLIC, &cells::SYMBOLS];
    let app = App::new("rows", rows, |ui, rows| rows.iter().for_each(|row| ui.label(row)));
    Harness::new(&app.glyphs(&GLYPHS), module).picture()
}

fn oven() -> Picture {
    picture("char20x4", &["------- Ofen -------", ">Größe         180°C", " Lüfter          Off"])
}

fn assert_snapshot(picture: &Picture, bytes: impl AsRef<[u8]>) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    picture.assert_snapshot(&file);
}

fn utf_16(text: &str) -> [Vec<u8>; 2] {
    [u16::to_le_bytes, u16::to_be_bytes].map(|unit| text.encode_utf16().flat_map(unit).collect())
}

#[test]
fn a_snapshot_means_the_same_however_it_was_saved() {
    let line_ends = ["\r\n", "\r", "\u{85}", "\u{2028}", " \t\r\n", "\n\u{FEFF}"];
    let others = [
        include_str!("../fixtures/snapshot-nfd.txt").to_owned(),
        format!("\u{FEFF}{OVEN}"),
        format!("{OVEN}\u{1A}"),
        OVEN.replace(' ', "\u{A0}"),
        OVEN.trim_end().to_owned(),
    ];
    let oven = oven();
    for text in line_ends.map(|end| OVEN.replace('\n', end)).into_iter().chain(others) {
        assert_snapshot(&oven, &text);
        utf_16(&text).iter().for_each(|bytes| assert_snapshot(&oven, bytes));
    }
}

#[test]
fn utf_16_is_known_by_its_line_ends_alone() {
    let picture = picture("char16x2", &["ЩИПЦЫЩИПЦЫ", "ЩИПЦЫ"]);
    utf_16("ЩИПЦЫЩИПЦЫ\nЩИПЦЫ\n").iter().for_each(|bytes| assert_snapshot(&picture, bytes));
}

#[test]
fn art_in_a_test_may_spell_a_letter_in_either_way() {
    let picture = picture("char16x2", &["é 5\u{2126}"]);
    picture.assert_picture("e\u{301} 5\u{3A9}");
    picture.assert_picture("é 5\u{2126}");
}

#[test]
fn another_accent_is_a_difference_in_its_own_column() {
    for wrong in ["u", "u\u{301}"] {
        let art = OVEN.replace('ü', wrong).replace('ö', "o\u{308}");
        let message = panic_of(|| assert_snapshot(&oven(), art));
        assert!(message.contains("first at column 2 of row 2"), "{message}");
        assert_eq!(message.matches("|  X                 |").count(), 1, "{message}");
    }
}

#[test]
fn a_snapshot_in_a_code_page_is_told_so() {
    let latin_1: Vec<u8> = OVEN.chars().map(|character| character as u8).collect();
    let message = panic_of(|| assert_snapshot(&oven(), latin_1));
    assert!(message.contains("which may not be UTF-8 or UTF-16"), "{message}");
}
