//! Reads Adobe's Glyph Bitmap Distribution Format, and says on which line a file is broken.
//!
//! Only a file that is no font, or is cut short, is refused. A flawed glyph is an error only when
//! it is baked.

mod character_set;
#[cfg_attr(not(feature = "character-sets"), path = "bdf/no_code_page.rs")]
mod code_page;
mod glyph;
mod header;
mod lines;

use std::collections::BTreeMap;

use crate::Drawing;
use character_set::CharacterSet;
use glyph::Glyph;
use header::Header;
use lines::{Line, Lines};

#[derive(Clone, Debug)]
pub(crate) struct Bdf {
    glyphs: BTreeMap<char, Result<Drawing, Broken>>,
    line: Option<(i32, i32)>,
    left_out: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Broken {
    pub(crate) line: usize,
    pub(crate) problem: String,
}

impl Bdf {
    pub(crate) fn parse(text: &str) -> Result<Self, Broken> {
        let (header, found) = read(&mut Lines::new(text))?;
        let codes = found.iter().filter_map(|glyph| glyph.code().ok()?);
        let set = CharacterSet::new(header.naming(), codes);
        let (mut glyphs, mut without_code) = (BTreeMap::new(), None);
        for glyph in found {
            match glyph.code().map(|code| set.character(code?)) {
                // Of a repeated glyph, the first that is sound counts.
                Ok(Some(character)) if !matches!(glyphs.get(&character), Some(Ok(_))) => {
                    glyphs.insert(character, glyph.into_drawing());
                }
                Ok(_) => {}
                Err(Broken { line, problem }) => {
                    without_code.get_or_insert(format!("on line {line}, {problem}"));
                }
            }
        }
        let left_out = set.limit().into_iter().chain(without_code).collect();
        Ok(Self { glyphs, line: header.line(), left_out })
    }

    pub(crate) fn glyph(&self, character: char) -> Option<Result<Drawing, Broken>> {
        self.glyphs.get(&character).cloned()
    }

    /// The rows above and below the baseline.
    pub(crate) fn line(&self) -> Option<(i32, i32)> {
        self.line
    }

    /// Each reason why a character may be missing although the file has its glyph.
    pub(crate) fn left_out(&self) -> &[String] {
        &self.left_out
    }
}

fn read<'a>(lines: &mut Lines<'a>) -> Result<(Header<'a>, Vec<Glyph>), Broken> {
    let first = lines.next().ok_or_else(|| lines.ends_before("STARTFONT"))?;
    if first.keyword() != "STARTFONT" {
        return Err(first.broken("this is no BDF file: it does not start with STARTFONT"));
    }
    let (mut header, mut glyphs) = (Header::default(), Vec::new());
    let mut after_last_glyph = None;
    while let Some(line) = lines.next() {
        match line.keyword() {
            "ENDFONT" => return Ok((header, glyphs)),
            _ if starts_glyph(line) => {
                glyphs.push(Glyph::read(line, lines, &header)?);
                after_last_glyph = None;
            }
            _ => {
                header.read(line);
                after_last_glyph = Some(line.keyword());
            }
        }
    }
    // Many generators write no ENDFONT. Their files are whole if nothing else speaks against it.
    match header.glyph_count() {
        Some(count) if glyphs.len() < count => {
            Err(lines.ends_before(&format!("glyph {} of {count}", glyphs.len() + 1)))
        }
        _ if glyphs.is_empty() || after_last_glyph.is_some_and(|it| !"ENDFONT".starts_with(it)) => {
            Err(lines.ends_before("ENDFONT"))
        }
        _ => Ok((header, glyphs)),
    }
}

/// A glyph that has lost its STARTCHAR starts with its code.
fn starts_glyph(line: Line<'_>) -> bool {
    line.keyword() == "STARTCHAR" || line.keyword() == "ENCODING" && line.number::<i32>(0).is_ok()
}
