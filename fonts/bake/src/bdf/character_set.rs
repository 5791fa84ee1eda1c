//! Which characters a font's codes stand for, however the file spells that.

use super::code_page::CodePage;

/// The lowest code of any set of two bytes.
const FIRST_OF_TWO_BYTES: u32 = 0x2121;
/// An X11 font name has this many hyphens, and its character set after the last two.
const X11_FIELDS: usize = 14;

/// Where a file may name its character set. What it leaves out is empty.
#[derive(Clone, Copy, Default)]
pub(super) struct Naming<'a> {
    pub(super) font: &'a str,
    pub(super) registry: &'a str,
    pub(super) encoding: &'a str,
}

pub(super) enum CharacterSet {
    /// Also Latin-1 and ASCII, which are its start, and a font of symbols that names no set.
    Unicode,
    CodePage(CodePage),
    /// Only its ASCII is taken.
    Unknown(String),
}

impl CharacterSet {
    /// The properties count for more than the name, which editors often leave as it was.
    pub(super) fn new(naming: Naming<'_>, mut codes: impl Iterator<Item = u32>) -> Self {
        match (Self::stated(naming.registry, naming.encoding), Self::in_name(naming.font)) {
            (Some(Self::Unknown(_)), Some(named)) if named.is_code_page() => named,
            (Some(stated), _) => stated,
            // It has codes that the set in its name lacks, so the name is out of date.
            (None, Some(named)) if codes.any(|code| !named.may_have(code)) => Self::Unicode,
            (None, named) => named.unwrap_or(Self::Unicode),
        }
    }

    pub(super) fn character(&self, code: u32) -> Option<char> {
        match self {
            Self::Unicode => char::from_u32(code),
            Self::CodePage(page) if code >= 0x80 => page.character(code),
            _ => char::from_u32(code).filter(char::is_ascii),
        }
    }

    /// What to tell someone who misses a character.
    pub(super) fn limit(&self) -> Option<String> {
        let Self::Unknown(name) = self else { return None };
        Some(format!("only its ASCII: it is in {name}, not Unicode"))
    }

    fn is_code_page(&self) -> bool {
        matches!(self, Self::CodePage(_))
    }

    fn may_have(&self, code: u32) -> bool {
        let has_one_byte = matches!(self, Self::CodePage(page) if page.has_one_byte());
        code <= 0xFF || !has_one_byte && code >= FIRST_OF_TWO_BYTES
    }

    fn stated(registry: &str, encoding: &str) -> Option<Self> {
        let (first, second) = (label(registry), label(encoding));
        // `KOI8` and `R` may also be `KOI8-R` and `1`, or `Microsoft` and `CP1251`.
        let known = Self::known(&first).or_else(|| Self::known(&(first.clone() + &second)));
        let known = known.or_else(|| Self::known(&second).filter(Self::is_code_page));
        let unknown = || Self::Unknown(format!("{registry}-{encoding}").to_uppercase());
        known.or_else(|| first.contains(char::is_alphabetic).then(unknown))
    }

    fn in_name(font: &str) -> Option<Self> {
        let fields: Vec<_> = font.split('-').collect();
        match fields[..] {
            [.., encoding] if label(encoding) == "fontspecific" => None,
            ["", .., registry, encoding] if fields.len() > X11_FIELDS => {
                Self::stated(registry, encoding)
            }
            _ => {
                let word_starts = font.match_indices(['-', '_', ' ', '.']).map(|(at, _)| at);
                let mut endings = [0].into_iter().chain(word_starts).map(|at| label(&font[at..]));
                endings.find_map(|ending| Self::known(&ending))
            }
        }
    }

    fn known(label: &str) -> Option<Self> {
        let is_unicode = ["iso10646", "unicode"].iter().any(|start| label.starts_with(start))
            || ["iso88591", "latin1", "utf8", "ucs2", "fontspecific"].contains(&label);
        if is_unicode { Some(Self::Unicode) } else { CodePage::labelled(label).map(Self::CodePage) }
    }
}

/// Small letters and digits, without the year of a standard: `GB2312.1980` is `gb2312`.
fn label(name: &str) -> String {
    let is_year = |text: &str| text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit());
    let name = name.rsplit_once(['.', ':']).filter(|it| is_year(it.1)).map_or(name, |it| it.0);
    name.chars().filter(char::is_ascii_alphanumeric).map(|it| it.to_ascii_lowercase()).collect()
}
