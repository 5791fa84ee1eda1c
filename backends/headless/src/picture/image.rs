use std::io::{self, Write};

use super::Picture;

const PITCH: usize = 5;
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
        let colours = picture.colours();
        let [background, unset, set] =
            [colours.background, colours.unset, colours.set].map(|colour| self.index(colour));
        let (columns, rows) = picture.size_in_dots();
        let mut line = vec![background; size.0];
        (top..top + size.1).for_each(|y| self.put(left, y, &line));
        for row in 0..rows {
            for column in 0..columns {
                let dot = picture.dot(column, row);
                let colour = dot.map_or(background, |is_set| if is_set { set } else { unset });
                line[MARGIN + column * PITCH..][..DOT].copy_from_slice(&[colour; DOT]);
            }
            (0..DOT).for_each(|y| self.put(left, top + MARGIN + row * PITCH + y, &line));
        }
    }

    fn put(&mut self, x: usize, y: usize, line: &[u8]) {
        self.pixels[y * self.width + x..][..line.len()].copy_from_slice(line);
    }

    fn index(&mut self, colour: [u8; 3]) -> u8 {
        if !self.palette.contains(&colour) && self.palette.len() < 256 {
            self.palette.push(colour);
        }
        self.palette.iter().position(|known| *known == colour).unwrap_or(0) as u8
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
