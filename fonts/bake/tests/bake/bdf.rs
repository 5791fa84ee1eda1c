//! The oddities of BDF files: which are harmless, which spoil one glyph, and which the whole file.

use monoui_bake::{Bake, Drawing, Source};

use crate::{FONT, accented, failure, file, is_sound, sample};

const LETTER_A: &str = "STARTCHAR A\nENCODING 65\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n";

#[test]
fn a_bdf_file_reads_the_same_however_an_editor_saved_it() {
    let marked = format!("\u{FEFF}{FONT}");
    let files: [Vec<u8>; 10] = [
        FONT.into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        format!("\u{FEFF}{marked}").into(),
        marked.into(),
        FONT.chars().map(|latin_1| latin_1 as u8).collect(),
        FONT.replace('\n', "\r\n").into(),
        FONT.replace('\n', "\r").into(),
        FONT.replace('\n', " \n\n").replace(' ', "\t").into(),
        FONT.replace("E0", "e000").trim().into(),
    ];
    for (index, content) in files.iter().enumerate() {
        let drawing = Source::bdf(file("saved.bdf", content)).unwrap().drawing('é');
        assert_eq!(drawing, Some(accented(4)), "file {index}");
    }
}

#[test]
fn an_oddity_that_leaves_no_dot_in_doubt_is_passed_over() {
    let again = LETTER_A.replace("65", "233") + "ENDFONT";
    let flawed_twin = "STARTCHAR twin\nENCODING 233\nENDCHAR\nSTARTCHAR eacute";
    let oddities = [
        ("ENDFONT\n", "", 4),
        ("ENDFONT\n", "\u{1A}", 4),
        ("ENDFONT\n", "ENDFONT\n<html>", 4),
        ("ENDFONT", &again, 4),
        ("STARTCHAR eacute", flawed_twin, 4),
        ("STARTCHAR eacute\n", "", 4),
        ("ENDCHAR\n", "", 4),
        ("ENDCHAR\n", LETTER_A, 4),
        ("ENDCHAR\n", "ENDCHAR\nENDCHAR\n", 4),
        ("COMMENT ©", "CHARS 9", 4),
        ("COMMENT ©", "FONT_ASCENT \"high\"\nENCODING \"Unicode\"", 4),
        ("STARTCHAR", "FONTBOUNDINGBOX \"3 1 0 0\"\nSTARTCHAR", 4),
        ("BOX 3 2", "BOX 300 -2", 4),
        ("DWIDTH 4", "DWIDTH 4.0", 4),
        ("DWIDTH 4 0\n", "", 3),
        ("E0\n40", "E\n4", 4),
        ("40\n", "40\n0000\n0\n", 4),
    ];
    for (usual, odd, advance) in oddities {
        let source = Source::bdf(file("odd.bdf", FONT.replace(usual, odd))).unwrap();
        assert_eq!(source.drawing('é'), Some(accented(advance)), "{usual} as {odd}");
        assert!(is_sound(Bake::new(source).text("é")), "{usual} as {odd}");
    }
    for (name, text) in [("no-endfont.bdf", "A"), ("duplicate-glyph.bdf", "A≒")] {
        assert!(is_sound(Bake::new(Source::bdf(sample(name)).unwrap()).text(text)), "{name}");
    }
}

#[test]
fn an_empty_glyph_needs_no_bitmap_and_may_have_rows_of_zeros() {
    for empty in ["BBX 0 0 0 0\n", "BBX 0 2 0 0\nBITMAP\n0\n0\n", "BBX 0 0 0 0\nBITMAP\n00\n"] {
        let font = FONT.replace("BBX 3 2 0 0\nBITMAP\nE0\n40\n", empty);
        let drawing = Source::bdf(file("empty.bdf", font)).unwrap().drawing('é');
        assert_eq!(drawing, Some(Drawing::new(4, [])), "{empty}");
    }
}

