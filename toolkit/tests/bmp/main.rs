//! The same art in every kind of BMP file, and the files that must be refused.

mod channels;
mod file;

use std::hash::{BuildHasher, RandomState};

use embedded_graphics::{mock_display::MockDisplay, prelude::*, primitives::Rectangle};
use file::{BITFIELDS, BLACK, File, RLE4, WHITE};
use monoui::bmp::{Bmp, Error};
use monoui::fonts::CellBitmap;
use proptest::{collection::vec, prelude::*, sample::Index, test_runner::RngSeed};

const FLAG: [&str; 4] = ["###..", "#.#.#", "##...", "#...."];

fn flag() -> [String; 4] {
    FLAG.map(String::from)
}

/// `#` for ink, `.` for paper and `?` for a dot that was not drawn.
fn dots(
    image: &impl ImageDrawable<Color = embedded_graphics::pixelcolor::BinaryColor>,
) -> Vec<String> {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    image.draw(&mut display).unwrap();
    let area = image.bounding_box();
    assert_eq!(display.affected_area(), area);
    let dot = |x, y| {
        display.get_pixel(Point::new(x, y)).map_or('?', |c| if c.is_on() { '#' } else { '.' })
    };
    area.rows().map(|y| area.columns().map(|x| dot(x, y)).collect()).collect()
}

fn read(file: &File) -> Result<Vec<String>, Error> {
    Bmp::new(&file.bytes()).map(|bmp| dots(&bmp))
}

fn every_kind(art: &[String]) -> Vec<File> {
    let mut files = Vec::new();
    for top_down in [false, true] {
        let plain = |bits, values| File::plain(art, bits, values, top_down);
        for (values, palette) in [([0, 1], vec![BLACK, WHITE]), ([1, 0], vec![WHITE, BLACK])] {
            let rle = [4, 8].map(|bits| File::rle(art, bits, values, top_down));
            let indexed = [1, 4, 8].map(|bits| plain(bits, values)).into_iter().chain(rle);
            files.extend(indexed.map(|file| File { palette: palette.clone(), ..file }));
        }
        let greys = (0..256).map(|grey| grey * 0x01_0101).collect();
        files.push(File { palette: greys, ..plain(8, [127, 128]) });
        // Dark blue on yellow. Read as 555, the 565 ones are light on dark.
        files.extend([plain(16, [0x001F, 0x7FE0]), plain(24, [0xFF, 0xFF_FF00])]);
        files.extend([plain(32, [BLACK, WHITE]), plain(32, [0xFF00_0000, u32::MAX])]);
        let masked = [
            (16, [0x001F, 0x7FE0], [0x7C00, 0x03E0, 0x1F]),
            (16, [0x03E0, 0x8410], [0xF800, 0x07E0, 0x1F]),
            (32, [BLACK, WHITE], [0xFF_0000, 0xFF00, 0xFF]),
        ];
        files.extend(masked.map(|(bits, values, masks)| File {
            compression: BITFIELDS,
            masks: masks.to_vec(),
            ..plain(bits, values)
        }));
    }
    let headers = [(40, true), (40, false), (52, true), (56, true), (108, false), (124, true)];
    let with_headers = |file: &File| {
        headers.map(|(header, declares_length)| File { header, declares_length, ..file.clone() })
    };
    let os2 = |header, file: &File| {
        let can_say_it = match header {
            12 | 16 => file.compression == 0 && file.height > 0,
            _ => file.compression != BITFIELDS,
        };
        can_say_it.then(|| File { header, ..file.clone() })
    };
    let with_os2_headers = |file| [12, 16, 64].map(|header| os2(header, file));
    let of_os2 = files.iter().flat_map(with_os2_headers).flatten();
    files.iter().flat_map(with_headers).chain(of_os2).collect()
}

fn rle(palette: [u32; 2], data: &[u8]) -> File {
    File { palette: palette.to_vec(), data: data.to_vec(), ..File::rle(&flag(), 8, [0, 1], true) }
}

#[test]
fn every_kind_of_file_gives_the_same_dots_and_the_same_icon() {
    let icon = CellBitmap::from_rows([0b11100, 0b10101, 0b11000, 0b10000, 0, 0, 0, 0]);
    for file in every_kind(&flag()) {
        let bytes = file.bytes();
        let bmp = Bmp::new(&bytes).unwrap();
        assert_eq!(dots(&bmp), FLAG, "{file:?}");
        assert_eq!(dots(&bmp.inverted()), ["...##", ".#.#.", "..###", ".####"]);
        assert_eq!(bmp.to_cell_bitmap(), Some(icon));
        let part = Rectangle::new(Point::new(1, 1), Size::new(4, 2));
        assert_eq!(dots(&bmp.sub_image(&part)), [".#.#", "#..."]);
    }
}

#[test]
fn a_picture_larger_than_a_cell_is_no_icon() {
    for (width, height, icon) in [(5, 8, Some(CellBitmap::FULL)), (6, 8, None), (5, 9, None)] {
        let bytes =
            File::plain(&vec!["#".repeat(width); height], 24, [BLACK, WHITE], false).bytes();
        assert_eq!(Bmp::new(&bytes).unwrap().to_cell_bitmap(), icon);
    }
}

#[test]
fn dots_that_run_length_encoding_skips_are_paper_or_an_error() {
    // A short row, a jump right and down, and an early end.
    let data = [2, 1, 0, 0, 1, 1, 0, 2, 2, 1, 2, 1, 0, 1];
    let file = rle([WHITE, BLACK], &data);
    assert_eq!(read(&file).unwrap(), ["##...", "#....", "...##", "....."]);
    let inverted = Bmp::new(&file.bytes()).unwrap().inverted().to_cell_bitmap().unwrap();
    assert_eq!(inverted.rows(), [0b00111, 0b01111, 0b11100, 0b11111, 0, 0, 0, 0]);
    assert_eq!(read(&rle([BLACK, WHITE], &data)), Err(Error::SkippedDots));
}

