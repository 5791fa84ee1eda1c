use core::convert::Infallible;

use embedded_graphics::geometry::AnchorPoint;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, RoundedRectangle};
use monoui::bmp::Bmp;
use monoui::frame::Cursor;
use monoui::widgets::{CharGrid, Picture};
use monoui::{Align, Canvas, Icon, Layout, Length, Number, Priority, Ui};

use super::gauges::{adjustable, title};

const CARE: &str = "Let the oven cool before you clean it. Wipe the door and its seal with a damp \
    cloth, and dry them.\nNever use steel wool on the glass: a scratch can make it crack when it \
    is hot.";

const ICONS: [(Icon, &str); 9] = [
    (Icon::CHECK, "Check"),
    (Icon::CROSS, "Cross"),
    (Icon::BELL, "Bell"),
    (Icon::CLOCK, "Clock"),
    (Icon::LOCK, "Lock"),
    (Icon::THERMOMETER, "Thermometer"),
    (Icon::SETTINGS, "Settings"),
    (Icon::PLAY, "Play"),
    (Icon::STOP, "Stop"),
];

#[derive(Clone, Debug)]
pub(super) struct Text {
    terminal: CharGrid<16, 2>,
    log: CharGrid<16, 6>,
    cup: Option<Bmp<'static>>,
    drop: Option<Bmp<'static>>,
}

impl Default for Text {
    fn default() -> Self {
        let mut terminal = CharGrid::new();
        terminal.print("Mode\t");
        terminal.set_inverse(true);
        terminal.print("RUN");
        terminal.set_inverse(false);
        terminal.set_blink(true);
        terminal.print(" Hot!");
        terminal.set_blink(false);
        terminal.print("\n> set 18");
        terminal.set_cursor(Cursor::Underline);
        let cup = Bmp::new(include_bytes!("cup.bmp")).ok();
        let drop = Bmp::new(include_bytes!("drop.bmp")).ok();
        Self { terminal, log: CharGrid::new(), cup, drop }
    }
}

impl Text {
    pub(super) fn log(&mut self, entry: u32, temperature: Number) {
        let (entry, degrees) = (Number::new(entry % 100).text(), temperature.text());
        for text in ["#", &entry, "\tRoom ", &degrees, temperature.unit_text(), "\n"] {
            self.log.print(text);
        }
    }
}

pub(super) fn rows(ui: &mut Ui, text: &Text, level: &mut u8) {
    ui.screen("Labels", |ui| {
        ui.layout(Layout::COLUMN.gap(Length::Dots(5)), |ui| {
            ui.priority(Priority::Low).large().label("Title font");
            ui.label("A label");
            ui.priority(Priority::Normal).small().label("Small font");
            ui.priority(Priority::High).value("Number", Number::new(-125).decimals(2).unit(" V"));
        });
    });
    ui.screen("Paragraph", |ui| ui.align(Align::Center).paragraph("Close the door to start."));
    ui.screen("Reader", |ui| ui.reader(CARE));
    ui.screen("Char grid", |ui| {
        title(ui, "Char grid", "16x2");
        ui.size(Length::Cells(2)).char_grid(&text.terminal);
    });
    ui.screen("Log", |ui| ui.char_grid(&text.log));
    ui.screen("Picture", |ui| {
        let (Some(cup), Some(drop)) = (&text.cup, &text.drop) else { return };
        ui.space();
        ui.align(Align::Center).add(Picture::new(cup, "Coffee"));
        ui.size(Length::Dots(4)).space();
        ui.priority(Priority::Low).align(Align::Center).row(|ui| {
            ui.add(Picture::new(drop, "o"));
            ui.label("250 ml");
        });
        ui.space();
    });
    adjustable(ui, "Canvas", level, |ui, level| {
        let tilt = i32::from(level) - 50;
        title(ui, "Canvas", "Tilt");
        let stand_in = Number::new(tilt).decimals(1).plus_sign().unit("°");
        ui.align(Align::Center).canvas(stand_in, |canvas| spirit_level(canvas, tilt));
    });
    // As rows, since all nine at once would need more than a controller's eight slots.
    ui.menu("Icons", |ui| ICONS.iter().for_each(|&(icon, name)| _ = ui.icon(icon).value(name, "")));
}

fn spirit_level(canvas: &mut Canvas, tilt: i32) -> Result<(), Infallible> {
    let pen = |width| PrimitiveStyle::with_stroke(BinaryColor::On, width);
    let whole = canvas.bounding_box();
    let size = Size::new(whole.size.width.saturating_sub(8), whole.size.height.min(27));
    let (tube, middle) = (whole.resized(size, AnchorPoint::Center), whole.center());
    RoundedRectangle::with_equal_corners(tube, Size::new_equal(size.height / 2))
        .into_styled(pen(1))
        .draw(canvas)?;
    let radius = (size.height as i32 - 7) / 2;
    for x in [-radius - 3, radius + 3] {
        let (top, bottom) = (Point::new(x, -radius - 3), Point::new(x, radius + 3));
        Line::new(middle + top, middle + bottom).into_styled(pen(1)).draw(canvas)?;
    }
    let bubble = middle + Point::new(tilt * (size.width as i32 - size.height as i32) / 100, 0);
    Circle::with_center(bubble, 2 * radius.unsigned_abs() + 1).into_styled(pen(2)).draw(canvas)
}
