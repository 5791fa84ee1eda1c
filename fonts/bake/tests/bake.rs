//! Files as people save them, and what a build script is told when something is wrong.

use std::{fs, path::PathBuf};

use monoui_bake::{Bake, Drawing, Source, fonts};

const FONT: &str = "STARTFONT 2.1
COMMENT ©
FONTBOUNDINGBOX 3 2 0 0
STARTCHAR eacute
ENCODING 233
DWIDTH 4 0
BBX 3 2 0 0
BITMAP
E0
40
ENDCHAR
ENDFONT
";

fn file(name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, content).unwrap();
    path
}

fn failure(bake: Bake) -> String {
    format!("{:?}", bake.write("font").unwrap_err())
}

fn latin() -> Bake {
    Bake::new(Source::u8g2::<fonts::u8g2_font_6x10_tf>())
}

#[test]
fn a_bdf_file_reads_the_same_however_an_editor_saved_it() {
    let marked = format!("\u{FEFF}{FONT}");
    let files: [Vec<u8>; 9] = [
        FONT.into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
        FONT.chars().map(|latin_1| latin_1 as u8).collect(),
        FONT.replace('\n', "\r\n").into(),
        FONT.replace('\n', "\r").into(),
        FONT.replace('\n', " \n\n").replace(' ', "\t").into(),
        FONT.replace("E0", "e000").trim().into(),
    ];
    for (index, content) in files.iter().enumerate() {
        let drawing = Source::bdf(file("saved.bdf", content)).unwrap().drawing('é');
        assert_eq!(drawing, Some(Drawing::from_art(4, 2, &["###", ".#."])), "file {index}");
    }
}

#[test]
fn a_broken_bdf_file_is_named_with_the_line() {
    let faults = [
        ("STARTFONT 2.1", "<html>", "1: this is no BDF file: it does not start with STARTFONT"),
        (
            "COMMENT ©",
            "SIZE 8 75 75 4",
            "2: the font has shades of grey; save it with one bit a dot",
        ),
        ("STARTCHAR eacute\n", "", "4: ENCODING without STARTCHAR"),
        ("ENCODING 233\n", "", "7: the glyph has no ENCODING"),
        ("DWIDTH 4 0\n", "", "7: the glyph has no DWIDTH"),
        ("DWIDTH 4", "DWIDTH 4.5", "6: `4.5` is no whole number in the range of DWIDTH"),
        ("BBX 3 2 0 0", "BBX 3 2 0", "7: BBX has too few numbers"),
        ("BBX 3", "BBX 9", "9: `E0` is too short for a row of 9 dots"),
        ("BITMAP\n", "", "10: the glyph has no BITMAP"),
        ("E0", "EO", "9: `EO` is no row of hexadecimal digits"),
        ("40\n", "", "10: the glyph has 1 rows, but its BBX says 2"),
        ("40\n", "40\n40\n", "11: expected ENDCHAR after 2 rows, found `40`"),
        ("ENDFONT", "STARTCHAR again\nENCODING 233", "13: a second glyph for 'é' (U+00E9)"),
        ("ENDFONT\n", "", "11: the file ends before ENDFONT"),
    ];
    for (right, wrong, message) in faults {
        let path = file("broken.bdf", FONT.replace(right, wrong));
        let error = Source::bdf(&path).unwrap_err();
        assert_eq!(error.to_string(), format!("{}:{message}", path.display()));
    }
    assert!(Source::bdf("absent.bdf").unwrap_err().to_string().starts_with("absent.bdf: "));
}

#[test]
fn the_codes_of_another_character_set_are_not_taken_for_unicode() {
    let koi8 = FONT.replace("COMMENT ©", "CHARSET_REGISTRY \"KOI8\"\nCHARSET_ENCODING \"R\"");
    let message = failure(Bake::new(Source::bdf(file("koi8.bdf", koi8)).unwrap()).text("é"));
    assert!(
        message.contains("koi8.bdf (only its ASCII: it is in KOI8-R, not Unicode)"),
        "{message}"
    );
}

#[test]
fn every_missing_character_is_named() {
    assert_eq!(
        failure(latin().ascii().text("5 €\nДа")),
        "no glyph for 'Д' (U+0414), 'а' (U+0430), '€' (U+20AC) in u8g2_font_6x10_tf; \
         merge another font in with `Source::or`"
    );
}

#[test]
fn a_character_is_baked_as_the_program_spells_it() {
    let omega = Source::default().with('\u{3A9}', Drawing::new(1, []));
    assert!(failure(Bake::new(omega).text("\u{2126}")).contains("(U+2126)"));
}

#[test]
fn a_text_file_in_a_code_page_is_refused() {
    let error = latin().text_file(file("texts.txt", b"Door\nT\xFCr")).unwrap_err().to_string();
    assert!(error.ends_with("texts.txt:2: this is not UTF-8; save the file as UTF-8"), "{error}");
}

#[test]
fn no_dot_is_cut_off_in_silence() {
    assert_eq!(
        failure(latin().text("ag").line(7, 1)),
        "'g' (U+0067) does not fit the line: it needs 5 rows above the baseline and 2 below"
    );
    let with_dot =
        |x, y| Bake::new(Source::default().with('a', Drawing::new(1, [(x, y)]))).text("a");
    assert!(failure(with_dot(255, 0)).ends_with("'a' (U+0061) is wider than 255 dots"));
    assert!(failure(with_dot(0, -256)).ends_with("a line has at most 255 rows"));
}

#[test]
fn a_font_without_characters_is_refused() {
    assert!(failure(latin()).starts_with("no characters to bake"));
}
