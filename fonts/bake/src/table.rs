//! Lays glyphs out as `monoui_fonts::baked::Tables` holds them, and prints that as Rust.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use unicode_normalization::UnicodeNormalization;

use crate::{Drawing, Error, error::Named};

#[derive(Debug, Default)]
pub(crate) struct Table {
    height: u8,
    ascent: u8,
    /// The advance and width of every glyph, when there are no `metrics`.
    fixed: (u8, u8),
    /// The bytes from one place where a glyph may start to the next.
    stride: usize,
    mark_overhang: u8,
    runs: Vec<Run>,
    /// The start in strides, the width and the advance of each glyph.
    metrics: Vec<(u16, u8, u8)>,
    bitmaps: Vec<u8>,
    compositions: BTreeSet<[u16; 3]>,
}

#[derive(Debug)]
struct Run {
    first: u32,
    length: u16,
    glyph: u16,
}

impl Table {
    pub(crate) fn new(
        drawings: &BTreeMap<char, Drawing>,
        ascent: i32,
        descent: i32,
    ) -> Result<Self, Error> {
        let mut table = Self {
            height: rows(ascent + descent)?,
            ascent: rows(ascent)?,
            runs: runs(drawings.keys().copied())?,
            compositions: drawings.keys().flat_map(|&c| compositions(c)).collect(),
            ..Self::default()
        };
        let advances: BTreeSet<u8> = drawings.values().map(Drawing::advance).collect();
        match advances.first() {
            Some(&advance @ 1..) if advances.len() == 1 => table.add_fixed(drawings, advance)?,
            _ => table.add_proportional(drawings)?,
        }
        Ok(table)
    }

    fn add_fixed(&mut self, drawings: &BTreeMap<char, Drawing>, advance: u8) -> Result<(), Error> {
        let mut width = 0;
        for (&character, drawing) in drawings {
            width = width.max(columns(character, drawing.width())?);
        }
        (self.fixed, self.stride) = ((advance, width), usize::from(width) * self.pages());
        drawings.values().for_each(|drawing| self.add_bitmap(drawing, drawing.overhang(), width));
        Ok(())
    }

    fn add_proportional(&mut self, drawings: &BTreeMap<char, Drawing>) -> Result<(), Error> {
        for (&character, mark) in drawings.iter().filter(|(_, drawing)| drawing.advance() == 0) {
            self.mark_overhang = self.mark_overhang.max(columns(character, mark.overhang())?);
        }
        let shape = |(&character, drawing)| self.shape(character, drawing);
        let shapes = drawings.iter().map(shape).collect::<Result<Vec<_>, _>>()?;
        let step = shortest_step(&shapes);
        self.stride = usize::from(step) * self.pages();
        let mut start = 0;
        for (drawing, Shape { shift, width, advance }) in drawings.values().zip(shapes) {
            self.bitmaps.resize(start * self.stride, 0);
            self.metrics.push((start as u16, width, advance));
            self.add_bitmap(drawing, shift, width);
            start += usize::from(width.div_ceil(step));
        }
        Ok(())
    }

    /// A letter that starts left of the pen moves right, so that no dot is lost. A mark keeps its
    /// place, for the painter steps back to draw it.
    fn shape(&self, character: char, drawing: &Drawing) -> Result<Shape, Error> {
        let (shift, width, advance) = match i32::from(drawing.advance()) {
            0 => {
                let shift = i32::from(self.mark_overhang);
                let right = drawing.dots().map(|(x, _)| shift + i32::from(x) + 1).max();
                (shift, right.unwrap_or(0), 0)
            }
            advance => (drawing.overhang(), drawing.width(), advance + drawing.overhang()),
        };
        Ok(Shape {
            shift,
            width: columns(character, width)?,
            advance: columns(character, advance)?,
        })
    }

    fn add_bitmap(&mut self, drawing: &Drawing, shift: i32, width: u8) {
        let (start, width) = (self.bitmaps.len(), usize::from(width));
        self.bitmaps.resize(start + width * self.pages(), 0);
        for (x, y) in drawing.dots() {
            let column = (i32::from(x) + shift) as usize;
            let row = (i32::from(y) + i32::from(self.ascent)) as usize;
            self.bitmaps[start + row / 8 * width + column] |= 1 << (row % 8);
        }
    }

