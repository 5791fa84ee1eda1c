//! The gaps between the dots of a PNG, which decide whether inverted text can be read.

use monoui_headless::{Harness, Picture};

use crate::kiln::app;
use crate::pictures::pixels;

const PITCH: usize = 5;
/// The bezel and the margin.
const FIRST_DOT: usize = 25;

#[test]
fn a_dark_bar_has_as_much_ink_as_on_the_real_glass() {
    let picture = Harness::new(&app(), "cv12864b").picture();
    let ((width, pixels), colours) = (pixels(std::slice::from_ref(&picture)), picture.colours());
    let is_dark = |x, y| picture.dot(x, y) == Some(true);
    let mut dots = (0..64).flat_map(|y| (0..128).map(move |x| (x, y)));
    let is_in_bar = |&(x, y): &_| (0..4).all(|at| is_dark(x + at % 2, y + at / 2));
    let (x, y) = dots.find(is_in_bar).expect("the focused row is dark");

    let corner = (FIRST_DOT + PITCH * y) * width + FIRST_DOT + PITCH * x;
    let green = |colour: [u8; 3]| f32::from(colour[1]);
    let ink = |pixel| {
        (green(colours.background) - green(pixel))
            / (green(colours.background) - green(colours.set))
    };
    let square = (0..PITCH * PITCH).map(|at| pixels[corner + at / PITCH * width + at % PITCH]);
    let cover = square.map(ink).sum::<f32>() / (PITCH * PITCH) as f32;
    // Its sheet gives dots of 0.39 x 0.55 mm, every 0.44 x 0.60 mm.
    let real = 0.39 * 0.55 / (0.44 * 0.60);
    assert!((cover - real).abs() < 0.01, "{cover} of the bar is ink, and {real} on the glass");
}

#[test]
fn each_dot_covers_a_quarter_of_the_pixel_on_every_side_of_it() {
    for module in ["cv12864b", "g1906", "char16x2"] {
        let picture = Harness::new(&app(), module).picture();
        let ((width, pixels), colours) =
            (pixels(std::slice::from_ref(&picture)), picture.colours());
        let colour = |x, y| match picture.dot(x, y) {
            Some(true) => colours.set,
            Some(false) => colours.unset,
            None => colours.background,
        };
        let (columns, rows) = picture.size_in_dots();
        for (x, y) in (0..rows).flat_map(|y| (0..columns).map(move |x| (x, y))) {
            let corner = (FIRST_DOT + PITCH * y) * width + FIRST_DOT + PITCH * x;
            for (gap, next) in [(4, colour(x + 1, y)), (4 * width, colour(x, y + 1))] {
                let quarters = [colour(x, y), next, colours.background, colours.background];
                let mean =
                    |at: usize| quarters.iter().map(|it| f32::from(it[at])).sum::<f32>() / 4.0;
                let expected = [0, 1, 2].map(|at: usize| mean(at).round() as u8);
                assert_eq!(pixels[corner + gap], expected, "{module}, after dot {x}, {y}");
            }
        }
    }
}

#[test]
fn more_shades_than_a_palette_holds_take_the_nearest() {
    let mut harness = Harness::new(&app(), "cg12864b");
    let at_contrast = |level| harness.change(|kiln| kiln.contrast = Some(level)).picture();
    let pictures: Vec<Picture> = (0..64).step_by(2).map(at_contrast).collect();
    let (width, pixels) = pixels(&pictures);
    // A bezel of 10 pixels comes before the first module, and after each.
    let stride = (width - 10) / pictures.len();
    for (number, picture) in pictures.iter().enumerate() {
        let colours = picture.colours();
        let wanted = if picture.dot(0, 0) == Some(true) { colours.set } else { colours.unset };
        let found = pixels[FIRST_DOT * width + FIRST_DOT + number * stride];
        assert!((0..3).all(|at| found[at].abs_diff(wanted[at]) <= 8), "{found:?} for {wanted:?}");
    }
}
