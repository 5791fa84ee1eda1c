//! The part of a grid that is in view. One copy of this code serves grids of every size.

use monoui_fonts::cells;

use super::CharGrid;
use super::packed_cell::{Attributes, PackedCell};
use crate::frame::area::{Align, Area};
use crate::frame::{Cell, Cursor, Priority};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::fitting;

/// Near the pace of a character module's own cursor.
const BLINK_MS: u32 = 512;

impl Ui<'_> {
    /// Shows a [`CharGrid`] in the spare room of its screen, and keeps its blinking going.
    ///
    /// ```
    /// let mut grid = monoui::widgets::CharGrid::<8, 1>::new();
    /// grid.print("Go ");
    /// grid.set_inverse(true);
    /// grid.print("NOW");
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.char_grid(&grid);
    /// # }, "
    ///
    /// // 8x1 cells:
    /// // │Go NOW  │
    /// // 48x10 dots:
    /// // │ ▄▄▄              ▀███▀██▀▀▀██▀███▀█            │
    /// // │█   ▀  ▄▄▄         ▀██ █ ███ █ ███ █            │
    /// // │█  ▄▄ █   █        █▄▀ █ ███ █ █ █ █            │
    /// // │▀▄▄▄▀ ▀▄▄▄▀        ███ █▄▀▀▀▄█ ▄█▄ █            │
    /// // │                  ██████████████████            │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn char_grid<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        grid: &CharGrid<COLUMNS, ROWS>,
    ) {
        let mut window = grid.window();
        window.is_off_beat =
            self.is_drawing() && window.blinks(self.metrics()) && self.beat(BLINK_MS) & 1 == 1;
        self.add(window);
    }
}

#[derive(Hash)]
struct Window<'a> {
    contents: &'a [PackedCell],
    columns: u8,
    position: (u8, u8),
    /// The cursor is past its cell, which holds the last text.
    is_row_full: bool,
    cursor: Cursor,
    is_off_beat: bool,
}

impl<const COLUMNS: usize, const ROWS: usize> CharGrid<COLUMNS, ROWS> {
    fn window(&self) -> Window<'_> {
        let (contents, columns) = (self.contents.as_flattened(), COLUMNS as u8);
        Window {
            contents,
            columns,
            position: self.position(),
            is_row_full: self.column >= columns,
            cursor: self.cursor,
            is_off_beat: false,
        }
    }
}

impl Window<'_> {
    /// A character module blinks its cursor by itself.
    fn blinks(&self, metrics: Metrics) -> bool {
        self.cursor == Cursor::Blink && metrics.is_dots()
            || self.contents.iter().any(|packed| packed.has(Attributes::BLINK))
    }

    fn row(&self, row: i32) -> &[PackedCell] {
        let (row, columns) = (row as usize, usize::from(self.columns));
        self.contents.get(row * columns..(row + 1) * columns).unwrap_or_default()
    }

    /// The column and the row that stay in view. After a newline, that is the line just written.
    fn anchor(&self) -> (i32, i32) {
        let (column, row) = (i32::from(self.position.0), i32::from(self.position.1));
        if self.cursor != Cursor::Hidden {
            return (column, row);
        }
        let is_unused =
            column == 0 && self.row(row).iter().all(|&packed| packed == PackedCell::BLANK);
        (column - i32::from(!self.is_row_full), row - i32::from(is_unused))
    }

    /// Calls `draw` for each cell that is in the painter's page.
    fn each_cell(
        &self,
        painter: &mut Painter,
        mut area: Area,
        draw: impl Fn(&mut Painter, Area, PackedCell, Cursor),
    ) {
        let (width, height) = cell_size(painter.metrics());
        let (columns, rows) = (fitting(area.width(), width), fitting(area.height(), height));
        let (column, row) = self.anchor();
        let (left, top) = ((column + 1 - columns.max(1)).max(0), (row + 1 - rows.max(1)).max(0));
        for row in top..top + rows.max(1) {
            let mut line = area.cut_top(height);
            if line.intersection(&painter.clip()).is_empty() {
                continue;
            }
            let contents = self.row(row).iter().skip(left as usize);
            for (column, &packed) in (left..left + columns).zip(contents) {
                let has_cursor = (column as u8, row as u8) == self.position;
                let is_hidden = self.is_off_beat && packed.has(Attributes::BLINK);
                let packed =
                    if is_hidden { PackedCell::new(' ', packed.attributes()) } else { packed };
                let cursor = if has_cursor { self.cursor } else { Cursor::Hidden };
                draw(painter, line.cut_left(width), packed, cursor);
            }
        }
    }
}

/// In a proportional font, every cell is as wide as a wide letter.
fn cell_size(metrics: Metrics) -> (i32, i32) {
    (metrics.text_width("W"), metrics.line_height())
}

fn inverse(character: char) -> Cell {
    cells::ASCII.get(character).map_or(Cell::new(character), |glyph| {
        Cell::picture(character, glyph.inverted(), character as u8).with_priority(Priority::Low)
    })
}

impl Widget for Window<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let (width, height) = cell_size(metrics);
        Wish::new(width, height).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.each_cell(painter, area, |painter, mut cell, packed, cursor| {
            if packed.character() != ' ' {
                painter.text(cell, packed.character().encode_utf8(&mut [0; 4]), Align::Center);
            }
            if packed.has(Attributes::INVERSE) != (cursor == Cursor::Blink && !self.is_off_beat) {
                painter.fill(cell, Ink::Flip);
            }
            if cursor == Cursor::Underline {
                painter.fill(cell.cut_bottom(1), Ink::Flip);
            }
        });
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.each_cell(painter, area, |painter, place, packed, cursor| {
            let shape = if packed.has(Attributes::INVERSE) { inverse } else { Cell::new };
            painter.put(place.x(), place.y(), shape(packed.character()).with_cursor(cursor));
        });
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Widget for CharGrid<COLUMNS, ROWS> {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.window().wish(metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.window().draw_dots(painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.window().draw_cells(painter, area);
    }
}
