use std::io::{self, Write};
use std::ops::Range;

use super::{Colours, Picture};

/// The pixels from one dot to the next.
const PITCH: usize = 5;
/// The pixels that a dot covers in full. On real glass the gap is about a tenth of the pitch (a
/// CV12864B has dots of 0.39 mm every 0.44 mm), which is half of the pixel between two dots. So
/// each of the two covers a quarter of that pixel.
const DOT: usize = 4;
/// Glass around the dots, and the bezel around that.
const MARGIN: usize = 15;
const BEZEL: usize = 10;
const BEZEL_COLOUR: [u8; 3] = [0x22, 0x24, 0x27];

/// Pixels that index a palette.
pub(super) struct Image {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) pixels: Vec<u8>,
    pub(super) palette: Vec<[u8; 3]>,
}

impl Image {
    /// The modules side by side, in one bezel.
    pub(super) fn of(pictures: &[&Picture]) -> Self {
        let size = |picture: &Picture| {
            let (width, height) = picture.size_in_dots();
            let pixels = |dots| dots * PITCH - (PITCH - DOT) + 2 * MARGIN;
            (pixels(width), pixels(height))
        };
        let width = BEZEL + pictures.iter().map(|it| size(it).0 + BEZEL).sum::<usize>();
        let height = 2 * BEZEL + pictures.iter().map(|it| size(it).1).max().unwrap_or(0);
        let mut image =
            Self { width, height, pixels: vec![0; width * height], palette: vec![BEZEL_COLOUR] };
        let mut left = BEZEL;
        for picture in pictures {
            let size = size(picture);
            image.draw(picture, (left, (height - size.1) / 2), size);
            left += size.0 + BEZEL;
        }
        image
    }

    fn draw(&mut self, picture: &Picture, (left, top): (usize, usize), size: (usize, usize)) {
        let shades = self.shades(picture.colours());
        let (columns, rows) = picture.size_in_dots();
        let count = |columns: [Option<usize>; 2], rows: [Option<usize>; 2]| {
            let (mut set, mut unset) = (0, 0);
            for (column, row) in columns.into_iter().flat_map(|it| rows.map(|row| (it, row))) {
                match column.zip(row).and_then(|(column, row)| picture.dot(column, row)) {
                    Some(true) => set += 1,
                    Some(false) => unset += 1,
                    None => {}
                }
            }
            (set, unset)
        };
        let mut line = vec![shades[0][0][0]; size.0];
        (top..top + size.1).for_each(|y| self.put(left, y, &line));
        for row in strips(rows) {
            for column in strips(columns) {
                let gaps = usize::from(row.is_gap()) + usize::from(column.is_gap());
                let (set, unset) = count(column.dots, row.dots);
                line[column.pixels].fill(shades[gaps][set][unset]);
            }
            row.pixels.for_each(|y| self.put(left, top + y, &line));
        }
    }

    /// The palette's index for a pixel that lies in no gap, in one or where two cross, by the
    /// numbers of set and unset dots that reach into it. All of them are added, used or not, so
    /// that the frames of a film have the same palette.
    fn shades(&mut self, colours: Colours) -> [[[u8; 5]; 5]; 3] {
        let mut shades = [[[0; 5]; 5]; 3];
        for (shades, (dots, cover)) in shades.iter_mut().zip([(1, 1.0), (2, 0.25), (4, 0.0625)]) {
            for (set, shades) in shades.iter_mut().enumerate().take(dots + 1) {
                for (unset, shade) in shades.iter_mut().enumerate().take(dots - set + 1) {
                    *shade = self.index(colours.blend(set as f32 * cover, unset as f32 * cover));
                }
            }
        }
        shades
    }

    fn put(&mut self, x: usize, y: usize, line: &[u8]) {
        self.pixels[y * self.width + x..][..line.len()].copy_from_slice(line);
    }

    fn index(&mut self, colour: [u8; 3]) -> u8 {
        if !self.palette.contains(&colour) && self.palette.len() < 256 {
            self.palette.push(colour);
        }
        // A full palette lends its nearest colour.
        let distance = |known: &[u8; 3]| -> u32 {
            known.iter().zip(colour).map(|(a, b)| u32::from(a.abs_diff(b))).sum()
        };
        (0..=u8::MAX).zip(&self.palette).min_by_key(|it| distance(it.1)).map_or(0, |it| it.0)
    }

    pub(super) fn write_png(&self, output: impl Write) -> io::Result<()> {
        let mut encoder = png::Encoder::new(output, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(self.palette.as_flattened());
        encoder.set_filter(png::Filter::Up);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels)?;
        Ok(writer.finish()?)
    }
}

/// Columns or rows of pixels that look alike: those of a dot, or the one between two dots.
struct Strip {
    pixels: Range<usize>,
    /// The dots that reach into it.
    dots: [Option<usize>; 2],
}

impl Strip {
    fn is_gap(&self) -> bool {
        self.pixels.len() < DOT
    }
}

/// The strips across so many dots, from the gap before the first to the gap after the last.
fn strips(dots: usize) -> impl Iterator<Item = Strip> {
    let gap_and_dot = |dot: usize| {
        let start = MARGIN + dot * PITCH;
        [
            Strip { pixels: start - (PITCH - DOT)..start, dots: [dot.checked_sub(1), Some(dot)] },
            Strip { pixels: start..start + DOT, dots: [Some(dot), None] },
        ]
    };
    (0..).flat_map(gap_and_dot).take(2 * dots + 1)
}