    fn pages(&self) -> usize {
        self.height.div_ceil(8).into()
    }

    /// How many characters from the space on have consecutive glyphs, up to the end of ASCII.
    fn ascii(&self) -> u16 {
        let first = self.runs.first().filter(|run| run.first == u32::from(' '));
        first.map_or(0, |run| run.length.min(0x60))
    }
}

/// A glyph of a proportional font.
struct Shape {
    /// The column of its bitmap that its drawing calls 0.
    shift: i32,
    width: u8,
    advance: u8,
}

/// A glyph's start has 16 bits, so a large font counts it in steps of several columns. A step of
/// 255 always fits: each glyph then takes one at most, and there are at most 65,535 glyphs.
fn shortest_step(shapes: &[Shape]) -> u8 {
    let before_last = shapes.split_last().map_or(shapes, |(_, others)| others);
    let last_start =
        |step| -> u32 { before_last.iter().map(|it| u32::from(it.width.div_ceil(step))).sum() };
    (1..u8::MAX).find(|&step| last_start(step) <= u16::MAX.into()).unwrap_or(u8::MAX)
}

fn fit<T>(value: impl TryInto<T>, limit: impl FnOnce() -> String) -> Result<T, Error> {
    value.try_into().map_err(|_| Error::TooLarge(limit()))
}

fn rows(count: i32) -> Result<u8, Error> {
    fit(count, || "a line has at most 255 rows".into())
}

fn columns(character: char, count: i32) -> Result<u8, Error> {
    fit(count, || format!("{} is wider than 255 dots", Named(character)))
}

fn runs(characters: impl ExactSizeIterator<Item = char>) -> Result<Vec<Run>, Error> {
    let count: u16 = fit(characters.len(), || "a table has at most 65535 glyphs".into())?;
    let mut runs: Vec<Run> = Vec::new();
    for (glyph, code) in (0..count).zip(characters.map(u32::from)) {
        match runs.last_mut() {
            Some(run) if run.first + u32::from(run.length) == code => run.length += 1,
            _ => runs.push(Run { first: code, length: 1, glyph }),
        }
    }
    Ok(runs)
}

/// The letter that a letter and an accent make, for the accents that `is_combining` knows.
pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    unicode_normalization::char::compose(base, mark)
        .filter(|_| matches!(mark, '\u{300}'..='\u{36F}'))
}

/// Each `[base, mark, composed]` on the way from a bare letter to this character.
fn compositions(character: char) -> Vec<[u16; 3]> {
    let mut parts = [character].into_iter().nfd();
    let mut base = parts.next().unwrap_or(character);
    let step = |mark| {
        let composed = compose(base, mark)?;
        let step = [base.try_into().ok()?, mark.try_into().ok()?, composed.try_into().ok()?];
        base = composed;
        Some(step)
    };
    parts.map_while(step).collect()
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            height, ascent, fixed: (advance, width), stride, mark_overhang, bitmaps, ..
        } = self;
        writeln!(f, "baked::Tables {{")?;
        writeln!(f, "height: {height}, ascent: {ascent}, advance: {advance}, width: {width},")?;
        writeln!(f, "stride: {stride}, mark_overhang: {mark_overhang}, ascii: {},", self.ascii())?;
        writeln!(f, "runs: &[")?;
        for Run { first, length, glyph } in &self.runs {
            writeln!(f, "baked::Run {{ first: {first}, length: {length}, glyph: {glyph} }},")?;
        }
        writeln!(f, "], metrics: &[")?;
        for (start, width, advance) in &self.metrics {
            writeln!(
                f,
                "baked::Metrics {{ start: {start}, width: {width}, advance: {advance} }},"
            )?;
        }
        writeln!(f, "], compositions: &{:?},", Vec::from_iter(&self.compositions))?;
        writeln!(f, "bitmaps: &{bitmaps:?},\n}}")
    }
}
