//! Comparing two pictures in text art.

use unicode_normalization::UnicodeNormalization;

use crate::error::printable;

/// The art of a string literal, without its indentation, its `|`s and the blank lines around it.
pub(crate) fn unindented(art: &str) -> String {
    let is_blank = |line: &&str| line.trim().is_empty();
    let mut lines: Vec<&str> = art.lines().collect();
    fn barred(line: &str) -> Option<&str> {
        line.trim().strip_prefix('|')?.strip_suffix('|')
    }
    if lines.iter().all(|line| is_blank(line) || barred(line).is_some()) {
        return lines.into_iter().filter_map(barred).collect::<Vec<_>>().join("\n");
    }
    // Art that starts on the line of its quotation mark is not indented.
    if !lines.first().is_some_and(is_blank) {
        return art.into();
    }
    lines.remove(0);
    let indent = |line: &&str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let common = lines.iter().filter(|line| !is_blank(line)).map(indent).min().unwrap_or(0);
    lines.iter().map(|line| line.get(common..).unwrap_or("")).collect::<Vec<_>>().join("\n")
}

/// The characters of each row, without what an editor changes unseen: line ends, blanks, the
/// spelling of accents, byte-order marks, and the Ctrl-Z with which DOS ends a file.
fn grid(art: &str) -> Vec<Vec<char>> {
    let art = art.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}'], "\n");
    let art = art.replace('\u{FEFF}', "").replace('\u{A0}', " ");
    let art = art.trim_end().strip_suffix('\u{1A}').unwrap_or(&art);
    let row = |line: &str| {
        let text = line.trim_end();
        let blanks = line[text.len()..].chars().map(|_| ' ');
        printable(text).nfc().chain(blanks).collect()
    };
    art.lines().map(row).collect()
}

/// Both pictures and a map of where they differ, unless they differ in nothing that shows.
pub(crate) fn difference(expected: &str, actual: &str) -> Option<String> {
    let (expected, actual) = (grid(expected), grid(actual));
    let height = expected.len().max(actual.len());
    let width = expected.iter().chain(&actual).map(Vec::len).max().unwrap_or(0);
    let at = |grid: &[Vec<char>], x: usize, y: usize| {
        grid.get(y).and_then(|row| row.get(x)).copied().unwrap_or(' ')
    };
    let differs = |x, y| at(&expected, x, y) != at(&actual, x, y);
    let mut places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    let (column, row) = places.find(|&(x, y)| differs(x, y))?;
    let art = |character: &dyn Fn(usize, usize) -> char| -> String {
        let row = |y| (0..width).map(|x| character(x, y)).collect::<String>();
        (0..height).map(|y| format!("|{}|\n", row(y))).collect()
    };
    Some(format!(
        "expected:\n{}actual:\n{}difference, first at column {column} of row {row}:\n{}",
        art(&|x, y| at(&expected, x, y)),
        art(&|x, y| at(&actual, x, y)),
        art(&|x, y| if differs(x, y) { 'X' } else { ' ' }),
    ))
}
