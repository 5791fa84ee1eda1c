use monoui_fonts::{cells::GlyphSet, *};
use unicode_normalization::UnicodeNormalization;

const EUROPEAN: [&Font; 2] = [&FONT_6X10_EUROPEAN, &FONT_5X8_EUROPEAN];
const SETS: [&GlyphSet; 5] =
    [&cells::ASCII, &cells::LATIN_1, &cells::LATIN_EXTENDED_A, &cells::CYRILLIC, &cells::SYMBOLS];

fn picture(font: &Font, text: &str) -> Vec<String> {
    let row = |y: usize| {
        text.chars().map(|c| font.glyph(c).unwrap()).flat_map(move |glyph| {
            let page = glyph.bytes().chunks(glyph.width().into()).nth(y / 8).unwrap();
            let column = move |x: u8| page.get(usize::from(x)).unwrap_or(&0);
            (0..glyph.advance()).map(move |x| if column(x) >> (y % 8) & 1 == 1 { '#' } else { '.' })
        })
    };
    (0..font.height().into()).map(|y| row(y).collect()).collect()
}

fn cell(character: char) -> Option<CellBitmap> {
    SETS.iter().find_map(|set| set.get(character))
}

fn alphabets() -> impl Iterator<Item = char> {
    (' '..='~').chain('\u{A0}'..='ſ').chain('Ș'..='ț').chain('Ѐ'..='џ').chain('Ґ'..='ґ')
}

#[test]
fn glyphs_are_pages_of_columns_on_one_baseline() {
    let font = &FONT_6X10_EUROPEAN;
    assert_eq!((font.height(), font.ascent(), font.fixed_advance()), (10, 8, Some(6)));
    assert_eq!(
        picture(font, "ŽpД."),
        [
            ".#.#....................",
            "..#...........##........",
            "#####........#.#........",
            "...#..#.##...#.#........",
            "..#...##..#..#.#........",
            ".#....#...#..#.#........",
            "#.....##..#..#.#...##...",
            "#####.#.##..#####..##...",
            "......#.....#...#.......",
            "......#.................",
        ]
    );
}

#[test]
fn the_small_font_is_one_page() {
    let font = &FONT_5X8_EUROPEAN;
    assert_eq!((font.height(), font.ascent(), font.fixed_advance()), (8, 7, Some(5)));
    assert_eq!(
        picture(font, "LЁ…"),
        [
            ".....#..#......",
            "#..............",
            "#....####......",
            "#....#.........",
            "#....###.......",
            "#....#.........",
            "####.####.#.#.#",
            "...............",
        ]
    );
}

#[test]
fn the_smaller_fonts_are_parts_of_the_european_ones() {
    let families = [[&FONT_6X10_ASCII, &FONT_6X10], [&FONT_5X8_ASCII, &FONT_5X8]];
    for ([ascii, latin_1], european) in families.into_iter().zip(EUROPEAN) {
        assert!(ascii.characters().eq((' '..='~').chain(['°', '…'])));
        assert!(latin_1.characters().eq((' '..='~').chain('\u{A0}'..='ÿ').chain(['…'])));
        for font in [ascii, latin_1] {
            let text: String = font.characters().collect();
            assert_eq!(picture(font, &text), picture(european, &text));
        }
    }
}

#[test]
fn a_lookup_finds_the_listed_characters_and_no_others() {
    for font in [&FONT_6X10_ASCII, &FONT_5X8, &FONT_6X10_EUROPEAN] {
        let found = ('\0'..='\u{10100}').chain([char::MAX]).filter(|&c| font.glyph(c).is_some());
        assert!(found.eq(font.characters()));
    }
}

#[test]
fn every_character_of_the_alphabets_has_dots() {
    for character in alphabets() {
        let blank = character.is_whitespace();
        assert_eq!(cell(character).unwrap() == CellBitmap::BLANK, blank, "{character}");
        for font in EUROPEAN {
            let bytes = font.glyph(character).unwrap().bytes();
            assert_eq!(bytes.iter().all(|&byte| byte == 0), blank, "{character}");
        }
    }
}

#[test]
fn the_accents_of_one_letter_all_look_different() {
    let bare = |c: char| [c].into_iter().nfd().next().unwrap();
    let letters: Vec<_> = alphabets().map(|c| (c, bare(c))).collect();
    for &(one, base) in &letters {
        // A cedilla and a comma below are one dot apart at best, and no language has both.
        let rivals =
            letters.iter().filter(|&&(c, b)| b == base && c < one && !('Ș'..='ț').contains(&one));
        for &(other, _) in rivals {
            assert_ne!(cell(one), cell(other), "{one} and {other}");
            for font in EUROPEAN {
                assert_ne!(font.glyph(one), font.glyph(other), "{one} and {other}");
            }
        }
    }
}

#[test]
fn what_a_font_shows_a_character_module_can_show_too() {
    assert_eq!(FONT_6X10_EUROPEAN.characters().find(|&c| cell(c).is_none()), None);
}

#[test]
fn the_basic_set_is_the_ascii_that_a_rom_may_lack_and_the_degree_sign() {
    let lacking = (' '..='~').filter(|&c| rom::COMMON.code(c).is_none());
    assert!(cells::BASIC.iter().eq(lacking.chain(['°']).map(|c| (c, cell(c).unwrap()))));
    let rows = [0, 0b10000, 0b01000, 0b00100, 0b00010, 0b00001, 0, 0];
    assert_eq!(cells::BASIC.get('\\'), Some(CellBitmap::from_rows(rows)));
}