#[test]
fn a_shade_of_grey_is_a_dot_from_half_on() {
    for (bits, rows) in [(2, "EC\n64"), (4, "F8F0\n7800"), (8, "FF80C0\n7F8000")] {
        let font = FONT.replace("COMMENT ©", &format!("SIZE 8 75 75 {bits}"));
        let source = Source::bdf(file("grey.bdf", font.replace("E0\n40", rows))).unwrap();
        assert_eq!(source.drawing('é'), Some(accented(4)), "{bits} bits");
    }
}

#[test]
fn a_flawed_glyph_stops_only_a_bake_that_needs_it_and_is_named_with_the_line() {
    let flaws = [
        ("DWIDTH 4", "DWIDTH 4.5", "6: `4.5` is no whole number in the range of DWIDTH"),
        ("DWIDTH 4", "DWIDTH -4", "6: `-4` is no whole number in the range of DWIDTH"),
        ("BBX 3 2 0 0\n", "", "7: the glyph has no BBX"),
        ("BBX 3 2 0 0", "BBX 3 2 0", "7: BBX has too few numbers"),
        ("BBX 3", "BBX 9", "9: `E0` is too short for a row of 9 dots"),
        ("BITMAP\n", "", "10: the glyph has no BITMAP"),
        ("E0", "EO", "9: `EO` is no row of hexadecimal digits"),
        ("40\n", "", "10: the glyph has 1 rows, but its BBX says 2"),
        ("40\n", "40\n40\n", "11: expected ENDCHAR after 2 rows, found `40`"),
    ];
    for (right, wrong, message) in flaws {
        let font = FONT.replace(right, wrong).replace("ENDFONT", LETTER_A);
        let path = file("flawed.bdf", font);
        let source = Source::bdf(&path).unwrap();
        assert!(is_sound(Bake::new(source.clone()).text("A")), "{wrong}");
        assert!(is_sound(Bake::new(source.clone().with('é', accented(4))).text("é")), "{wrong}");
        // The next font would change its look in silence.
        let merged = source.or(Source::default().with('é', accented(4)));
        assert_eq!(failure(Bake::new(merged).text("Aé")), format!("{}:{message}", path.display()));
    }
}

#[test]
fn a_glyph_without_a_code_is_named_when_a_character_is_missing() {
    let font = FONT.replace("ENCODING 233\n", "").replace("ENDFONT", LETTER_A);
    let bake = Bake::new(Source::bdf(file("no-code.bdf", font)).unwrap());
    assert!(is_sound(bake.clone().text("A")));
    let message = failure(bake.text("é"));
    assert!(message.contains("no-code.bdf (on line 7, the glyph has no ENCODING)"), "{message}");
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    let whole = std::fs::read_to_string(sample("duplicate-glyph.bdf")).unwrap();
    for length in "STARTFONT".len()..whole.rfind("\nENDFONT").unwrap() {
        let error = Source::bdf(file("cut.bdf", &whole[..length])).unwrap_err().to_string();
        assert!(error.contains(": the file ends before "), "{length}: {error}");
    }
}

#[test]
fn a_broken_bdf_file_is_named_with_the_line() {
    let counted = FONT.replace("COMMENT ©", "CHARS 2");
    for (content, message) in [
        ("<html>".into(), "1: this is no BDF file: it does not start with STARTFONT"),
        (String::new(), "1: the file ends before STARTFONT"),
        (counted.replace("ENDFONT\n", ""), "11: the file ends before glyph 2 of 2"),
        (FONT.replace("ENDCHAR\nENDFONT\n", ""), "10: the file ends before ENDCHAR"),
        (FONT.replace("ENDFONT\n", "STARTC"), "12: the file ends before ENDFONT"),
    ] {
        let path = file("broken.bdf", content);
        let error = Source::bdf(&path).unwrap_err();
        assert_eq!(error.to_string(), format!("{}:{message}", path.display()));
    }
    assert!(Source::bdf("absent.bdf").unwrap_err().to_string().starts_with("absent.bdf: "));
}
