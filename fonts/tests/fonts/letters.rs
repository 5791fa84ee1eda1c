use monoui_fonts::*;
use unicode_normalization::UnicodeNormalization;

#[test]
fn a_letter_and_a_mark_compose_as_unicode_says_where_the_result_can_be_shown() {
    let fonts = [&FONT_6X10_ASCII, &FONT_5X8, &FONT_6X10_EUROPEAN];
    let mut composable = 0;
    for base in FONT_6X10_EUROPEAN.characters().filter(|c| c.is_alphanumeric()) {
        for mark in ('\u{2FF}'..='\u{331}').chain(['\u{36F}', '\u{3FF}', 'a']) {
            let unicode = unicode_normalization::char::compose(base, mark);
            let shown_by = |font: &Font| unicode.filter(|&c| font.glyph(c).is_some());
            assert_eq!(compose(base, mark), shown_by(&FONT_6X10_EUROPEAN), "{base}{mark}");
            for font in fonts {
                assert_eq!(font.compose(base, mark), shown_by(font), "{base}{mark}");
            }
            composable += usize::from(compose(base, mark).is_some());
        }
    }
    let accented = |c: &char| c.is_alphabetic() && [*c].into_iter().nfd().count() == 2;
    assert_eq!(composable, FONT_6X10_EUROPEAN.characters().filter(accented).count());
}

#[test]
fn only_accents_are_combining() {
    assert!("\u{300}\u{308}\u{36F}".chars().all(is_combining));
    assert!(!"e´¨\u{2FF}\u{370}".chars().any(is_combining));
}

#[test]
fn text_stays_readable_in_its_fallbacks() {
    let plain =
        |text: &str| text.chars().map(|c| char::from(fallback(c).unwrap())).collect::<String>();
    assert_eq!(plain("Größe, Łódź, Țară"), "Grose, Lodz, Tara");
    assert_eq!(plain("Дом, фильтр"), "Dom, filbtp");
    assert_eq!(plain("„5 €“ → {ok}"), "\"5 E\" > (ok)");
}

#[test]
fn every_rom_shows_every_fallback() {
    for ascii in ('\0'..='\u{10100}').filter_map(fallback) {
        assert_eq!(rom::COMMON.code(ascii.into()), Some(ascii));
    }
}

#[test]
fn every_character_of_the_fonts_has_a_fallback_but_those_that_nothing_resembles() {
    let lacking = FONT_6X10_EUROPEAN.characters().filter(|&c| fallback(c).is_none());
    assert_eq!(lacking.collect::<String>(), "∞♪");
    assert_eq!(fallback('\n'), None);
}
