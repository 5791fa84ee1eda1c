//! A widget of your own: a row of lamps that shows the bits of a byte, in dots and in cells.
//!
//! `cargo run -p monoui --example custom_widget` prints both forms.

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellBitmap, CellSource, DotSource};
use monoui::{Align, Area, Ink, Metrics, Painter, Panel, Ui, Widget, Wish};

/// The derived hash tells the toolkit when to draw it again.
#[derive(Hash)]
struct Lamps {
    bits: u8,
    count: u8,
}

/// All lamps together take two CGRAM slots. The last argument is for when none is free.
const ON: Cell = Cell::picture('●', CellBitmap::from_rows([0, 14, 31, 31, 31, 14, 0, 0]), b'*');
const OFF: Cell = Cell::picture('○', CellBitmap::from_rows([0, 14, 17, 17, 17, 14, 0, 0]), b'.');
const LAMP_DOTS: i32 = 7;

impl Lamps {
    fn pitch(metrics: Metrics) -> i32 {
        metrics.pick(LAMP_DOTS + 1, 1)
    }

    /// The place of each lamp, and whether it is on. A place without room is empty.
    fn places(&self, metrics: Metrics, mut area: Area) -> impl Iterator<Item = (Area, bool)> {
        let bits = (0..self.count.min(8)).map(|bit| self.bits >> bit & 1 == 1);
        bits.map(move |is_on| (area.cut_left(Self::pitch(metrics)), is_on))
    }
}

impl Widget for Lamps {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(i32::from(self.count.min(8)) * Self::pitch(metrics), metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        for (place, is_on) in self.places(painter.metrics(), area) {
            let lamp = place.aligned(LAMP_DOTS, LAMP_DOTS, Align::Right);
            painter.outline(lamp);
            if is_on {
                painter.fill(lamp.shrunk(2, 2), Ink::Set);
            }
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        for (place, is_on) in self.places(painter.metrics(), area) {
            painter.put_all(place, if is_on { ON } else { OFF });
        }
    }
}

fn screen(ui: &mut Ui) {
    ui.menu("Ports", |ui| {
        ui.value("In", Lamps { bits: 0b01_1001, count: 6 });
        ui.value("Out", Lamps { bits: 0b0110, count: 4 });
    });
}

/// Pulls pages as a graphic display does, and writes two rows of dots to a line.
fn dots(source: &mut impl DotSource) -> Vec<String> {
    source.survey_dots(Size::new(78, 24), &mut Default::default());
    let lines = (0..3).flat_map(|page| {
        let mut columns = [0; 78];
        source.draw_page(page, &mut columns);
        let pair = |dots: u8| [' ', '▀', '▄', '█'][usize::from(dots & 3)];
        [0, 2, 4, 6].map(|y| columns.iter().map(|column| pair(column >> y)).collect())
    });
    lines.collect()
}

/// Pulls rows as a character display does.
fn cells(source: &mut impl CellSource) -> Vec<String> {
    source.survey_cells(Size::new(16, 2), &mut Default::default());
    let line = |row| {
        let mut line = [' '; 16];
        source.draw_row(row, &mut |column, cell| line[usize::from(column)] = cell.character());
        String::from_iter(line)
    };
    (0..2).map(line).collect()
}

fn main() {
    let mut panel = Panel::new();
    let mut view = panel.view(0, screen);
    println!("78x24 dots:\n{}", dots(&mut view).join("\n"));
    println!("16x2 characters:\n{}", cells(&mut view).join("\n"));
}
