use std::{any::type_name, collections::BTreeMap, path::Path};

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

    /// A BDF file. Of one that is in neither Unicode nor Latin-1, only ASCII is taken.
    pub fn bdf(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bdf = Bdf::parse(&text_file::read(path)?).map_err(|Broken { line, problem }| {
            Error::Broken { path: path.to_owned(), line, problem }
        })?;
        let name = match bdf.foreign_character_set() {
            Some(set) => {
                format!("{} (only its ASCII: it is in {set}, not Unicode)", path.display())
            }
            None => path.display().to_string(),
        };
        Ok(Self {
            names: vec![name],
            line: bdf.line(),
            layers: vec![Layer::Drawings(bdf.drawings)],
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

    /// The dots of a character, from the first font that has it.
    pub fn drawing(&self, character: char) -> Option<Drawing> {
        self.layers.iter().find_map(|layer| match layer {
            Layer::U8g2(font) => u8g2::drawing(font, character),
            Layer::Drawings(drawings) => drawings.get(&character).cloned(),
        })
    }

    pub(crate) fn line(&self) -> (i32, i32) {
        self.line.unwrap_or_default()
    }

    pub(crate) fn name(&self) -> String {
        if self.names.is_empty() { "the drawings".to_owned() } else { self.names.join(" or ") }
    }
}
