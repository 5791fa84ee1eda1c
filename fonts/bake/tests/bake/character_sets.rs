//! Which character a code of a BDF file stands for.

use monoui_bake::{Bake, Source};

use crate::{FONT, failure, file, sample};

fn named(set: &str) -> String {
    format!("FONT -misc-test-medium-r-normal--8-80-75-75-c-60-{set}")
}

fn stated(registry: &str, encoding: &str) -> String {
    format!("CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"")
}

/// A font with this in its header and one glyph, in a file of the test's own.
fn font(header: &str, code: u32) -> Source {
    let content = FONT.replace("COMMENT ©", header).replace("233", &code.to_string());
    let name = format!("set-{:?}.bdf", std::thread::current().id());
    Source::bdf(file(&name, content)).unwrap()
}

fn characters(source: &Source) -> String {
    ('\0'..='\u{FFFF}').filter(|&character| source.drawing(character).is_some()).collect()
}

#[test]
fn a_set_in_the_name_alone_counts() {
    assert_eq!(characters(&Source::bdf(sample("koi8-in-name-only.bdf")).unwrap()), "AИ");
}

#[test]
fn the_common_sets_are_read_from_the_properties_or_from_the_name() {
    for (set, code, character) in [
        ("ISO10646-1", 0x416, "Ж"),
        ("ISO8859-1", 0xE9, "é"),
        ("ISO8859-2", 0xB3, "ł"),
        ("ISO8859-5", 0xB6, "Ж"),
        ("ISO8859-7", 0xD9, "Ω"),
        ("ISO8859-9", 0xF0, "ğ"),
        ("ISO8859-9", 0x80, ""),
        ("ISO8859-11", 0xA1, "ก"),
        ("ISO8859-15", 0xA4, "€"),
        ("KOI8-R", 0xF6, "Ж"),
        ("KOI8-R", 0x41, "A"),
        ("KOI8-U", 0xA4, "є"),
        ("KOI8-U", 0xAE, "╝"),
        ("KOI8-RU", 0xAE, "ў"),
        ("Microsoft-CP1251", 0xC6, "Ж"),
        ("Microsoft-CP1252", 0x80, "€"),
        ("RAWIN-R", 0xC6, "Ж"),
        ("RAWIN-R", 0xB0, "°"),
        ("RAWIN-R", 0xA8, ""),
        ("IBM-CP437", 0x82, "é"),
        ("IBM-CP866", 0x86, "Ж"),
        ("Apple-Roman", 0x8E, "é"),
        ("TIS620.2533-0", 0xA1, "ก"),
        ("JISX0201.1976-0", 0xB1, "ｱ"),
        ("GB2312.1980-0", 0x3021, "啊"),
        ("JISX0208.1983-0", 0x2422, "あ"),
        ("KSC5601.1987-0", 0x3021, "가"),
        ("Big5-0", 0xA440, "一"),
    ] {
        let (registry, encoding) = set.split_once('-').unwrap();
        for header in [stated(registry, encoding), named(&set.to_lowercase())] {
            assert_eq!(characters(&font(&header, code)), character, "{header}");
        }
    }
}

#[test]
fn a_set_may_be_spelled_in_many_ways() {
    for (header, character) in [
        (stated("ISO-8859", "1"), "é"),
        (stated("ISO8859-1", "1"), "é"),
        (stated("iso-10646", "1"), "é"),
        (stated("Latin1", ""), "é"),
        (stated("ISO_8859", "5"), "щ"),
        (stated("KOI8-R", "1"), "И"),
        (stated("", "koi8r"), "И"),
        (stated("Windows", "1251"), "й"),
        (stated("IBM", "437"), "Θ"),
        ("CHARSET_REGISTRY koi8\nCHARSET_ENCODING r".into(), "И"),
        ("FONT \"Tiny KOI8-R\"".into(), "И"),
        ("FONT tiny_cp1251".into(), "й"),
    ] {
        assert_eq!(characters(&font(&header, 0xE9)), character, "{header}");
    }
}

#[test]
fn a_name_that_says_nothing_or_is_out_of_date_leaves_a_font_in_unicode() {
    let converted = named("koi8-r") + "\n" + &stated("ISO10646", "1");
    for header in [converted, named("-"), named("misc-fontspecific"), "FONT tiny-437".into()] {
        assert_eq!(characters(&font(&header, 0xE9)), "é", "{header}");
    }
    for set in ["koi8-r", "my-own"] {
        assert_eq!(characters(&font(&named(set), 0x416)), "Ж", "{set}");
    }
}

#[test]
fn the_codes_of_an_unknown_set_are_not_taken_for_unicode() {
    for header in [stated("ARMSCII", "8"), named("armscii-8")] {
        assert_eq!(characters(&font(&header, 0x41)), "A");
        let message = failure(Bake::new(font(&header, 0xE9)).text("é"));
        let reason = ".bdf (only its ASCII: it is in ARMSCII-8, not Unicode)";
        assert!(message.contains(reason), "{message}");
    }
}
