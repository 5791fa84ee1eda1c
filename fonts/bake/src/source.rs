use std::path::{Path, PathBuf};
use std::{any::type_name, collections::BTreeMap};

use u8g2_fonts::FontRenderer;

use crate::bdf::{Bdf, Broken};
use crate::{Drawing, Error, text_file, u8g2};

/// Where glyphs come from: one font, or several that are searched in turn.
#[derive(Clone, Debug, Default)]
pub struct Source {
    layers: Vec<Layer>,
    names: Vec<String>,
    /// The rows above and below the baseline that the first font asks for.
    line: Option<(i32, i32)>,
}

#[derive(Clone, Debug)]
enum Layer {
    U8g2(FontRenderer),
    Bdf(Bdf, PathBuf),
    Drawings(BTreeMap<char, Drawing>),
}

impl Source {
    /// One of the [`fonts`](crate::fonts) of u8g2. Each has a licence of its own.
    pub fn u8g2<F: u8g2_fonts::Font>() -> Self {
        let font = FontRenderer::new::<F>();
        Self {
            names: type_name::<F>().rsplit("::").take(1).map(str::to_owned).collect(),
            line: Some(u8g2::line(&font)),
            layers: vec![Layer::U8g2(font)],
        }
    }

    /// A BDF file, in Unicode or a common older character set. Of one in an unknown set, only ASCII
    /// is taken. A flaw in a glyph is an error only when that glyph is baked.
    pub fn bdf(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bdf = Bdf::parse(&text_file::read(path)?).map_err(|broken| in_file(path, broken))?;
        let name = match bdf.left_out() {
            [] => path.display().to_string(),
            reasons => format!("{} ({})", path.display(), reasons.join("; ")),
        };
        Ok(Self {
            names: vec![name],
            line: bdf.line(),
            layers: vec![Layer::Bdf(bdf, path.to_owned())],
        })
    }

    /// Takes from `other` the characters that this source lacks. They share the baseline.
    #[must_use]
    pub fn or(mut self, other: Self) -> Self {
        self.layers.extend(other.layers);
        self.names.extend(other.names);
        self.line = self.line.or(other.line);
        self
    }

    /// Adds or replaces one character.
    #[must_use]
    pub fn with(mut self, character: char, drawing: Drawing) -> Self {
        match self.layers.first_mut() {
            Some(Layer::Drawings(drawings)) => drop(drawings.insert(character, drawing)),
            _ => self.layers.insert(0, Layer::Drawings([(character, drawing)].into())),
        }
        self
    }

    /// The dots of a character, from the first font that has it, unless they are flawed there.
    pub fn drawing(&self, character: char) -> Option<Drawing> {
        self.find(character)?.ok()
    }

    pub(crate) fn find(&self, character: char) -> Option<Result<Drawing, Error>> {
        self.layers.iter().find_map(|layer| match layer {
            Layer::U8g2(font) => u8g2::drawing(font, character).map(Ok),
            Layer::Bdf(font, path) => Some(font.glyph(character)?.map_err(|it| in_file(path, it))),
            Layer::Drawings(drawings) => drawings.get(&character).cloned().map(Ok),
        })
    }

    pub(crate) fn line(&self) -> (i32, i32) {
        self.line.unwrap_or_default()
    }

    pub(crate) fn name(&self) -> String {
        if self.names.is_empty() { "the drawings".to_owned() } else { self.names.join(" or ") }
    }
}

fn in_file(path: &Path, Broken { line, problem }: Broken) -> Error {
    Error::Broken { path: path.to_owned(), line, problem }
}
