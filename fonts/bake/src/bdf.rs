//! Reads Adobe's Glyph Bitmap Distribution Format, and says on which line a file is broken.

use std::{collections::BTreeMap, str::FromStr};

use crate::{Drawing, error::Named};

#[derive(Default)]
pub(crate) struct Bdf {
    pub(crate) drawings: BTreeMap<char, Drawing>,
    ascent: Option<i16>,
    descent: Option<i16>,
    bounding_box: Option<BoundingBox>,
    advance: Option<u8>,
    registry: String,
    encoding: String,
}

pub(crate) struct Broken {
    pub(crate) line: usize,
    pub(crate) problem: String,
}

#[derive(Clone, Copy)]
struct BoundingBox {
    width: u8,
    height: u8,
    left: i8,
    bottom: i8,
}

impl Bdf {
    pub(crate) fn parse(text: &str) -> Result<Self, Broken> {
        let mut lines = Lines { lines: text.lines(), number: 0 };
        Self::read(&mut lines).map_err(|problem| Broken { line: lines.number.max(1), problem })
    }

    /// The rows above and below the baseline.
    pub(crate) fn line(&self) -> Option<(i32, i32)> {
        let boxed = self
            .bounding_box
            .map(|b| (i16::from(b.height) + i16::from(b.bottom), -i16::from(b.bottom)));
        let (ascent, descent) = self.ascent.zip(self.descent).or(boxed)?;
        Some((ascent.into(), descent.into()))
    }

    /// The character set, if its codes beyond ASCII are not Unicode's.
    pub(crate) fn foreign_character_set(&self) -> Option<String> {
        match (self.registry.as_str(), self.encoding.as_str()) {
            ("" | "ISO10646" | "UNICODE" | "FONTSPECIFIC", _) | ("ISO8859", "1") => None,
            (registry, encoding) => Some(format!("{registry}-{encoding}")),
        }
    }

    fn read(lines: &mut Lines<'_>) -> Result<Self, String> {
        if !matches!(lines.next("STARTFONT")?, ("STARTFONT", _)) {
            return Err("this is no BDF file: it does not start with STARTFONT".into());
        }
        let mut font = Self::default();
        loop {
            let (keyword, values) = lines.next("ENDFONT")?;
            match keyword {
                "FONT_ASCENT" => font.ascent = Some(first(keyword, values)?),
                "FONT_DESCENT" => font.descent = Some(first(keyword, values)?),
                "FONTBOUNDINGBOX" => font.bounding_box = Some(bounding_box(keyword, values)?),
                "DWIDTH" => font.advance = Some(first(keyword, values)?),
                "CHARSET_REGISTRY" => font.registry = values.trim_matches('"').to_uppercase(),
                "CHARSET_ENCODING" => font.encoding = values.trim_matches('"').to_uppercase(),
                "SIZE" if values.split_whitespace().nth(3).is_some_and(|bits| bits != "1") => {
                    return Err("the font has shades of grey; save it with one bit a dot".into());
                }
                "STARTCHAR" => font.read_glyph(lines)?,
                "ENCODING" | "BITMAP" | "ENDCHAR" => {
                    return Err(format!("{keyword} without STARTCHAR"));
                }
                "ENDFONT" => return Ok(font),
                _ => {}
            }
        }
    }

    fn read_glyph(&mut self, lines: &mut Lines<'_>) -> Result<(), String> {
        let (mut character, mut advance, mut bounds) = (None, self.advance, None);
        loop {
            let (keyword, values) = lines.next("BITMAP")?;
            match keyword {
                "ENCODING" => character = Some(self.new_character(first(keyword, values)?)?),
                "DWIDTH" => advance = Some(first(keyword, values)?),
                "BBX" => bounds = Some(bounding_box(keyword, values)?),
                "BITMAP" => break,
                "STARTCHAR" | "ENDCHAR" | "ENDFONT" => return Err("the glyph has no BITMAP".into()),
                _ => {}
            }
        }
        let character = character.ok_or("the glyph has no ENCODING")?;
        let advance = advance.ok_or("the glyph has no DWIDTH")?;
        let dots = read_dots(lines, bounds.ok_or("the glyph has no BBX")?)?;
        self.drawings.extend(character.map(|character| (character, Drawing::new(advance, dots))));
        Ok(())
    }

    /// `None` for a glyph that no character reaches.
    fn new_character(&self, code: i32) -> Result<Option<char>, String> {
        let character = u32::try_from(code).ok().and_then(char::from_u32);
        match character.filter(|c| c.is_ascii() || self.foreign_character_set().is_none()) {
            Some(c) if self.drawings.contains_key(&c) => {
                Err(format!("a second glyph for {}", Named(c)))
            }
            character => Ok(character),
        }
    }
}

fn read_dots(lines: &mut Lines<'_>, bounds: BoundingBox) -> Result<Vec<(i16, i16)>, String> {
    let BoundingBox { width, height, left, bottom } = bounds;
    let top = -i16::from(bottom) - i16::from(height);
    let mut dots = Vec::new();
    // The rows of a glyph without width are empty lines.
    for y in 0..if width == 0 { 0 } else { height } {
        let (row, rest) = lines.next("ENDCHAR")?;
        if row == "ENDCHAR" {
            return Err(format!("the glyph has {y} rows, but its BBX says {height}"));
        }
        let digits: Vec<u32> = (row.chars().chain(rest.chars()).map(|digit| digit.to_digit(16)))
            .collect::<Option<_>>()
            .ok_or_else(|| {
                format!("`{}` is no row of hexadecimal digits", [row, rest].join(" ").trim())
            })?;
        if digits.len() < 2 * usize::from(width.div_ceil(8)) {
            return Err(format!("`{row}` is too short for a row of {width} dots"));
        }
        let set = (0..width).filter(|x| digits[usize::from(x / 4)] & 8 >> (x % 4) != 0);
        dots.extend(set.map(|x| (i16::from(left) + i16::from(x), top + i16::from(y))));
    }
    loop {
        match lines.next("ENDCHAR")? {
            ("ENDCHAR", _) => return Ok(dots),
            // Some editors give an empty glyph one row of zeros.
            ("00", "") if width == 0 || height == 0 => {}
            (found, _) => {
                return Err(format!("expected ENDCHAR after {height} rows, found `{found}`"));
            }
        }
    }
}

struct Lines<'a> {
    lines: std::str::Lines<'a>,
    number: usize,
}

impl<'a> Lines<'a> {
    /// The first word and the rest of the next line that is not empty or a comment.
    fn next(&mut self, awaited: &str) -> Result<(&'a str, &'a str), String> {
        for line in self.lines.by_ref().map(str::trim) {
            self.number += 1;
            let (keyword, values) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
            if !matches!(keyword, "" | "COMMENT") {
                return Ok((keyword, values.trim()));
            }
        }
        Err(format!("the file ends before {awaited}"))
    }
}

fn first<T: FromStr>(keyword: &str, values: &str) -> Result<T, String> {
    number(keyword, values, 0)
}

fn number<T: FromStr>(keyword: &str, values: &str, index: usize) -> Result<T, String> {
    let word = values.split_whitespace().nth(index);
    let word = word.ok_or_else(|| format!("{keyword} has too few numbers"))?;
    word.parse().map_err(|_| format!("`{word}` is no whole number in the range of {keyword}"))
}

fn bounding_box(keyword: &str, values: &str) -> Result<BoundingBox, String> {
    Ok(BoundingBox {
        width: number(keyword, values, 0)?,
        height: number(keyword, values, 1)?,
        left: number(keyword, values, 2)?,
        bottom: number(keyword, values, 3)?,
    })
}
