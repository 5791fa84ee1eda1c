//! A file as keywords and their values.

use std::str::FromStr;

use super::Broken;

/// The lines that are not empty or a comment.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    lines: std::str::Lines<'a>,
    /// How many lines of any kind were read.
    count: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        // DOS ends a file with Ctrl-Z, and some generators with the zero of a C string.
        Self { lines: text.trim_end_matches(['\u{1A}', '\0']).lines(), count: 0 }
    }

    pub(super) fn peek(&self) -> Option<Line<'a>> {
        self.clone().next()
    }

    /// Says that the file is cut short.
    pub(super) fn ends_before(&self, awaited: &str) -> Broken {
        Broken { line: self.count.max(1), problem: format!("the file ends before {awaited}") }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        self.lines.find_map(|text| {
            self.count += 1;
            let line = Line { text: text.trim_start_matches('\u{FEFF}').trim(), place: self.count };
            (!matches!(line.keyword(), "" | "COMMENT")).then_some(line)
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    text: &'a str,
    /// Counted from 1.
    place: usize,
}

impl<'a> Line<'a> {
    pub(super) fn text(self) -> &'a str {
        self.text
    }

    pub(super) fn keyword(self) -> &'a str {
        self.text.split_whitespace().next().unwrap_or("")
    }

    /// What follows the keyword, without its quotation marks.
    pub(super) fn value(self) -> &'a str {
        self.text[self.keyword().len()..].trim().trim_matches('"').trim()
    }

    /// One of the numbers after the keyword. `6.0` is as whole as `6`.
    pub(super) fn number<T: FromStr>(self, index: usize) -> Result<T, Broken> {
        let keyword = self.keyword();
        let word = self.value().split_whitespace().nth(index);
        let word = word.ok_or_else(|| self.broken(format!("{keyword} has too few numbers")))?;
        let whole = word.split_once('.').filter(|(_, rest)| rest.bytes().all(|it| it == b'0'));
        (whole.map_or(word, |(whole, _)| whole).parse()).map_err(|_| {
            self.broken(format!("`{word}` is no whole number in the range of {keyword}"))
        })
    }

    pub(super) fn bounding_box(self) -> Result<BoundingBox, Broken> {
        Ok(BoundingBox {
            width: self.number(0)?,
            height: self.number(1)?,
            left: self.number(2)?,
            bottom: self.number(3)?,
        })
    }

    pub(super) fn broken(self, problem: impl Into<String>) -> Broken {
        Broken { line: self.place, problem: problem.into() }
    }
}

#[derive(Clone, Copy)]
pub(super) struct BoundingBox {
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) left: i8,
    pub(super) bottom: i8,
}
