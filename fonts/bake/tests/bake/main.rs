//! Files as people save them, and what a build script is told when something is wrong.

mod bdf;
#[cfg(feature = "character-sets")]
mod character_sets;

use std::{fs, path::PathBuf};

use monoui_bake::{Bake, Drawing, Error, Source, fonts};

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

fn sample(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/bake/samples").join(name)
}

/// The one glyph of `FONT`.
fn accented(advance: u8) -> Drawing {
    Drawing::from_art(advance, 2, &["###", ".#."])
}

/// Whether its table is made. A test has no folder to write that to.
fn is_sound(bake: Bake) -> bool {
    matches!(bake.write("font"), Err(Error::NotInBuildScript))
}

fn failure(bake: Bake) -> String {
    format!("{:?}", bake.write("font").unwrap_err())
}

fn latin() -> Bake {
    Bake::new(Source::u8g2::<fonts::u8g2_font_6x10_tf>())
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
fn invisible_characters_are_not_missed() {
    assert!(is_sound(latin().text_file(sample("invisible.txt")).unwrap()));
    let pasted = "\u{200C}\u{200D}\u{200E}\u{2028}\u{202A}\u{2060}\u{2069}\u{FE0E}\u{E0100}";
    assert!(is_sound(latin().text("a").text(pasted)));
    // A narrow space is blank, but it shows.
    assert!(
        failure(latin().text("\u{200B}\u{202F}"))
            .starts_with("no glyph for '\\u{202f}' (U+202F) in")
    );
}

#[test]
fn an_invisible_character_that_the_source_has_is_baked() {
    assert!(is_sound(latin().text("\u{AD}")));
    assert!(failure(latin().text("\u{200B}")).starts_with("no characters to bake"));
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
