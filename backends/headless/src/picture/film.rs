use std::io::{self, Write};

use super::{Image, Picture};
use crate::Error;
use crate::harness::Progress;

/// A key takes no time on the virtual clock, but a viewer needs some.
const KEY_MS: u64 = 500;
const LAST_FRAME_MS: u64 = 2000;
/// Viewers slow down frames that are shorter than two hundredths of a second.
const GRID_MS: u64 = 20;
const MOST_FRAMES: usize = 3000;

/// The pictures of one module while a script plays, for an animated GIF.
#[derive(Clone, Debug)]
pub struct Film {
    /// Each picture, and when it appears.
    frames: Vec<(u64, Picture)>,
    end_ms: u64,
}

impl Film {
    /// Starts with the picture before the first word.
    pub fn new(first: Picture) -> Self {
        Self { frames: vec![(0, first)], end_ms: 0 }
    }

    /// Adds what [`Harness::play`](crate::Harness::play) shows. Each key comes half a second after
    /// what went before, and waiting takes its own time.
    pub fn add(&mut self, progress: Progress, picture: Picture) -> Result<(), Error> {
        self.end_ms = (progress.keys * KEY_MS + progress.watched_ms).next_multiple_of(GRID_MS);
        self.frames.pop_if(|(at_ms, _)| *at_ms == self.end_ms);
        if self.frames.last().is_none_or(|(_, last)| *last != picture) {
            self.frames.push((self.end_ms, picture));
        }
        if self.frames.len() > MOST_FRAMES {
            return Err(Error::new(format_args!("a GIF has at most {MOST_FRAMES} frames")));
        }
        Ok(())
    }

    /// Writes a looping GIF of modules side by side that played the same script.
    pub fn write_gif(films: &[Self], output: impl Write) -> io::Result<()> {
        let mut times: Vec<u64> = films.iter().flat_map(|it| &it.frames).map(|it| it.0).collect();
        times.sort_unstable();
        times.dedup();
        times.push(films.iter().map(|film| film.end_ms).max().unwrap_or(0) + LAST_FRAME_MS);
        let image_at = |ms| Image::of(&films.iter().map(|film| film.at(ms)).collect::<Vec<_>>());

        let Image { width, height, .. } = image_at(0);
        let too_wide = |_| io::Error::other("the modules are too wide for a GIF");
        let width = u16::try_from(width).map_err(too_wide)?;
        let mut encoder = gif::Encoder::new(output, width, height as u16, &[]).map_err(to_io)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(to_io)?;
        let mut last = None;
        for span in times.windows(2) {
            let image = image_at(span[0]);
            let rows = changed_rows(last.as_ref(), &image);
            let frame = gif::Frame {
                delay: ((span[1] - span[0]) / 10).try_into().unwrap_or(u16::MAX),
                top: rows.start as u16,
                width,
                height: rows.len() as u16,
                palette: Some(image.palette.as_flattened().to_vec()),
                buffer: image.pixels[rows.start * image.width..rows.end * image.width].into(),
                ..gif::Frame::default()
            };
            encoder.write_frame(&frame).map_err(to_io)?;
            last = Some(image);
        }
        encoder.into_inner().map(drop).map_err(to_io)
    }

    fn at(&self, ms: u64) -> &Picture {
        &self.frames[self.frames.partition_point(|frame| frame.0 <= ms) - 1].1
    }
}

/// The rows of pixels that a frame has to hold.
fn changed_rows(last: Option<&Image>, image: &Image) -> std::ops::Range<usize> {
    let Some(last) = last.filter(|last| last.palette == image.palette) else {
        return 0..image.height;
    };
    let pairs = last.pixels.chunks(image.width).zip(image.pixels.chunks(image.width));
    let changed: Vec<bool> = pairs.map(|(old, new)| old != new).collect();
    let first = changed.iter().position(|it| *it).unwrap_or(0);
    first..changed.iter().rposition(|it| *it).unwrap_or(0) + 1
}

fn to_io(error: gif::EncodingError) -> io::Error {
    match error {
        gif::EncodingError::Io(error) => error,
        error => io::Error::other(error),
    }
}
