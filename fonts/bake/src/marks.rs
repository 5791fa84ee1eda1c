//! Glyphs with no advance, which are drawn over the letter before them.

use std::collections::BTreeMap;

use unicode_normalization::char::is_combining_mark;

use crate::Drawing;

/// Some fonts draw a mark right of the pen and leave its place to the renderer. This moves each
/// back: by a cell in a fixed font, and else to the middle of a usual small letter.
pub(crate) fn move_onto_letters(drawings: &mut BTreeMap<char, Drawing>) {
    let all = advances(drawings, |_| true);
    let is_fixed = all.first() == all.last();
    let middle = |advances: Vec<i32>| advances.get(advances.len() / 2).copied();
    let Some(usual) = middle(advances(drawings, char::is_lowercase)).or(middle(all)) else {
        return;
    };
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

/// In order, and without those of marks.
fn advances(drawings: &BTreeMap<char, Drawing>, counts: fn(char) -> bool) -> Vec<i32> {
    let counted = drawings.iter().filter(|&(&character, it)| counts(character) && it.advance() > 0);
    let mut advances: Vec<i32> = counted.map(|(_, drawing)| drawing.advance().into()).collect();
    advances.sort_unstable();
    advances
}

/// Hebrew and Arabic are given to the painter reversed, so their marks come first.
fn follows_its_letter(character: char) -> bool {
    is_combining_mark(character) && !matches!(character, '\u{590}'..='\u{8FF}' | '\u{FB1E}')
}
