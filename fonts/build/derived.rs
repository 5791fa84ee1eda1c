//! The glyphs that are made from other glyphs: twins, and letters with an accent.

use monoui_bake::{Drawing, Typeface};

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

/// Adds those of `wanted` that the typeface lacks, with the accents and short capitals of `sheet`.
pub(crate) fn complete(mut typeface: Typeface, sheet: &Sheet, wanted: &str) -> Typeface {
    for character in wanted.chars() {
        if let Some(drawing) =
            plain(&typeface, character).or_else(|| accented(&typeface, sheet, character))
        {
            typeface = typeface.with(character, drawing);
        }
    }
    typeface
}

fn plain(typeface: &Typeface, character: char) -> Option<Drawing> {
    typeface.drawing(character).or_else(|| typeface.drawing(twin(character)?))
}

fn twin(character: char) -> Option<char> {
    TWINS.split(' ').find_map(|pair| pair.strip_prefix(character)?.chars().next())
}

fn accented(typeface: &Typeface, sheet: &Sheet, character: char) -> Option<Drawing> {
    let (base, mark) = parts(character)?;
    // Latvian writes its cedilla as a comma.
    let mark = if mark == '\u{327}' && "GKLNRklnr".contains(base) { '\u{326}' } else { mark };
    let among = |marks: &[(char, &str)]| {
        let (_, name) = marks.iter().find(|(c, _)| *c == mark)?;
        sheet.get(&format!("^{name}")).filter(|_| base.is_uppercase()).or(sheet.get(name))
    };
    let (letter, mark) = match among(&MARKS_ABOVE) {
        Some(mark) => (short(typeface, sheet, base)?, mark),
        None => (plain(typeface, base)?, among(&MARKS_BELOW)?),
    };
    Some(Drawing::new(letter.advance(), letter.dots().chain(mark.dots())))
}

/// The letter with room for an accent above it: a lower capital, or `i` and `j` without the dot.
fn short(typeface: &Typeface, sheet: &Sheet, letter: char) -> Option<Drawing> {
    if letter.is_uppercase() {
        return sheet.get(&format!("^{}", twin(letter).unwrap_or(letter))).cloned();
    }
    let top = typeface.drawing('x')?.dots().map(|(_, y)| y).min()?;
    let letter = plain(typeface, letter)?;
    Some(Drawing::new(letter.advance(), letter.dots().filter(|&(_, y)| y >= top)))
}
