//! A picture of every widget in both forms.

use embedded_graphics::image::ImageRaw;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use insta::assert_snapshot;
use monoui::frame::Cursor;
use monoui::widgets::{Bar, Battery, BigNumber, CharGrid, Chart, Dial, Picture, Progress};
use monoui::widgets::{Signal, Sparkline};
use monoui::{Align, Number, Range, Time, Ui};

use super::{glass, history};
use crate::rig::Rig;

const WARMING: [i16; 16] =
    [20, 24, 45, 80, 115, 146, 170, 188, 195, 190, 181, 174, 176, 182, 183, 180];

/// The dot form, the character form as text, and the character form dot by dot.
fn forms(dots: (u32, u32), cells: (u32, u32), screen: impl Fn(&mut Ui) + 'static) -> String {
    let mut rig = Rig::of(screen);
    [rig.dots(dots.0, dots.1), rig.cells(cells.0, cells.1), glass(&rig.grid(cells.0, cells.1))]
        .join("\n")
}

#[test]
fn level_bars() {
    assert_snapshot!(forms((64, 24), (10, 3), |ui| {
        ui.add(Bar::new(46, 0..=100));
        ui.add(Bar::new(-6, -10..=10).around_zero());
        ui.add(Bar::new(3, -10..=10).around_zero());
    }));
}

#[test]
fn upright_bars() {
    assert_snapshot!(forms((64, 24), (9, 2), |ui| {
        ui.row(|ui| {
            for value in [0, 30, 80, 100] {
                ui.add(Bar::new(value, 0..=100).vertical());
            }
            ui.add(Bar::new(-5, -10..=10).vertical().around_zero());
        });
    }));
}

#[test]
fn progress() {
    assert_snapshot!(forms((72, 30), (12, 3), |ui| {
        ui.add(Progress::new(42, 0..=100));
        ui.add(Progress::new(7, 0..=7));
        ui.add(Progress::busy(3));
    }));
}

#[test]
fn a_dial() {
    let dial = Dial::new(180, Range::new(50, 250).unit("°C"));
    assert_snapshot!(forms((90, 54), (16, 2), move |ui| ui.add(dial)));
}

#[test]
fn a_dial_in_less_and_less_room() {
    let mut rig = Rig::of(|ui| ui.add(Dial::new(30, Range::new(0, 100).unit("%"))));
    let sizes = [((64, 32), (16, 1)), ((64, 20), (8, 2)), ((48, 10), (8, 1)), ((30, 10), (5, 1))];
    assert_snapshot!(sizes.map(|(dots, cells)| rig.both(dots, cells)).join("\n"));
}

#[test]
fn sparklines() {
    let (full, begun) = (history::<16>(WARMING), history::<16>([5, 9, 7, 3, 4]));
    assert_snapshot!(forms((64, 20), (16, 2), move |ui| {
        ui.add(Sparkline::new(&full, 0..=200));
        ui.add(Sparkline::auto(&begun));
    }));
}

#[test]
fn a_chart() {
    let history = history::<16>(WARMING);
    assert_snapshot!(forms((100, 40), (20, 4), move |ui| {
        ui.add(Chart::new(&history, Range::new(0, 300).step(50).unit("°C")).zoomed().mark(180));
    }));
}

#[test]
fn a_chart_in_less_and_less_room() {
    let history = history::<16>(WARMING);
    let mut rig = Rig::of(move |ui| ui.add(Chart::new(&history, Range::new(0, 200).unit("°C"))));
    let sizes = [((64, 20), (16, 2)), ((32, 16), (8, 2)), ((32, 10), (8, 1))];
    assert_snapshot!(sizes.map(|(dots, cells)| rig.both(dots, cells)).join("\n"));
}

#[test]
fn batteries_and_signals() {
    assert_snapshot!(forms((90, 16), (10, 2), |ui| {
        ui.row(|ui| {
            [0, 20, 60].into_iter().for_each(|charge| ui.add(Battery::new(charge, 0..=100)));
            ui.add(Battery::new(100, 0..=100).charging(true));
        });
        ui.row(|ui| (0..=4).for_each(|bars| ui.add(Signal::new(bars, 0..=4))));
    }));
}

#[test]
fn big_numbers() {
    let picture = |number: BigNumber| forms((100, 28), (20, 2), move |ui| ui.add(&number));
    let numbers = [
        BigNumber::new(Number::new(-215).decimals(1).unit("°C")),
        BigNumber::new(34_678),
        BigNumber::time(Time::new(19, 0, 0).unwrap()),
    ];
    assert_snapshot!(numbers.map(picture).join("\n"));
}

#[test]
fn a_char_grid() {
    let mut grid = CharGrid::<10, 3>::new();
    grid.print("T\t21°C\n");
    grid.set_inverse(true);
    grid.print("Hot");
    grid.set_inverse(false);
    grid.print(" plate\n>");
    grid.set_cursor(Cursor::Underline);
    assert_snapshot!(forms((60, 30), (10, 3), move |ui| ui.char_grid(&grid)));
}

#[test]
fn pictures() {
    const HILL: ImageRaw<BinaryColor> = ImageRaw::new(&[0x18, 0x3C, 0x7E, 0xFF, 0x81, 0xFF], 8);
    const DROP: ImageRaw<BinaryColor> = ImageRaw::new(&[0x20, 0x20, 0x50, 0x88, 0x88, 0x70], 5);
    assert_snapshot!(forms((24, 12), (6, 2), |ui| {
        ui.align(Align::Center).add(Picture::new(&HILL, "Hill"));
        ui.add(Picture::new(&DROP, "o"));
    }));
}

#[test]
fn a_canvas_cuts_off_what_is_wider_than_it() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            ui.label("a");
            ui.canvas("Moon", |canvas| {
                let circle = Circle::with_center(canvas.bounding_box().center(), 21);
                circle.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2)).draw(canvas)
            });
            ui.label("z");
        });
    });
    assert_snapshot!(rig.both((42, 24), (8, 1)));
}

#[test]
fn text_rules_and_space() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            ui.label("Left");
            ui.space();
            ui.rule();
            ui.label("Right");
        });
        ui.rule();
        ui.paragraph("Wipe the well-worn seal with a damp cloth.");
    });
    assert_snapshot!(rig.both((84, 34), (14, 4)));
}

#[test]
fn a_reader_at_its_start_and_its_end() {
    let mut rig = Rig::of(|ui| ui.reader("Let the oven cool before you clean it.\nDry it."));
    let start = rig.both((72, 20), (12, 2));
    assert_snapshot!([start, rig.keys("cw*9").both((72, 20), (12, 2))].join("\n"));
}

#[test]
fn gauges_as_the_rows_of_a_menu() {
    let history = history::<16>(WARMING);
    let mut rig = Rig::of(move |ui| {
        ui.menu("Status", |ui| {
            ui.progress("Bake", 42, 0..=100);
            ui.busy("Link");
            ui.value("Load", Dial::new(30, 0..=99));
            ui.value("Heat", Chart::auto(&history));
            ui.value("Cell", Battery::new(3, 0..=5));
        });
    });
    assert_snapshot!(rig.both((100, 64), (20, 6)));
}
