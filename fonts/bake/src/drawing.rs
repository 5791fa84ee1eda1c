use std::collections::BTreeSet;

/// The dots of one character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    advance: u8,
    dots: BTreeSet<(i16, i16)>,
}

impl Drawing {
    /// From the distance to the next character, and each dot as `(x, y)`. `x` counts right from the
    /// pen and `y` down from the baseline, so the lowest row of an `H` is -1.
    pub fn new(advance: u8, dots: impl IntoIterator<Item = (i16, i16)>) -> Self {
        Self { advance, dots: dots.into_iter().collect() }
    }

    /// From rows of text in which `#` is a dot. The first `ascent` rows are above the baseline.
    pub fn from_art(advance: u8, ascent: u8, rows: &[&str]) -> Self {
        let dots = rows.iter().zip(-i16::from(ascent)..i16::MAX).flat_map(|(row, y)| {
            row.chars().zip(0..i16::MAX).filter(|&(dot, _)| dot == '#').map(move |(_, x)| (x, y))
        });
        Self::new(advance, dots)
    }

    /// The distance to the next character.
    pub fn advance(&self) -> u8 {
        self.advance
    }

    /// Each dot, as [`Self::new`] takes them.
    pub fn dots(&self) -> impl Iterator<Item = (i16, i16)> + '_ {
        self.dots.iter().copied()
    }

    /// The rows that it needs above the baseline.
    pub(crate) fn ascent(&self) -> i32 {
        self.dots().map(|(_, y)| -i32::from(y)).fold(0, i32::max)
    }

    /// The rows that it needs below the baseline.
    pub(crate) fn descent(&self) -> i32 {
        self.dots().map(|(_, y)| i32::from(y) + 1).fold(0, i32::max)
    }

    /// The columns that it has left of the pen.
    pub(crate) fn overhang(&self) -> i32 {
        self.dots().map(|(x, _)| -i32::from(x)).fold(0, i32::max)
    }

    /// The columns that it needs once nothing is left of the pen.
    pub(crate) fn width(&self) -> i32 {
        self.overhang() + self.dots().map(|(x, _)| i32::from(x) + 1).fold(0, i32::max)
    }
}
