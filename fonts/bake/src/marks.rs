//! Glyphs with no advance, which are drawn over the letter before them.

use std::collections::BTreeMap;

use unicode_normalization::char::is_combining_mark;

use crate::Drawing;

/// Some fonts draw a mark right of the pen and leave its place to the renderer. This moves each
/// back: by a cell in a fixed font, and else to the middle of a letter of the usual width.
pub(crate) fn move_onto_letters(drawings: &mut BTreeMap<char, Drawing>) {
    let letters = drawings.values().filter(|drawing| drawing.advance() > 0);
    let mut advances: Vec<i32> = letters.map(|drawing| drawing.advance().into()).collect();
    advances.sort_unstable();
    let Some(&usual) = advances.get(advances.len() / 2) else { return };
    let is_fixed = advances.first() == advances.last();
    for (&character, mark) in drawings {
        let Some(left) = mark.dots().map(|(x, _)| i32::from(x)).min() else { continue };
        if mark.advance() == 0 && left >= 0 && follows_its_letter(character) {
            let back =
                if is_fixed && left > 0 { usual } else { (usual + left + mark.width() + 1) / 2 };
            let moved = mark.dots().map(|(x, y)| ((i32::from(x) - back) as i16, y));
            *mark = Drawing::new(0, moved);
        }
    }
}

/// Hebrew and Arabic are given to the painter reversed, so their marks come first.
fn follows_its_letter(character: char) -> bool {
    is_combining_mark(character) && !matches!(character, '\u{590}'..='\u{8FF}' | '\u{FB1E}')
}
