//! What the build script wrote, read back as a program reads it.

mod painted;

use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use monoui::fonts::{CellBitmap, Font, cells::GlyphSet, include_font};
use monoui_bake_example::{BODY, SIGNS, TINY, texts::DOOR_OPEN};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

fn draw(font: &Font, text: &str, mut pen: Point) -> MockDisplay<BinaryColor> {
    let mut display = MockDisplay::new();
    for glyph in text.chars().map(|character| font.glyph(character).unwrap()) {
        let width = i32::from(glyph.width());
        for (byte, index) in glyph.bytes().iter().zip(0..) {
            for bit in (0..8).filter(|bit| byte >> bit & 1 == 1) {
                let dot = Point::new(index % width, index / width * 8 + bit);
                display.set_pixel(pen + dot, Some(BinaryColor::On));
            }
        }
        pen.x += i32::from(glyph.advance());
    }
    display
}

#[test]
fn a_baked_glyph_is_what_u8g2_draws() {
    assert_eq!(BODY.fixed_advance(), None);
    let pen = Point::new(20, 20);
    for character in BODY.characters() {
        let renderer = match character {
            ..='ÿ' => FontRenderer::new::<fonts::u8g2_font_helvR08_tf>(),
            _ => FontRenderer::new::<fonts::u8g2_font_6x12_t_cyrillic>(),
        };
        let (mut expected, ink) = (MockDisplay::new(), FontColor::Transparent(BinaryColor::On));
        let drawn = renderer.render(character, pen, VerticalPosition::Baseline, ink, &mut expected);
        let drawn = drawn.unwrap();
        let overhang = drawn.bounding_box.map_or(0, |dots| (pen.x - dots.top_left.x).max(0));
        let corner = pen - Point::new(overhang, BODY.ascent().into());
        draw(&BODY, &character.to_string(), corner).assert_eq(&expected);
        let advance = BODY.glyph(character).unwrap().advance();
        assert_eq!(i32::from(advance), drawn.advance.x + overhang, "{character}");
    }
}

#[test]
fn only_the_characters_in_use_are_baked() {
    assert!(DOOR_OPEN.concat().chars().all(|character| BODY.glyph(character).is_some()));
    assert_eq!(BODY.characters().skip(95).collect::<String>(), "öüДавекортыь");
}

#[test]
fn a_bdf_font_keeps_its_baseline_and_grows_to_hold_an_accent() {
    assert_eq!((TINY.height(), TINY.ascent()), (8, 6));
    draw(&TINY, "Tjé 🔔", Point::zero()).assert_pattern(&[
        "         #            ",
        "###  #          ###   ",
        " #      #      #####  ",
        " #   # ###   #########",
        " #   # #         #    ",
        " #   #  ##            ",
        "    #                 ",
    ]);
}

#[test]
fn a_decomposed_accent_is_baked_and_found_as_the_composed_letter() {
    assert_eq!(TINY.characters().collect::<String>(), " Tjé🔔");
    assert_eq!(TINY.compose('e', '\u{301}'), Some('é'));
    assert_eq!(TINY.compose('e', '\u{300}'), None);
}

#[test]
fn a_baked_font_is_a_glyph_set_as_far_as_it_fits_a_cell() {
    let rows = [0b00100, 0b00100, 0b01110, 0b11111, 0b11111, 0b01110, 0, 0];
    assert_eq!(SIGNS.get('💧'), Some(CellBitmap::from_rows(rows)));
    let tiny = GlyphSet::new(include_font!("tiny"));
    assert_eq!(tiny.iter().map(|(character, _)| character).collect::<String>(), " Tjé");
    assert_eq!(GlyphSet::new(include_font!("body")).iter().count(), 0);
}
