//! The glyphs that are made from other glyphs: twins, and letters with an accent.

use monoui_bake::{Drawing, Source};

use crate::{letters::parts, sheet::Sheet};

/// Pairs of a character and the one that is drawn the same way.
const TWINS: &str = "АA ЕE КK МM НH ОO РP СC ТT ХX ІI ЈJ ЅS аa еe оo рp сc уy хx іi јj ѕs ĐÐ ĸк \
    ΓГ ΠП ΥY ΦФ κк μµ νv φф \u{2126}Ω ‐- −- \u{AD}- ►▶ ◄◀";

const MARKS_ABOVE: [(char, &str); 11] = [
    ('\u{300}', "grave"),
    ('\u{301}', "acute"),
    ('\u{302}', "circumflex"),
    ('\u{303}', "tilde"),
    ('\u{304}', "macron"),
    ('\u{306}', "breve"),
    ('\u{307}', "dot"),
    ('\u{308}', "diaeresis"),
    ('\u{30A}', "ring"),
    ('\u{30B}', "double-acute"),
    ('\u{30C}', "caron"),
];
const MARKS_BELOW: [(char, &str); 3] =
    [('\u{326}', "comma"), ('\u{327}', "cedilla"), ('\u{328}', "ogonek")];

/// Adds those of `wanted` that the source lacks, with the accents and short capitals of `sheet`.
pub(crate) fn complete(mut source: Source, sheet: &Sheet, wanted: &str) -> Source {
    for character in wanted.chars() {
        if let Some(drawing) =
            plain(&source, character).or_else(|| accented(&source, sheet, character))
        {
            source = source.with(character, drawing);
        }
    }
    source
}

fn plain(source: &Source, character: char) -> Option<Drawing> {
    source.drawing(character).or_else(|| source.drawing(twin(character)?))
}

fn twin(character: char) -> Option<char> {
    TWINS.split(' ').find_map(|pair| pair.strip_prefix(character)?.chars().next())
}

fn accented(source: &Source, sheet: &Sheet, character: char) -> Option<Drawing> {
    let (base, mark) = parts(character)?;
    // Latvian writes its cedilla as a comma.
    let mark = if mark == '\u{327}' && "GKLNRklnr".contains(base) { '\u{326}' } else { mark };
    let among = |marks: &[(char, &str)]| {
        let (_, name) = marks.iter().find(|(c, _)| *c == mark)?;
        sheet.get(&format!("^{name}")).filter(|_| base.is_uppercase()).or(sheet.get(name))
    };
    let (letter, mark) = match among(&MARKS_ABOVE) {
        Some(mark) => (short(source, sheet, base)?, mark),
        None => (plain(source, base)?, among(&MARKS_BELOW)?),
    };
    Some(Drawing::new(letter.advance(), letter.dots().chain(mark.dots())))
}

/// The letter with room for an accent above it: a lower capital, or `i` and `j` without the dot.
fn short(source: &Source, sheet: &Sheet, letter: char) -> Option<Drawing> {
    if letter.is_uppercase() {
        return sheet.get(&format!("^{}", twin(letter).unwrap_or(letter))).cloned();
    }
    let top = source.drawing('x')?.dots().map(|(_, y)| y).min()?;
    let letter = plain(source, letter)?;
    Some(Drawing::new(letter.advance(), letter.dots().filter(|&(_, y)| y >= top)))
}
