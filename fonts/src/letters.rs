//! Accents, and ASCII stand-ins for the characters of the shipped alphabets.

include!(concat!(env!("OUT_DIR"), "/letters.rs"));

const FIRST_MARK: u32 = 0x300;

/// Whether this is an accent that belongs on the character before it.
pub const fn is_combining(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

/// The letter of the shipped alphabets that a letter and a combining mark make.
///
/// ```
/// assert_eq!(monoui_fonts::compose('e', '\u{301}'), Some('é'));
/// ```
pub fn compose(base: char, mark: char) -> Option<char> {
    if !is_combining(mark) {
        return None;
    }
    let (base, mark) = (u32::from(base), u32::from(mark) - FIRST_MARK);
    let is = |known_base: u32, known_mark: u8| known_base == base && u32::from(known_mark) == mark;
    let mut latin = LATIN.iter().zip(&LATIN_MARKS);
    let composed = match latin.position(|(&base, &mark)| is(base.into(), mark)) {
        Some(index) => FIRST_LATIN + index as u32,
        None => OTHER_ACCENTED.iter().find(|&&(base, mark, _)| is(base.into(), mark))?.2.into(),
    };
    char::from_u32(composed)
}

/// The ASCII character to show where this one cannot be: the letter without its accent, a Latin
/// letter for a Cyrillic one, or a like sign. Every character ROM has the result.
///
/// ```
/// assert_eq!(monoui_fonts::fallback('é'), Some(b'e'));
/// assert_eq!(monoui_fonts::fallback('Д'), Some(b'D'));
/// assert_eq!(monoui_fonts::fallback('猫'), None);
/// ```
pub fn fallback(character: char) -> Option<u8> {
    if matches!(character, ' '..='z') && character != '\\' {
        return Some(character as u8);
    }
    let code = u16::try_from(character).ok()?;
    let from = |first: u32| u32::from(code).wrapping_sub(first) as usize;
    let listed = || OTHERS.iter().zip(&OTHER_FALLBACKS).find(|&(&other, _)| other == code);
    (LATIN.get(from(FIRST_LATIN)).or(CYRILLIC.get(from(FIRST_CYRILLIC))))
        .or_else(|| Some(listed()?.1))
        .copied()
}
