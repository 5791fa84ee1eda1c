//! The widgets, each in both forms.

mod bars;
mod char_grid;
mod gauges;
mod looks;
mod pictures;
mod properties;

use monoui::frame::{Cell, CellBitmap, Shape};
use monoui::widgets::History;

/// The dots that a cell asks for. Text has those of the toolkit's own 5x8 glyphs.
fn bitmap(cell: &Cell) -> CellBitmap {
    match cell.shape() {
        Shape::Picture(bitmap) | Shape::Symbol(bitmap) => bitmap,
        _ => [&monoui::fonts::cells::ASCII, &monoui::fonts::cells::BASIC]
            .iter()
            .find_map(|set| set.get(cell.character()))
            .expect("a glyph for every letter of a test"),
    }
}

/// Cells dot by dot, two rows of dots to a line, with the gaps that the glass has.
fn glass(grid: &[Vec<Cell>]) -> String {
    let line = |row: &[Cell], y: usize| {
        let pair = |column: u8| [' ', '▀', '▄', '█'][usize::from(column >> y & 3)];
        let cells = row.iter().map(|cell| String::from_iter(bitmap(cell).columns().map(pair)));
        format!("│{}│\n", cells.collect::<Vec<_>>().join(" "))
    };
    let rows = grid.iter().map(|row| [0, 2, 4, 6].map(|y| line(row, y)).concat());
    rows.collect::<Vec<_>>().join("\n")
}

fn history<const N: usize>(samples: impl IntoIterator<Item = i16>) -> History<i16, N> {
    let mut history = History::new();
    samples.into_iter().for_each(|sample| history.push(sample));
    history
}
