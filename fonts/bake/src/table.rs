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
    runs: Vec<Run>,
    /// The first column, width and advance of each glyph.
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
            height: fit(ascent + descent, || "a line has at most 255 rows".into())?,
            ascent: fit(ascent, || "a line has at most 255 rows".into())?,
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
        self.fixed = (advance, width);
        drawings.values().for_each(|drawing| self.add_bitmap(drawing, width));
        Ok(())
    }

    fn add_proportional(&mut self, drawings: &BTreeMap<char, Drawing>) -> Result<(), Error> {
        let mut column = 0_u32;
        for (&character, drawing) in drawings {
            let width = columns(character, drawing.width())?;
            let advance = columns(character, i32::from(drawing.advance()) + drawing.overhang())?;
            let first = fit(column, || "proportional glyphs have at most 65535 columns".into())?;
            self.metrics.push((first, width, advance));
            self.add_bitmap(drawing, width);
            column += u32::from(width);
        }
        Ok(())
    }

    /// A glyph that starts left of the pen moves right, so that no dot is lost.
    fn add_bitmap(&mut self, drawing: &Drawing, width: u8) {
        let (start, width, overhang) = (self.bitmaps.len(), usize::from(width), drawing.overhang());
        self.bitmaps.resize(start + width * usize::from(self.height.div_ceil(8)), 0);
        for (x, y) in drawing.dots() {
            let column = (i32::from(x) + overhang) as usize;
            let row = (i32::from(y) + i32::from(self.ascent)) as usize;
            self.bitmaps[start + row / 8 * width + column] |= 1 << (row % 8);
        }
    }
}

fn fit<T>(value: impl TryInto<T>, limit: impl FnOnce() -> String) -> Result<T, Error> {
    value.try_into().map_err(|_| Error::TooLarge(limit()))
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
        let Self { height, ascent, fixed: (advance, width), bitmaps, .. } = self;
        writeln!(f, "baked::Tables {{")?;
        writeln!(f, "height: {height}, ascent: {ascent}, advance: {advance}, width: {width},")?;
        writeln!(f, "runs: &[")?;
        for Run { first, length, glyph } in &self.runs {
            writeln!(f, "baked::Run {{ first: {first}, length: {length}, glyph: {glyph} }},")?;
        }
        writeln!(f, "], metrics: &[")?;
        for (column, width, advance) in &self.metrics {
            writeln!(
                f,
                "baked::Metrics {{ column: {column}, width: {width}, advance: {advance} }},"
            )?;
        }
        writeln!(f, "], compositions: &{:?},", Vec::from_iter(&self.compositions))?;
        writeln!(f, "bitmaps: &{bitmaps:?},\n}}")
    }
}
