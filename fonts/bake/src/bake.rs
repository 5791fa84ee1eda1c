use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::table::{Table, compose};
use crate::{Drawing, Error, Source, marks, text_file};

/// A source and the characters to take from it.
#[derive(Clone, Debug)]
#[must_use = "nothing is baked until `write` is called"]
pub struct Bake {
    source: Source,
    characters: BTreeSet<char>,
    line: Option<(u8, u8)>,
}

impl Bake {
    /// Starts with no characters.
    pub fn new(source: Source) -> Self {
        Self { source, characters: BTreeSet::new(), line: None }
    }

    /// Adds all of printable ASCII.
    pub fn ascii(self) -> Self {
        self.characters(' '..='~')
    }

    /// Adds these characters, such as `'А'..='я'`. Control characters are left out, and so are
    /// invisible ones that the source lacks, such as a zero-width space.
    pub fn characters(mut self, characters: impl IntoIterator<Item = char>) -> Self {
        self.characters.extend(characters.into_iter().filter(|c| !c.is_control()));
        self
    }

    /// Adds the characters of a text. A letter and a combining accent add the accented letter.
    pub fn text(self, text: &str) -> Self {
        let mut characters: Vec<char> = Vec::new();
        for character in text.chars() {
            if let Some(last) = characters.last_mut()
                && let Some(composed) = compose(*last, character)
            {
                *last = composed;
            } else {
                characters.push(character);
            }
        }
        self.characters(characters)
    }

    /// Adds every character in a file, such as the one that holds the application's translations.
    pub fn text_file(self, path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let text = text_file::read(path)?;
        match text.lines().position(|line| line.contains([char::REPLACEMENT_CHARACTER, '\0'])) {
            Some(index) => Err(Error::Broken {
                path: path.to_owned(),
                line: index + 1,
                problem: "this is not UTF-8; save the file as UTF-8".to_owned(),
            }),
            None => Ok(self.text(&text)),
        }
    }

    /// Sets the rows above and below the baseline. Without this, the line is that of the first
    /// font, grown to hold every glyph.
    pub fn line(self, ascent: u8, descent: u8) -> Self {
        Self { line: Some((ascent, descent)), ..self }
    }

    /// Writes the table into `OUT_DIR`, where `include_font!(name)` finds it.
    pub fn write(&self, name: &str) -> Result<(), Error> {
        let code = self.table()?.to_string();
        let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or(Error::NotInBuildScript)?);
        let path = folder.join(format!("{name}.font.rs"));
        fs::write(&path, code).map_err(|cause| Error::File { path, cause })
    }

    fn table(&self) -> Result<Table, Error> {
        let mut drawings = self.drawings()?;
        marks::move_onto_letters(&mut drawings);
        let (ascent, descent) = self.line_for(&drawings)?;
        Table::new(&drawings, ascent, descent)
    }

    fn drawings(&self) -> Result<BTreeMap<char, Drawing>, Error> {
        let (mut drawings, mut characters) = (BTreeMap::new(), Vec::new());
        for &character in &self.characters {
            match self.source.find(character) {
                Some(Ok(drawing)) => drop(drawings.insert(character, drawing)),
                _ if is_invisible(character) => {}
                Some(Err(flaw)) => return Err(flaw),
                None => characters.push(character),
            }
        }
        if !characters.is_empty() {
            Err(Error::Missing { fonts: self.source.name(), characters })
        } else if drawings.is_empty() {
            Err(Error::NoCharacters)
        } else {
            Ok(drawings)
        }
    }

    fn line_for(&self, drawings: &BTreeMap<char, Drawing>) -> Result<(i32, i32), Error> {
        let Some((ascent, descent)) = self.line else {
            let (ascent, descent) = self.source.line();
            return Ok((
                drawings.values().map(Drawing::ascent).fold(ascent, i32::max),
                drawings.values().map(Drawing::descent).fold(descent, i32::max),
            ));
        };
        let (ascent, descent) = (ascent.into(), descent.into());
        match drawings.iter().find(|(_, d)| d.ascent() > ascent || d.descent() > descent) {
            Some((&character, drawing)) => Err(Error::OutsideLine {
                character,
                ascent: drawing.ascent(),
                descent: drawing.descent(),
            }),
            None => Ok((ascent, descent)),
        }
    }
}

/// Unicode's default-ignorable characters, and its separators of lines and paragraphs. They come
/// with pasted text, and no editor shows them.
fn is_invisible(character: char) -> bool {
    matches!(
        u32::from(character),
        0xAD | 0x34F | 0x61C | 0x115F..=0x1160 | 0x17B4..=0x17B5 | 0x180B..=0x180F
            | 0x200B..=0x200F | 0x2028..=0x202E | 0x2060..=0x206F | 0x3164 | 0xFE00..=0xFE0F
            | 0xFEFF | 0xFFA0 | 0xFFF0..=0xFFF8 | 0x1BCA0..=0x1BCA3 | 0x1D173..=0x1D17A
            | 0xE0000..=0xE0FFF
    )
}
