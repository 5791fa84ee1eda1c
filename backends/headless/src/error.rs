use std::fmt;
use std::path::Path;

/// A wrong call: an unknown name, a bad script, or a file that cannot be read or written.
///
/// It prints as one line that names the cause, with no control character in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    /// An error that says this.
    #[doc(hidden)]
    pub fn new(message: impl fmt::Display) -> Self {
        Self(printable(&message.to_string()))
    }

    pub(crate) fn file(verb: &str, path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("cannot {verb} `{}`: {cause}", path.display()))
    }

    /// Says that `name` is none of the `known` names of its `kind`, and which comes nearest.
    pub(crate) fn unknown<'a>(
        kind: &str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let name = shortened(name);
        let lower = name.to_lowercase().replace('_', "-");
        let likeness = |known: &str| {
            let known = known.to_lowercase().replace('_', "-");
            let is_start = known.starts_with(&lower) || lower.starts_with(&known);
            strsim::normalized_damerau_levenshtein(&lower, &known)
                + strsim::jaro_winkler(&lower, &known)
                + f64::from(u8::from(is_start)) / 2.0
        };
        let known = known.into_iter().map(|known| (likeness(known), known));
        match known.reduce(|best, next| if next.0 > best.0 { next } else { best }) {
            Some((_, nearest)) => {
                Self::new(format_args!("unknown {kind} `{name}`: the nearest is `{nearest}`"))
            }
            None => Self::new(format_args!("unknown {kind} `{name}`: the application has none")),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<monoui_sim::Error> for Error {
    fn from(error: monoui_sim::Error) -> Self {
        Self::new(error)
    }
}

/// Whether a terminal would obey this character, or reorder its line for it.
pub(crate) fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// The character, or U+FFFD in place of a control character.
pub(crate) fn shown_as(character: char) -> char {
    if is_control(character) { char::REPLACEMENT_CHARACTER } else { character }
}

/// The text with each control character spelled out.
pub(crate) fn printable(text: &str) -> String {
    let mut line = String::new();
    for character in text.chars() {
        if is_control(character) {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}

/// As much of a word as a message needs.
pub(crate) fn shortened(word: &str) -> String {
    match word.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &word[..end]),
        None => word.into(),
    }
}