#[test]
fn a_run_may_reach_into_the_padding_but_no_further() {
    let rows = |length| rle([BLACK, WHITE], &[length, 0, 0, 0].repeat(4));
    assert_eq!(read(&rows(8)).unwrap(), ["#####"; 4]);
    assert_eq!(read(&rows(9)), Err(Error::Damaged));
}

#[test]
fn a_run_of_four_bit_dots_alternates_between_its_two_halves() {
    let file = File { bits: 4, compression: RLE4, height: 1, ..rle([BLACK, WHITE], &[5, 0x01]) };
    assert_eq!(read(&file).unwrap(), ["#.#.#"]);
}

#[test]
fn a_file_that_cannot_be_read_for_certain_names_the_cause() {
    let plain = |bits, values| File::plain(&flag(), bits, values, false);
    let indexed = |file| File { palette: vec![BLACK, WHITE], ..file };
    let masked = |header, masks: &[u32]| File {
        header,
        compression: BITFIELDS,
        masks: masks.to_vec(),
        ..plain(32, [BLACK, WHITE])
    };
    let faults = [
        (indexed(plain(2, [0, 1])), Error::Depth(2)),
        (File { header: 8, ..plain(24, [BLACK, WHITE]) }, Error::Header(8)),
        (File { header: 68, ..plain(24, [BLACK, WHITE]) }, Error::Header(68)),
        // To OS/2, this number is Huffman coding.
        (File { header: 64, compression: 3, ..indexed(plain(1, [0, 1])) }, Error::Compression(3)),
        (File { compression: 5, ..plain(24, [BLACK, WHITE]) }, Error::Compression(5)),
        (File { width: i32::MAX, ..plain(24, [BLACK, WHITE]) }, Error::Size),
        (File { height: 0, ..plain(24, [BLACK, WHITE]) }, Error::Size),
        (masked(124, &[0xFF_0000, 0xFF00, 0xFF, 0xFF80_0000]), Error::Channels),
        (masked(40, &[0xFF00_00FF, 0xFF_0000, 0xFF00]), Error::Channels),
        (masked(40, &[0xFF_0000, 0xFF00, 0]), Error::Channels),
        (File { bits: 16, ..masked(40, &[0xFF_0000, 0xFF00, 0xFF]) }, Error::Channels),
        (masked(40, &[]), Error::Damaged),
        // The spare byte varies, but leaves no dot opaque.
        (plain(32, [0x1700_0000, WHITE]), Error::Channels),
        (indexed(plain(8, [0, 2])), Error::Damaged),
        (indexed(File::rle(&flag(), 4, [0, 2], false)), Error::Damaged),
        (File { compression: RLE4, ..indexed(plain(8, [0, 1])) }, Error::Damaged),
        // No palette, so that the dots would be taken for one.
        (plain(1, [0, 1]), Error::Damaged),
    ];
    for (file, error) in faults {
        assert_eq!(read(&file), Err(error), "{file:?}");
    }
    assert_eq!(Bmp::new(b"\x89PNG\r\n\x1A\n"), Err(Error::NotBmp));
    assert_eq!(
        Error::Depth(2).to_string(),
        "the BMP has 2 bits a dot; save the picture as an uncompressed Windows BMP of 1 or 24 bits"
    );
}

#[test]
fn a_file_that_is_cut_short_never_gives_another_picture() {
    for file in every_kind(&flag()) {
        let bytes = file.bytes();
        for length in 2..bytes.len() {
            match Bmp::new(&bytes[..length]) {
                Ok(bmp) => assert_eq!(dots(&bmp), FLAG),
                Err(error) => assert_eq!(error, Error::Truncated, "{length} of {file:?}"),
            }
        }
    }
}

#[test]
fn the_hash_follows_the_picture_and_not_its_address() {
    let hasher = RandomState::new();
    let mut bytes = File::plain(&flag(), 24, [BLACK, WHITE], false).bytes();
    let first = hasher.hash_one(Bmp::new(&bytes).unwrap());
    assert_eq!(first, hasher.hash_one(Bmp::new(&bytes.clone()).unwrap()));
    assert_ne!(first, hasher.hash_one(Bmp::new(&bytes).unwrap().inverted()));
    bytes[54..57].fill(0xFF);
    assert_ne!(first, hasher.hash_one(Bmp::new(&bytes).unwrap()));
}

fn any_art() -> impl Strategy<Value = Vec<String>> {
    let dot = prop_oneof![Just('#'), Just('.')];
    (1..36_usize)
        .prop_flat_map(move |width| vec(vec(dot.clone(), width).prop_map(String::from_iter), 1..5))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_art_survives_every_kind_of_file(art in any_art()) {
        for file in every_kind(&art) {
            prop_assert_eq!(read(&file), Ok(art.clone()), "{:?}", file);
        }
    }

    #[test]
    fn a_damaged_file_is_refused_or_fills_exactly_its_size(damage in vec(any::<(Index, u8)>(), 1..4)) {
        for mut bytes in every_kind(&flag()).iter().map(File::bytes) {
            damage.iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = *byte);
            if let Ok(bmp) = Bmp::new(&bytes) {
                let shown = bmp.sub_image(&Rectangle::new(Point::zero(), Size::new_equal(64)));
                prop_assert!(!dots(&shown).concat().contains('?'));
            }
        }
    }
}
