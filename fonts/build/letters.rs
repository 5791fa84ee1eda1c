//! The tables of accents and ASCII stand-ins.

use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;

const LATIN: RangeInclusive<char> = '\u{A0}'..='\u{17F}';
const CYRILLIC: RangeInclusive<char> = '\u{400}'..='\u{45F}';
const ROMANIAN: RangeInclusive<char> = 'Ș'..='ț';
const NO_MARK: u8 = 0xFF;

/// Pairs of a character and its stand-in, for those that are not an ASCII letter with an accent.
/// A capital stands for its small letter too. Cyrillic letters that look like Latin ones are shown
/// as those by every ROM, so the others are chosen by shape where one is near, and else by sound.
const STAND_INS: &str = "\
    \\/ {( |! }) ~- ¡! ¢c £L ¤* ¥Y ¦! §S ¨\" ©c ªa «< ¬- \u{AD}- ®R ¯- °' ±+ ²2 ³3 ´' µu ¶P ·. ¸, ¹1 ºo \
    »> ¼/ ½/ ¾/ ¿? ÆA ÐD ×x ØO ÞP ßs ÷/ ĐD ĦH ıi ĲY ĸk ĿL ŁL ŉn ŊN ŒO ŦT ſs \
    ЂD ЄE ЅS ІI ЈJ ЉL ЊN ЋC ЏD АA БB ВB ГG ДD ЕE ЖJ ЗZ ИI КK ЛL МM НH ОO ПP РP СC ТT УY ФF ХX ЦC Ч4 ШW ЩW \
    Ъ' ЫY Ьb ЭE ЮU ЯR ҐG \
    ΔD ΣS ΩO αa βb μu πp ‐- –- —- ‘' ’' ‚, “\" ”\" „\" •* …. ‰% ‹< ›> €E №N ™T \u{2126}O \
    ←< ↑^ →> ↓v ↵< −- √V ≈= ≠# ≤< ≥> █# ■# □o ▲^ ▶> ►> ▼v ◀< ◄< ○o ●* ★* ♥* ✓v ✗x";

pub(crate) fn source() -> String {
    let stand_in = |c| stand_in(c).unwrap_or_else(|| panic!("{c} has no stand-in"));
    let latin: Vec<u8> = LATIN.map(stand_in).collect();
    let marks: Vec<u8> = LATIN.map(|c| accent(c).map_or(NO_MARK, |(_, mark)| mark)).collect();
    let cyrillic: Vec<u8> = CYRILLIC.map(stand_in).collect();
    let accented: Vec<(u16, u8, u16)> = (ROMANIAN.chain(CYRILLIC))
        .filter_map(|c| accent(c).map(|(base, mark)| (base as u16, mark, c as u16)))
        .collect();
    let others: Vec<char> = (pairs().map(|(c, _)| c).chain(ROMANIAN).chain(['ґ']))
        .filter(|c| !LATIN.contains(c) && !CYRILLIC.contains(c))
        .collect();
    let codes: Vec<u16> = others.iter().map(|&c| c as u16).collect();
    let fallbacks: Vec<u8> = others.into_iter().map(stand_in).collect();
    [
        format!("const FIRST_LATIN: u32 = {};", u32::from(*LATIN.start())),
        format!("const FIRST_CYRILLIC: u32 = {};", u32::from(*CYRILLIC.start())),
        array("LATIN", &latin),
        array("LATIN_MARKS", &marks),
        array("CYRILLIC", &cyrillic),
        array("OTHER_ACCENTED", &accented),
        array("OTHERS", &codes),
        array("OTHER_FALLBACKS", &fallbacks),
    ]
    .join("\n")
}

fn array<T: std::fmt::Debug>(name: &str, items: &[T]) -> String {
    format!("static {name}: [{}; {}] = {items:?};", std::any::type_name::<T>(), items.len())
}

/// The bare letter and the combining mark that make this character.
pub(crate) fn parts(character: char) -> Option<(char, char)> {
    let mut parts = [character].into_iter().nfd();
    Some((parts.next()?, parts.next()?))
}

/// The same, with the mark counted from U+0300.
fn accent(character: char) -> Option<(char, u8)> {
    parts(character).map(|(base, mark)| (base, mark as u8))
}

fn pairs() -> impl Iterator<Item = (char, u8)> {
    let pair = |pair: &str| Some((pair.chars().next()?, pair.bytes().last()?));
    STAND_INS.split(' ').filter_map(pair).chain([('\u{A0}', b' ')])
}

fn stand_in(character: char) -> Option<u8> {
    let letter = parts(character).filter(|_| character.is_alphabetic());
    let base = letter.map_or(character, |(base, _)| base);
    let listed = |wanted| pairs().find(|&(c, _)| c == wanted).map(|(_, ascii)| ascii);
    let of_capital = || Some(listed(base.to_uppercase().next()?)?.to_ascii_lowercase());
    if base.is_ascii_alphabetic() { Some(base as u8) } else { listed(base).or_else(of_capital) }
}
