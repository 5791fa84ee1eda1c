//! All that a user can see of a module, as text.

use monoui_sim::{Cell, Cells, Glass};

/// Two descriptions are equal if, and only if, the modules look the same.
pub(crate) fn describe(glass: &Glass, is_dimmed: bool) -> String {
    match glass {
        Glass::Dots(dots) => format!("{}V0: {:?}, dimmed: {is_dimmed}", dots.bitmap, dots.v0),
        Glass::Cells(cells) => describe_cells(cells),
    }
}

/// A CGRAM cell is `▒`, with its columns of dots after the row. Which slot it has does not show.
fn describe_cells(cells: &Cells) -> String {
    let mut text = String::new();
    for row in 0..cells.rows() {
        let mut details = String::new();
        for column in 0..cells.columns() {
            text.push(match cells.get(column, row) {
                Cell::Off => ' ',
                Cell::Rom { character: Some(character), .. } => character,
                Cell::Rom { code, character: None } => {
                    details += &format!(" {code:02x}");
                    '\u{FFFD}'
                }
                Cell::Cgram { bitmap, .. } => {
                    details += &format!(" {:02x?}", bitmap.columns());
                    '▒'
                }
            });
        }
        text += &format!("|{details}\n");
    }
    text + &format!("backlight: {}, cursors: {:?}", cells.backlight, cells.cursors)
}
