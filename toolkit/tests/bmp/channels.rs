//! Transparency, and channels in any order.

use embedded_graphics::pixelcolor::raw::RawU16;
use embedded_graphics::pixelcolor::{Gray8, GrayColor, Rgb555, Rgb565, Rgb888};
use monoui::bmp::Bmp;

use crate::file::{ALPHA_BITFIELDS, BITFIELDS, BLACK, File, WHITE};
use crate::{FLAG, dots, flag, read};

const ARGB: [u32; 4] = [0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000];

fn masked(bits: u16, masks: &[u32], values: [u32; 2]) -> File {
    let plain = File::plain(&flag(), bits, values, false);
    File { header: 124, compression: BITFIELDS, masks: masks.to_vec(), ..plain }
}

/// One row of these dots.
fn row(file: File, values: &[u32]) -> Vec<u8> {
    let bytes = |value: &u32| value.to_le_bytes().into_iter().take(usize::from(file.bits / 8));
    let data = values.iter().flat_map(bytes).collect();
    File { width: values.len() as i32, height: 1, data, ..file }.bytes()
}

#[test]
fn an_opaque_file_with_an_alpha_mask_is_its_picture() {
    let bmp = Bmp::new(include_bytes!("opaque-alpha.bmp")).unwrap();
    let picture = [
        "....................#",
        ".##############......",
        ".##############......",
        ".##############......",
        ".####................",
        ".####................",
        ".####.##.............",
        ".####...##...........",
        ".####.....###........",
        ".####........###.....",
        ".####...........##...",
        ".####.............##.",
        ".....................",
    ];
    assert_eq!(dots(&bmp), picture);
}

#[test]
fn channels_may_come_in_any_order_and_any_width() {
    let bytes = [0xFF, 0xFF00, 0xFF_0000, 0xFF00_0000];
    let orders = (0..256).map(|digits| [0, 2, 4, 6].map(|shift| bytes[digits >> shift & 3]));
    let mut layouts: Vec<(u16, [u32; 4])> =
        orders.filter(|it| bytes.iter().all(|byte| it.contains(byte))).map(|it| (32, it)).collect();
    assert_eq!(layouts.len(), 24);
    layouts.push((32, [0x3FF0_0000, 0xF_FC00, 0x3FF, 0xC000_0000]));
    layouts.extend([(16, [0x7C00, 0x3E0, 0x1F, 0x8000]), (16, [0xF, 0xF0, 0xF00, 0xF000])]);
    for (bits, masks @ [red, green, blue, alpha]) in layouts {
        // Only green is light by itself.
        for paper in [green | alpha, BLACK] {
            let file = masked(bits, &masks, [red | blue | alpha, paper]);
            assert_eq!(read(&file).unwrap(), FLAG, "{file:x?}");
            let file = File { header: 40, compression: ALPHA_BITFIELDS, ..file };
            assert_eq!(read(&file).unwrap(), FLAG, "{file:x?}");
        }
        // Where the mask of alpha is empty, its bits mean nothing.
        let file = masked(bits, &masks[..3], [red | blue, green | alpha]);
        assert_eq!(read(&file).unwrap(), FLAG, "{file:x?}");
    }
}

#[test]
fn what_is_transparent_is_no_ink_even_when_light_is() {
    let black = [0xFF00_0000, 0x8000_0000, 0x7F00_0000, BLACK];
    let file = row(masked(32, &ARGB, [0; 2]), &[black, black.map(|it| it | WHITE)].concat());
    let bmp = Bmp::new(&file).unwrap();
    assert_eq!(dots(&bmp), ["##......"]);
    assert_eq!(dots(&bmp.inverted()), ["....##.."]);
    assert_eq!(read(&masked(32, &ARGB, [BLACK; 2])).unwrap(), ["....."; 4]);
}

#[test]
fn a_spare_byte_that_varies_up_to_opaque_is_alpha() {
    assert_eq!(read(&File::plain(&flag(), 32, [0xFF00_0000, BLACK], false)).unwrap(), FLAG);
}

#[test]
fn every_colour_of_16_bits_is_as_dark_as_embedded_graphics_finds_it() {
    let as_555: fn(RawU16) -> Rgb888 = |raw| Rgb555::from(raw).into();
    let as_565: fn(RawU16) -> Rgb888 = |raw| Rgb565::from(raw).into();
    for (masks, colour) in [([0x7C00, 0x3E0, 0x1F], as_555), ([0xF800, 0x7E0, 0x1F], as_565)] {
        for values in Vec::from_iter(0..=0xFFFF).chunks(64) {
            let is_dark = |value: u32| Gray8::from(colour(RawU16::new(value as u16))).luma() < 128;
            let art: String =
                values.iter().map(|&it| if is_dark(it) { '#' } else { '.' }).collect();
            assert_eq!(dots(&Bmp::new(&row(masked(16, &masks, [0; 2]), values)).unwrap()), [art]);
        }
    }
}
