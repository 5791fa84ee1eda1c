use crate::error::printable;

/// An empty comment, which shows as nothing. GitHub's Markdown looks for addresses after it has
/// undone the escapes, but finds none that has a comment in it.
pub(super) const ADDRESS_BREAK: &str = "<!-- -->";

/// Text that stays text anywhere on a line of Markdown, in a table and in a link too.
pub(super) fn escaped(text: &str) -> String {
    let text = printable(text);
    let text = text.trim();
    let mut markdown = String::new();
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        let starts_a_list = before.bytes().all(|byte| byte.is_ascii_digit())
            && (after.is_empty() || after.starts_with(' '));
        let is_in_address = match character {
            '@' => before.ends_with(|it: char| !it.is_whitespace()) && after.contains('.'),
            '.' => before.to_ascii_lowercase().ends_with("www"),
            ':' => at > 0 && after.starts_with("//"),
            _ => false,
        };
        let is_markup = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '|' | '~' | '&' | '$' => true,
            '!' | '@' | '{' | '}' | '^' => true,
            '-' | '+' | '=' => at == 0 && !after.starts_with(|it: char| it.is_ascii_digit()),
            ')' | '.' => starts_a_list,
            // An address or an emoji.
            ':' => after.starts_with(|it: char| it == '/' || it.is_ascii_alphabetic()),
            _ => false,
        };
        markdown.extend(is_in_address.then_some(ADDRESS_BREAK));
        markdown.extend(is_markup.then_some('\\'));
        markdown.push(character);
    }
    markdown
}
