//! Images and the canvas.

use embedded_graphics::image::ImageRaw;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use monoui::frame::{DotSource, PageDigests};
use monoui::widgets::Picture;

use super::bitmap;
use crate::rig::Rig;

const ROWS: [u8; 8] = [0x80, 0x40, 0x20, 0x10, 0x08, 0xF8, 0x00, 0xA8];
const ICON: ImageRaw<BinaryColor> = ImageRaw::new(&ROWS, 5);
const BLOCK: ImageRaw<BinaryColor> = ImageRaw::new(&[0xFF; 60], 24);

#[test]
fn a_5x8_image_becomes_one_cell_with_the_same_dots() {
    let cell = Rig::of(|ui| ui.add(Picture::new(&ICON, "Leaf"))).grid(8, 1)[0][0];
    assert_eq!(bitmap(&cell).rows(), ROWS.map(|row| row >> 3));
    assert_eq!((cell.character(), cell.fallback()), ('L', b'L'));
}

#[test]
fn an_image_without_room_gives_way_to_a_stand_in_that_fits_and_is_else_cut() {
    let dots = |stand_in| Rig::of(move |ui| ui.add(Picture::new(&BLOCK, stand_in))).pages(24, 10);
    assert_eq!(dots("Logo"), Rig::of(|ui| ui.label("Logo")).pages(24, 10));
    for stand_in in ["", "Too long"] {
        assert_eq!(dots(stand_in), [[0xFF; 24], [0x03; 24]]);
    }
}

#[test]
fn a_canvas_is_drawn_again_in_just_the_pages_where_a_dot_changed() {
    let mut rig = Rig::new(Point::zero(), |ui, &mut dot| {
        ui.canvas("", |canvas| Pixel(dot, BinaryColor::On).draw(canvas));
    });
    let mut digests = PageDigests::default();
    let mut changed = |x, y| {
        rig.state = Point::new(x, y);
        rig.view().survey_dots(Size::new(240, 64), &mut digests)
    };
    assert_eq!(changed(0, 0), 0xFF);
    assert_eq!(changed(0, 0), 0);
    assert_eq!(changed(1, 0), 0b1);
    assert_eq!(changed(239, 17), 0b101);
    assert_eq!(changed(238, 17), 0b100);
    assert_eq!(changed(240, 17), 0b100);
    assert_eq!(changed(-1, 64), 0);
}

#[test]
fn a_canvas_in_a_menu_is_one_row() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| {
            _ = ui.action("");
            ui.canvas("Wave", |canvas| canvas.clear(BinaryColor::On));
        });
    });
    assert_eq!(rig.lines(8, 2)[1].trim(), "Wave");
    let column: Vec<_> = rig.pages(40, 24).iter().map(|page| page[20]).collect();
    assert_eq!(column, [0xFF, 0xFF, 0x0F]);
}
