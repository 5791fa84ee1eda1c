use std::{fmt, io, path::PathBuf};

/// Why a font could not be baked.
#[non_exhaustive]
pub enum Error {
    /// The source has no glyph for these characters.
    #[non_exhaustive]
    Missing {
        /// The fonts that were searched.
        fonts: String,
        /// Every character that none of them has.
        characters: Vec<char>,
    },
    /// A glyph reaches out of the line that [`Bake::line`](crate::Bake::line) set.
    #[non_exhaustive]
    OutsideLine {
        /// Whose glyph it is.
        character: char,
        /// The rows that it needs above the baseline.
        ascent: i32,
        /// The rows that it needs below the baseline.
        descent: i32,
    },
    /// No character was named.
    NoCharacters,
    /// The font is beyond what a table can hold. The text names the limit.
    TooLarge(String),
    /// A file is not what it should be.
    #[non_exhaustive]
    Broken {
        /// The file.
        path: PathBuf,
        /// Counted from 1.
        line: usize,
        /// What is wrong there.
        problem: String,
    },
    /// A file could not be read or written.
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// `OUT_DIR` is not set.
    NotInBuildScript,
}

/// A character with its code point, since many look alike or like nothing.
pub(crate) struct Named(pub(crate) char);

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} (U+{:04X})", self.0, u32::from(self.0))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing { fonts, characters } => {
                let names: Vec<_> = characters.iter().map(|&c| Named(c).to_string()).collect();
                write!(f, "no glyph for {} in {fonts}; ", names.join(", "))?;
                f.write_str("merge another font in with `Source::or`")
            }
            Self::OutsideLine { character, ascent, descent } => write!(
                f,
                "{} does not fit the line: it needs {ascent} rows above the baseline and {descent} below",
                Named(*character)
            ),
            Self::NoCharacters => {
                f.write_str("no characters to bake; name some with `ascii` or `text`")
            }
            Self::TooLarge(limit) => write!(f, "the font is too large: {limit}"),
            Self::Broken { path, line, problem } => {
                write!(f, "{}:{line}: {problem}", path.display())
            }
            Self::File { path, cause } => write!(f, "{}: {cause}", path.display()),
            Self::NotInBuildScript => {
                f.write_str("OUT_DIR is not set; call `write` from a build script")
            }
        }
    }
}

/// The same as `Display`, because this is what a build script shows when `main` returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
