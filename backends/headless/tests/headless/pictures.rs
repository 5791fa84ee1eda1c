use std::io::Cursor;

use monoui_headless::unstable::{Film, Script};
use monoui_headless::{Harness, Picture};

use crate::kiln::app;

/// The width, and the colour of each pixel.
pub(crate) fn pixels(pictures: &[Picture]) -> (usize, Vec<[u8; 3]>) {
    let mut file = Vec::new();
    Picture::write_png(pictures, &mut file).unwrap();
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut bytes).unwrap().width as usize;
    (width, bytes.as_chunks().0.to_vec())
}

#[test]
fn a_png_has_every_dot_of_the_glass_with_a_gap_around_it() {
    let picture = Harness::new(&app(), "cv12864b").picture();
    let ((width, pixels), colours) = (pixels(std::slice::from_ref(&picture)), picture.colours());
    for (y, row) in picture.to_string().lines().enumerate() {
        for (x, dot) in row.chars().enumerate() {
            let corner = (25 + 5 * y) * width + 25 + 5 * x;
            assert_eq!(pixels[corner], if dot == '#' { colours.set } else { colours.unset });
            for gap in [pixels[corner + 4], pixels[corner + 4 * width]] {
                assert!(gap != colours.set && gap != colours.unset);
            }
        }
    }
}

#[test]
fn a_character_module_has_cells_of_five_by_eight_with_gaps_between() {
    let picture = Harness::new(&app(), "char16x2").picture();
    let dot = |x, y| picture.dot(x, y).map_or(' ', |is_set| if is_set { '#' } else { '.' });
    let art: Vec<String> = (7..17).map(|y| (5..13).map(|x| dot(x, y)).collect()).collect();
    let letter_f = [
        " ..... .", "        ", " ##### .", " #.... .", " #.... .", " ####. .", " #.... .",
        " #.... #", " #.... .", " ..... .",
    ];
    assert_eq!(art, letter_f);
    assert_eq!(picture.size_in_dots(), (95, 17));
}

#[test]
fn contrast_and_inversion_go_over_the_bus_and_show() {
    let mut harness = Harness::new(&app(), "cg12864b");
    let usual = harness.picture();
    harness.change(|kiln| kiln.contrast = Some(0));
    assert!(harness.picture().colours().set[1] > usual.colours().set[1] + 40);
    harness.change(|kiln| kiln.contrast = Some(63));
    assert!(harness.picture().colours().unset[1] < usual.colours().unset[1] - 40);
    harness.change(|kiln| kiln.is_inverted = true);
    let flipped = |dot| match dot {
        '#' => '.',
        '.' => '#',
        other => other,
    };
    harness.assert_picture(&usual.to_string().chars().map(flipped).collect::<String>());
}

#[test]
fn a_gif_gives_keys_half_a_second_and_waits_their_own_time_and_ends_as_the_png() {
    let script = Script::parse("down up*2 wait:1200 down", &app()).unwrap();
    let (mut films, mut last) = (Vec::new(), Vec::new());
    for module in ["char16x2", "dogm132"] {
        let mut harness = Harness::new(&app(), module);
        let mut film = Film::new(harness.picture());
        harness.play(&script, |harness, at| film.add(at, harness.picture())).unwrap();
        films.push(film);
        last.push(harness.picture());
    }
    let mut file = Vec::new();
    Film::write_gif(&films, &mut file).unwrap();

    let (width, expected) = pixels(&last);
    let (mut canvas, mut delays) = (vec![[0; 3]; expected.len()], Vec::new());
    let mut decoder = gif::DecodeOptions::new().read_info(file.as_slice()).unwrap();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let palette = frame.palette.as_ref().unwrap().as_chunks().0;
        let place = &mut canvas[usize::from(frame.top) * width..];
        place.iter_mut().zip(&*frame.buffer).for_each(|(to, &at)| *to = palette[usize::from(at)]);
        delays.push(frame.delay);
    }
    assert_eq!(delays, [50, 50, 220, 200]);
    assert!(canvas == expected);
}

#[test]
fn the_letters_of_the_a02_rom_stand_one_row_lower() {
    let app = monoui_headless::App::new("letter", (), |ui: &mut monoui::Ui, ()| ui.label("L"));
    let stem = |rom| {
        let setup = monoui_headless::Setup::named("char16x2").unwrap().with_rom(rom);
        let picture = Harness::with_setup(&app, setup).unwrap().picture();
        (0..8).map(|y| if picture.dot(0, y).unwrap() { '#' } else { '.' }).collect::<String>()
    };
    assert_eq!(
        [&monoui::fonts::rom::A00, &monoui::fonts::rom::A02].map(stem),
        ["#######.", ".#######"]
    );
}
