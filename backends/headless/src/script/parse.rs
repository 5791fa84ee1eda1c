use monoui::Event;
use unicode_normalization::UnicodeNormalization;

use super::word::{KEYS, is_separator};
use super::{Script, Word};
use crate::app::ChangeKind;
use crate::error::{is_control, shortened};
use crate::{App, Error};

const FORMS: [&str; 6] =
    ["type:TEXT", "wait:MS", "char:U+HEX", "lang:CODE", "input:NAME", "state:NAME"];

pub(super) fn script<S>(text: &str, app: &App<S>) -> Result<Script, Error> {
    if text.len() > Script::MAX_BYTES {
        return Err(Error::new("the script is longer than the limit of 1 MiB"));
    }
    lines(text, app)
}

pub(super) fn lines<S>(text: &str, app: &App<S>) -> Result<Script, Error> {
    let mut script = Script::default();
    let is_line_end = |it| matches!(it, '\n' | '\r' | '\u{85}' | '\u{2028}');
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(is_line_end)) {
        for token in line.split(is_separator) {
            let is_text = token.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("type:"));
            let comment = token.find('#').filter(|_| !is_text);
            let token = &token[..comment.unwrap_or(token.len())];
            if !token.is_empty() {
                // Some systems save `ü` as `u` and a combining mark.
                add(&mut script, &token.nfc().collect::<String>(), is_text, app)
                    .map_err(|error| Error::new(format_args!("line {number}: {error}")))?;
            }
            if comment.is_some() {
                break;
            }
        }
    }
    Ok(script)
}

fn add<S>(script: &mut Script, token: &str, is_text: bool, app: &App<S>) -> Result<(), Error> {
    let wrong = |why: &str| Error::new(format_args!("`{}`: {why}", shortened(token)));
    if token.contains(char::REPLACEMENT_CHARACTER) {
        return Err(wrong("this is not UTF-8 or UTF-16; save the script as one of them"));
    }
    if token.contains(is_control) {
        return Err(wrong("this has a control character; save the script as plain text"));
    }
    let (name, times) = match token.rsplit_once('*').map(|(name, count)| (name, number(count))) {
        Some(("", _)) => {
            return Err(wrong("a repeat follows its word with no space, as in `up*3`"));
        }
        Some((name, Some(times))) => (name, times),
        Some((_, None)) if !is_text => {
            return Err(wrong("a repeat needs a whole number, as in `up*3`"));
        }
        _ => (token, 1),
    };
    let change = |kind, name| app.find(kind, name).map(|change| change.name);
    let (verb, argument) = name.split_once(':').map_or((name, None), |it| (it.0, Some(it.1)));
    let word = match (verb.to_lowercase().as_str(), argument) {
        ("type", Some("")) => return Err(wrong("the text is missing, as in `type:abc`")),
        ("type", Some(text)) => Word::Type(text.into()),
        ("wait", Some(ms)) => {
            let ms = number(ms).ok_or_else(|| wrong("it needs milliseconds, as in `wait:500`"))?;
            Word::Wait(ms.try_into().unwrap_or(u32::MAX))
        }
        ("char", Some(code)) => Word::Key(Event::Char(
            character(code).ok_or_else(|| wrong("it needs a code point, as in `char:U+0020`"))?,
        )),
        ("lang", Some(code)) => Word::Language(change(ChangeKind::Language, code)?),
        ("input", Some(name)) => Word::Input(change(ChangeKind::Input, name)?),
        ("state", Some(name)) => Word::State(change(ChangeKind::State, name)?),
        ("noise", None) => Word::Noise,
        _ => match KEYS.iter().find(|key| key.0.eq_ignore_ascii_case(name)) {
            Some(&(_, event)) => Word::Key(event),
            None => {
                let known = KEYS.iter().map(|key| key.0).chain(FORMS).chain(["noise"]);
                return Err(Error::unknown("word", name, known));
            }
        },
    };
    script.repeat(word, times).map_err(|error| wrong(&error.to_string()))
}

/// A number too large to hold is past every limit anyway.
fn number(digits: &str) -> Option<u64> {
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(u64::MAX))
}

fn character(code: &str) -> Option<char> {
    let digits = code.strip_prefix("U+").or_else(|| code.strip_prefix("u+"))?;
    char::from_u32(u32::from_str_radix(digits, 16).ok()?)
}
